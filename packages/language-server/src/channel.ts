// What passes between the server and the worker that checks one document. Places are offsets.
import type { Span } from "@bantam/kernel/host";
import type { Completions, Diagnostic, IncrementalDocument, SymbolInfo } from "@bantam/vernac";
import type { Setting } from "./setting.ts";

/** The cells of the memory that the two share, which each can read while the other is busy. */
export const CELLS = {
  /** How many orders were sent, and how many of them the worker has read. */
  sent: 0,
  read: 1,
  /** The revision that the worker checks, and the sentence that it runs. That ends at 0 when there is none. */
  revision: 2,
  start: 3,
  end: 4,
} as const;

/** A sentence that took its worker down. It is not run again while the text up to its end stays the same. */
export interface Verdict {
  readonly start: number;
  readonly prefix: string;
  readonly message: string;
}

export interface WorkerData {
  readonly setting: Setting;
  readonly cells: Int32Array;
  readonly verdicts: readonly Verdict[];
}

export interface View {
  readonly proof: ReturnType<IncrementalDocument["goalsAt"]>;
  readonly messages: readonly { readonly severity: "answer" | Diagnostic["severity"]; readonly text: string }[];
  /** Whether checking has yet to get there, so that the view is that of an earlier place. */
  readonly isPending: boolean;
}

/** The answer to each question about an offset. */
export interface Answers {
  readonly view: View;
  readonly symbol: SymbolInfo | undefined;
  readonly completions: Completions;
}

export interface Question {
  readonly kind: "question";
  readonly id: number;
  readonly about: keyof Answers;
  readonly offset: number;
}

export type Order =
  { readonly kind: "edit"; readonly revision: number; readonly text: string } | { readonly kind: "stop" } | Question;

export interface Progress {
  readonly kind: "progress";
  readonly revision: number;
  readonly diagnostics: readonly Diagnostic[];
  readonly checkedTo: number;
  /** The next sentence, or `undefined` when all are checked. */
  readonly running: Span | undefined;
}

export type Reply = Progress | { readonly kind: "answer"; readonly id: number; readonly value: unknown };

export const STOPPED = "This sentence was stopped. Edit it, or recheck the file, to run it again.";
