import { defineExistential, openExistentials, Refusal, refreshGoal, type Tactic, type Term } from "@bantam/sdk";

/** Solves an existential variable of the conclusion, counted from 1 and from the left. */
export function instantiateExistential(position: number, value: Term): Tactic {
  return (goal) => {
    const open = openExistentials(goal, goal.conclusion);
    const chosen = open[position - 1];
    if (!chosen) throw new Refusal(`There is no existential variable number ${position}: the goal has ${open.length}.`);
    defineExistential(goal, chosen.id, value);
    return [refreshGoal(goal)];
  };
}
