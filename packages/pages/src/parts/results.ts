// What follows from a text and the results of its first sentences.
import type { Span } from "@bantam/kernel/host";
import { lexerOf } from "./dialects.ts";
import { type Result, type Stop, VERDICTS } from "./protocol.ts";

interface Script {
  readonly text: string;
  readonly dialect: string;
}

/** The end of the last sentence that lies between two offsets. */
export function lastBoundary({ text, dialect }: Script, from: number, to: number): number {
  const lexer = lexerOf(dialect);
  let boundary = from;
  for (let end = lexer.skipSentence(text, from); end !== undefined && end <= to; end = lexer.skipSentence(text, end))
    boundary = end;
  return boundary;
}

export const startsSentence = ({ text, dialect }: Script, from: number, to: number): boolean => {
  const { kind, start } = lexerOf(dialect).readToken(text, from);
  return kind !== "end" && start < to;
};

export const stopsAmong = (results: readonly Result[]): Stop[] =>
  results.flatMap(({ span, accident }) => (accident && accident !== "download" ? { start: span.start, accident } : []));

/** The latest contents of each file that the sentences wrote, by its name. */
export const filesAmong = (results: readonly Result[]): Map<string, Uint8Array> =>
  new Map(results.flatMap(({ files }) => files.map(([path, contents]) => [path.replace(/.*\//s, ""), contents])));

/** What a worker will say of a sentence that the user stopped. */
export function stoppedResult(span: Span): Result {
  const diagnostics = [{ span, severity: "error", message: VERDICTS.stopped } as const];
  return { span, status: "failed", messages: [], diagnostics, accident: "stopped", files: [] };
}
