import { forEachChild, grow, type Term, withChildren } from "@bantam/kernel";

interface Subterm {
  readonly term: Term;
  readonly depth: number;
  /** The head of an application has been rewritten along with it. */
  readonly isHead: boolean;
}

/**
 * Rewrites a term, then the children of the result, and so on down. `rewrite` is told how many binders were
 * crossed. What does not change stays shared with the original.
 */
export function rewriteDownwards(
  root: Term,
  rewrite: (term: Term, depth: number) => Term,
  isSealed: (term: Term) => boolean = () => false,
): Term {
  return grow<Subterm>({ term: root, depth: 0, isHead: false }, ({ term, depth, isHead }) => {
    const node = isHead && term.kind !== "cast" ? term : rewrite(term, depth);
    if (isSealed(node)) return node;
    const seeds: Subterm[] = [];
    forEachChild(node, (child, binders) => {
      seeds.push({ term: child, depth: depth + binders, isHead: node.kind === "application" && seeds.length === 0 });
    });
    return seeds.length === 0 ? node : { seeds, join: (parts) => withChildren(node, parts) };
  });
}
