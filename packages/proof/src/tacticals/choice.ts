import { existentialTable } from "@bantam/elaborator";
import { Refusal, type State } from "@bantam/kernel/host";
import { complete } from "../goals/assembly.ts";
import { type Goal, refreshGoal, sameGoal, type Tactic } from "../goals/goal.ts";
import { capture, Failure, levelOf, recover, tentatively } from "./backtracking.ts";
import { idtac } from "./sequencing.ts";

/** The tactical `First`: the first tactic that does not fail. If all do, the last one's refusal is reported. */
export function first(...tactics: readonly Tactic[]): Tactic {
  return (goal) => {
    if (tactics.length === 0) throw new Refusal("No applicable tactic");
    for (let index = 0; index < tactics.length - 1; index++) {
      const subgoals = tentatively(goal, () => tactics[index](goal));
      if (subgoals) return subgoals;
    }
    return tactics[tactics.length - 1](goal);
  };
}

/** `First [ … ]`, whose refusal tells why each tactic failed. */
export function firstApplicable(tactics: readonly Tactic[], heading = "No applicable tactic."): Tactic {
  return (goal) => {
    const refusals: Refusal[] = [];
    for (const tactic of tactics) {
      const outcome = recover(goal, () => tactic(goal));
      if (!(outcome instanceof Refusal)) return outcome;
      refusals.push(outcome);
    }
    const reasons = (): string[] =>
      refusals.map(({ message }, index) => `${index + 1}: ${message.replaceAll("\n", "\n   ")}`);
    throw new Refusal(() => [heading, ...reasons()].join("\n"));
  };
}

/** The tactical `Solve`: the first tactic that leaves no subgoal. */
export function solve(...tactics: readonly Tactic[]): Tactic {
  return firstApplicable(tactics.map(complete), "No tactic solves the goal.");
}

/** The tactical `Try`: it leaves the goal as it is if the tactic fails. */
export function optionally(tactic: Tactic): Tactic {
  return first(tactic, idtac);
}

function isUnchanged(goal: Goal, subgoals: readonly Goal[]): boolean {
  return subgoals.length === 1 && sameGoal(goal, subgoals[0]);
}

function madeProgress(goal: Goal, before: State, subgoals: readonly Goal[]): boolean {
  return !isUnchanged(goal, subgoals) || goal.workspace.get(existentialTable) !== before.get(existentialTable);
}

function demanding(tactic: Tactic, isGood: (goal: Goal, before: State, subgoals: readonly Goal[]) => boolean): Tactic {
  return (goal) => {
    const before = goal.workspace.state;
    const subgoals = tactic(goal);
    if (!isGood(goal, before, subgoals)) throw new Refusal("Failed to progress: the tactic leaves the goal as it was");
    return subgoals;
  };
}

/** The tactical `Progress`: it fails unless the tactic changes the goal or solves an existential variable. */
export function progress(tactic: Tactic): Tactic {
  return demanding(tactic, madeProgress);
}

/** Fails unless the tactic changes the goal. */
export function weakProgress(tactic: Tactic): Tactic {
  return demanding(tactic, (goal, _, subgoals) => !isUnchanged(goal, subgoals));
}

/** A tactic that fails if the given one leaves the goal among its subgoals. */
export function notSameGoal(tactic: Tactic): Tactic {
  return demanding(tactic, (goal, _, subgoals) => !subgoals.some((subgoal) => sameGoal(goal, subgoal)));
}

/** The tactical `Orelse`: it runs the second tactic if the first fails or makes no progress. */
export function orElse(tactic: Tactic, otherwise: Tactic): Tactic {
  return first(progress(tactic), otherwise);
}

/** A goal on which a repetition went on, with what is needed to take that round back. */
interface Round {
  readonly goal: Goal;
  readonly before: State;
  readonly finishedCount: number;
  readonly outer: Round | undefined;
}

function repeatWhere(tactic: Tactic, continuesOn: (index: number) => boolean): Tactic {
  return (root) => {
    const { workspace } = root;
    const finished: Goal[] = [];
    let pending: { goal: Goal; outer: Round | undefined; active: boolean }[] = [
      { goal: root, outer: undefined, active: true },
    ];
    for (let next = pending.pop(); next; next = pending.pop()) {
      workspace.poll();
      const goal = refreshGoal(next.goal);
      const round: Round = { goal, before: workspace.state, finishedCount: finished.length, outer: next.outer };
      const outcome = next.active ? capture(goal, () => tactic(goal)) : [goal];
      if (outcome instanceof Refusal || !madeProgress(goal, round.before, outcome)) {
        const stopped = outcome instanceof Refusal ? unwind(round, levelOf(outcome)) : round;
        if (stopped !== round) pending = pending.filter(({ outer }) => !liesWithin(outer, stopped));
        workspace.state = stopped.before;
        finished.length = stopped.finishedCount;
        finished.push(stopped.goal);
      } else {
        for (let index = outcome.length - 1; index >= 0; index--) {
          pending.push({ goal: outcome[index], outer: round, active: continuesOn(index) });
        }
      }
    }
    return finished;
  };
}

/** Each round catches failures, so `Fail n` takes back `n` more of them. */
function unwind(round: Round, level: number): Round {
  let stopped = round;
  for (let left = level; left > 0; left--) {
    if (!stopped.outer) throw new Failure(left - 1);
    stopped = stopped.outer;
  }
  return stopped;
}

function liesWithin(inner: Round | undefined, round: Round): boolean {
  let current = inner;
  while (current && current !== round) current = current.outer;
  return current === round;
}

/** The tactical `Repeat`: it runs a tactic on the goal and then on its subgoals, for as long as it makes progress. */
export function repeat(tactic: Tactic): Tactic {
  return repeatWhere(tactic, () => true);
}

/** The tactical `Repeat`, but going on with the first subgoal only. */
export function repeatOnFirst(tactic: Tactic): Tactic {
  return repeatWhere(tactic, (index) => index === 0);
}
