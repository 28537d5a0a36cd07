/** A node's parts, and how to make its result from theirs. */
export interface Split<Seed, Result> {
  readonly parts: readonly Seed[];
  readonly join: (results: readonly Result[]) => Result;
}

export function finished<Result>(result: Result): Split<never, Result> {
  return { parts: [], join: () => result };
}

/** Folds a tree, first part first. It keeps its own stack, since a normal form is as deep as it is long. */
export function fold<Seed, Result>(root: Seed, split: (seed: Seed) => Split<Seed, Result>): Result {
  const outer: { node: Split<Seed, Result>; results: Result[] }[] = [];
  let current = { node: split(root), results: [] as Result[] };
  for (;;) {
    const { node, results } = current;
    if (results.length < node.parts.length) {
      outer.push(current);
      current = { node: split(node.parts[results.length]), results: [] };
      continue;
    }
    const result = node.join(results);
    const parent = outer.pop();
    if (!parent) return result;
    parent.results.push(result);
    current = parent;
  }
}
