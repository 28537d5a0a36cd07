import {
  instantiate,
  Refusal,
  renderMessage,
  type Scope,
  showTree,
  termTree,
  type Tree,
  treeDocument,
} from "@bantam/sdk";
import { expressionTree, type Phrase, type Value } from "@bantam/sdk/dialect";

function showValue(scope: Scope, value: Value): string {
  const { state, poll } = scope.workspace;
  const written = (tree: Tree | undefined): string => (tree ? showTree(state, tree, "tactic", poll) : "<tactic>");
  const asArgument = (tree: Tree): string => renderMessage(scope.workspace, treeDocument(state, tree, "constr", 8));
  switch (value.kind) {
    case "term":
    case "openTerm":
      return asArgument(termTree(scope, instantiate(scope, value.term)));
    case "untyped":
      return asArgument(expressionTree(scope, value.expression));
    case "identifier":
    case "qualifiedName":
      return value.name;
    case "integer":
      return String(value.value);
    case "string":
      return `"${value.value}"`;
    case "list":
      return value.items.map((item) => showValue(scope, item)).join(" ");
    case "phrase":
      return written(value.phrase.tree);
    case "tactic":
    case "primitive":
      return written(value.tree);
    case "closure":
      return "<tactic closure>";
    case "unit":
      return "()";
    default:
      return `<${value.kind}>`;
  }
}

/** The text of `idtac` or `fail`: strings, numbers and the values of variables. */
export function wordMessage(scope: Scope, parts: readonly Phrase[]): string {
  return parts
    .map((part) => {
      const { tree } = part;
      if (tree.kind === "string" || tree.kind === "number") return String(tree.value);
      const value = part.value();
      if (!value) throw new Refusal(`${part.identifier()} is not a variable of the tactic language.`, part.span);
      return showValue(scope, value);
    })
    .join(" ");
}
