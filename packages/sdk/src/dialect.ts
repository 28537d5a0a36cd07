// What a dialect needs beyond the SDK. UNSTABLE: any release may change or remove these names. See docs/dialects.md.

// A dialect as a whole.
export type { ConcreteSyntax } from "@bantam/syntax";
export {
  type Dialect,
  dialectOf,
  type Needs,
  type OptionalPackage,
  type SentenceOpening,
} from "@bantam/vernac/internal";

// Its policies, and the roles that its library fills.
export { fillRoles, inModule, type PolicySet, type RoleTable } from "@bantam/elaborator";

// Tokens, and texts as their words alone show them.
export {
  checkToken,
  isCutShort,
  isWord,
  type Lexeme,
  Lexer,
  normalName,
  normalToken,
  readLexemes,
  scanSentences,
  startsLikeWord,
  wordOf,
} from "@bantam/syntax";
export { type WordKinds, wordKinds } from "@bantam/vernac/internal";

// Grammars.
export {
  type Associativity,
  type Choice,
  type Entry,
  emptyEntry,
  extendGrammar,
  type FixedParser,
  type Grammar,
  grammarFrom,
  grammarOf,
  type Level,
  levelledEntry,
  listEntry,
  nameParsers,
  nodeAction,
  parseLevel,
  passOn,
  productions,
  type Reader,
  type Rule,
  type RuleAction,
  type RuleSymbol,
  type RuleTable,
  TOP_LEVEL,
  tableEntry,
  tokenParser,
  withRules,
  withRulesAt,
  withRuleTables,
} from "@bantam/syntax";

// Building trees.
export {
  abstractDeclarations,
  assemble,
  asTreeList,
  asVariable,
  binderNames,
  bindersTree,
  bindNames,
  instantiateTrees,
  isTreeList,
  operandOf,
  type Renaming,
  relocated,
  stringTree,
  type TreeBindings,
  type TreeValue,
  type ValueType,
} from "@bantam/syntax";

// From trees to expressions: what a tap of `resolveNode` needs for binders, patterns and notations.
export {
  abstractOver,
  assumePattern,
  assumeResolved,
  asymmetricPatterns,
  type BinderDeclaration,
  binding,
  completeExpansion,
  type Declared,
  declareName,
  type Equation,
  findAliasedReference,
  inScope,
  isReference,
  isVisible,
  lookUp,
  type Macro,
  macros,
  mapSubexpressions,
  markedImplicits,
  orderFields,
  patternPlace,
  recordLiteral,
  type Rows,
  readRows,
  referenceAliases,
  resolveAt,
  resolveBinderList,
  resolvePatternForm,
  resolveRows,
  resolveType,
  type SubjectBinding,
  type TermPlace,
  topPlace,
  writtenName,
} from "@bantam/elaborator";
export { declareAbbreviation } from "@bantam/vernac/internal";

// From terms and declarations to trees.
export {
  type CasePattern,
  type Denotation,
  type Expression,
  expressionTree,
  implicitPositions,
  referenceOfTree,
  referenceTree,
  syntacticDefinition,
  type TermPrinter,
  type TreeBuilding,
} from "@bantam/elaborator";
export type { Constant } from "@bantam/kernel";
export { judgmentDocument } from "@bantam/vernac/internal";

export {
  boundVariables,
  buildTree,
  casesStyle,
  elaborateReduction,
  existentialDeclaration,
  type ExistentialDeclaration,
  ExpressionBuilder,
  findCoercion,
  findStructure,
  fullName,
  hidesInferablePredicates,
  isInferable,
  isPrintingCoercions,
  namesakes,
  patternNames,
  printsWildcards,
  spelled,
  structureOfProjection,
  takeArgument,
  type TermPrintingOptions,
  unsolvedExistentials,
  wordKernelErrors,
} from "@bantam/elaborator";
export type { PageSetup } from "@bantam/syntax";
export {
  assumptionsOf,
  denotationOf,
  type GoalDisplay,
  isProtectedName,
  type ProofOverview,
  proofOverview,
  searchableStatements,
  type Statement,
} from "@bantam/vernac/internal";
export { type Name, checkTerm, searchShared } from "@bantam/kernel";

// From trees to boxes.
export {
  type BoxStyle,
  type Limit,
  type Place,
  type Precedence,
  placeWithin,
  printAt,
  printByCode,
  printingAt,
  underRule,
} from "@bantam/syntax";

// Quotations in another dialect than V7.
export { quotationsIn } from "./quotations.ts";

// Tables that a compiled module fills only when they are read.
export { Backlog, Deferred } from "@bantam/kernel/host";

// Sentences: their attributes, and what they may ask for that Bantam lacks.
export { Interruption, MissingFeature, missingFeature } from "@bantam/kernel/host";
export { type Attribute, attributeOf, localityOf, withAttributes } from "@bantam/vernac/internal";

// The arguments of globals: which are implicit, their names and their scopes.
export {
  type ArgumentMark,
  argumentBinders,
  argumentScopes,
  argumentsOf,
  boundScopes,
  declareArguments,
  type GlobalArguments,
  type Implicit,
  implicitFlags,
  implicitRulesInForce,
  implicitSignatures,
  implicitsOfType,
  implicitTypeOf,
  implicitTypes,
  type Locality,
  type ReductionBehaviour,
  scopeClassOf,
  scopeDelimiters,
  scopeOfType,
  setArguments,
} from "@bantam/elaborator";

