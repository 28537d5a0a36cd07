export {
  apply,
  familyOf,
  makeBound,
  makeCase,
  makeCast,
  makeCoFix,
  makeConstant,
  makeConstructor,
  makeExistential,
  makeFix,
  makeInductive,
  makeLambda,
  makeLet,
  makeMeta,
  makeProduct,
  makeVariable,
  PROP,
  SET,
  selectFunction,
  sortOfFamily,
  TYPE,
} from "./builders.ts";
export {
  branchTypes,
  caseResultType,
  checkCasePredicate,
  findInductiveInstance,
  type InductiveInstance,
} from "./case.ts";
export { Context, mapChildrenInContext, type Poll } from "./context.ts";
export type {
  ConstantInfo,
  ConstructorInfo,
  Declaration,
  DefinitionEntry,
  InductiveBlockEntry,
  InductiveInfo,
  Shape,
  VariableEntry,
} from "./declarations.ts";
export { type Discharge, Environment } from "./environment.ts";
export { equalTerms } from "./equality.ts";
export * from "./error.ts";
export { freezeTerm } from "./freezing.ts";
export { type Logic, productFamily } from "./logic.ts";
/** @internal */
export { withSort } from "./template.ts";
/** @internal */
export { expandProducts } from "./reduction/normal-forms.ts";
/** @internal */
export { isLogicIncluded, isSameLogic, V7_LOGIC } from "./logic.ts";
export { PersistentMap } from "./persistent-map.ts";
export {
  abstractVariables,
  betaApply,
  freeVariables,
  lift,
  occursBound,
  occursVariable,
  replaceVariables,
  substitute,
  substituteInOrder,
  unfoldFixpoint,
} from "./substitution.ts";
export {
  functionBinders,
  instantiateProducts,
  lambdaOver,
  lambdaOverVariables,
  mapBinders,
  productOver,
  productOverVariables,
  splitProducts,
  type Telescope,
  telescopeArguments,
} from "./telescope.ts";
export type * from "./term.ts";
export { hasExistentials, hasMetas, hasVariables, mayHaveRedex } from "./term.ts";
export {
  forEachChild,
  type Growth,
  grow,
  withChildren,
  mapChildren,
  search,
  spine,
  stripCasts,
  transform,
} from "./traversal.ts";
/** @internal */
export { SMALL_TRAVERSAL, searchShared, transformShared } from "./traversal.ts";
export { isConvertible, isSubtype } from "./reduction/conversion.ts";
export { contractIota } from "./reduction/iota.ts";
export type { ReductionOptions } from "./reduction/preparation.ts";
export { exposeProducts, headNormalForm, normalForm } from "./reduction/normal-forms.ts";
export { checkGuard, checkTerm, inferType } from "./typing.ts";
export { CompiledLibrary, readLibrary } from "./library/compiled-library.ts";
export { LibraryError } from "./library/container.ts";
export { replayDeclaration } from "./library/replay.ts";
/** @internal */
export { isTerm } from "./library/data-codec.ts";
/** @internal */
export { mayBeSealed } from "./library/replay.ts";
