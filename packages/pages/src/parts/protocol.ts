// What the page and the worker tell each other. The page holds all that matters, so a worker can be replaced at any time.
import type { Span } from "@bantam/kernel/host";
import type { CheckedSentence, Diagnostic, IncrementalDocument } from "@bantam/vernac";

/** A worker that runs out of memory takes its page with it, and it cannot measure its memory. So its time is limited. */
export const MOST_SECONDS = 20;

/** The errors of sentences that were cut short. */
export const VERDICTS = {
  stopped: "Stopped. Next or All runs this sentence again.",
  overdue: `Stopped after ${MOST_SECONDS} seconds.`,
} as const;

/** Why a sentence failed, when that says nothing of its text. */
export type Accident = keyof typeof VERDICTS | "download";

/** A sentence that was cut short, by its start. */
export interface Stop {
  readonly start: number;
  readonly accident: keyof typeof VERDICTS;
}

export interface Result extends CheckedSentence {
  readonly accident: Accident | undefined;
  /** What it wrote, with the paths. */
  readonly files: readonly (readonly [string, Uint8Array])[];
}

/** The whole of what the page wants. It replaces every earlier order. */
export interface Order {
  readonly kind: "order";
  readonly revision: number;
  readonly text: string;
  readonly dialect: string;
  /** It is the same in all the orders that a worker gets. */
  readonly file: string | undefined;
  /** The sentences that start before this offset are to be checked. */
  readonly limit: number;
  /** How many results the page has already. */
  readonly known: number;
  /** These fail again without being run. */
  readonly stops: readonly Stop[];
  /** The starts of the sentences that run without a time limit. */
  readonly unlimited: readonly number[];
  /** It grows when the page drops an accident's result, to have it tried again. */
  readonly attempt: number;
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
  | { readonly kind: "checking"; readonly span: Span; readonly index: number }
  | { readonly kind: "idle"; readonly isAtEnd: boolean; readonly unfinished: readonly Diagnostic[] }
  | { readonly kind: "broken"; readonly message: string };

export type News =
  | { readonly kind: "activity"; readonly activity: Activity }
  | { readonly kind: "result"; readonly index: number; readonly result: Result }
  | { readonly kind: "goals"; readonly proof: Proof | undefined }
  | { readonly kind: "answer"; readonly id: number; readonly answer: Answers[keyof Answers] | undefined }
  /** Only a new worker can go on. */
  | { readonly kind: "spent" };

/** News, with the revision of the last order that the worker had read. */
export type Report = News & { readonly revision: number };
