import { existentialTable, hasPolicy, showTerm } from "@bantam/elaborator";
import { Refusal, type State } from "@bantam/kernel/host";
import { type Goal, sameGoal, type Tactic } from "../goals/goal.ts";
import { liveGoals } from "../goals/hole-goals.ts";
import { captureEach, passOn } from "./backtracking.ts";
import { idtac } from "./sequencing.ts";
import { asMulti, asTactic, continueWith, goalByGoal, runOnGoal, type Success } from "./successes.ts";

/** On each goal, the successes of the first tactic that has any. `otherwise` is told why each one failed. */
function firstOf(tactics: readonly Tactic[], otherwise: (goal: Goal, refusals: readonly Refusal[]) => Success): Tactic {
  return asTactic(
    goalByGoal((goal) => {
      const refusals: Refusal[] = [];
      for (const tactic of tactics) {
        const outcome = captureEach(goal.workspace, () => runOnGoal(tactic, goal));
        if (!(outcome instanceof Refusal)) return outcome;
        refusals.push(passOn(outcome));
      }
      return otherwise(goal, refusals);
    }),
  );
}

/** The tactical `First`: the first tactic that does not fail. If all do, the last one's refusal is reported. */
export function first(...tactics: readonly Tactic[]): Tactic {
  return firstOf(tactics.slice(0, -1), (goal) => {
    if (tactics.length === 0) throw new Refusal("No applicable tactic");
    return runOnGoal(tactics[tactics.length - 1], goal);
  });
}

/** `First [ … ]`, whose refusal tells why each tactic failed. */
export function firstApplicable(tactics: readonly Tactic[], heading = "No applicable tactic."): Tactic {
  return firstOf(tactics, (_, refusals) => {
    const reasons = (): string[] =>
      refusals.map(({ message }, index) => `${index + 1}: ${message.replaceAll("\n", "\n   ")}`);
    throw new Refusal(() => [heading, ...reasons()].join("\n"));
  });
}

/** The successes of a tactic that pass a check, which throws. It is given the goals before and after. */
function checking(
  tactic: Tactic,
  check: (goals: readonly Goal[], subgoals: readonly Goal[], before: State) => void,
): Tactic {
  const multi = asMulti(tactic);
  return asTactic((stale, workspace) => {
    const goals = liveGoals(stale);
    if (goals.length === 0) return { goals };
    const before = workspace.state;
    return continueWith(multi(goals, workspace), (left) => {
      const subgoals = liveGoals(left);
      check(goals, subgoals, before);
      return { goals: subgoals };
    });
  });
}

/** A tactic that fails unless the given one leaves no subgoal. */
export function complete(tactic: Tactic): Tactic {
  return checking(tactic, (_, [left]) => {
    if (left) throw new Refusal(() => `The proof is not complete: ${showTerm(left, left.conclusion)} is left to prove`);
  });
}

/** The tactical `Solve`: the first tactic that leaves no subgoal. */
export function solve(...tactics: readonly Tactic[]): Tactic {
  return firstApplicable(tactics.map(complete), "No tactic solves the goal.");
}

/** The tactical `Try`: it leaves the goal as it is if the tactic fails. */
export function optionally(tactic: Tactic): Tactic {
  return first(tactic, idtac);
}

function areUnchanged(goals: readonly Goal[], subgoals: readonly Goal[]): boolean {
  return goals.length === subgoals.length && goals.every((goal, index) => sameGoal(goal, subgoals[index]));
}

function madeProgress(goals: readonly Goal[], subgoals: readonly Goal[], before: State): boolean {
  if (!areUnchanged(goals, subgoals)) return true;
  const { state } = goals[0].workspace;
  return (
    state.get(existentialTable) !== before.get(existentialTable) && hasPolicy(state, "any existential is progress")
  );
}

function demanding(tactic: Tactic, isGood: typeof madeProgress): Tactic {
  return checking(tactic, (goals, subgoals, before) => {
    if (!isGood(goals, subgoals, before)) throw new Refusal("Failed to progress: the tactic leaves the goal as it was");
  });
}

/** The tactical `Progress`: it fails unless the tactic changes the goal or solves an existential variable. */
export function progress(tactic: Tactic): Tactic {
  return demanding(tactic, madeProgress);
}

/** Fails unless the tactic changes the goal. */
export function weakProgress(tactic: Tactic): Tactic {
  return demanding(tactic, (goals, subgoals) => !areUnchanged(goals, subgoals));
}

/** A tactic that fails if the given one leaves the goal among its subgoals. */
export function notSameGoal(tactic: Tactic): Tactic {
  return demanding(tactic, (goals, subgoals) => !subgoals.some((left) => goals.some((goal) => sameGoal(goal, left))));
}

/** The tactical `Orelse`: it runs the second tactic if the first fails or makes no progress. */
export function orElse(tactic: Tactic, otherwise: Tactic): Tactic {
  return first(progress(tactic), otherwise);
}
