import type { Hypothesis } from "@bantam/kernel";
import type { Workspace } from "@bantam/kernel/host";
import { type Goal, shelvedGoals } from "@bantam/proof";
import { currentProof } from "./desk.ts";
import { type Aside, focusedGoals, goalsAside, reviveGoals } from "./draft.ts";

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

/** What to type next, once the goals in focus are proved. */
export function suggestionFor(workspace: Workspace, aside: Aside | undefined): string | undefined {
  for (let level = aside; level; level = level.outer) {
    if (level.opener === "{") return 'Try unfocusing with "}".';
    if (reviveGoals(workspace, [...level.before, ...level.after]).length > 0)
      return `Focus next goal with bullet ${level.opener}.`;
  }
  return undefined;
}

export function proofOverview(workspace: Workspace): ProofOverview {
  const { draft } = currentProof(workspace);
  const focused = reviveGoals(workspace, focusedGoals(draft));
  const unfocused = reviveGoals(workspace, goalsAside(draft));
  const suggestion = focused.length === 0 ? suggestionFor(workspace, draft.aside) : undefined;
  return {
    focused,
    unfocused,
    ...shelvedGoals(workspace.scope(), draft.journal, [...focused, ...unfocused]),
    suggestion,
  };
}
