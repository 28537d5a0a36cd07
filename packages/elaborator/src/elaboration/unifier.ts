// What the parts of unification share.
import type { Constant, Existential, Term, Variable } from "@bantam/kernel";
import type { Scope, Span } from "@bantam/kernel/host";
import type { Spine } from "../terms/structure.ts";
import { type Constraint, existentialTable, openExistentials, type Relation, setConstraints } from "./existentials.ts";

export interface UnifyOptions {
  /** Which definitions may be unfolded. By default, all. */
  readonly mayUnfold?: ((head: Constant | Variable) => boolean) | undefined;
  /** Whether parts without holes are compared by conversion, whatever `mayUnfold` says. */
  readonly convertsClosedTerms?: boolean | undefined;
  /** The existentials that must not be solved. */
  readonly isFrozen?: ((id: number) => boolean) | undefined;
  /** Whether an equation that has no best solution yet is left for later. Otherwise a solution is guessed at the end. */
  readonly postpones?: boolean | undefined;
  /** What is blamed if such an equation turns out to have none. */
  readonly span?: Span | undefined;
}

/** Each comparison tells whether it succeeded. A failure may leave holes solved. */
export interface Unifier {
  readonly options: UnifyOptions;
  isUnknown(term: Term): term is Existential;
  relate(scope: Scope, relation: Relation, left: Term, right: Term): boolean;
  equate(scope: Scope, left: Term, right: Term): boolean;
  equateAll(scope: Scope, left: readonly Term[], right: readonly Term[]): boolean;
  /** Two occurrences of one unknown are equal if it ignores the binders for which they have different values. */
  reconcile(scope: Scope, left: Existential, right: Existential): boolean;
  /** `(?f a1 … an)` against `(g … b1 … bn)`: the last arguments are paired, and `?f` takes the rest. */
  approximate(scope: Scope, unknown: Spine, other: Spine): boolean;
  /** `[x:A]b` against a term that is no abstraction, which is applied to `x`. */
  expand(scope: Scope, lambda: Spine, other: Term): boolean;
  /** The one that compares the type of a solution with that of its hole. It may unfold anything. */
  forTypes(scope: Scope): Unifier;
}

export function tentatively({ workspace }: Scope, attempt: () => boolean): boolean {
  const before = workspace.state;
  if (attempt()) return true;
  workspace.state = before;
  return false;
}

export const pending = ({ workspace }: Scope): readonly Constraint[] => workspace.get(existentialTable).constraints;

export function postpone(scope: Scope, unifier: Unifier, relation: Relation, left: Term, right: Term): true {
  const unknowns = [left, right].flatMap((side) => openExistentials(scope, side).map(({ id }) => id));
  const constraint = { context: scope.context, relation, left, right, unknowns, span: unifier.options.span };
  setConstraints(scope.workspace, [...pending(scope), constraint]);
  return true;
}
