// What the page and the worker tell each other. The page holds all that matters, so a worker can be replaced at any time.
import type { Span } from "@bantam/kernel/host";
import type { CheckedSentence, Diagnostic, IncrementalDocument } from "@bantam/vernac";

/** The whole of what the page wants. It replaces every earlier order. */
export interface Order {
  readonly kind: "order";
  readonly revision: number;
  readonly text: string;
  /** The sentences that start before this offset are to be checked. */
  readonly limit: number;
  /** How many results the page has already. */
  readonly known: number;
  /** The starts of the sentences that the user stopped: they fail without being run. */
  readonly stopped: readonly number[];
  /** Where goals are wanted. */
  readonly focus: number | undefined;
}

export interface Answers {
  readonly query: ReturnType<IncrementalDocument["queryAt"]>;
  readonly symbol: ReturnType<IncrementalDocument["symbolAt"]>;
  readonly completions: ReturnType<IncrementalDocument["completionsAt"]>;
}

export type Question =
  | { readonly kind: "query"; readonly offset: number; readonly command: string }
  | { readonly kind: "symbol" | "completions"; readonly offset: number };

export interface Inquiry {
  readonly kind: "inquiry";
  readonly id: number;
  readonly question: Question;
}

export type Request = Order | Inquiry;

export type Proof = NonNullable<ReturnType<IncrementalDocument["goalsAt"]>>;

export type Activity =
  | { readonly kind: "starting" | "answering" }
  | { readonly kind: "fetching"; readonly what: string }
  | { readonly kind: "checking"; readonly span: Span }
  | { readonly kind: "idle"; readonly isAtEnd: boolean; readonly unfinished: readonly Diagnostic[] }
  | { readonly kind: "broken"; readonly message: string };

export type News =
  | { readonly kind: "activity"; readonly activity: Activity }
  | { readonly kind: "sentence"; readonly index: number; readonly sentence: CheckedSentence }
  | { readonly kind: "goals"; readonly proof: Proof | undefined }
  | { readonly kind: "answer"; readonly id: number; readonly answer: Answers[keyof Answers] | undefined }
  | { readonly kind: "file"; readonly name: string; readonly contents: Uint8Array };

/** News, with the revision of the last order that the worker had read. */
export type Report = News & { readonly revision: number };
