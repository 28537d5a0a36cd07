import { makeMeta } from "@bantam/kernel";
import { defineSlot, type Workspace } from "@bantam/kernel/host";
import { nodeTree, showTree } from "@bantam/syntax";
import { type Goal, newGoal, type Tactic } from "../goals/goal.ts";
import { proofJournal, recordStep, type Step, stepsByGoal } from "../goals/journal.ts";
import type { Argument } from "./arguments.ts";
import { quoteArgument } from "./quotation.ts";

/** A tactic that ran under `Info`, and whose work was not taken back. */
interface Call {
  readonly goal: number;
  readonly subgoals: readonly number[];
  readonly text: () => string;
  readonly inner: Trace;
}

/** Calls, newest first. */
type Trace = { readonly last: Call; readonly earlier: Trace } | "empty";

const trace = defineSlot<Trace | undefined>("trace for Info", undefined);

export const isTracing = (workspace: Workspace): boolean => workspace.get(trace) !== undefined;

function traced(goal: Goal, tactic: Tactic): { subgoals: readonly Goal[]; calls: Trace } {
  const { workspace } = goal;
  const outer = workspace.get(trace);
  workspace.set(trace, "empty");
  const subgoals = tactic(goal);
  const calls = workspace.get(trace) ?? "empty";
  workspace.set(trace, outer);
  return { subgoals, calls };
}

/** Calls are told apart by the numbers of their goals, and a conversion would keep the number. */
function renumber(goal: Goal): Goal {
  const copy = newGoal(goal, goal.conclusion);
  recordStep(goal, makeMeta(copy.id), [{ meta: copy.id, goal: copy.id }]);
  return copy;
}

/** The same tactic, which `Info` shows by this name and these arguments. Outside `Info` it costs nothing. */
export function shownAs(name: string, args: readonly Argument[] | (() => readonly Argument[]), tactic: Tactic): Tactic {
  return (goal) => {
    const { workspace } = goal;
    const earlier = workspace.get(trace);
    if (!earlier) return tactic(goal);
    const run = traced(goal, tactic);
    const subgoals = run.subgoals.map(renumber);
    const text = (): string => {
      const children = (typeof args === "function" ? args() : args).map((value) => quoteArgument(goal, value));
      return showTree(workspace.state, nodeTree(name, children), "tactic", workspace.poll);
    };
    const last = { goal: goal.id, subgoals: subgoals.map(({ id }) => id), text, inner: run.calls };
    workspace.set(trace, { last, earlier });
    return subgoals;
  };
}

/** One sentence for each chain of calls that does not branch, in the order of the goals. */
function sentences(root: number, calls: Trace, steps: ReadonlyMap<number, Step>): string[] {
  const byGoal = new Map<number, Call>();
  for (let rest = calls; rest !== "empty"; rest = rest.earlier) byGoal.set(rest.last.goal, rest.last);
  const chains: string[][] = [];
  const pending = [{ goal: root, continues: false }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const call = byGoal.get(next.goal);
    if (call && next.continues) chains[chains.length - 1].push(call.text());
    else if (call) chains.push([call.text()]);
    const subgoals = call?.subgoals ?? steps.get(next.goal)?.holes.map(({ goal }) => goal) ?? [];
    const continues: boolean = subgoals.length === 1 && (call !== undefined || next.continues);
    for (const goal of subgoals.toReversed()) pending.push({ goal, continues });
  }
  return chains.map((chain) => `${chain.join("; ")}.`);
}

/** `Info t`: says what the tactic did. A single call is shown by the calls that it made, if it made any. */
export function info(tactic: Tactic): Tactic {
  return (goal) => {
    const { workspace } = goal;
    const since = workspace.get(proofJournal);
    const { subgoals, calls } = traced(goal, tactic);
    const inner = calls !== "empty" && calls.earlier === "empty" ? calls.last.inner : "empty";
    const steps = stepsByGoal(workspace.get(proofJournal), since);
    const lines = sentences(goal.id, inner === "empty" ? calls : inner, steps);
    workspace.say(` == ${lines.length > 0 ? lines.join("\n    ") : "Idtac."}`);
    return subgoals;
  };
}
