// What the tactics of later versions of Coq are built from. UNSTABLE: any release may change or remove these names.

export { caseAnalysis, elim, elimType } from "./elimination.ts";
export { applyStatement } from "./generalize.ts";
export { freshHypothesisName, isHypothesis, isSectionVariable, namesOf, onLastHypothesis } from "./hypotheses.ts";
export { intro, introReducing, intros, introsUntil, onQuantified } from "./intro.ts";
export { normalTypeOf, sortOfFormula } from "./typing.ts";

// Eliminations, and equations between constructors.
export { inductiveAtHead, isDisjunction } from "./connectives.ts";
export { decompose } from "./decompose.ts";
export { eliminationClause, inductionPrinciple } from "./elimination.ts";
export { compareSides, type Difference, type Path, readConstruction } from "./equality/differences.ts";
export { refuteByClash } from "./equality/discriminate.ts";
export { type Direction, type Equation, readEquation, statementOf, symmetricProof } from "./equality/equations.ts";
export { type Consequence, project } from "./equality/injection.ts";
export { Selector } from "./equality/selectors.ts";
export { abstractTuple } from "./equality/tuples.ts";
export { withDependents } from "./generalize.ts";
export { argumentsFor, stemForSort } from "./hypotheses.ts";
export { Vacancy } from "./induction-context.ts";
export { exposingProduct, introLike, introThen, leadingBinder, raiseBelow, suggestedName } from "./intro.ts";
export { type Dependency, equateIndices, motiveOf } from "./inversion/analysis.ts";
export { declareInversionLemma, invertUsing } from "./inversion/lemmas.ts";
export { introDefinition } from "./let-tactic.ts";

// Applying, rewriting and searching.
export { type ApplyOptions, applyTheorem, lapply } from "./apply.ts";
export { afterIntro, auto, defaultDepth, solveByHints, solveTrivially, trivial, useHint } from "./auto/auto.ts";
export {
  type DatabaseChoice,
  HintSource,
  requireDatabase,
  type SearchObserver,
  type SearchStep,
} from "./auto/hint-source.ts";
export { applyAsStated } from "./auto/hint-step.ts";
export { introIfProduct, solvingIfPossible } from "./auto/search.ts";
export { isConjunction, isEmptyType } from "./connectives.ts";
export {
  applyConstructor,
  constructorTactic,
  describeCount,
  inductiveOfGoal,
  left,
  right,
  split,
} from "./constructor.ts";
export { absurd, exFalso } from "./contradiction.ts";
export { exhaust, rewritingRules, rulesOf, type StoredRule } from "./equality/autorewrite.ts";
export { cutRewrite, cutRewriteIn } from "./equality/replace.ts";
export type { Rule } from "./equality/rewrite.ts";
export { reflexivity, symmetry, transitivity } from "./equivalence.ts";
export { assumption, closeByAssumption, exactProof, exactUnifying } from "./exact.ts";
export { Failures } from "./auto/failures.ts";
