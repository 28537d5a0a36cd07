// Answers Petanque for the language server, which must stay free for the editor.
import { parentPort, workerData } from "node:worker_threads";
import { failing } from "./errors.ts";
import { DEFAULT_BOUNDS, Explorer, type Named } from "./explorer.ts";

export interface Request {
  readonly method: string;
  readonly parameters: unknown;
  readonly named: Named | undefined;
}

const explorer = new Explorer(DEFAULT_BOUNDS, workerData as number);

parentPort?.on("message", ({ method, parameters, named }: Request) => {
  const find = (): Named => {
    if (named) return named;
    throw failing("parameters", 'The parameter "uri" must be a string.');
  };
  parentPort?.postMessage(explorer.reply(method, parameters, find));
});
