import { Refusal } from "@bantam/kernel/host";
import type { Goal, Tactic } from "../goals/goal.ts";
import { liveGoal } from "../goals/hole-goals.ts";
import { asMulti, asTactic, continueWith, type Success } from "./successes.ts";

/** The tactic `Idtac`, which leaves the goal as it is. */
export const idtac: Tactic = (goal) => [goal];

/** A tactic that always fails, with this message. */
export function fail(message: string | (() => string)): Tactic {
  return () => {
    throw new Refusal(message);
  };
}

function dispatch(goals: readonly Goal[], tacticFor: (index: number) => Tactic): readonly Goal[] {
  const subgoals: Goal[] = [];
  goals.forEach((stale, index) => {
    stale.workspace.poll();
    const goal = liveGoal(stale);
    if (goal) for (const subgoal of tacticFor(index)(goal)) subgoals.push(subgoal);
  });
  return subgoals;
}

/** The subgoals that a tactic leaves when it runs on each of some goals in turn. */
export function onGoals(goals: readonly Goal[], tactic: Tactic): readonly Goal[] {
  return dispatch(goals, () => tactic);
}

/** The tactical `t1; t2; …`: each tactic runs on every goal that the one before leaves. */
export function sequence(...tactics: readonly Tactic[]): Tactic {
  return (goal) => tactics.reduce(onGoals, [goal]);
}

/** A tactic that runs `first`, then on each subgoal the tactic that `next` gives for its position, from 0. */
export function thenEach(first: Tactic, next: (index: number, count: number) => Tactic): Tactic {
  return (goal) => {
    const subgoals = first(goal);
    return dispatch(subgoals, (index) => next(index, subgoals.length));
  };
}

/** Gives each goal its own tactic. Goals beyond the list get `rest`; without it, there must be none. */
export function onEachGoal(goals: readonly Goal[], branches: readonly Tactic[], rest?: Tactic): readonly Goal[] {
  if (goals.length < branches.length || (goals.length > branches.length && !rest)) {
    throw new Refusal(`Wrong number of tactics: ${branches.length} given for ${goals.length} subgoals`);
  }
  return dispatch(goals, (index) => branches[index] ?? rest);
}

/** The tactical `t; [t1 | … | tn]`. It fails on another number of subgoals, unless `rest` is given for those beyond. */
export function branch(first: Tactic, branches: readonly Tactic[], rest?: Tactic): Tactic {
  return (goal) => onEachGoal(first(goal), branches, rest);
}

/** A tactic that runs `first`, then `next` on the first subgoal only. */
export function thenFirst(first: Tactic, next: Tactic): Tactic {
  return thenEach(first, (index) => (index === 0 ? next : idtac));
}

/** A tactic that runs `first`, then `next` on the last subgoal only. */
export function thenLast(first: Tactic, next: Tactic): Tactic {
  return thenEach(first, (index, count) => (index === count - 1 ? next : idtac));
}

/** The tactical `Do`: a tactic in sequence with itself, `count` times. */
export function times(count: number, tactic: Tactic): Tactic {
  const multi = asMulti(tactic);
  return asTactic((goals, workspace) => {
    if (count < 0) throw new Refusal(`A tactic cannot be done ${count} times`);
    let success: Success = { goals };
    for (let round = 0; round < count && (success.goals.length > 0 || success.retry); round++)
      success = continueWith(success, (left) => multi(left, workspace));
    return success;
  });
}
