// What the tactics of later versions of Coq are built from. UNSTABLE: any release may change or remove these names.

export { blameless } from "./blameless.ts";
export { cutFormula } from "./cut.ts";
export { caseAnalysis, elim, elimType } from "./elimination.ts";
export { discriminate } from "./equality/discriminate.ts";
export { applyStatement, generalize, quantify, revert } from "./generalize.ts";
export { freshHypothesisName, isHypothesis, isSectionVariable, namesOf, onLastHypothesis } from "./hypotheses.ts";
export { intro, introNamed, introReducing, intros, introsUntil, onQuantified } from "./intro.ts";
export { normalTypeOf, sortOfFormula } from "./typing.ts";

// Eliminations, and equations between constructors.
export { inductiveAtHead } from "./connectives.ts";
export { applyElimination, eliminationClause, principleFor, subjectOf } from "./elimination.ts";
export { compareSides, type Difference, type Path, readConstruction } from "./equality/differences.ts";
export { refuteByClash } from "./equality/discriminate.ts";
export {
  type Direction,
  type Equation,
  readEquation,
  statementOf,
  swapSides,
  symmetricProof,
} from "./equality/equations.ts";
export { assumeAll, type Consequence, project } from "./equality/injection.ts";
export { Selector } from "./equality/selectors.ts";
export { abstractTuple } from "./equality/tuples.ts";
export { withDependents } from "./generalize.ts";
export { argumentsFor, stemForSort } from "./hypotheses.ts";
export { Vacancy } from "./induction-context.ts";
export { basesFor } from "./induction-names.ts";
export {
  exposingProduct,
  introAt,
  introInPlaceOf,
  introLike,
  introReplacing,
  introThen,
  leadingBinder,
  raiseBelow,
  suggestedName,
} from "./intro.ts";
export { type Dependency, equateIndices, motiveOf } from "./inversion/analysis.ts";
export { including } from "./inversion/inversion.ts";
export { introDefinition } from "./let-tactic.ts";
