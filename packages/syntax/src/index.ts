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
export { render } from "./printing/render.ts";
export {
  addPrintingRules,
  hasPrintingRule,
  type LayoutItem,
  type PrintingRule,
  type Tolerance,
} from "./printing/rules.ts";
export { showTree, treeDocument } from "./printing/tree-printer.ts";
export { instantiateTree, relocated } from "./rules/patterns.ts";
export * from "./tree.ts";
export {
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
  stringTree,
  variableTree,
} from "./trees.ts";
export { SyntaxRefusal } from "./parsing/errors.ts";
export type { GrammarModule } from "./parsing/grammar.ts";
export { isCutShort, leadingWords, readToken, skipSentence, type Token } from "./parsing/lexer.ts";
export { adviseOnModernSyntax } from "./parsing/modern-syntax.ts";
export { parseEntry, parseSentence, type Sentence } from "./parsing/sentences.ts";
export { extendGrammar } from "./rules/extensions.ts";
export { decodeGrammarCommand, decodeTokenCommand } from "./rules/grammar-command.ts";
export { decodeDistfixCommand, decodeInfixCommand, type Notation } from "./rules/operators.ts";
export { resolveQuotations } from "./rules/quotations.ts";
export { showGrammarEntry } from "./rules/show-grammar.ts";
export { decodeSyntaxCommand } from "./rules/syntax-command.ts";
export { type Lexeme, readLexemes } from "./parsing/lexemes.ts";
export { normalName } from "./parsing/lexicon.ts";
