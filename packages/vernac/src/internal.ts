// What Bantam's own packages use besides the public entry. It may change in any release: plugins use `@bantam/sdk`.
export { type Attribute, attributeOf, localityOf, withAttributes } from "./attributes.ts";
export type { CommandDefinition } from "./command.ts";
export {
  type ConstantEntry,
  declareAxiom,
  declareConstant,
  declareInductive,
  declareVariable,
} from "./declarations/declare.ts";
export { type Entry, entries } from "./declarations/entries.ts";
export { type Dialect, dialectOf, lexerOf, type Needs, type OptionalPackage } from "./dialect.ts";
export { outlineWith } from "./document/outline.ts";
export { type WordKinds, wordKinds } from "./document/words.ts";
export type { SentenceOpening } from "./files/platform.ts";
export { pathArgument, writeUserFile } from "./files/surroundings.ts";
export { findLoadedModule } from "./modules/registry.ts";
export { Search } from "./modules/search.ts";
export { currentGoals, currentProofName, goalScope } from "./proofs/desk.ts";
export { type GoalDisplay, type ProofOverview, proofOverview } from "./proofs/overview.ts";
export { denotationOf } from "./queries/print.ts";
export { currentPartialProof, type ProofRequest, startProof } from "./proofs/statements.ts";
export { judgmentDocument } from "./queries/judgment.ts";
export { chooseDialect } from "./session/choose-dialect.ts";
export { runCommand, runningWorkspace } from "./session/interpret.ts";
export { markResetPoint } from "./state/history.ts";
export { LocatedFailure } from "./session/failure.ts";
