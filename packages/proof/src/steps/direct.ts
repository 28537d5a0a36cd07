import { makeMeta, type Term } from "@bantam/kernel";
import type { Goal } from "../goals/goal.ts";
import { recordStep } from "../goals/journal.ts";

/** A new goal, with the hypotheses that the binders over its place in the proof term stand for, outermost first. */
export interface Subgoal {
  readonly goal: Goal;
  readonly binds?: readonly string[];
}

/** What stands for a new goal in the term given to `proveFrom`. */
export function placeOf({ id }: Goal): Term {
  return makeMeta(id);
}

/**
 * Proves a goal by a term that holds the `placeOf` each subgoal. Unlike `refine`, it types nothing: the caller has
 * worked out the subgoals, and the kernel checks the term at `Qed`.
 */
export function proveFrom(goal: Goal, term: Term, subgoals: readonly Subgoal[]): Goal[] {
  recordStep(
    goal,
    term,
    subgoals.map(({ goal: { id }, binds }) => ({ meta: id, goal: id, binds })),
  );
  return subgoals.map((subgoal) => subgoal.goal);
}
