import type { Span } from "@bantam/kernel/host";
import type { Tree } from "./tree.ts";
import { asVariable, binderTree, childAt, expectName, expectNode, nodeTree } from "./trees.ts";

/** `[x][y]body`. Each name must amount to a variable, or to a metavariable inside a rule. */
export function bindNames(names: readonly Tree[], body: Tree, span?: Span): Tree {
  return names.reduceRight((inner: Tree, name): Tree => {
    const extent = name.span && span ? { start: name.span.start, end: span.end } : span;
    const leaf = asVariable(name);
    if (leaf?.kind === "metavariable") return { kind: "metabinder", name: leaf.name, body: inner, span: extent };
    return binderTree(expectName(name), inner, extent);
  }, body);
}

/** Wraps a body in a `LETIN` node for each `(LETIN value x)`, and in a node of this name for each `(BINDER type x…)`. */
export function abstractDeclarations(name: string, declarations: readonly Tree[], body: Tree, span: Span): Tree {
  return declarations.reduceRight((inner: Tree, tree, index): Tree => {
    const declaration = expectNode(tree);
    const extent = index > 0 && tree.span ? { start: tree.span.start, end: span.end } : span;
    const abstraction = bindNames(declaration.children.slice(1), inner, span);
    return nodeTree(
      declaration.name === "BINDER" ? name : declaration.name,
      [childAt(declaration, 0), abstraction],
      extent,
    );
  }, body);
}

/** `fun binders => body` or `forall binders, body`; with no binder, the body. */
export function bindersTree(name: "FUN" | "FORALL", binders: readonly Tree[], body: Tree, span?: Span): Tree {
  return binders.length === 0 ? body : nodeTree(name, [nodeTree("BINDERS", binders, span), body], span);
}

/** The names that a list of binders declares in writing, `_` included. A pattern declares none. */
export function binderNames(binders: readonly Tree[]): string[] {
  return binders.flatMap((tree) => {
    const { name, children } = expectNode(tree);
    return children.slice(name === "BINDER_GENERAL" ? 2 : 1).map(expectName);
  });
}
