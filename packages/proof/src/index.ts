export { abstractOver } from "./clauses/abstraction.ts";
export { type ApplicationOptions, applyClause, refineClause } from "./clauses/application.ts";
export { type Binding, Clause, type MetaPlace } from "./clauses/clause.ts";
export { defineExistential, scopeOfExistential } from "./clauses/existentials.ts";
export { type Comparison, UnificationFailure, unifyTerms } from "./clauses/unifier.ts";
export { assembleProof, complete, type PartialProof, proveApart, provePartly } from "./goals/assembly.ts";
export { checkedType } from "./goals/checking.ts";
export {
  freshMeta,
  type Goal,
  hypotheses,
  hypothesis,
  lastHypothesis,
  newGoal,
  onlyGoal,
  refreshGoal,
  sameGoal,
  type Tactic,
} from "./goals/goal.ts";
export { proofJournal, type Step } from "./goals/journal.ts";
export { addHints, HintDatabase, hintDatabase, hintDatabaseNames } from "./hints/database.ts";
export {
  applyHint,
  exactHint,
  externHint,
  type Hint,
  type HintAction,
  headSymbol,
  immediateHint,
  resolveHints,
  unfoldHint,
} from "./hints/hint.ts";
export {
  type Argument,
  type Arguments,
  argument,
  type IntroPattern,
  type Location,
  type Occurrences,
} from "./language/arguments.ts";
export { defineTactic } from "./language/definitions.ts";
export { shownAs } from "./language/info.ts";
export { assumeProved, callTactic, hasTactic, interpretTactic } from "./language/interpreter.ts";
export { type TacticDefinition, tacticDebugging } from "./language/primitives.ts";
export { proofPlugin } from "./plugin.ts";
export { changeConclusion, changeHypothesis } from "./steps/conversion.ts";
export { type CorecursiveClaim, cofix, fix, type RecursiveClaim } from "./steps/fixpoints.ts";
export { placeOf, proveFrom, type Subgoal } from "./steps/direct.ts";
export { clear, clearBody, move, moveTo, positionOf, rename } from "./steps/hypotheses.ts";
export { cut, introduce, type Placement } from "./steps/introduction.ts";
export { exact, Misfit, refine } from "./steps/refine.ts";
export { Failure, isFailureCaught, mustStayNarrow, tentatively } from "./tacticals/backtracking.ts";
export {
  first,
  notSameGoal,
  optionally,
  orElse,
  progress,
  repeat,
  repeatOnFirst,
  solve,
  weakProgress,
} from "./tacticals/choice.ts";
export {
  branch,
  fail,
  idtac,
  onGoals,
  sequence,
  thenEach,
  thenFirst,
  thenLast,
  times,
} from "./tacticals/sequencing.ts";
export { areApart, mayConclude } from "./clauses/screening.ts";
