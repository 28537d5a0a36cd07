export { compileCases } from "./cases/match.ts";
export { refreshUniverses } from "./elaboration/assignment.ts";
export {
  argumentScopes,
  boundScopes,
  scopeClassOf,
  scopeDelimiters,
  scopeOfType,
} from "./elaboration/argument-scopes.ts";
export {
  argumentsOf,
  declareArguments,
  type GlobalArguments,
  implicitSignatures,
  implicitTypeOf,
  implicitTypes,
  type Locality,
  type ReductionBehaviour,
  setArguments,
} from "./elaboration/arguments.ts";
export {
  type ArgumentMark,
  argumentBinders,
  type Implicit,
  implicitFlags,
  implicitRulesInForce,
  implicitsOfType,
} from "./elaboration/implicit-inference.ts";
export { coercePattern, coerceTo } from "./elaboration/coerce.ts";
export {
  classAtHead,
  type CoercionClass,
  findClass,
  inheritanceGraph,
  newestFirst,
  showClass,
  showCoercionPath,
} from "./elaboration/coercion-graph.ts";
export { allCoercionPaths, findCoercionPath } from "./elaboration/coercion-paths.ts";
export { declareClass, declareCoercion, findCoercion, isPrintingCoercions } from "./elaboration/coercions.ts";
export {
  elaborateExpression,
  elaborateJudgment,
  elaborateReduction,
  elaborateSort,
  elaborateTerm,
  elaborateType,
  type ElaborationOptions,
  resolveTerm,
} from "./elaboration/elaborate.ts";
export {
  amendExistential,
  declareExistential,
  type ExistentialDeclaration,
  existentialDeclaration,
  type ExistentialTable,
  existentialTable,
  existentialsTouchedSince,
  existentialType,
  findExistential,
  instantiate,
  newExistential,
  newTypeExistential,
  openExistentials,
  solveExistential,
  unsolvedExistentials,
} from "./elaboration/existentials.ts";
export { describeHole, refusalIn } from "./elaboration/errors.ts";
export type * from "./elaboration/expression.ts";
export {
  expandAlternatives,
  mapSubexpressions,
  patternNames,
  type WrittenPattern,
} from "./elaboration/subexpressions.ts";
export { unsolvedHole } from "./elaboration/errors.ts";
export { finishElaboration, type HoleOptions, settlePostponed, startElaboration } from "./elaboration/holes.ts";
export { typeExpression, typeType } from "./elaboration/inference.ts";
export { type InstanceSearch, isClassType, resolveInstances } from "./elaboration/instances.ts";
export { orderFields, type RecordField, recordLiteral } from "./elaboration/records.ts";
export { guessDecreasing } from "./elaboration/recursion.ts";
export { exposeHead, headForm } from "./elaboration/head-form.ts";
export {
  declareImplicits,
  implicitModeOption,
  implicitPositions,
  inferImplicitPositions,
  isImplicitMode,
  setImplicits,
} from "./elaboration/implicits.ts";
export {
  type Capture,
  capturedValue,
  capturesOf,
  matchPattern,
  matchSubterms,
  type PatternBindings,
} from "./elaboration/matching.ts";
export {
  type Pattern,
  patternHead,
  patternOfExpression,
  patternOfTerm,
  patternVariables,
} from "./elaboration/pattern.ts";
export { elaborationPlugin } from "./elaboration/plugin.ts";
export {
  canonicalFields,
  declareCanonicalStructure,
  declareStructure,
  findStructure,
  type Structure,
  structureOfProjection,
} from "./elaboration/structures.ts";
export { embedTerm, topPlace } from "./elaboration/resolve.ts";
export {
  binding,
  inScope,
  lookUp,
  type Macro,
  macros,
  type Place as TermPlace,
  resolveAt,
  resolveType,
} from "./elaboration/lookup.ts";
export { completeExpansion } from "./elaboration/resolve-applications.ts";
export {
  abstractOver,
  assumePattern,
  assumeResolved,
  type BinderDeclaration,
  type Declared,
  declareName,
  isVisible,
  markedImplicits,
  resolveBinderList,
  writtenName,
} from "./elaboration/resolve-binders.ts";
export {
  asymmetricPatterns,
  patternPlace,
  type Rows,
  readRows,
  resolvePatternForm,
  resolveRows,
} from "./elaboration/written-patterns.ts";
export { findAliasedReference } from "./names/lookup.ts";
export { expandedName, referenceAliases } from "./names/table.ts";
export { defineSyntactically, syntacticDefinition } from "./elaboration/syntactic-definitions.ts";
export type { UnifyOptions } from "./elaboration/unifier.ts";
export { unify, unifySubtype } from "./elaboration/unify.ts";
export {
  type Adviser,
  didYouMean,
  expectReference,
  findLibrary,
  library,
  nearNames,
  unknownName,
} from "./names/lookup.ts";
export { defineRoles, fillRoles, inModule, type Role, type RoleTable, Vocabulary } from "./names/roles.ts";
export { roles } from "./names/standard-roles.ts";
export {
  claimName,
  currentPath,
  innermostModule,
  type OpenModule,
  qualify,
  sectionDepth,
  sectionNames,
} from "./names/sections.ts";
export {
  type Abbreviation,
  type Denotation,
  enterModuleNames,
  enterName,
  type Forms,
  type ModuleNames,
  type GlobalName,
  findByFullName,
  findReference,
  fullName,
  knownBaseNames,
  resolveName,
  shortestName,
} from "./names/table.ts";
export {
  hasPolicy,
  markedPolicies,
  NO_POLICIES,
  policiesInForce,
  type PolicyMark,
  policyMark,
  type PolicySet,
} from "./policies.ts";
export {
  expressionTree,
  buildTree,
  type TermPrinter,
  type WholeTermPrinter,
  wholeTermPrinterInForce,
  type TreeBuilding,
  termPrinterInForce,
  termTree,
} from "./printing/expression-tree.ts";
export { describeKernelError, isFaultOfTerm, wordKernelErrors } from "./printing/kernel-errors.ts";
export { showContext, showMismatch } from "./printing/mismatch.ts";
export { termPrintingPlugin } from "./printing/plugin.ts";
export { referenceOfTree, referenceTree } from "./printing/reference-tree.ts";
export { hypothesisDocument, renderMessage, showTerm, termDocument } from "./printing/show.ts";
export { isInferable, takeArgument, type TermPrintingOptions } from "./printing/term-expression.ts";
export { isReference } from "./elaboration/references.ts";
export { namesakes } from "./names/table.ts";
export { type Spellings, spelled, spellingsInForce } from "./printing/spelling.ts";
export { ExpressionBuilder } from "./printing/expression-builder.ts";
export { casesStyle, hidesInferablePredicates, printsWildcards } from "./printing/options.ts";
export { decodeReduction } from "./reduction/decode.ts";
export { allFlags, type Flags } from "./reduction/normal-forms.ts";
export { setOpacity, unfoldingOf } from "./reduction/opacity.ts";
export { reduce, type Reduction } from "./reduction/reduce.ts";
export {
  headBetaIota,
  headBetaIotaZeta,
  headNormal,
  normalBetaIota,
  normalBetaIotaThroughout,
} from "./reduction/rules.ts";
export { hnf, reduceToInductive, reduceToQuantifiedInductive } from "./reduction/simplify.ts";
export { red, unfold } from "./reduction/unfolding.ts";
export { buildMatch, recursiveBranchTypes } from "./schemes/match.ts";
export {
  buildCaseScheme,
  buildScheme,
  findEliminator,
  type SchemeRequest,
  standardSchemes,
} from "./schemes/principles.ts";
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
} from "./terms/families.ts";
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
} from "./terms/fresh-names.ts";
export {
  abstractTerm,
  abstractTermInVariable,
  freeIndices,
  metasOf,
  occursIn,
  replaceMetas,
  replaceTerm,
} from "./terms/occurrences.ts";
export {
  arrow,
  bareSpine,
  boundVariables,
  countProducts,
  etaContract,
  headOf,
  splitAssumptions,
  splitLambdas,
  under,
} from "./terms/structure.ts";
export { applyProductType, sortFamilyOf, typeOf } from "./terms/typing.ts";
export { declarationMentions, mentionsVariable, variablesOf } from "./terms/variables.ts";
export { referenceKey } from "./elaboration/references.ts";
export { dropExistentials } from "./elaboration/existentials.ts";
export type { ResolutionOptions } from "./elaboration/lookup.ts";
export { rewriteInFocus } from "./reduction/focus.ts";
export { elaboratePattern } from "./elaboration/elaborate.ts";
