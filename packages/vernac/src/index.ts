export * from "./command.ts";
export * from "./document/index.ts";
export * from "./inference/index.ts";
export * from "./notations/index.ts";
export * from "./proofs/index.ts";
export * from "./queries/index.ts";
export * from "./schemes/index.ts";
export {
  type ConstantEntry,
  declareAbbreviation,
  declareAxiom,
  declareConstant,
  declareInductive,
  declareVariable,
} from "./declarations/declare.ts";
export { type Entry, entries } from "./declarations/entries.ts";
export type { LibraryFolder, Platform, SentenceOpening } from "./files/platform.ts";
export { decodeSource, type Source } from "./files/source.ts";
export { pathArgument, writeUserFile } from "./files/surroundings.ts";
export { findLoadedModule } from "./modules/registry.ts";
export type { Declared } from "./session/compile.ts";
export {
  Departure,
  type Failure as SentenceFailure,
  formatFailure,
  LimitReached,
  type Position,
} from "./session/failure.ts";
export type { GoalText } from "./session/goals.ts";
export { runCommand } from "./session/interpret.ts";
export { type Outcome, Session, type SessionOptions, type Step as SessionStep } from "./session/session.ts";
export { markResetPoint } from "./state/history.ts";
