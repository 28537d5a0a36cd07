// A proof searcher's side of Petanque, for the tests and the benchmark.
import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";
import { createProtocolConnection } from "vscode-languageserver-protocol/node";

const pet = fileURLToPath(new URL("../../../bin/pet", import.meta.url));

/** The requests, on a connection to `pet` or to the language server. */
export function requestsOn(connection) {
  const ask = (name, parameters) => connection.sendRequest(`petanque/${name}`, parameters);
  return {
    ask,
    run: ({ st }, tac, opts) => ask("run", { st, tac, opts }),
    goals: ({ st }) => ask("goals", { st }),
  };
}

export function startPet(...args) {
  const server = spawn(process.execPath, [pet, ...args], { stdio: ["pipe", "pipe", "inherit"] });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  connection.listen();
  return {
    ...requestsOn(connection),
    quit() {
      connection.dispose();
      server.stdin.end();
    },
  };
}
