import { type TextEditor, ViewColumn, type WebviewPanel, window } from "vscode";
import { goalPage, type View } from "./page.ts";

/** Shows the goals at the cursor, beside the editor. */
export class GoalPanel {
  private readonly viewAt: (editor: TextEditor) => Promise<View | null>;
  private panel: WebviewPanel | undefined;
  private isAsking = false;
  private next: TextEditor | undefined;

  constructor(viewAt: (editor: TextEditor) => Promise<View | null>) {
    this.viewAt = viewAt;
  }

  open(): void {
    if (this.panel) return this.panel.reveal(undefined, true);
    const place = { viewColumn: ViewColumn.Beside, preserveFocus: true };
    this.panel = window.createWebviewPanel("bantam.goals", "Goals", place);
    this.panel.onDidDispose(() => {
      this.panel = undefined;
    });
  }

  /** One request is out at a time. Of the calls made meanwhile, the last is served. */
  async follow(editor: TextEditor): Promise<void> {
    this.next = editor;
    if (this.isAsking) return;
    this.isAsking = true;
    while (this.next && this.panel) {
      const asked = this.next;
      this.next = undefined;
      const view = await this.viewAt(asked).catch(() => null);
      if (view && this.panel) this.panel.webview.html = goalPage(view);
    }
    this.isAsking = false;
  }

  dispose(): void {
    this.panel?.dispose();
  }
}
