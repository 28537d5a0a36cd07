export {
  caseTypes,
  constructorOf,
  constructorsOf,
  findInductive,
  indexBinders,
  instanceType,
  isRecursive,
  liftFamily,
  predicateBinders,
} from "./families.ts";
export {
  baseName,
  displayName,
  freshName,
  freshNameFrom,
  globalBaseName,
  initialOf,
  nameBinders,
  namedLambda,
  namedProduct,
  nameOrInitial,
  namesInScope,
  renameBoundVariables,
  splitSubscript,
  withSubscript,
} from "./fresh-names.ts";
export {
  abstractTerm,
  abstractTermInVariable,
  freeIndices,
  metasOf,
  occursIn,
  replaceMetas,
  replaceTerm,
} from "./occurrences.ts";
export {
  arrow,
  bareSpine,
  boundVariables,
  countProducts,
  headOf,
  splitAssumptions,
  splitLambdas,
  under,
} from "./structure.ts";
export { applyProductType, sortFamilyOf, typeOf } from "./typing.ts";
export { declarationMentions, mentionsVariable, variablesOf } from "./variables.ts";
