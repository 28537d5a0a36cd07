import { type Goal, onlyGoal, refreshGoal, type Tactic, tentatively } from "@bantam/sdk";
import { intro, leadingBinder } from "../intro.ts";

/** Closes a goal and answers true, or leaves the proof as it was and answers false. Failing costs no exception. */
export type Solver = (goal: Goal) => boolean;

/** Takes a step and solves all that it leaves, or undoes the step. A solved subgoal is not solved again another way. */
export function stepAndSolve(goal: Goal, step: () => readonly Goal[] | undefined, solve: Solver): boolean {
  const { workspace } = goal;
  const before = workspace.state;
  workspace.poll();
  if (step()?.every((subgoal) => solve(refreshGoal(subgoal)))) return true;
  workspace.state = before;
  return false;
}

export function runAndSolve(goal: Goal, tactic: Tactic, solve: Solver): boolean {
  return stepAndSolve(goal, () => tentatively(goal, () => tactic(goal)), solve);
}

export function introIfProduct(goal: Goal): Goal | undefined {
  return leadingBinder(goal.conclusion) && onlyGoal(intro(goal));
}

export function introAndSolve(goal: Goal, solve: Solver): boolean {
  return leadingBinder(goal.conclusion) !== undefined && stepAndSolve(goal, () => intro(goal), solve);
}

/** The tactic that solves the goal if it can, and else leaves it. */
export function solvingIfPossible(solve: Solver): Tactic {
  return (goal) => (solve(goal) ? [] : [goal]);
}
