// The shelf is not a list: it is the existentials of a proof that are neither solved nor goals.
import { existentialDeclaration, existentialTable, newExistential, openExistentials } from "@bantam/elaborator";
import { hasExistentials, type Term } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { type Goal, hypotheses, type Tactic } from "./goal.ts";
import { recordStep, type Step, stepsByGoal } from "./journal.ts";
import { openBinders } from "./hole-goals.ts";

/** The existentials that the statements of some goals mention. */
export function holesInStatements(goals: readonly Goal[]): Set<number> {
  const ids = new Set<number>();
  for (const goal of goals) {
    const parts = hypotheses(goal).flatMap(({ type, value }) => (value ? [type, value] : [type]));
    for (const part of [goal.conclusion, ...parts])
      if (hasExistentials(part)) for (const { id } of openExistentials(goal, part)) ids.add(id);
  }
  return ids;
}

/** The unsolved existentials of some terms, and those of their types, oldest first. */
export function holesReachedFrom(scope: Scope, terms: Iterable<Term>): number[] {
  const ids = new Set<number>();
  const collect = (term: Term): void => {
    if (hasExistentials(term)) for (const { id } of openExistentials(scope, term)) ids.add(id);
  };
  for (const term of terms) collect(term);
  for (const id of ids) collect(existentialDeclaration(scope, id).type);
  return [...ids].sort((a, b) => a - b);
}

const GIVEN_UP = "a goal that was given up";

/** The tactics `shelve` and `give_up`: they leave an existential in the place of the goal's proof. */
export function putAside(where: "shelf" | "given up"): Tactic {
  return (goal) => {
    if (where === "shelf" && goal.workspace.get(existentialTable).declarations.has(goal.id)) return [];
    const role = where === "shelf" ? undefined : ({ kind: "described", description: GIVEN_UP } as const);
    recordStep(goal, newExistential(goal, goal.conclusion, undefined, role), []);
    return [];
  };
}

/** The existentials of some steps and of their open goals that are not goals themselves. */
export function shelvedHoles(
  scope: Scope,
  steps: Iterable<Step>,
  open: readonly Goal[],
): { shelved: number[]; givenUp: number[] } {
  const terms = [...steps].map(({ term }) => term);
  const ids = new Set([...holesReachedFrom(scope, terms), ...holesInStatements(open)]);
  for (const { id } of open) ids.delete(id);
  const isGivenUp = (id: number): boolean => {
    const { role } = existentialDeclaration(scope, id);
    return role?.kind === "described" && role.description === GIVEN_UP;
  };
  const all = [...ids].sort((a, b) => a - b);
  return { shelved: all.filter((id) => !isGivenUp(id)), givenUp: all.filter(isGivenUp) };
}

/** The shelf of a whole proof, as goals to show. */
export function shelvedGoals(
  scope: Scope,
  journal: Step | undefined,
  open: readonly Goal[],
): { shelved: Goal[]; givenUp: Goal[] } {
  if (scope.workspace.get(existentialTable).declarations.size === 0) return { shelved: [], givenUp: [] };
  const { shelved, givenUp } = shelvedHoles(scope, stepsByGoal(journal).values(), open);
  const asGoal = (id: number): Goal => openBinders(scope.workspace, id).goal;
  return { shelved: shelved.map(asGoal), givenUp: givenUp.map(asGoal) };
}
