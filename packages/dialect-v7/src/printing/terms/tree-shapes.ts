import type { Tree } from "@bantam/sdk";

function subtrees(tree: Tree): readonly Tree[] {
  if (tree.kind === "node") return tree.children;
  return tree.kind === "binder" ? [tree.body] : [];
}

function label(tree: Tree): unknown {
  return "name" in tree ? tree.name : tree.value;
}

/** Whether two trees print alike. Unlike `equalTrees`, it tells bound names apart. */
export function identicalTrees(first: Tree, second: Tree): boolean {
  const pending: [Tree, Tree][] = [[first, second]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [left, right] = pair;
    const [lefts, rights] = [subtrees(left), subtrees(right)];
    if (left.kind !== right.kind || label(left) !== label(right) || lefts.length !== rights.length) return false;
    for (const [index, child] of lefts.entries()) pending.push([child, rights[index]]);
  }
  return true;
}

export function mentionsFreely(tree: Tree, name: string): boolean {
  const pending = [tree];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.kind === "variable" && next.name === name) return true;
    if (next.kind !== "binder" || next.name !== name) pending.push(...subtrees(next));
  }
  return false;
}
