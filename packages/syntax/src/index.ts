export * from "./printing/index.ts";
export { instantiateTree, matchTree, type TreeBindings } from "./rules/patterns.ts";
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
export { skipSentence } from "./parsing/lexer.ts";
export { adviseOnModernSyntax } from "./parsing/modern-syntax.ts";
export { parseEntry, parseSentence, type Sentence } from "./parsing/sentences.ts";
