export { abstractOver, findClosedSubterm } from "./clauses/abstraction.ts";
export {
  type ApplicationOptions,
  applyClause,
  determined,
  proveByClause,
  refineClause,
  refineTrusted,
  withInstances,
} from "./clauses/application.ts";
export { LEEWAY, type Leeway, usualLeeway } from "./clauses/leeway.ts";
export { type Binding, type MetaPlace, metasBoundBy } from "./clauses/bindings.ts";
export { Clause, unifyTerms } from "./clauses/clause.ts";
export { defineExistential, scopeOfExistential } from "./clauses/existentials.ts";
export { assembleProof, type PartialProof } from "./goals/assembly.ts";
export { type Comparison, UnificationFailure } from "./clauses/unifier.ts";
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
export { proofJournal, recordStep, type Step, stepsByGoal } from "./goals/journal.ts";
export {
  holesInStatements,
  holesReachedFrom,
  putAside,
  shelvedGoals,
  shelvedHoles,
} from "./goals/shelf.ts";
export { goalOfHole, liveGoals } from "./goals/hole-goals.ts";
export { refineHoles } from "./steps/refine-holes.ts";
export {
  addHints,
  changeHintDatabase,
  enterHints,
  type HintChange,
  HintDatabase,
  type HintReach,
  hintDatabase,
  hintDatabaseNames,
} from "./hints/database.ts";
export {
  ANY_HEAD,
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
export {
  type Definition as StoredTactic,
  defineTactic,
  findDefinition as findStoredTactic,
  nameDefinition as nameStoredTactic,
  setDefinition as storeTactic,
} from "./language/definitions.ts";
export { callTactic, hasTactic, interpretTactic } from "./language/calls.ts";
export { globalizeTactic } from "./language/globalize.ts";
export { matchNamed, type NamedPattern, namedPattern } from "./language/named-patterns.ts";
export { Phrase, phraseOf, phraseTactic, type Place, placesOf } from "./language/phrase.ts";
export { embedExpression, type TacticResolution } from "./language/terms.ts";
export {
  type Bindings,
  bindVariable,
  type Evaluation,
  findVariable,
  freshBindings,
  type Value,
} from "./language/values.ts";
export { shownAs } from "./language/info.ts";
export {
  assumeProved,
  evaluate,
  evaluateForLater,
  evaluateTerm,
  run as runValue,
  runBranch,
  tacticOf,
} from "./language/interpreter.ts";
export { type LanguageForm, type TacticDefinition, tacticDebugging } from "./language/primitives.ts";
export { proofPlugin } from "./plugin.ts";
export { changeConclusion, changeHypothesis } from "./steps/conversion.ts";
export { placeOf, proveFrom, type Subgoal } from "./steps/direct.ts";
export { clear, clearBody, move, moveTo, positionOf, rename } from "./steps/hypotheses.ts";
export { type CorecursiveClaim, cofix, fix, proveTogether, type RecursiveClaim } from "./steps/fixpoints.ts";
export { cut, cutInPlace, introduce, type Placement } from "./steps/introduction.ts";
export { exact, Misfit, refine } from "./steps/refine.ts";
export { proveApart, provePartly } from "./tacticals/apart.ts";
export {
  capture,
  captureEach,
  Failure,
  isFailureCaught,
  mustStayNarrow,
  passOn as passOnFailure,
  tentatively,
} from "./tacticals/backtracking.ts";
export { repeat, repeatOnFirst } from "./tacticals/repetition.ts";
export {
  alternatives,
  andThen,
  asMulti,
  asTactic,
  backtrackingTo,
  continueWith,
  either,
  followedBy,
  goalByGoal,
  inGoal,
  inStages,
  type MultiTactic,
  runOnGoal,
  type Success,
} from "./tacticals/successes.ts";
export {
  complete,
  first,
  notSameGoal,
  optionally,
  orElse,
  progress,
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
