import {
  type ClientCapabilities,
  type Connection,
  ErrorCodes,
  ResponseError,
  type ServerCapabilities,
  type TextDocumentPositionParams,
  TextDocumentSyncKind,
  TextDocuments,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Answers } from "./channel.ts";
import { completionList, documentSymbols, goalsAnswer, locationOf, symbolHover, viewHover } from "./convert.ts";
import { connect } from "./lifecycle.ts";
import { OpenFile } from "./open-file.ts";
import { Files } from "./petanque/files.ts";
import { Relay } from "./petanque/relay.ts";
import { outlineIn, type ServerOptions, settingOf } from "./setting.ts";
import { type Editor, editorOf, followWorkspace } from "./workspace.ts";

export { servePetanque } from "./petanque/pet.ts";
export type { ServerOptions };

const COMMANDS = ["bantam.stop", "bantam.recheck"];

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: TextDocumentSyncKind.Incremental,
  hoverProvider: true,
  definitionProvider: true,
  completionProvider: {},
  documentSymbolProvider: true,
  executeCommandProvider: { commands: COMMANDS },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

function answerRequests(
  connection: Connection,
  editor: Editor,
  files: ReadonlyMap<string, OpenFile>,
  options: ServerOptions,
): void {
  /** An answer about a text that has changed since is dropped. */
  async function ask<About extends keyof Answers, Result>(
    about: About,
    { textDocument, position }: TextDocumentPositionParams,
    convert: (document: TextDocument, answer: NonNullable<Answers[About]>, client: ClientCapabilities) => Result,
  ): Promise<Result | null> {
    const file = files.get(textDocument.uri);
    if (!file) return null;
    const { version } = file.document;
    const answer = await file.checker.ask(about, file.document.offsetAt(position));
    return answer && file.document.version === version ? convert(file.document, answer, editor.capabilities) : null;
  }

  connection.onRequest("bantam/goals", (place: TextDocumentPositionParams) =>
    ask("view", place, (_, view) => goalsAnswer(view)),
  );
  connection.onHover(
    async (place) =>
      (await ask("symbol", place, symbolHover)) ?? ask("view", place, (_, view, client) => viewHover(view, client)),
  );
  connection.onDefinition((place) => ask("symbol", place, locationOf));
  connection.onCompletion((place) => ask("completions", place, completionList));
  connection.onDocumentSymbol(({ textDocument }) => {
    const document = files.get(textDocument.uri)?.document;
    if (!document) return null;
    // The worker may be busy for long, so the dialect is loaded here too.
    const outline = outlineIn(settingOf(textDocument.uri, editor.folders, options), document.getText());
    return documentSymbols(document, outline, editor.capabilities);
  });
  connection.onExecuteCommand(({ command, arguments: uris }) => {
    if (!COMMANDS.includes(command))
      throw new ResponseError(
        ErrorCodes.InvalidParams,
        `There is no command ${command}. Use ${COMMANDS.join(" or ")}.`,
      );
    for (const [uri, { checker }] of files) {
      if (uris?.length && !uris.includes(uri)) continue;
      if (command === "bantam.stop") checker.stop();
      if (command === "bantam.recheck") checker.recheck();
    }
  });
}

function answerPetanque(
  connection: Connection,
  editor: Editor,
  documents: TextDocuments<TextDocument>,
  { files, relay }: { readonly files: Files; readonly relay: Relay },
): void {
  connection.onRequest((method, parameters) => {
    if (!method.startsWith("petanque/"))
      throw new ResponseError(ErrorCodes.MethodNotFound, `Unhandled method ${method}`);
    const { uri } = (parameters ?? {}) as { uri?: unknown };
    files.follow(method, parameters);
    const named = typeof uri === "string" ? files.find(uri, editor.folders, documents.get(uri)?.getText()) : undefined;
    return relay.ask({ method, parameters, named });
  });
}

/** Speaks the Language Server Protocol on standard input and output, until the editor ends the process. */
export function serve(options: ServerOptions): void {
  const editor: Editor = { capabilities: {}, folders: [] };
  const documents = new TextDocuments(TextDocument);
  const files = new Map<string, OpenFile>();
  const relay = new Relay();
  const connection = connect({
    start(parameters) {
      Object.assign(editor, editorOf(parameters));
      return { capabilities: CAPABILITIES, serverInfo: { name: "Bantam" } };
    },
    stop() {
      for (const { checker } of files.values()) checker.close();
      files.clear();
      relay.close();
    },
  });
  followWorkspace(connection, editor, () => files.forEach(({ checker }) => checker.recheck()));
  const close = (uri: string): void => {
    files.get(uri)?.close();
    files.delete(uri);
  };
  documents.onDidOpen(({ document }) => {
    const { uri } = document;
    close(uri);
    files.set(uri, new OpenFile(connection, document, () => settingOf(uri, editor.folders, options)));
  });
  documents.onDidChangeContent(({ document }) => files.get(document.uri)?.checker.edit(document.getText()));
  documents.onDidClose(({ document }) => close(document.uri));
  answerRequests(connection, editor, files, options);
  answerPetanque(connection, editor, documents, { files: new Files(options), relay });
  documents.listen(connection);
  connection.listen();
}
