import { showTerm } from "@bantam/elaborator";
import type { Workspace } from "@bantam/kernel/host";
import type { Goal } from "@bantam/proof";
import { dialectOf } from "../dialect.ts";
import { currentGoals } from "../proofs/desk.ts";

/** A goal as it is displayed. */
export interface GoalText {
  readonly hypotheses: readonly { readonly name: string; readonly type: string; readonly value?: string }[];
  readonly conclusion: string;
}

export function goalText(goal: Goal): GoalText {
  const { goalDisplay } = dialectOf(goal.workspace.state);
  const groups = goalDisplay?.groupHypotheses(goal) ?? goal.context.variables().map((variable) => [variable]);
  return {
    hypotheses: groups.map((group) => {
      const [{ type, value }] = group;
      return {
        name: group.map(({ name }) => name).join(", "),
        type: showTerm(goal, type, { isType: true }),
        ...(value && { value: showTerm(goal, value, { isType: false }) }),
      };
    }),
    conclusion: showTerm(goal, goal.conclusion, { atTop: true, isType: true }),
  };
}

export const describeGoals = (workspace: Workspace): GoalText[] => (currentGoals(workspace) ?? []).map(goalText);