// Declarations and modules.
export { type SchemeRequest } from "@bantam/elaborator";
export { type Adviser } from "@bantam/elaborator";
export { KernelError } from "@bantam/kernel";
export { checkAgain, type SavedDeclaration, saveGlobal } from "@bantam/vernac/internal";
export { warningFilter } from "@bantam/kernel/host";
export { fitsModuleName } from "@bantam/vernac/internal";
export { finishElaboration, guessDecreasing, startElaboration, typeExpression, typeType } from "@bantam/elaborator";
export { listEntry as listDeclaration } from "@bantam/vernac/internal";
export {
  announcement,
  checkDistinct,
  checkNoProof,
  declareBlock,
  declarePlugin,
  declareProjections,
  declareSubclass,
  declareVariable,
  type Directory,
  directoryOf,
  endSection,
  entriesIn,
  kindOfLent,
  type Lent,
  lentsIn,
  loadedModules,
  loadOrder,
  missingModule,
  type ModuleFile,
  moduleFiles,
  namesIn,
  namesOf,
  objectKind,
  requireModule,
  restoreTables,
} from "@bantam/vernac/internal";
export { addedObjects, type LibraryObject, type Substitution } from "@bantam/kernel/host";
export {
  type Environment,
  type InductiveBlockEntry,
  isTerm,
  makeCoFix,
  makeFix,
  transformShared,
} from "@bantam/kernel";
export {
  buildScheme,
  currentPath,
  declareCanonicalStructure,
  declareCoercion,
  enterModuleNames,
  enterName,
  type Forms,
  type GlobalName,
  innermostModule,
  type ModuleNames,
  newTypeExistential,
  type OpenModule,
  qualify,
  referenceKey,
  resolveTerm,
  setOpacity,
  unify,
} from "@bantam/elaborator";

// Running commands.
export { LocatedFailure } from "@bantam/vernac/internal";

// Steps that a tactic works out by itself.
export { replaceTerm } from "@bantam/elaborator";
export { findClosedSubterm, moveTo, placeOf, positionOf, proveFrom, type Subgoal } from "@bantam/proof";
export type { DialectGuess } from "@bantam/vernac/internal";

// Tactics that read their own trees, see several goals or succeed in several ways; and the tactic language.
export {
  alternatives,
  andThen,
  asMulti,
  asTactic,
  backtrackingTo,
  type Bindings,
  bindVariable,
  capture,
  captureEach,
  continueWith,
  type Evaluation,
  either,
  embedExpression,
  evaluate,
  evaluateForLater,
  evaluateTerm,
  Failure,
  findStoredTactic,
  findVariable,
  followedBy,
  freshBindings,
  globalizeTactic,
  goalByGoal,
  goalOfHole,
  holesInStatements,
  inGoal,
  inStages,
  type LanguageForm,
  liveGoals,
  type MultiTactic,
  matchNamed,
  type NamedPattern,
  namedPattern,
  nameStoredTactic,
  Phrase,
  type Place as ClausePlace,
  passOnFailure,
  phraseOf,
  phraseTactic,
  placesOf,
  proofJournal,
  proveTogether,
  putAside,
  refineHoles,
  runBranch,
  runOnGoal,
  runValue,
  type StoredTactic,
  type Success,
  scopeOfExistential,
  shelvedHoles,
  stepsByGoal,
  storeTactic,
  type TacticResolution,
  tacticOf,
  type Value,
} from "@bantam/proof";
export {
  type Capture,
  capturedValue,
  capturesOf,
  declareExistential,
  existentialTable,
  findExistential,
  rewriteInFocus,
} from "@bantam/elaborator";

// The desk of open proofs.
export type { Recursive } from "@bantam/kernel";
export { sectionDependencies } from "@bantam/kernel/host";
export { parseSentence as parseSentenceInForce } from "@bantam/syntax";
export {
  type Aside,
  admitProof,
  advanceAll,
  announceGoals,
  currentProof,
  type Draft,
  type KeptGoal,
  keepGoal,
  openGoals,
  openProof,
  openProofs,
  type ProofDeclarer,
  reviseProof,
  reviveGoals,
  saveProof,
  suggestionFor,
  withGoals,
} from "@bantam/vernac/internal";

// Applying lemmas, and databases of hints.
export {
  metasOf,
  normalBetaIotaThroughout,
  patternHead,
  resolveInstances,
  unsolvedHole,
} from "@bantam/elaborator";
export {
  ANY_HEAD,
  changeHintDatabase,
  cutInPlace,
  determined,
  type HintChange,
  type HintReach,
  LEEWAY,
  type Leeway,
  metasBoundBy,
  newGoal,
  proveByClause,
  refineTrusted,
  usualLeeway,
  withInstances,
} from "@bantam/proof";
// Type classes.
export {
  type BinderExpression,
  canonicalFields,
  describeHole,
  settlePostponed,
  type InstanceSearch,
  refusalIn,
  showContext,
  unifySubtype,
} from "@bantam/elaborator";
export { enterHints } from "@bantam/proof";
