import { elaborateType } from "@bantam/elaborator";
import type { Binder } from "@bantam/kernel";
import { Refusal, type Scope, type Span } from "@bantam/kernel/host";
import { childAt, expectName, expectNode, type Tree } from "@bantam/syntax";

/** A name with the tree of its type. */
export interface Typing {
  readonly name: string;
  readonly type: Tree;
  readonly span: Span | undefined;
}

/** The term in a `(CONSTR …)` argument. */
export function termOf(tree: Tree): Tree {
  return tree.kind === "node" && (tree.name === "CONSTR" || tree.name === "COMMAND") ? childAt(tree, 0) : tree;
}

/** The children of each member of a `(VERNACARGLIST (VERNACARGLIST …) …)`. */
export function membersOf(list: Tree): (readonly Tree[])[] {
  return expectNode(list, "VERNACARGLIST").children.map((member) => expectNode(member, "VERNACARGLIST").children);
}

/** One typing for each name of a `(BINDERLIST (BINDER type name…) …)`. */
export function typingsOf(list: Tree): Typing[] {
  return expectNode(list, "BINDERLIST").children.flatMap((child) => {
    const [type, ...names] = expectNode(child, "BINDER").children;
    return names.map((name) => ({ name: expectName(name), type, span: name.span }));
  });
}

export function elaborateParameters(outer: Scope, typings: readonly Typing[]): { scope: Scope; parameters: Binder[] } {
  let scope = outer;
  const parameters: Binder[] = [];
  for (const { name, type } of typings) {
    const parameter = { name, type: elaborateType(scope, type) };
    parameters.push(parameter);
    scope = { ...scope, context: scope.context.push(parameter) };
  }
  return { scope, parameters };
}

export function checkDistinct(named: readonly { readonly name: string; readonly span: Span | undefined }[]): void {
  const seen = new Set<string>();
  for (const { name, span } of named) {
    if (seen.has(name)) throw new Refusal(`The name ${name} is given twice in this declaration.`, span);
    seen.add(name);
  }
}
