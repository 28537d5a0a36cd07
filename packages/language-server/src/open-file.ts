import type { Connection, WorkDoneProgressServerReporter } from "vscode-languageserver/node";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Progress } from "./channel.ts";
import { diagnosticOf, rangeOf } from "./convert.ts";
import type { Setting } from "./setting.ts";
import { Supervisor } from "./supervisor.ts";
import { nameOf } from "./uris.ts";

/** A document that the editor has open. Tells the editor how its checking goes. */
export class OpenFile {
  readonly document: TextDocument;
  readonly checker: Supervisor;
  private readonly connection: Connection;
  private published = "";
  private indicator: Promise<WorkDoneProgressServerReporter | undefined> | undefined;

  constructor(connection: Connection, document: TextDocument, findSetting: () => Setting) {
    this.connection = connection;
    this.document = document;
    this.checker = new Supervisor(findSetting, (progress) => this.publish(progress));
  }

  close(): void {
    this.checker.close();
    this.endIndicator();
    void this.connection.sendDiagnostics({ uri: this.document.uri, diagnostics: [] });
  }

  private publish({ diagnostics: found, checkedTo, running }: Progress): void {
    const { connection, document } = this;
    const { uri, version } = document;
    const diagnostics = found.map((diagnostic) => diagnosticOf(document, diagnostic));
    const summary = JSON.stringify([version, diagnostics]);
    if (summary !== this.published) void connection.sendDiagnostics({ uri, version, diagnostics });
    this.published = summary;
    void connection.sendNotification("bantam/progress", {
      textDocument: { uri, version },
      checkedTo: document.positionAt(checkedTo),
      running: running ? rangeOf(document, running) : null,
    });
    if (!running) return this.endIndicator();
    const line = document.positionAt(running.start).line + 1;
    const percentage = Math.floor((100 * checkedTo) / document.getText().length);
    this.indicator ??= this.beginIndicator().catch(() => undefined);
    void this.indicator.then((indicator) => indicator?.report(percentage, `line ${line}`));
  }

  private async beginIndicator(): Promise<WorkDoneProgressServerReporter> {
    const indicator = await this.connection.window.createWorkDoneProgress();
    indicator.begin(`Checking ${nameOf(this.document.uri)}`, 0, undefined, true);
    indicator.token.onCancellationRequested(() => {
      this.checker.stop();
      // A token is cancelled only once, so the rest of the file gets an indicator of its own.
      this.endIndicator();
    });
    return indicator;
  }

  private endIndicator(): void {
    void this.indicator?.then((indicator) => indicator?.done());
    this.indicator = undefined;
  }
}
