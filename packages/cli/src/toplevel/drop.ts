import { start } from "node:repl";
import { PassThrough } from "node:stream";
import type { Session } from "@bantam/vernac";
import { printLine } from "../output.ts";
import type { Input } from "./input.ts";

/** A Node REPL that holds the session. It reads the toplevel's own lines, so nothing typed ahead is lost either way. */
export async function drop(session: Session, input: Input): Promise<void> {
  printLine("This is Node. The session is in `session`; `go()` returns to it.");
  const lines = new PassThrough();
  const repl = start({ input: lines, output: process.stdout, prompt: "", terminal: false, ignoreUndefined: true });
  const visit = { isOver: false };
  const go = (): void => {
    visit.isOver = true;
  };
  Object.assign(repl.context, { session, go });
  repl.on("exit", go);
  while (!visit.isOver) {
    const line = await input.readLine("> ");
    if (line === undefined) break;
    if (typeof line === "string") lines.write(line);
    await new Promise(setImmediate);
  }
  repl.close();
}
