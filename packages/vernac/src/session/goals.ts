import { showTerm } from "@bantam/elaborator";
import type { Workspace } from "@bantam/kernel/host";
import { currentGoals } from "../proofs/desk.ts";

/** A goal as it is displayed. */
export interface GoalText {
  readonly hypotheses: readonly { readonly name: string; readonly type: string; readonly value?: string }[];
  readonly conclusion: string;
}

export function describeGoals(workspace: Workspace): GoalText[] {
  return (currentGoals(workspace) ?? []).map((goal) => ({
    hypotheses: goal.context.variables().map(({ name, type, value }) => ({
      name,
      type: showTerm(goal, type),
      ...(value && { value: showTerm(goal, value) }),
    })),
    conclusion: showTerm(goal, goal.conclusion, { atTop: true }),
  }));
}
