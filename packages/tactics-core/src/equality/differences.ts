import {
  type Constructor,
  equalTerms,
  hasPolicy,
  headNormal,
  isConvertible,
  type Scope,
  sortFamilyOf,
  spine,
  type Term,
  typeOf,
} from "@bantam/sdk";

/** The way down to a subterm, from its last step back. */
export interface Path {
  readonly outer: Path | undefined;
  readonly constructor: Constructor;
  /** The constructor's arguments on the left side, after the parameters. */
  readonly args: readonly Term[];
  readonly position: number;
}

/** A place where the two sides differ, and one at least does not start with a constructor. */
export interface Difference {
  readonly path: Path | undefined;
  readonly left: Term;
  /** The two parts, if the sides show them without any reduction. */
  readonly written: readonly [Term, Term] | undefined;
}

export interface Clash {
  readonly kind: "clash";
  readonly path: Path | undefined;
  /** What the left side has there. The right side has another constructor. */
  readonly constructor: Constructor;
}

export type Disagreement = Clash | { readonly kind: "differences"; readonly differences: readonly Difference[] };

/** The constructor and the arguments of a term that is written as a constructor with all of them. */
export function readConstruction(scope: Scope, term: Term): Pick<Path, "constructor" | "args"> | undefined {
  const { head, args } = spine(term);
  if (head.kind !== "constructor") return undefined;
  const { parameterCount, constructors } = scope.context.environment.inductive(head.inductive);
  if (args.length - parameterCount !== constructors[head.index]?.argumentCount) return undefined;
  return { constructor: head, args: args.slice(parameterCount) };
}

function showingHead(scope: Scope, term: Term): Term {
  return spine(term).head.kind === "constructor" ? term : headNormal(scope, term);
}

/** Goes down two terms while they have the same constructors. Differences between proofs do not count. */
export function compareSides(scope: Scope, leftSide: Term, rightSide: Term): Disagreement {
  const differences: Difference[] = [];
  const pending: [Path | undefined, Term, Term, boolean][] = [[undefined, leftSide, rightSide, true]];
  const entersProofs = hasPolicy(scope.workspace.state, "proofs have constructors");
  for (let next = pending.pop(); next; next = pending.pop()) {
    scope.workspace.poll();
    const [path, unreducedLeft, unreducedRight, isWritten] = next;
    if (equalTerms(unreducedLeft, unreducedRight)) continue;
    const left = showingHead(scope, unreducedLeft);
    const right = showingHead(scope, unreducedRight);
    const ours = readConstruction(scope, left);
    const theirs = readConstruction(scope, right);
    if (ours && theirs) {
      if (!entersProofs && scope.context.environment.inductive(ours.constructor.inductive).family === "Prop") continue;
      if (!equalTerms(ours.constructor, theirs.constructor))
        return { kind: "clash", path, constructor: ours.constructor };
      const shown =
        isWritten && [unreducedLeft, unreducedRight].every((side) => spine(side).head.kind === "constructor");
      for (const [position, argument] of [...ours.args.entries()].reverse())
        pending.push([{ ...ours, outer: path, position }, argument, theirs.args[position] ?? argument, shown]);
    } else if (!isConvertible(scope.context, left, right) && sortFamilyOf(scope, typeOf(scope, left)) !== "Prop")
      differences.push({ path, left, written: isWritten ? [unreducedLeft, unreducedRight] : undefined });
  }
  return { kind: "differences", differences };
}
