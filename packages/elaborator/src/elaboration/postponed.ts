// An equation such as `?P 0 = (0 <= n)` has several solutions, and none is best. It waits until one of its unknowns is
// solved. When nothing more can be learnt, a solution is guessed: `?P` takes all but the last arguments.
import { spine, type Term } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { headBetaIota } from "../reduction/rules.ts";
import {
  type Constraint,
  existentialDeclaration,
  existentialsTouchedSince,
  type ExistentialTable,
  existentialTable,
  instantiate,
  openExistentials,
  type Relation,
  setConstraints,
  solveExistential,
} from "./existentials.ts";
import { sidesOf } from "./flexible.ts";
import { tentatively, Unifier } from "./unify.ts";

const pending = ({ workspace }: Scope): readonly Constraint[] => workspace.get(existentialTable).constraints;

const without = (constraints: readonly Constraint[], done: Constraint): Constraint[] =>
  constraints.filter((constraint) => constraint !== done);

export function postpone(scope: Scope, unifier: Unifier, relation: Relation, left: Term, right: Term): true {
  const unknowns = [left, right].flatMap((side) => openExistentials(scope, side).map(({ id }) => id));
  const constraint = { context: scope.context, relation, left, right, unknowns, span: unifier.options.span };
  setConstraints(scope.workspace, [...pending(scope), constraint]);
  return true;
}

/** Takes up again the equations about which more is known. It gives one that has no solution, if there is one. */
export function resumeConstraints(scope: Scope, unifier: Unifier): Constraint | undefined {
  const { workspace } = scope;
  const isSolved = (id: number): boolean => existentialDeclaration(scope, id).solution !== undefined;
  for (;;) {
    const ready = pending(scope).find(({ unknowns }) => unknowns.some(isSolved));
    if (!ready) return undefined;
    workspace.poll();
    setConstraints(workspace, without(pending(scope), ready));
    const { context, relation, left, right } = ready;
    if (!tentatively(scope, () => unifier.relate({ workspace, context }, relation, left, right))) return ready;
  }
}

/**
 * Guesses solutions for the postponed equations, but for those in `others`. It gives one that it cannot solve, if
 * there is one.
 */
export function settleConstraints(
  scope: Scope,
  unifier: Unifier,
  others: readonly Constraint[] = [],
): Constraint | undefined {
  for (;;) {
    const failed = resumeConstraints(scope, unifier);
    if (failed) return failed;
    const own = pending(scope).filter((constraint) => !others.includes(constraint));
    if (own.length === 0) return undefined;
    // One that is blocked may be freed by the guess for another.
    if (!own.some((constraint) => guess(scope, unifier, constraint))) return own[0];
  }
}

function guess({ workspace }: Scope, unifier: Unifier, constraint: Constraint): boolean {
  const scope = { workspace, context: constraint.context };
  const [left, right] = [constraint.left, constraint.right].map((side) =>
    headBetaIota(scope, instantiate(scope, side)),
  );
  const chosen = constraint.unknowns.find((id) => existentialDeclaration(scope, id).choices);
  if (chosen !== undefined) return choose(scope, unifier, chosen);
  const sides = sidesOf(unifier, scope, constraint.relation, left, right).filter(
    ({ unknown }) => unknown.args.length > 0,
  );
  const isSolved = (id: number): boolean => existentialDeclaration(scope, id).solution !== undefined;
  return sides.some(({ unknown, value }) =>
    tentatively(
      scope,
      () =>
        unifier.approximate(scope, unknown, spine(value)) &&
        isSolved(unknown.head.id) &&
        !resumeConstraints(scope, unifier),
    ),
  );
}

/** Solves an unknown by the first of its choices that the postponed equations allow. */
function choose(scope: Scope, unifier: Unifier, id: number): boolean {
  const { choices = [], solution } = existentialDeclaration(scope, id);
  const fits = (choice: Term): boolean => {
    solveExistential(scope, id, choice);
    return !resumeConstraints(scope, unifier);
  };
  return solution !== undefined || choices.some((choice) => tentatively(scope, () => fits(choice)));
}

/** Makes the choices that were left open since the table was `before`, and tells whether all could be made. */
export function settleChoices(scope: Scope, before: ExistentialTable): boolean {
  const unifier = new Unifier(scope, {});
  return existentialsTouchedSince(scope.workspace, before)
    .filter((id) => !before.declarations.has(id) && existentialDeclaration(scope, id).choices)
    .every((id) => choose(scope, unifier, id));
}
