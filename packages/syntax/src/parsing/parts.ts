import type { Span } from "@bantam/kernel/host";
import type { Node, Tree } from "../tree.ts";
import { nodeTree, numberTree, stringTree } from "../trees.ts";

/** What a built-in rule puts in a node. A list is spliced in, and `null`, a missing option, is left out. */
export type Part = Tree | string | number | null | readonly Part[];

function collect(parts: readonly Part[], span: Span, children: Tree[]): Tree[] {
  for (const part of parts) {
    if (typeof part === "string") children.push(stringTree(part, span));
    else if (typeof part === "number") children.push(numberTree(part, span));
    else if (part === null) continue;
    else if (Array.isArray(part)) collect(part as readonly Part[], span, children);
    else children.push(part as Tree);
  }
  return children;
}

export function assemble(name: string, parts: readonly Part[], span: Span): Node {
  return nodeTree(name, collect(parts, span, []), span);
}
