export type { Completions } from "./document/completion.ts";
export { type DocumentOptions, IncrementalDocument } from "./document/document.ts";
export type { OutlineItem } from "./document/outline.ts";
export type { CheckedSentence, Diagnostic } from "./document/report.ts";
export type { SymbolInfo } from "./document/symbols.ts";
export type { LibraryFolder, Platform, SentenceOpening } from "./files/platform.ts";
export { decodeSource, type Source } from "./files/source.ts";
export { outlineOf } from "./released.ts";
export type { Declared } from "./session/compile.ts";
export {
  Departure,
  type Failure as SentenceFailure,
  formatFailure,
  LimitReached,
  type Position,
} from "./session/failure.ts";
export type { GoalText } from "./session/goals.ts";
export {
  type Compilation,
  type Outcome,
  Session,
  type SessionOptions,
  type Step as SessionStep,
} from "./session/session.ts";
