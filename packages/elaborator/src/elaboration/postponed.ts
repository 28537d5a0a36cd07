// An equation such as `?P 0 = (0 <= n)` has several solutions, and none is best. It waits until one of its unknowns is
// solved. When nothing more can be learnt, a solution is guessed: `?P` takes all but the last arguments.
import { spine, type Term } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { headBetaIota } from "../reduction/rules.ts";
import { isVariable } from "./assignment.ts";
import {
  type Constraint,
  existentialDeclaration,
  instantiate,
  setConstraints,
  solveExistential,
} from "./existentials.ts";
import { abstractOver, type Side, sidesOf } from "./flexible.ts";
import { pending, tentatively, type Unifier } from "./unifier.ts";

const without = (constraints: readonly Constraint[], done: Constraint): Constraint[] =>
  constraints.filter((constraint) => constraint !== done);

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
  const isSolved = (id: number): boolean => existentialDeclaration(scope, id).solution !== undefined;
  return sidesOf(unifier, scope, constraint.relation, left, right).some((side) =>
    guessesFor(scope, unifier, side).some((attempt) =>
      tentatively(scope, () => attempt() && isSolved(side.unknown.head.id) && !resumeConstraints(scope, unifier)),
    ),
  );
}

function guessesFor(scope: Scope, unifier: Unifier, { unknown, value }: Side): (() => boolean)[] {
  const { head, args } = unknown;
  // `?n[?m] = k`, where `k` is out of reach: `?n` is the binder that `?m` stands for, and `?m` is `k`.
  if (args.length === 0)
    return head.instance
      .filter((argument) => argument.kind === "existential" && isVariable(value))
      .map((argument) => () => unifier.equate(scope, argument, value) && unifier.equate(scope, head, value));
  // A variable has no arguments to pair, and is taken as it is.
  if (isVariable(value)) return [() => unifier.equate(scope, head, abstractOver(scope, args, value))];
  return [() => unifier.approximate(scope, unknown, spine(value))];
}

/** Solves an unknown by the first of its choices that the postponed equations allow. */
export function choose(scope: Scope, unifier: Unifier, id: number): boolean {
  const { choices = [], solution } = existentialDeclaration(scope, id);
  const fits = (choice: Term): boolean => {
    solveExistential(scope, id, choice);
    return !resumeConstraints(scope, unifier);
  };
  return solution !== undefined || choices.some((choice) => tentatively(scope, () => fits(choice)));
}
