import { Refusal, type Span } from "@bantam/kernel/host";
import type { Node, Tree } from "./tree.ts";

/** A node with a name and children. */
export function nodeTree(name: string, children: readonly Tree[] = [], span?: Span): Node {
  return { kind: "node", name, children, span };
}

/** The tree of an identifier as a user writes it. In a term, any local of that name captures it: see `pathTree`. */
export function variableTree(name: string, span?: Span): Tree {
  return { kind: "variable", name, span };
}

/** The tree of a number. */
export function numberTree(value: number, span?: Span): Tree {
  return { kind: "number", value, span };
}

export function stringTree(value: string, span?: Span): Tree {
  return { kind: "string", value, span };
}

/** The tree of a global by its full name, such as `Coq.Init.Peano.plus`. No name of the user's can capture it. */
export function pathTree(name: string, span?: Span): Tree {
  return { kind: "path", name, span };
}

/** The tree `[name]body`, which binds a name in its body, or none if `name` is `undefined`. */
export function binderTree(name: string | undefined, body: Tree, span?: Span): Tree {
  return { kind: "binder", name, body, span };
}

/** The tree with another span on its root. Each kind is spelt out, since `{ ...tree, span }` is slower in V8. */
export function withSpan(tree: Tree, span: Span | undefined): Tree {
  switch (tree.kind) {
    case "node":
      return nodeTree(tree.name, tree.children, span);
    case "variable":
    case "identifier":
    case "path":
    case "metavariable":
      return { kind: tree.kind, name: tree.name, span };
    case "number":
      return numberTree(tree.value, span);
    case "string":
      return stringTree(tree.value, span);
    default:
      return { ...tree, span };
  }
}

/** Whether a tree is a node of this name. */
export function isNode<Name extends string>(
  tree: Tree | undefined,
  name: Name,
): tree is Node & { readonly name: Name } {
  return tree?.kind === "node" && tree.name === name;
}

/** A user's `Grammar` rule can build any tree, so a tree of the wrong shape is bad input and not a fault. */
function illFormed(expected: string, tree: Tree | undefined): Refusal {
  const found = tree === undefined ? "nothing" : tree.kind === "node" ? `a ${tree.name} node` : `a ${tree.kind}`;
  return new Refusal(`Ill-formed syntax tree: expected ${expected}, but found ${found}`, tree?.span);
}

/**
 * The child of a node at a position, from 0. It refuses a node with too few, which a user's `Grammar` rule can build.
 */
export function childAt(node: Node, index: number): Tree {
  const child = node.children.at(index);
  if (child) return child;
  throw new Refusal(`Ill-formed syntax tree: this ${node.name} node has too few arguments`, node.span);
}

/** The tree as a node. It refuses any other tree and, if `name` is given, a node of another name. */
export function expectNode(tree: Tree | undefined, name?: string): Node {
  if (tree?.kind === "node" && (name === undefined || tree.name === name)) return tree;
  throw illFormed(name === undefined ? "a node" : `a ${name} node`, tree);
}

/** The value of a number. It refuses any other tree. */
export function expectNumber(tree: Tree | undefined): number {
  if (tree?.kind === "number") return tree.value;
  if (tree?.kind === "variable") throw new Refusal(`Expected a number, but found ${tree.name}`, tree.span);
  throw illFormed("a number", tree);
}

/** The text of a string or of an `{identifier}`. It refuses any other tree. */
export function expectString(tree: Tree | undefined): string {
  if (tree?.kind === "string") return tree.value;
  if (tree?.kind === "identifier") return tree.name;
  throw illFormed("a string", tree);
}

/** The parts of `(QUALID a b)` or `(QUALIDARG a b)`. */
function nameParts(tree: Tree | undefined): readonly Tree[] | undefined {
  return isNode(tree, "QUALID") || isNode(tree, "QUALIDARG") ? tree.children : undefined;
}

/** The variable or metavariable that a tree amounts to, if it is no more than that. */
export function asVariable(tree: Tree): Tree | undefined {
  const parts = nameParts(tree);
  const leaf = parts?.length === 1 ? parts[0] : tree;
  return leaf.kind === "variable" || leaf.kind === "metavariable" ? leaf : undefined;
}

/** The unqualified name that a tree is: `x`, `{x}`, `(QUALID x)` or `(QUALIDARG x)`. It refuses any other tree. */
export function expectName(tree: Tree | undefined): string {
  if (tree === undefined) throw illFormed("a name", tree);
  const leaf = asVariable(tree) ?? tree;
  if (leaf.kind === "variable" || leaf.kind === "identifier") return leaf.name;
  throw new Refusal("This expression should be a simple identifier", tree.span);
}

/** The name that a tree is, qualified or not, with its dots. It refuses any other tree. */
export function expectQualifiedName(tree: Tree | undefined): string {
  if (tree?.kind === "path") return tree.name;
  return nameParts(tree)?.map(expectName).join(".") ?? expectName(tree);
}

/** The names bound on the way to two trees under comparison, innermost first. */
export interface Renaming {
  readonly left: string;
  readonly right: string;
  readonly outer: Renaming | undefined;
}

function sameVariable(left: string, right: string, renaming: Renaming | undefined): boolean {
  for (let pair = renaming; pair; pair = pair.outer) {
    if (pair.left === left || pair.right === right) return pair.left === left && pair.right === right;
  }
  return left === right;
}

type Comparison = readonly [Tree, Tree, Renaming | undefined];

/** Compares the roots of two trees, and leaves what lies under them in `pending`. */
function sameRoot([left, right, renaming]: Comparison, pending: Comparison[]): boolean {
  switch (left.kind) {
    case "node":
      if (!isNode(right, left.name) || left.children.length !== right.children.length) return false;
      left.children.forEach((child, index) => pending.push([child, right.children[index], renaming]));
      return true;
    case "binder":
    case "metabinder":
      if (right.kind !== left.kind) return false;
      if (left.name === undefined || right.name === undefined) {
        pending.push([left.body, right.body, renaming]);
        return left.name === right.name;
      }
      pending.push([left.body, right.body, { left: left.name, right: right.name, outer: renaming }]);
      return true;
    case "variable":
      return right.kind === "variable" && sameVariable(left.name, right.name, renaming);
    case "identifier":
    case "path":
    case "metavariable":
      return right.kind === left.kind && left.name === right.name;
    case "number":
    case "string":
    case "embedded":
      return right.kind === left.kind && left.value === right.value;
  }
}

/** Whether two trees are the same up to spans and the names of bound variables. */
export function equalTrees(left: Tree, right: Tree, renaming?: Renaming): boolean {
  const pending: Comparison[] = [[left, right, renaming]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (!sameRoot(next, pending)) return false;
  }
  return true;
}
