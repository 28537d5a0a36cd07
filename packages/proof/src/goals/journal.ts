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
}

/** Being part of the state, the journal forgets a step whenever a tactic backtracks over it. */
export const proofJournal = defineSlot<Step | undefined>("proof steps", undefined);

export function recordStep({ workspace, id }: Goal, term: Term, holes: readonly Hole[]): void {
  workspace.set(proofJournal, { goal: id, term, holes, earlier: workspace.get(proofJournal) });
}

/** The steps made after `since`, by the goal that each one proves. */
export function stepsByGoal(last: Step | undefined, since?: Step): Map<number, Step> {
  const steps = new Map<number, Step>();
  for (let step = last; step && step !== since; step = step.earlier) {
    if (!steps.has(step.goal)) steps.set(step.goal, step);
  }
  return steps;
}
