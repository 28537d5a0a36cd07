// What Bantam's own packages use besides the public entry. It may change in any release: plugins use `@bantam/sdk`.
export { type Attribute, attributeOf, localityOf, withAttributes } from "./attributes.ts";
export type { CommandDefinition } from "./command.ts";
export {
  type ConstantEntry,
  declareAbbreviation,
  declareAxiom,
  declareConstant,
  declareInductive,
  declareVariable,
} from "./declarations/declare.ts";
export { type Entry, entries, ownEntries } from "./declarations/entries.ts";
export { type Dialect, type DialectGuess, dialectOf, lexerOf, type Needs, type OptionalPackage } from "./dialect.ts";
export { fileDeclaring, flattened, moduleOrigin } from "./document/origins.ts";
export { goalText } from "./session/goals.ts";
export { outlineWith } from "./document/outline.ts";
export { type WordKinds, wordKinds } from "./document/words.ts";
export type { SentenceOpening } from "./files/platform.ts";
export { pathArgument, writeUserFile } from "./files/surroundings.ts";
export { findLoadedModule } from "./modules/registry.ts";
export { Search } from "./modules/search.ts";
export { currentGoals, currentProofName, goalScope } from "./proofs/desk.ts";
export { type GoalDisplay, type ProofOverview, proofOverview } from "./proofs/overview.ts";
export { type Statement, searchableStatements } from "./queries/search.ts";
export { isProtectedName } from "./modules/registry.ts";
export { denotationOf } from "./queries/print.ts";
export { currentPartialProof, type ProofRequest, startProof } from "./proofs/statements.ts";
export { judgmentDocument } from "./queries/judgment.ts";
export { chooseDialect } from "./session/choose-dialect.ts";
export { runCommand, runningWorkspace } from "./session/interpret.ts";
export { Compiler } from "./session/compiler.ts";
export { likelyDialect } from "./session/tell-dialect.ts";
export { markResetPoint } from "./state/history.ts";
export { LocatedFailure } from "./session/failure.ts";
export { checkDistinct } from "./declarations/binders.ts";
export { announcement, declareBlock } from "./declarations/declare.ts";
export { listEntry } from "./declarations/entries.ts";
export { entriesOf, kindOfLent, type Lent, namesOf } from "./declarations/naming.ts";
export { declareProjections } from "./declarations/records.ts";
export { checkNoProof, endSection, restoreTables } from "./declarations/sections.ts";
export { declareSubclass } from "./inference/coercions.ts";
export { type Directory, directoryOf, entriesIn, lentsIn, namesIn } from "./modules/directory.ts";
export { fitsModuleName, type ModuleFile, missingModule, moduleFiles } from "./modules/locate.ts";
export { objectKind } from "./modules/objects.ts";
export { declarePlugin } from "./modules/plugins.ts";
export { loadedModules, loadOrder } from "./modules/registry.ts";
export { requireModule } from "./modules/require.ts";
export { currentProof, openProofs, type ProofDeclarer, revise as reviseProof } from "./proofs/desk.ts";
export { announceGoals } from "./proofs/display.ts";
export {
  type Aside,
  advanceAll,
  type Draft,
  type KeptGoal,
  keepGoal,
  openGoals,
  reviveGoals,
  withGoals,
} from "./proofs/draft.ts";
export { suggestionFor } from "./proofs/overview.ts";
export { admitProof, openProof, saveProof } from "./proofs/statements.ts";
export { checkAgain, type SavedDeclaration, saveGlobal } from "./state/saved-declarations.ts";
export { unprovedLemmaOf } from "./document/unproved.ts";
export { type DialectFlags, guessOf } from "./session/tell-dialect.ts";
export { type Assumed, assumptionsOf } from "./trust/assumptions.ts";
