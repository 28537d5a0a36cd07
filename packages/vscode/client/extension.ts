import { existsSync } from "node:fs";
import { join } from "node:path";
import {
  commands,
  type ExtensionContext,
  OverviewRulerLane,
  Range,
  type TextEditor,
  ThemeColor,
  window,
  workspace,
} from "vscode";
import { type Executable, LanguageClient, type Range as ProtocolRange } from "vscode-languageclient/node";
import type { View } from "./page.ts";
import { GoalPanel } from "./panel.ts";

const LANGUAGE = "bantam";

interface Progress {
  readonly textDocument: { readonly uri: string };
  readonly running: ProtocolRange | null;
}

function serverCommand(): Executable {
  const settings = workspace.getConfiguration("bantam");
  const folders = (workspace.workspaceFolders ?? []).map(({ uri }) => uri.fsPath);
  const installed = folders.map((folder) => join(folder, "node_modules", ".bin", "bantam")).find(existsSync);
  const command = settings.get<string>("command") || installed || "bantam";
  const root = settings.get<string>("root");
  // On Windows npm installs a batch file, which only a shell can run.
  const shell = process.platform === "win32";
  const word = (text: string): string => (shell ? `"${text.replaceAll('"', "")}"` : text);
  return {
    command: word(command),
    args: ["lsp", ...(root ? ["--root", word(root)] : [])],
    options: { shell },
  };
}

function activeEditor(): TextEditor | undefined {
  const editor = window.activeTextEditor;
  return editor?.document.languageId === LANGUAGE ? editor : undefined;
}

/** The server, and what the window shows of its work. */
class Prover {
  private client: LanguageClient | undefined;
  private readonly panel = new GoalPanel((editor) => this.viewAt(editor));
  private readonly running = window.createTextEditorDecorationType({
    backgroundColor: new ThemeColor("editor.wordHighlightStrongBackground"),
  });
  private readonly unchecked = window.createTextEditorDecorationType({
    overviewRulerColor: new ThemeColor("editorOverviewRuler.modifiedForeground"),
    overviewRulerLane: OverviewRulerLane.Left,
  });

  async restart(): Promise<void> {
    await this.stop();
    if (!workspace.isTrusted) return;
    const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: LANGUAGE }));
    const client = new LanguageClient("bantam", "Bantam", serverCommand(), { documentSelector });
    this.client = client;
    client.onNotification("bantam/progress", (progress: Progress) => this.showProgress(progress));
    await client.start().catch(() => {
      void window.showErrorMessage(
        'Cannot run "bantam lsp". Install @bantam/cli and @bantam/language-server, or set bantam.command.',
      );
    });
  }

  async stop(): Promise<void> {
    const { client } = this;
    this.client = undefined;
    await client?.stop().catch(() => undefined);
  }

  showGoals(): void {
    this.panel.open();
    this.followCursor();
  }

  followCursor(): void {
    const editor = activeEditor();
    if (editor) void this.panel.follow(editor);
  }

  /** Has the server act on the active file, or else on all. */
  execute(command: string): void {
    const uris = [activeEditor()?.document.uri.toString() ?? []].flat();
    void this.client?.sendRequest("workspace/executeCommand", { command, arguments: uris });
  }

  dispose(): void {
    for (const owned of [this.panel, this.running, this.unchecked]) owned.dispose();
    void this.stop();
  }

  private async viewAt({ document, selection }: TextEditor): Promise<View | null> {
    const { line, character } = selection.active;
    const place = { textDocument: { uri: document.uri.toString() }, position: { line, character } };
    return (await this.client?.sendRequest<View | null>("bantam/goals", place)) ?? null;
  }

  private showProgress({ textDocument, running }: Progress): void {
    const ranges = (running ? [running] : []).map(
      ({ start, end }) => new Range(start.line, start.character, end.line, end.character),
    );
    for (const editor of window.visibleTextEditors) {
      if (editor.document.uri.toString() !== textDocument.uri) continue;
      const rest = ranges.map(({ start }) => new Range(start.line, 0, editor.document.lineCount, 0));
      editor.setDecorations(this.running, ranges);
      editor.setDecorations(this.unchecked, rest);
    }
    this.followCursor();
  }
}

export async function activate({ subscriptions }: ExtensionContext): Promise<void> {
  const prover = new Prover();
  subscriptions.push(
    prover,
    commands.registerCommand("bantam.showGoals", () => prover.showGoals()),
    commands.registerCommand("bantam.stopSentence", () => prover.execute("bantam.stop")),
    commands.registerCommand("bantam.recheckFile", () => prover.execute("bantam.recheck")),
    commands.registerCommand("bantam.restartServer", () => prover.restart()),
    window.onDidChangeTextEditorSelection(() => prover.followCursor()),
    window.onDidChangeActiveTextEditor(() => prover.followCursor()),
    workspace.onDidGrantWorkspaceTrust(() => prover.restart()),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("bantam") && prover.restart()),
  );
  await prover.restart();
  if (workspace.isTrusted && workspace.getConfiguration("bantam").get<boolean>("openGoals")) prover.showGoals();
}
