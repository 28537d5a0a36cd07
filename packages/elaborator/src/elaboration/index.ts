export { coercePattern, coerceTo } from "./coerce.ts";
export {
  classAtHead,
  type CoercionClass,
  findClass,
  findCoercionPath,
  inheritanceGraph,
  showClass,
  showCoercionPath,
} from "./coercion-graph.ts";
export { declareClass, declareCoercion, findCoercion, isPrintingCoercions } from "./coercions.ts";
export {
  elaborateJudgment,
  elaborateSort,
  elaborateTerm,
  elaborateType,
  type ElaborationOptions,
  resolveTerm,
} from "./elaborate.ts";
export {
  type ExistentialDeclaration,
  existentialDeclaration,
  type ExistentialTable,
  existentialTable,
  existentialType,
  instantiate,
  newExistential,
  newTypeExistential,
  openExistentials,
  solveExistential,
  unsolvedExistentials,
} from "./existentials.ts";
export type { CasePattern, CasesExpression, Equation, Expression, Judgment, TypeExpression } from "./expression.ts";
export { headForm } from "./head-form.ts";
export {
  declareImplicits,
  implicitModeOption,
  implicitPositions,
  inferImplicitPositions,
  isImplicitMode,
  setImplicits,
} from "./implicits.ts";
export { matchPattern, matchSubterms, type PatternBindings } from "./matching.ts";
export { elaboratePattern, type Pattern, patternHead, patternOfTerm, patternVariables } from "./pattern.ts";
export { elaborationPlugin } from "./plugin.ts";
export { embedTerm } from "./resolve.ts";
export { declareCanonicalStructure, declareStructure } from "./structures.ts";
export { defineSyntactically, syntacticDefinition } from "./syntactic-definitions.ts";
export { unify, unifySubtype } from "./unify.ts";
