export { abstractDeclarations, binderNames, bindersTree, bindNames } from "./binders.ts";
export { type ConcreteSyntax, pageOf, syntaxInForce, syntaxOf } from "./concrete-syntax.ts";
export { parseLevel, passOn } from "./parsing/engine.ts";
export { SyntaxRefusal } from "./parsing/errors.ts";
export {
  type Associativity,
  type Choice,
  type Entry,
  emptyEntry,
  type FixedParser,
  type Grammar,
  type GrammarModule,
  grammarFrom,
  productions,
  type Rule,
  type RuleAction,
  type RuleSymbol,
  TOP_LEVEL,
  withRules,
} from "./parsing/grammar.ts";
export { extendGrammar, grammarOf } from "./parsing/grammar-in-force.ts";
export { type Level, withRulesAt } from "./parsing/levels.ts";
export { isCutShort, Lexer, wordOf } from "./parsing/lexer.ts";
export { checkToken, isWord, normalName, normalToken, startsLikeWord } from "./parsing/lexicon.ts";
export { nameParsers } from "./parsing/names.ts";
export { assemble } from "./parsing/parts.ts";
export type { Reader } from "./parsing/reader.ts";
export { type Lexeme, readLexemes, type ScannedSentence, scanSentences, sentenceFrom } from "./parsing/scanning.ts";
export { parseEntry, parseSentence, type Sentence } from "./parsing/sentences.ts";
export { levelledEntry, listEntry, nodeAction, type RuleTable, tableEntry, tokenParser } from "./parsing/tables.ts";
export { type BoxStyle, box, type Document, lineBreak, newline, separated, space } from "./printing/document.ts";
export {
  below,
  type Limit,
  type NodePrinter,
  nodePrinters,
  type Precedence,
  type Printed,
  type Printer,
  type Printing,
} from "./printing/printer.ts";
export { showRawTree } from "./printing/raw-tree.ts";
export { type PageSetup, render } from "./printing/render.ts";
export {
  type Place,
  placeWithin,
  printAt,
  printByCode,
  printingAt,
  showTree,
  treeDocument,
  underRule,
} from "./printing/tree-printer.ts";
export {
  asTreeList,
  instantiateTree,
  instantiateTrees,
  isTreeList,
  operandOf,
  relocated,
  type TreeBindings,
  type TreeValue,
  type ValueType,
} from "./templates.ts";
export * from "./tree.ts";
export {
  asVariable,
  binderTree,
  childAt,
  equalTrees,
  expectName,
  expectNode,
  expectNumber,
  expectQualifiedName,
  expectString,
  isNode,
  nodeTree,
  numberTree,
  pathTree,
  type Renaming,
  stringTree,
  variableTree,
} from "./trees.ts";
export { withRuleTables } from "./parsing/tables.ts";
