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
