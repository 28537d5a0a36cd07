import { childAt, expectString, type Tree } from "@bantam/sdk";

/** Replaces each `($QUOTATION "entry" tree)` of a rule by what `resolve` makes of it. */
export function resolveQuotations(tree: Tree, resolve: (entry: string, quoted: Tree) => Tree): Tree {
  if (tree.kind === "binder" || tree.kind === "metabinder")
    return { ...tree, body: resolveQuotations(tree.body, resolve) };
  if (tree.kind !== "node") return tree;
  const node = { ...tree, children: tree.children.map((child) => resolveQuotations(child, resolve)) };
  return node.name === "$QUOTATION" ? resolve(expectString(childAt(node, 0)), childAt(node, 1)) : node;
}
