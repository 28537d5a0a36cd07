// Tactics that see several goals at once, and that may succeed in several ways.
import { Refusal, type State, type Workspace } from "@bantam/kernel/host";
import type { Goal, Tactic } from "../goals/goal.ts";
import { provedHoles } from "../goals/journal.ts";
import { liveGoal, publishProofs } from "../goals/hole-goals.ts";
import { captureEach, passOn } from "./backtracking.ts";

/** One way in which a tactic succeeded. The workspace holds the state that goes with it. */
export interface Success {
  readonly goals: readonly Goal[];
  /** Gives the next way, after what followed this one has failed; or throws. It puts the state back by itself. */
  readonly retry?: ((failure: Refusal) => Success) | undefined;
}

/** A tactic on all the goals in focus. It gives its first success, and fails by throwing a `Refusal`. */
export type MultiTactic = (goals: readonly Goal[], workspace: Workspace) => Success;

type Carrier = Tactic & { multi?: MultiTactic };

/** As a function, the tactic gives the first success on one goal. Tacticals find the whole of it by `asMulti`. */
export function asTactic(multi: MultiTactic): Tactic {
  const tactic: Carrier = (goal) => multi([goal], goal.workspace).goals;
  tactic.multi = multi;
  return tactic;
}

/** The successes of any tactic on one goal. */
export function runOnGoal(tactic: Carrier, goal: Goal): Success {
  const { workspace } = goal;
  if (tactic.multi) return tactic.multi([goal], workspace);
  const before = workspace.get(provedHoles);
  return { goals: publishProofs(workspace, before, tactic(goal)) };
}

/** Any tactic on several goals. An ordinary one takes them in turn. */
export function asMulti(tactic: Carrier): MultiTactic {
  return tactic.multi ?? goalByGoal((goal) => runOnGoal(tactic, goal));
}

/** The successes of `first`, and then those that `next` gives for the last failure. */
export function followedBy(first: Success, next: (failure: Refusal) => Success): Success {
  const { goals, retry } = first;
  if (!retry) return { goals, retry: next };
  return { goals, retry: (failure) => either(() => retry(failure), next) };
}

/** The successes of `first`, if any, and then those of `next`, which puts the state back by itself. */
export function either(first: () => Success, next: (failure: Refusal) => Success): Success {
  let success: Success;
  try {
    success = first();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return next(error);
  }
  return followedBy(success, next);
}

/** Goes on from a success, and from the later ones for as long as that fails. */
export function continueWith(success: Success, next: (goals: readonly Goal[]) => Success): Success {
  let { goals, retry } = success;
  while (retry) {
    const again = retry;
    try {
      return followedBy(next(goals), (failure) => continueWith(again(failure), next));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      ({ goals, retry } = again(error));
    }
  }
  return next(goals);
}

/** The successes of `first`, then those of `second` from the same state. A failure of a positive level skips `second`. */
export function backtrackingTo(workspace: Workspace, first: () => Success, second: (why: Refusal) => Success): Success {
  const before: State = workspace.state;
  const fallBack = (failure: Refusal): Success => {
    workspace.state = before;
    return second(passOn(failure));
  };
  const outcome = captureEach(workspace, first);
  return outcome instanceof Refusal ? fallBack(outcome) : followedBy(outcome, fallBack);
}

function visitFrom(
  goals: readonly Goal[],
  start: number,
  done: readonly Goal[],
  run: (goal: Goal, index: number) => Success,
): Success {
  const subgoals = [...done];
  for (let index = start; index < goals.length; index++) {
    goals[index].workspace.poll();
    const goal = liveGoal(goals[index]);
    if (!goal) continue;
    const success = run(goal, index);
    if (success.retry) return continueWith(success, (left) => visitFrom(goals, index + 1, [...subgoals, ...left], run));
    if (goals.length === 1) return success;
    for (const subgoal of success.goals) subgoals.push(subgoal);
  }
  return { goals: subgoals };
}

/** Takes the goals in turn, each as it then is. One that has been solved meanwhile is skipped. */
export function goalByGoal(run: (goal: Goal, index: number) => Success): MultiTactic {
  return (goals) => visitFrom(goals, 0, [], run);
}

/** The tactic that a function chooses for each goal, with all its successes. */
export function inGoal(choose: (goal: Goal) => Tactic): Tactic {
  return asTactic(goalByGoal((goal) => runOnGoal(choose(goal), goal)));
}

/** Runs each stage on all the goals that the one before leaves. A failure goes back to the latest choice. */
export function inStages(stages: readonly MultiTactic[]): MultiTactic {
  return (goals, workspace) => {
    let success: Success = { goals };
    for (const stage of stages) success = continueWith(success, (left) => stage(left, workspace));
    return success;
  };
}

/** `t1; t2; …`, where a failure tries the other successes of the tactics before it. */
export function andThen(...tactics: readonly Tactic[]): Tactic {
  return asTactic(inStages(tactics.map(asMulti)));
}

/** `t1 + t2 + …`: on each goal, all the successes of each tactic that `list` gives. */
export function alternatives(list: (goal: Goal) => Iterable<Tactic>): Tactic {
  return asTactic(
    goalByGoal((goal) => {
      const tactics = [...list(goal)];
      if (tactics.length === 0) throw new Refusal("No applicable tactic");
      const from = (index: number): Success => {
        const run = (): Success => runOnGoal(tactics[index], goal);
        return index === tactics.length - 1 ? run() : backtrackingTo(goal.workspace, run, () => from(index + 1));
      };
      return from(0);
    }),
  );
}
