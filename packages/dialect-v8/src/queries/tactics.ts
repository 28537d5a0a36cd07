import {
  box,
  childAt,
  type Document,
  expectName,
  expectNode,
  expectQualifiedName,
  isNode,
  type Node,
  Refusal,
  type Scope,
  space,
  treeDocument,
} from "@bantam/sdk";
import { findStoredTactic } from "@bantam/sdk/dialect";

export function printTactic({ workspace: { state } }: Scope, node: Node): Document {
  const tree = childAt(node, 0);
  const name = expectQualifiedName(tree);
  const body = findStoredTactic(state, name)?.body.value;
  if (!body) throw new Refusal(`${name} is not a user defined tactic.`, tree.span);
  const isFunction = isNode(body, "FUN");
  const parameters = isFunction ? expectNode(childAt(body, 0)).children.map(expectName) : [];
  const heading = ["Ltac", name, ...parameters, ":="].join(" ");
  return box("hov", 2, heading, space, treeDocument(state, isFunction ? childAt(body, 1) : body, "tactic"));
}
