import { existentialTable } from "@bantam/elaborator";
import type { Term } from "@bantam/kernel";
import { defineSlot } from "@bantam/kernel/host";
import type { Goal } from "./goal.ts";

/** A meta of a step's term, which the proof of a subgoal will fill. */
export interface Hole {
  readonly meta: number;
  readonly goal: number;
  /** The hypotheses that the term's binders over the meta stand for, outermost first. */
  readonly binds?: readonly string[];
  /** A hypothesis that the subgoal knows by another name. */
  readonly renames?: { readonly from: string; readonly to: string };
}

/** How one goal was proved from others. The steps of a proof form a list, newest first. */
export interface Step {
  readonly goal: number;
  readonly term: Term;
  readonly holes: readonly Hole[];
  readonly earlier: Step | undefined;
  /** The plugins, other than the basic one, whose tactics had a hand in the proof up to here. */
  readonly authors: readonly string[];
}

/** Being part of the state, the journal forgets a step whenever a tactic backtracks over it. */
export const proofJournal = defineSlot<Step | undefined>("proof steps", undefined);

/** A step on a goal that is an existential variable, which the step has yet to solve. They form a list. */
export interface ProvedHole {
  readonly goal: Goal;
  /** The journal before the step. */
  readonly journal: Step | undefined;
  readonly earlier: ProvedHole | undefined;
}

export const provedHoles = defineSlot<ProvedHole | undefined>("proved holes", undefined);

export function recordStep(goal: Goal, term: Term, holes: readonly Hole[]): void {
  const { workspace, id } = goal;
  const earlier = workspace.get(proofJournal);
  workspace.set(proofJournal, { goal: id, term, holes, earlier, authors: earlier?.authors ?? [] });
  if (workspace.get(existentialTable).declarations.has(id))
    workspace.update(provedHoles, (others) => ({ goal, journal: earlier, earlier: others }));
}

/** Notes that a plugin made the last steps, so that it can be named if the kernel refuses the proof. */
export function creditPlugin({ workspace }: Goal, plugin: string): void {
  const last = workspace.get(proofJournal);
  if (last && !last.authors.includes(plugin))
    workspace.set(proofJournal, { ...last, authors: [...last.authors, plugin] });
}

/** The steps made after `since`, by the goal that each one proves. */
export function stepsByGoal(last: Step | undefined, since?: Step): Map<number, Step> {
  const steps = new Map<number, Step>();
  for (let step = last; step && step !== since; step = step.earlier) {
    if (!steps.has(step.goal)) steps.set(step.goal, step);
  }
  return steps;
}
