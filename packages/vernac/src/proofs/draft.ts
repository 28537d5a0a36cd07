import { existentialTable } from "@bantam/elaborator";
import type { Context, Term } from "@bantam/kernel";
import { Refusal, type Workspace } from "@bantam/kernel/host";
import { type Goal, proofJournal, refreshGoal, type Step, type Tactic } from "@bantam/proof";
import type { Tree } from "@bantam/syntax";

/** A goal between two sentences. Its identity is its place in the tree of the script. */
export interface KeptGoal {
  readonly id: number;
  readonly context: Context;
  readonly conclusion: Term;
}

/** A tactic that the user gave. They form a list, newest first. */
export interface ScriptLine {
  readonly goal: KeptGoal;
  /** `undefined` for what a command did by itself. */
  readonly tactic: Tree | undefined;
  readonly subgoals: readonly KeptGoal[];
  readonly earlier: ScriptLine | undefined;
}

/** The part of the tree that is worked on, and how many open goals lie on either side of it. */
export interface Focus {
  readonly goal: KeptGoal;
  readonly before: number;
  readonly after: number;
}

/** A proof as it stands after some sentence. */
export interface Draft {
  readonly goals: readonly KeptGoal[];
  readonly focus: Focus | undefined;
  readonly script: ScriptLine | undefined;
  readonly journal: Step | undefined;
  readonly existentials: typeof existentialTable.initial;
}

export function keepGoal({ id, context, conclusion }: Goal): KeptGoal {
  return { id, context, conclusion };
}

/** The goal in this sentence, with all that has been declared or solved since it was kept. */
export function reviveGoal(workspace: Workspace, { id, context, conclusion }: KeptGoal): Goal {
  return refreshGoal({ workspace, id, conclusion, context: context.withPoll(workspace.poll) });
}

export function firstDraft(root: KeptGoal): Draft {
  return {
    goals: [root],
    focus: undefined,
    script: undefined,
    journal: undefined,
    existentials: existentialTable.initial,
  };
}

export function focusedGoals({ goals, focus }: Draft): readonly KeptGoal[] {
  return focus ? goals.slice(focus.before, goals.length - focus.after) : goals;
}

/** The place among all the goals of the one that the user calls `number`. */
export function indexOfGoal(draft: Draft, number: number): number {
  const before = draft.focus?.before ?? 0;
  const count = draft.goals.length - before - (draft.focus?.after ?? 0);
  if (number >= 1 && number <= count) return before + number - 1;
  if (count === 0) throw new Refusal("There is no goal left to prove. End the proof with Qed.");
  throw new Refusal(`No such goal: ${number}. There ${count === 1 ? "is only one" : `are ${count}`}.`);
}

/** Runs a tactic on a goal. The workspace must hold the draft's existentials. */
export function advance(workspace: Workspace, draft: Draft, number: number, tactic: Tactic, tree?: Tree): Draft {
  const index = indexOfGoal(draft, number);
  const goal = draft.goals[index];
  workspace.set(proofJournal, draft.journal);
  const subgoals = tactic(reviveGoal(workspace, goal)).map(keepGoal);
  const journal = workspace.get(proofJournal);
  workspace.set(proofJournal, undefined);
  return {
    goals: draft.goals.slice(0, index).concat(subgoals, draft.goals.slice(index + 1)),
    focus: draft.focus,
    script: { goal, tactic: tree, subgoals, earlier: draft.script },
    journal,
    existentials: workspace.get(existentialTable),
  };
}
