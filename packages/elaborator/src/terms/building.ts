import { forEachChild, mapChildren, type Term } from "@bantam/kernel";

/** A term that waits for its parts, each of which grows from a seed. */
export interface Assembly<Seed> {
  readonly seeds: readonly Seed[];
  readonly assemble: (parts: readonly Term[]) => Term;
}

/** Grows a term from the root down. It keeps its own stack, so the term may be of any depth. */
export function growTerm<Seed>(root: Seed, expand: (seed: Seed) => Term | Assembly<Seed>): Term {
  const waiting: { readonly assembly: Assembly<Seed>; readonly parts: Term[] }[] = [];
  let current = expand(root);
  for (;;) {
    if ("seeds" in current) waiting.push({ assembly: current, parts: [] });
    const top = waiting.at(-1);
    if (!("seeds" in current)) {
      if (!top) return current;
      top.parts.push(current);
    }
    const { assembly, parts } = top;
    if (parts.length < assembly.seeds.length) {
      current = expand(assembly.seeds[parts.length]);
    } else {
      waiting.pop();
      current = assembly.assemble(parts);
    }
  }
}

/** The same node, with the first of `parts` for its children. */
export function withChildren(term: Term, parts: readonly Term[]): Term {
  let position = 0;
  return mapChildren(term, () => parts[position++]);
}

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
  return growTerm<Subterm>({ term: root, depth: 0, isHead: false }, ({ term, depth, isHead }) => {
    const node = isHead && term.kind !== "cast" ? term : rewrite(term, depth);
    if (isSealed(node)) return node;
    const seeds: Subterm[] = [];
    forEachChild(node, (child, binders) => {
      seeds.push({ term: child, depth: depth + binders, isHead: node.kind === "application" && seeds.length === 0 });
    });
    return seeds.length === 0 ? node : { seeds, assemble: (parts) => withChildren(node, parts) };
  });
}
