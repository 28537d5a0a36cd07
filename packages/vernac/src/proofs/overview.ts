import type { Hypothesis } from "@bantam/kernel";
import type { Workspace } from "@bantam/kernel/host";
import type { Goal } from "@bantam/proof";
import { currentProof } from "./desk.ts";
import { focusedGoals, reviveGoal } from "./draft.ts";

/** Where the current proof stands. */
export interface ProofOverview {
  readonly focused: readonly Goal[];
  readonly unfocused: readonly Goal[];
  readonly shelved: readonly Goal[];
  readonly givenUp: readonly Goal[];
  /** What to type when no goal is in focus, as in "Focus next goal with bullet -." */
  readonly suggestion?: string | undefined;
}

/** How a dialect shows goals. */
export interface GoalDisplay {
  /** The answer to `Show`. */
  describeProof(workspace: Workspace): string;
  /** The answer to `Show n`. */
  describeGoal(goal: Goal, number: number): string;
  /** The hypotheses of a goal, in the groups that share a line. */
  groupHypotheses(goal: Goal): readonly (readonly Hypothesis[])[];
}

export function proofOverview(workspace: Workspace): ProofOverview {
  const focused = focusedGoals(currentProof(workspace).draft).map((goal) => reviveGoal(workspace, goal));
  return { focused, unfocused: [], shelved: [], givenUp: [] };
}
