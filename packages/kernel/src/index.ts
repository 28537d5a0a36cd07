export * from "./builders.ts";
export { Context, mapChildrenInContext, type Poll } from "./context.ts";
export type * from "./declarations.ts";
export type { Environment } from "./environment.ts";
export { equalTerms, sameNode } from "./equality.ts";
export * from "./error.ts";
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
  instantiateProducts,
  lambdaOver,
  lambdaOverVariables,
  productOver,
  productOverVariables,
  splitProducts,
  telescopeArguments,
} from "./telescope.ts";
export type * from "./term.ts";
export { hasExistentials, hasMetas, hasVariables } from "./term.ts";
export { forEachChild, grow, mapChildren, search, someChild, spine, stripCasts, transform } from "./traversal.ts";
