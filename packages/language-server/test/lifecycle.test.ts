import { once } from "node:events";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { createProtocolConnection, ResponseError } from "vscode-languageserver-protocol/node";
import { startServer } from "./client.js";

const URI = "untitled:A";
const ask = (id, method, params) => ({ jsonrpc: "2.0", id, method, params });
const tell = (method, params) => ({ jsonrpc: "2.0", method, params });
const initialize = (id) => ask(id, "initialize", { processId: null, rootUri: null, capabilities: {} });
const outline = (id) => ask(id, "textDocument/documentSymbol", { textDocument: { uri: URI } });
const OPEN = tell("textDocument/didOpen", { textDocument: { uri: URI, languageId: "coq", version: 1, text: "" } });

function framed(message) {
  const body = typeof message === "string" ? message : JSON.stringify(message);
  return `Content-Length: ${body.length}\r\n\r\n${body}`;
}

/** Sends all the messages at once. Gives the exit status, and the error code or the result of each answer by its id. */
async function exchange(messages, rest = "") {
  const server = startServer();
  server.stdin.end(messages.map(framed).join("") + rest);
  const [output, [status]] = await Promise.all([text(server.stdout), once(server, "exit")]);
  const sent = output.split(/Content-Length: \d+\r\n\r\n/).flatMap((body) => (body ? JSON.parse(body) : []));
  const answers = sent.filter(({ method }) => !method).map(({ id, error, result }) => [id, error?.code ?? result]);
  return { status, answers: Object.fromEntries(answers) };
}

const STARTED = expect.objectContaining({ serverInfo: { name: "Bantam" } });

test("before initialize, a request is refused and a notification is dropped", async () => {
  const early = [outline(1), ask(2, "unknown"), ask(3, "shutdown"), OPEN];
  expect(await exchange([...early, initialize(4), outline(5), OPEN, outline(6), tell("exit")])).toEqual({
    status: 1,
    answers: { 1: -32002, 2: -32002, 3: -32002, 4: STARTED, 5: null, 6: [] },
  });
});

test("initialize is taken once, but may follow one that failed", async () => {
  const { answers } = await exchange([ask(1, "initialize"), outline(2), initialize(3), initialize(4)]);
  expect(answers).toEqual({ 1: -32602, 2: -32002, 3: STARTED, 4: -32600 });
});

test("after shutdown every request is refused, and exit gives 0", async () => {
  const late = [outline(3), ask(4, "shutdown"), initialize(5)];
  expect(await exchange([initialize(1), OPEN, ask(2, "shutdown"), ...late, tell("exit")])).toEqual({
    status: 0,
    answers: { 1: STARTED, 2: null, 3: -32600, 4: -32600, 5: -32600 },
  });
});

test("exit is obeyed at any time, and the end of the input counts as exit", async () => {
  expect(await exchange([tell("exit"), initialize(1)])).not.toMatchObject({ answers: { 1: STARTED } });
  expect(await exchange([tell("exit")])).toEqual({ status: 1, answers: {} });
  expect(await exchange([initialize(1), ask(2, "shutdown")])).toEqual({ status: 0, answers: { 1: STARTED, 2: null } });
  expect(await exchange([initialize(1)], "Content-Length: 999\r\n\r\n{")).toMatchObject({ status: 1 });
});

test("what cannot be understood gets an error, and the server goes on", async () => {
  const odd = ["{ no JSON", ask(2, "unknown"), ask(3, "workspace/executeCommand", { command: "other" })];
  const { answers } = await exchange([initialize(1), ...odd, OPEN, outline(4)]);
  expect(answers).toEqual({ 1: STARTED, null: -32700, 2: -32601, 3: -32602, 4: [] });
});

test("an editor may refuse to watch files", async () => {
  const server = startServer();
  onTestFinished(() => void server.kill());
  const connection = createProtocolConnection(server.stdout, server.stdin);
  connection.onRequest("client/registerCapability", () => new ResponseError(-32603, "No."));
  const warned = new Promise((resolve) =>
    connection.onNotification("window/logMessage", ({ type, message }) => type === 2 && resolve(message)),
  );
  connection.listen();
  const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
  await connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities });
  await connection.sendNotification("initialized", {});
  expect(await warned).toContain("bantam.recheck");
  expect(await connection.sendRequest("shutdown")).toBeNull();
});
