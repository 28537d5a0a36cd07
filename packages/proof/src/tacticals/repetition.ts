import { hasPolicy } from "@bantam/elaborator";
import { Refusal, type State, type Workspace } from "@bantam/kernel/host";
import type { Goal, Tactic } from "../goals/goal.ts";
import { liveGoal } from "../goals/hole-goals.ts";
import { captureEach, Failure } from "./backtracking.ts";
import { progress } from "./choice.ts";
import { asTactic, goalByGoal, runOnGoal, type Success } from "./successes.ts";

type List<Item> = { readonly first: Item; readonly rest: List<Item> } | undefined;

/** Where a repetition stands. It is immutable, so a round can go back to an earlier one. */
interface Standing {
  readonly pending: List<{ readonly goal: Goal; readonly outer: Round | undefined; readonly isActive: boolean }>;
  /** Latest first. */
  readonly finished: List<Goal>;
  /** The rounds that have another success, latest first. */
  readonly choices: List<{ readonly round: Round; readonly retry: (failure: Refusal) => Success }>;
}

/** A goal on which the tactic ran, with what is needed to take that back. */
interface Round extends Standing {
  readonly goal: Goal;
  readonly before: State;
  /** The round that made the goal. */
  readonly outer: Round | undefined;
}

/** The round that a failure stops. Where each round catches failures, `Fail n` takes back `n` more of them. */
function stoppedBy(refusal: Refusal, round: Round): Round {
  if (!(refusal instanceof Failure)) return round;
  let stopped = round;
  for (let left = refusal.level; left > 0; left--) {
    if (!stopped.outer || !hasPolicy(round.before, "each round catches")) throw refusal.atLevel(left - 1);
    stopped = stopped.outer;
  }
  return stopped;
}

function repeatWhere(tactic: Tactic, continuesOn: (index: number) => boolean): Tactic {
  const step = progress(tactic);

  const after = (round: Round, { goals, retry }: Success): Standing => ({
    pending: goals.reduceRight<Standing["pending"]>(
      (rest, goal, index) => ({ first: { goal, outer: round, isActive: continuesOn(index) }, rest }),
      round.pending,
    ),
    finished: round.finished,
    choices: retry ? { first: { round, retry }, rest: round.choices } : round.choices,
  });

  function runRound(round: Round, isActive: boolean): Standing {
    const { workspace } = round.goal;
    const outcome = isActive ? captureEach(workspace, () => runOnGoal(step, round.goal)) : undefined;
    if (outcome && !(outcome instanceof Refusal)) return after(round, outcome);
    const { goal, before, pending, finished, choices } = outcome ? stoppedBy(outcome, round) : round;
    workspace.state = before;
    return { pending, finished: { first: goal, rest: finished }, choices };
  }

  function goOn(workspace: Workspace, start: Standing): Success {
    let standing = start;
    while (standing.pending) {
      workspace.poll();
      const { first, rest: pending } = standing.pending;
      const { finished, choices } = standing;
      const goal = liveGoal(first.goal);
      standing = goal
        ? runRound({ pending, finished, choices, goal, before: workspace.state, outer: first.outer }, first.isActive)
        : { pending, finished, choices };
    }
    const goals: Goal[] = [];
    for (let done = standing.finished; done; done = done.rest) goals.push(done.first);
    const { choices } = standing;
    return { goals: goals.reverse(), retry: choices && ((failure) => goBack(workspace, choices, failure)) };
  }

  function goBack(workspace: Workspace, choices: Standing["choices"], cause: Refusal): Success {
    let failure = cause;
    for (let choice = choices; choice; choice = choice.rest) {
      try {
        return goOn(workspace, after(choice.first.round, choice.first.retry(failure)));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        failure = error;
      }
    }
    throw failure;
  }

  return asTactic(
    goalByGoal((goal) => {
      const pending = { first: { goal, outer: undefined, isActive: true }, rest: undefined };
      return goOn(goal.workspace, { pending, finished: undefined, choices: undefined });
    }),
  );
}

/** The tactical `Repeat`: it runs a tactic on the goal and then on its subgoals, for as long as it makes progress. */
export function repeat(tactic: Tactic): Tactic {
  return repeatWhere(tactic, () => true);
}

/** The tactical `Repeat`, but going on with the first subgoal only. */
export function repeatOnFirst(tactic: Tactic): Tactic {
  return repeatWhere(tactic, (index) => index === 0);
}
