import { pathToFileURL } from "node:url";
import {
  type ClientCapabilities,
  type Connection,
  DidChangeWatchedFilesNotification,
  type InitializeParams,
} from "vscode-languageserver/node";

/** What the editor has told about itself. */
export interface Editor {
  capabilities: ClientCapabilities;
  /** The URIs of the folders that it has open. */
  folders: readonly string[];
}

export function editorOf({ capabilities, workspaceFolders, rootUri, rootPath }: InitializeParams): Editor {
  const root = rootUri ?? (rootPath ? pathToFileURL(rootPath).href : undefined);
  return { capabilities, folders: workspaceFolders?.map(({ uri }) => uri) ?? (root ? [root] : []) };
}

/** A build writes many files, which should cause one recheck. */
const SETTLING_MILLISECONDS = 300;

/** Follows the folders that the editor has open, and the compiled files in them. */
export function followWorkspace(connection: Connection, editor: Editor, onChange: () => void): void {
  let timer: NodeJS.Timeout | undefined;
  connection.onInitialized(() => {
    const { workspace } = editor.capabilities;
    if (workspace?.didChangeWatchedFiles?.dynamicRegistration)
      connection.client
        .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: "**/*.vo" }] })
        .catch(() => connection.console.warn("The editor watches no .vo files. Use bantam.recheck after a build."));
    if (workspace?.workspaceFolders)
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const kept = editor.folders.filter((folder) => !removed.some(({ uri }) => uri === folder));
        editor.folders = [...kept, ...added.map(({ uri }) => uri)];
        onChange();
      });
  });
  connection.onDidChangeWatchedFiles(() => {
    clearTimeout(timer);
    timer = setTimeout(onChange, SETTLING_MILLISECONDS);
  });
}
