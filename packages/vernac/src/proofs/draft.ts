import { existentialTable } from "@bantam/elaborator";
import type { Context, Term } from "@bantam/kernel";
import { Refusal, type Workspace } from "@bantam/kernel/host";
import {
  type Goal,
  liveGoals,
  type MultiTactic,
  proofJournal,
  refreshGoal,
  type Step,
  type Tactic,
} from "@bantam/proof";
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

/** Successive drafts share the goals after the one that was worked on. */
interface GoalList {
  readonly first: KeptGoal;
  readonly rest: GoalList | undefined;
  readonly length: number;
}

function prepend(goals: readonly KeptGoal[], list: GoalList | undefined): GoalList | undefined {
  return goals.reduceRight((rest, first) => ({ first, rest, length: (rest?.length ?? 0) + 1 }), list);
}

function splitAfter(list: GoalList | undefined, count: number): { taken: KeptGoal[]; rest: GoalList | undefined } {
  const taken: KeptGoal[] = [];
  let rest = list;
  for (; rest && taken.length < count; rest = rest.rest) taken.push(rest.first);
  return { taken, rest };
}

/** The goals that a bullet or a brace has put aside. They form a list, innermost first. */
export interface Aside {
  /** The bullet, or `{`. */
  readonly opener: string;
  readonly before: readonly KeptGoal[];
  readonly after: readonly KeptGoal[];
  readonly outer: Aside | undefined;
}

/** A proof as it stands after some sentence. */
export interface Draft {
  readonly open: GoalList | undefined;
  readonly focus: Focus | undefined;
  readonly aside: Aside | undefined;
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
    open: prepend([root], undefined),
    focus: undefined,
    aside: undefined,
    script: undefined,
    journal: undefined,
    existentials: existentialTable.initial,
  };
}

export function goalCount({ open }: Draft): number {
  return open?.length ?? 0;
}

/** The open goals, in focus or not, up to a limit. */
export function openGoals({ open }: Draft, limit = Infinity): readonly KeptGoal[] {
  return splitAfter(open, limit).taken;
}

export function goalAt(draft: Draft, index: number): KeptGoal {
  return openGoals(draft, index + 1)[index];
}

export function focusedGoals(draft: Draft): readonly KeptGoal[] {
  const { focus } = draft;
  const goals = openGoals(draft);
  return focus ? goals.slice(focus.before, goals.length - focus.after) : goals;
}

/** The place among all the goals of the one that the user calls `number`. */
export function indexOfGoal(draft: Draft, number: number): number {
  const before = draft.focus?.before ?? 0;
  const count = goalCount(draft) - before - (draft.focus?.after ?? 0);
  if (number >= 1 && number <= count) return before + number - 1;
  if (count === 0) throw new Refusal("There is no goal left to prove. End the proof with Qed.");
  throw new Refusal(`No such goal: ${number}. There ${count === 1 ? "is only one" : `are ${count}`}.`);
}

/** Runs a tactic on a goal. The workspace must hold the draft's existentials. */
export function advance(workspace: Workspace, draft: Draft, number: number, tactic: Tactic, tree?: Tree): Draft {
  const index = indexOfGoal(draft, number);
  const { taken, rest } = splitAfter(draft.open, index + 1);
  const goal = taken[index];
  workspace.set(proofJournal, draft.journal);
  const subgoals = tactic(reviveGoal(workspace, goal)).map(keepGoal);
  const journal = workspace.get(proofJournal);
  workspace.set(proofJournal, undefined);
  return {
    open: prepend(taken.slice(0, index), prepend(subgoals, rest)),
    focus: draft.focus,
    aside: draft.aside,
    script: { goal, tactic: tree, subgoals, earlier: draft.script },
    journal,
    existentials: workspace.get(existentialTable),
  };
}

/** The goals that are still to prove among some. Unification may have solved others. */
export function reviveGoals(workspace: Workspace, goals: readonly KeptGoal[]): Goal[] {
  const { poll } = workspace;
  return liveGoals(
    goals.map(({ id, context, conclusion }) => ({ workspace, id, conclusion, context: context.withPoll(poll) })),
  );
}

/** The goals that bullets and braces have put aside, in their order. */
export function goalsAside({ aside }: Draft): KeptGoal[] {
  let goals: KeptGoal[] = [];
  for (let level = aside; level; level = level.outer) goals = [...level.before, ...goals, ...level.after];
  return goals;
}

export function withGoals(draft: Draft, goals: readonly KeptGoal[], aside: Aside | undefined): Draft {
  return {
    open: prepend(goals, undefined),
    focus: undefined,
    aside,
    script: draft.script,
    journal: draft.journal,
    existentials: draft.existentials,
  };
}

/** Runs a tactic on all the open goals at once. The workspace must hold the draft's existentials. */
export function advanceAll(workspace: Workspace, draft: Draft, tactic: MultiTactic): Draft {
  workspace.set(proofJournal, draft.journal);
  const { goals } = tactic(reviveGoals(workspace, openGoals(draft)), workspace);
  const left = liveGoals(goals).map(keepGoal);
  const journal = workspace.get(proofJournal);
  workspace.set(proofJournal, undefined);
  return withGoals({ ...draft, journal, existentials: workspace.get(existentialTable) }, left, draft.aside);
}
