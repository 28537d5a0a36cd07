import { Console } from "node:console";
import { ErrorCodes, Message, type ResponseMessage, StreamMessageReader } from "vscode-languageserver/node";
import type { ServerOptions } from "../setting.ts";
import { type Bounds, DEFAULT_BOUNDS, Explorer, type Reply } from "./explorer.ts";
import { Files } from "./files.ts";

/** In one piece: the library would write the header apart, and so wake the client twice. */
function send(id: ResponseMessage["id"], reply: Reply): void {
  const body = JSON.stringify({ jsonrpc: "2.0", id, ...reply });
  process.stdout.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
}

/** Speaks Petanque on standard input and output, until the input ends. */
export function servePetanque(options: ServerOptions, bounds: Partial<Bounds>): void {
  const [explorer, files] = [new Explorer({ ...DEFAULT_BOUNDS, ...bounds }), new Files(options)];
  const reader = new StreamMessageReader(process.stdin);
  // Standard output carries the protocol, so what a plugin prints must go elsewhere.
  globalThis.console = new Console(process.stderr);
  reader.partialMessageTimeout = 0;
  // Writing fails only when the client has gone.
  process.stdout.on("error", () => process.exit(1));
  reader.onError(({ message }) => send(null, { error: { code: ErrorCodes.ParseError, message } }));
  reader.listen((message) => {
    if (!Message.isRequest(message)) return;
    const { id, method, params } = message;
    files.follow(method, params);
    send(
      id,
      explorer.reply(method, params, (uri) => files.find(uri)),
    );
  });
}
