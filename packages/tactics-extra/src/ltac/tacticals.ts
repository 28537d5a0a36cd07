// The tacticals that Coq 7.2 lacks, or that now see all the goals at once.
import { complete, defineSlot, first, solve, type Goal, Refusal, type Tactic, type Workspace } from "@bantam/sdk";
import {
  alternatives,
  andThen,
  asMulti,
  asTactic,
  captureEach,
  continueWith,
  Failure,
  goalByGoal,
  Interruption,
  type LanguageForm,
  liveGoals,
  passOnFailure,
  type Phrase,
  phraseTactic,
  runOnGoal,
} from "@bantam/sdk/dialect";
import { tactical } from "./form.ts";
import { wordMessage } from "./messages.ts";

const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** `[> t1 | t .. | tn]`. With no goal in focus, any list fits. */
function dispatch(call: Phrase): Tactic {
  const others = call.children.findIndex(({ name }) => name === "OTHERS");
  const branches = call.children.map((branch, index) => (index === others ? branch.at(0) : branch).tactic());
  return asTactic((stale, workspace) => {
    const goals = liveGoals(stale);
    const spare = goals.length - branches.length;
    if (goals.length > 0 && (others < 0 ? spare !== 0 : spare < -1)) {
      const given =
        others < 0 ? plural(branches.length, "tactic") : `at least ${plural(branches.length - 1, "tactic")}`;
      throw new Refusal(`Incorrect number of goals: the list has ${given}, for ${plural(goals.length, "goal")}.`);
    }
    const branchFor = (index: number): Tactic =>
      branches[others < 0 || index < others ? index : Math.max(others, index - spare)];
    return goalByGoal((goal, index) => runOnGoal(branchFor(index), goal))(goals, workspace);
  });
}

const eachApart = (tactic: Tactic): Tactic => asTactic(goalByGoal((goal) => runOnGoal(tactic, goal)));

function once(tactic: Tactic): Tactic {
  return asTactic((goals, workspace) => ({ goals: asMulti(tactic)(goals, workspace).goals }));
}

function exactlyOnce(tactic: Tactic): Tactic {
  return asTactic((stale, workspace) => {
    const { goals, retry } = asMulti(tactic)(stale, workspace);
    const ambiguous = new Refusal("This tactic has more than one success.");
    if (retry && !(captureEach(workspace, () => retry(ambiguous)) instanceof Refusal)) throw ambiguous;
    return { goals };
  });
}

function tryIf([test, yes, no]: readonly Tactic[]): Tactic {
  return asTactic(
    goalByGoal((goal) => {
      const outcome = captureEach(goal.workspace, () => runOnGoal(test, goal));
      if (!(outcome instanceof Refusal)) return continueWith(outcome, (left) => asMulti(yes)(left, goal.workspace));
      passOnFailure(outcome);
      return runOnGoal(no, goal);
    }),
  );
}

/** No tactical under `timeout` catches it. */
class OutOfTime extends Interruption {}

function movedTo(workspace: Workspace, goals: readonly Goal[]): Goal[] {
  return goals.map(({ id, context, conclusion }) => ({
    workspace,
    id,
    conclusion,
    context: context.withPoll(workspace.poll),
  }));
}

function timeout(seconds: number, tactic: Tactic): Tactic {
  return asTactic((goals, workspace) => {
    const deadline = Date.now() + 1000 * seconds;
    const signal = new OutOfTime("Timeout");
    const poll = (): void => {
      workspace.poll();
      if (Date.now() > deadline) throw signal;
    };
    let left: readonly Goal[] = [];
    try {
      workspace.delegate({ ...workspace.listener, poll }, (inner) => {
        left = asMulti(tactic)(movedTo(inner, goals), inner).goals;
      });
    } catch (error) {
      throw error === signal ? new Refusal(`Tactic failure: timeout after ${plural(seconds, "second")}.`) : error;
    }
    return { goals: movedTo(workspace, left) };
  });
}

function timed(label: string | undefined, tactic: Tactic): Tactic {
  return asTactic((goals, workspace) => {
    const start = Date.now();
    let result = "failure";
    try {
      const success = asMulti(tactic)(goals, workspace);
      result = "success";
      return success;
    } finally {
      workspace.say(`Tactic call${label ? ` ${label}` : ""} ran for ${(Date.now() - start) / 1000} secs (${result})`);
    }
  });
}

const timers = defineSlot<ReadonlyMap<string, number>>("timers", new Map());

function restartTimer(label: string): Tactic {
  return asTactic((goals, workspace) => {
    workspace.update(timers, (started) => new Map(started).set(label, Date.now()));
    return { goals };
  });
}

function finishTiming(label: string, heading: string): Tactic {
  return asTactic((goals, workspace) => {
    const seconds = (Date.now() - (workspace.get(timers).get(label) ?? Date.now())) / 1000;
    workspace.say(`${heading}${label ? ` ${label}` : ""} ran for ${seconds} secs`);
    return { goals };
  });
}

function assertSucceeds(tactic: Tactic): Tactic {
  return (goal) => {
    const before = goal.workspace.state;
    runOnGoal(tactic, goal);
    goal.workspace.state = before;
    return [goal];
  };
}

/** A message that shows no term is the same in every goal, so it is given once. */
function message(call: Phrase): Tactic {
  return asTactic((stale, workspace) => {
    const goals = liveGoals(stale);
    const isUniform = call.children.every((part) => !/^(term|untyped|list)$/.test(part.value()?.kind ?? ""));
    for (const scope of isUniform ? [workspace.scope()] : goals) workspace.say(wordMessage(scope, call.children));
    return { goals };
  });
}

/** `fail` fails in each goal, so not if there is none. `gfail` always does. */
function failure(call: Phrase): Tactic {
  return asTactic((stale, workspace) => {
    const goals = liveGoals(stale);
    if (goals.length === 0 && call.at(0).string() === "fail") return { goals };
    throw new Failure(call.at(1).integer(), (level) => {
      const text = wordMessage(goals[0] ?? workspace.scope(), call.children.slice(2));
      return `Tactic failure${text ? `: ${text}` : ""}${level > 0 ? ` (level ${level})` : ""}.`;
    });
  });
}

export const tacticals: readonly LanguageForm[] = [
  tactical("THEN", (parts) => andThen(...parts)),
  tactical("DISPATCH", (_, call) => dispatch(call)),
  tactical("THEN_DISPATCH", (parts) => eachApart(andThen(...parts))),
  tactical("PLUS", (parts) => alternatives(() => parts)),
  tactical("CHOICE_IN_LIST", (_, { children: [word, ...items] }) =>
    (word.string() === "first" ? first : solve)(...items.map((item) => item.tactic())),
  ),
  tactical("ONCE", ([body]) => once(body)),
  tactical("EXACTLY_ONCE", ([body]) => exactlyOnce(body)),
  tactical("TRYIF", tryIf),
  tactical("TIMEOUT", ([, body], call) => timeout(call.at(0).integer(), body)),
  tactical("TIME", ([body], call) => timed(call.children.at(1)?.string(), body)),
  tactical("restart_timer", (_, call) => restartTimer(call.at(0).string())),
  tactical("finish_timing", (_, call) => finishTiming(call.at(0).string(), call.at(1).string())),
  tactical("assert_succeeds", ([body]) => assertSucceeds(body)),
  tactical("MESSAGE", (_, call) => message(call)),
  tactical("FAILURE", (_, call) => failure(call)),
  phraseTactic("transparent_abstract", (call) => complete(call.at(0).tactic())),
];
