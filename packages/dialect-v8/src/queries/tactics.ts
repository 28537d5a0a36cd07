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
  type State,
  space,
  treeDocument,
} from "@bantam/sdk";
import { findStoredTactic } from "@bantam/sdk/dialect";

/** The definition of a tactic, if the name is one. */
export function tacticDocument(state: State, name: string): Document | undefined {
  const body = findStoredTactic(state, name)?.body.value;
  if (!body) return undefined;
  const isFunction = isNode(body, "FUN");
  const parameters = isFunction ? expectNode(childAt(body, 0)).children.map(expectName) : [];
  const heading = ["Ltac", name, ...parameters, ":="].join(" ");
  return box("hov", 2, heading, space, treeDocument(state, isFunction ? childAt(body, 1) : body, "tactic"));
}

export function printTactic({ workspace }: Scope, node: Node): Document {
  const tree = childAt(node, 0);
  const name = expectQualifiedName(tree);
  const document = tacticDocument(workspace.state, name);
  if (!document) throw new Refusal(`${name} is not a user defined tactic.`, tree.span);
  return document;
}
