import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { projectOf, realPath } from "@bantam/project";
import { outlineOf } from "@bantam/vernac";
import {
  type Connection,
  createConnection,
  DidChangeWatchedFilesNotification,
  type InitializeParams,
  type ServerCapabilities,
  type TextDocumentPositionParams,
  TextDocumentSyncKind,
  TextDocuments,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Answers, Setting } from "./channel.ts";
import { completionList, documentSymbol, goalsAnswer, locationOf, symbolHover, viewHover } from "./convert.ts";
import { OpenFile } from "./open-file.ts";

export interface ServerOptions {
  /** The logical path of a project's folder, as in `bantam build --root`. */
  readonly root?: string | undefined;
  /** The folders where a project's packages may be, the standard library's first. */
  readonly packagesOf: (folder: string) => readonly string[];
}

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: TextDocumentSyncKind.Incremental,
  hoverProvider: true,
  definitionProvider: true,
  completionProvider: {},
  documentSymbolProvider: true,
  executeCommandProvider: { commands: ["bantam.stop", "bantam.recheck"] },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** A build writes many files, which should cause one recheck. */
const SETTLING_MILLISECONDS = 300;

function pathOf(uri: string): string | undefined {
  if (!uri.startsWith("file:")) return undefined;
  const path = fileURLToPath(uri);
  return uri.endsWith(".v") ? join(realPath(dirname(path)) ?? dirname(path), basename(path)) : realPath(path);
}

function settingOf(uri: string, folderUris: readonly string[], { root, packagesOf }: ServerOptions): Setting {
  const file = pathOf(uri);
  const opened = folderUris.flatMap((folder) => pathOf(folder) ?? []);
  const project = projectOf(file ?? join(opened.at(0) ?? process.cwd(), "untitled"), opened, root);
  return { ...project, file, packages: packagesOf(project.folder) };
}

/** Follows the folders that the editor has open, and the compiled files in them. */
function followWorkspace(connection: Connection, onChange: () => void): { readonly folders: readonly string[] } {
  const workspace = { folders: [] as string[] };
  let client: InitializeParams["capabilities"]["workspace"];
  let timer: NodeJS.Timeout | undefined;
  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    client = capabilities.workspace;
    workspace.folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    return { capabilities: CAPABILITIES, serverInfo: { name: "Bantam" } };
  });
  connection.onInitialized(() => {
    if (client?.didChangeWatchedFiles?.dynamicRegistration)
      void connection.client.register(DidChangeWatchedFilesNotification.type, {
        watchers: [{ globPattern: "**/*.vo" }],
      });
    if (client?.workspaceFolders)
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const kept = workspace.folders.filter((folder) => !removed.some(({ uri }) => uri === folder));
        workspace.folders = [...kept, ...added.map(({ uri }) => uri)];
        onChange();
      });
  });
  connection.onDidChangeWatchedFiles(() => {
    clearTimeout(timer);
    timer = setTimeout(onChange, SETTLING_MILLISECONDS);
  });
  return workspace;
}

function answerRequests(connection: Connection, files: ReadonlyMap<string, OpenFile>): void {
  /** An answer about a text that has changed since is dropped. */
  async function ask<About extends keyof Answers, Result>(
    about: About,
    { textDocument, position }: TextDocumentPositionParams,
    convert: (document: TextDocument, answer: NonNullable<Answers[About]>) => Result,
  ): Promise<Result | null> {
    const file = files.get(textDocument.uri);
    if (!file) return null;
    const { version } = file.document;
    const answer = await file.checker.ask(about, file.document.offsetAt(position));
    return answer && file.document.version === version ? convert(file.document, answer) : null;
  }

  connection.onRequest("bantam/goals", (place: TextDocumentPositionParams) =>
    ask("view", place, (_, view) => goalsAnswer(view)),
  );
  connection.onHover(
    async (place) => (await ask("symbol", place, symbolHover)) ?? ask("view", place, (_, view) => viewHover(view)),
  );
  connection.onDefinition((place) => ask("symbol", place, locationOf));
  connection.onCompletion((place) => ask("completions", place, completionList));
  connection.onDocumentSymbol(({ textDocument }) => {
    const document = files.get(textDocument.uri)?.document;
    return document ? outlineOf(document.getText()).map((item) => documentSymbol(document, item)) : null;
  });
  connection.onExecuteCommand(({ command, arguments: uris = [] }) => {
    for (const [uri, { checker }] of files) {
      if (uris.length > 0 && !uris.includes(uri)) continue;
      if (command === "bantam.stop") checker.stop();
      if (command === "bantam.recheck") checker.recheck();
    }
  });
}

/** Speaks the Language Server Protocol on standard input and output, until the editor ends the process. */
export function serve(options: ServerOptions): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);
  const files = new Map<string, OpenFile>();
  const workspace = followWorkspace(connection, () => files.forEach(({ checker }) => checker.recheck()));
  const close = (uri: string): void => {
    files.get(uri)?.close();
    files.delete(uri);
  };
  documents.onDidOpen(({ document }) => {
    const { uri } = document;
    close(uri);
    files.set(uri, new OpenFile(connection, document, () => settingOf(uri, workspace.folders, options)));
  });
  documents.onDidChangeContent(({ document }) => files.get(document.uri)?.checker.edit(document.getText()));
  documents.onDidClose(({ document }) => close(document.uri));
  connection.onShutdown(() => files.forEach(({ checker }) => checker.close()));
  answerRequests(connection, files);
  documents.listen(connection);
  connection.listen();
}
