// An editor's side of the protocol, for the tests and the benchmark.
import { spawn } from "node:child_process";
import { EventEmitter, on, once } from "node:events";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createProtocolConnection } from "vscode-languageserver-protocol/node";

const bantam = fileURLToPath(new URL("../../../bin/bantam", import.meta.url));

export function positionOf(text, offset) {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length - 1, character: lines.at(-1).length };
}

class OpenText {
  version = 1;
  diagnostics = [];

  constructor(connection, events, uri, text) {
    Object.assign(this, { connection, events, uri, text });
    events.on("textDocument/publishDiagnostics", (sent) => {
      if (sent.uri === uri) this.diagnostics = sent.diagnostics;
    });
    void connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri, languageId: "coq", version: 1, text },
    });
  }

  /** Waits for a report on the current version. */
  async progress(accepts) {
    for await (const [report] of on(this.events, "bantam/progress")) {
      const { uri, version } = report.textDocument;
      if (uri === this.uri && version === this.version && accepts(report)) return report;
    }
    return undefined;
  }

  /** Waits until all is checked, and gives the diagnostics. */
  async checked() {
    await this.progress(({ running }) => running === null);
    return this.diagnostics;
  }

  /** The range of the last occurrence of a part of the text. */
  range(part) {
    const start = this.text.lastIndexOf(part);
    if (start < 0) throw new Error(`The text has no ${part}`);
    return { start: positionOf(this.text, start), end: positionOf(this.text, start + part.length) };
  }

  replace(part, text) {
    const [range, start] = [this.range(part), this.text.lastIndexOf(part)];
    this.text = this.text.slice(0, start) + text + this.text.slice(start + part.length);
    const textDocument = { uri: this.uri, version: ++this.version };
    void this.connection.sendNotification("textDocument/didChange", {
      textDocument,
      contentChanges: [{ range, text }],
    });
  }

  /** Asks about the place just after a part of the text. */
  ask(method, part) {
    return this.connection.sendRequest(method, { textDocument: { uri: this.uri }, position: this.range(part).end });
  }
}

export function startServer({ args = [], env = {} } = {}) {
  const server = spawn(process.execPath, [bantam, "lsp", ...args], { env: { ...process.env, ...env } });
  server.stderr.resume();
  return server;
}

const CAPABLE = {
  window: { workDoneProgress: true },
  textDocument: {
    hover: { contentFormat: ["markdown", "plaintext"] },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  },
};

/** Starts `bantam lsp` with a folder open. `events` emits all that the server sends, by method. */
export async function startEditor(folder, { capabilities = CAPABLE, ...options } = {}) {
  const server = startServer(options);
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const events = new EventEmitter().setMaxListeners(0);
  connection.onNotification((method, parameters) => events.emit(method, parameters));
  connection.onUnhandledProgress((parameters) => events.emit("$/progress", parameters));
  connection.onRequest((method, parameters) => void events.emit(method, parameters));
  connection.listen();
  await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri: pathToFileURL(folder).href,
    capabilities,
  });
  await connection.sendNotification("initialized", {});
  return {
    connection,
    events,
    open: (name, text) => new OpenText(connection, events, pathToFileURL(join(folder, name)).href, text),
    openUri: (uri, text) => new OpenText(connection, events, uri, text),
    /** Gives the server's exit status. */
    async quit() {
      if (server.exitCode !== null) return server.exitCode;
      const exited = once(server, "exit");
      await connection.sendRequest("shutdown");
      await connection.sendNotification("exit");
      const [status] = await exited;
      connection.dispose();
      return status;
    },
  };
}
