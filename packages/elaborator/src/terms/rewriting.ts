import { forEachChild, grow, SMALL_TRAVERSAL, type Term, withChildren } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";

interface Subterm {
  readonly term: Term;
  readonly depth: number;
  /** The head of an application has been rewritten along with it. */
  readonly isHead: boolean;
}

/**
 * Rewrites a term, then the children of the result, and so on down. `rewrite` is told how many binders were
 * crossed. What does not change stays shared with the original. A large term is rewritten once for each shared subterm
 * and depth, so `rewrite` must depend on its arguments alone.
 */
export function rewriteDownwards(
  { workspace }: Scope,
  root: Term,
  rewrite: (term: Term, depth: number) => Term,
  isSealed: (term: Term) => boolean = () => false,
): Term {
  let fuel = SMALL_TRAVERSAL;
  const done: Map<Term, Term>[] = [];
  return grow<Subterm>({ term: root, depth: 0, isHead: false }, ({ term, depth, isHead }) => {
    const memory = --fuel < 0 && !isHead ? (done[depth] ??= new Map()) : undefined;
    if (memory) workspace.poll();
    const known = memory?.get(term);
    if (known) return known;
    const node = isHead && term.kind !== "cast" ? term : rewrite(term, depth);
    if (isSealed(node)) return node;
    const seeds: Subterm[] = [];
    forEachChild(node, (child, binders) => {
      seeds.push({ term: child, depth: depth + binders, isHead: node.kind === "application" && seeds.length === 0 });
    });
    if (seeds.length === 0) return node;
    return {
      seeds,
      join(parts) {
        const result = withChildren(node, parts);
        memory?.set(term, result);
        return result;
      },
    };
  });
}
