import { decodeSource } from "@bantam/vernac";
import { STDERR, write } from "../output.ts";
import type { INTERRUPTED } from "./interrupt.ts";

/** Where the toplevel's lines come from. */
export interface Input {
  /** The next line, with its line feed; `undefined` at the end. */
  readLine(prompt: string): Promise<string | typeof INTERRUPTED | undefined>;
  close(): void;
}

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

/** Each line is decoded as soon as it is whole. UTF-16, whose line ends are not bytes, is decoded at the end. */
async function* linesOf(stream: AsyncIterable<Buffer>): AsyncGenerator<string, undefined> {
  let pending: Buffer = Buffer.alloc(0);
  const split = (bytes: Buffer): string[] => decodeSource(bytes).match(/[^\n]*\n|[^\n]+/g) ?? [];
  for await (const chunk of stream) {
    pending = Buffer.concat([pending, chunk]);
    if (pending[0] >= 0xfe && pending[1] >= 0xfe) continue;
    const end = Math.max(pending.lastIndexOf(LINE_FEED), pending.subarray(0, -1).lastIndexOf(CARRIAGE_RETURN)) + 1;
    yield* split(pending.subarray(0, end));
    pending = pending.subarray(end);
  }
  yield* split(pending).map((line) => line.replace(/\n?$/, "\n"));
}

/** Plain lines from a pipe or a file. As in Coq 7.2, the prompt goes to the standard error. */
export function pipedInput(): Input {
  const lines = linesOf(process.stdin);
  return {
    async readLine(prompt) {
      if (prompt !== "") write(STDERR, `\n${prompt}`);
      return (await lines.next()).value;
    },
    close: () => process.stdin.destroy(),
  };
}
