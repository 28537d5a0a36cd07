import {
  hypothesisDocument,
  renderMessage,
  type TermPrintingOptions,
  termDocument,
  unsolvedExistentials,
} from "@bantam/elaborator";
import { defineSlot, type Scope, type Workspace } from "@bantam/kernel/host";
import { type Goal, hypotheses, scopeOfExistential } from "@bantam/proof";
import { box, type Document, newline, separated, space } from "@bantam/syntax";
import { dialectOf } from "../dialect.ts";
import { changeDesk, currentProof, desk } from "./desk.ts";
import { focusedGoals, reviveGoal } from "./draft.ts";
import type { Hypothesis, Term } from "@bantam/kernel";

export const hypothesesLimit = defineSlot<number | undefined>("hypotheses limit", undefined);

function conclusionDocument(goal: Goal, options?: TermPrintingOptions): Document {
  return [" ", termDocument(goal, goal.conclusion, { ...options, atTop: true })];
}

/** Each hypothesis beyond the limit is shown as a dot. */
function goalDocument(goal: Goal, options?: TermPrintingOptions): Document {
  const all = hypotheses(goal);
  const hidden = Math.max(0, all.length - (goal.workspace.get(hypothesesLimit) ?? Infinity));
  const lines = all.slice(hidden).map((variable) => hypothesisDocument(goal, variable));
  const rule = "============================";
  return [
    "  ",
    box("v", 0, separated(newline, [".".repeat(hidden), ...lines, rule, conclusionDocument(goal, options)])),
  ];
}

/** `h1  h2 |- conclusion`, on one line if it fits. */
export function sequentDocument(scope: Scope, shown: readonly Hypothesis[], conclusion: Term): Document {
  const context = box(
    "hv",
    0,
    separated(
      [" ", space],
      shown.map((variable) => hypothesisDocument(scope, variable)),
    ),
  );
  return box("hov", 0, context, space, "|- ", termDocument(scope, conclusion, { atTop: true }));
}

export function describeExistentials(workspace: Workspace): string[] {
  return unsolvedExistentials(workspace).map(({ id, declaration }, index) => {
    const scope = scopeOfExistential(workspace.scope(), id);
    const sequent = sequentDocument(scope, hypotheses(scope), declaration.type);
    return renderMessage(workspace, box("hov", 0, `Existential ${index + 1} =`, space, `?${id} : [`, sequent, "]"));
  });
}

function paragraphs(workspace: Workspace, parts: readonly Document[]): string {
  return renderMessage(workspace, box("v", 0, separated(newline, parts)));
}

export function describeGoal(goal: Goal, number: number, options?: TermPrintingOptions): string {
  const { goalDisplay } = dialectOf(goal.workspace.state);
  if (goalDisplay) return goalDisplay.describeGoal(goal, number);
  return paragraphs(goal.workspace, [`subgoal ${number} is:`, goalDocument(goal, options)]);
}

/** The first goal in full, and the conclusions of the others. */
export function describeGoals(workspace: Workspace, options?: TermPrintingOptions): string {
  const { goalDisplay } = dialectOf(workspace.state);
  if (goalDisplay) return goalDisplay.describeProof(workspace);
  const [first, ...others] = focusedGoals(currentProof(workspace).draft).map((goal) => reviveGoal(workspace, goal));
  if (!first) {
    const existentials = describeExistentials(workspace);
    if (existentials.length === 0) return "Subtree proved!";
    return ["No more subgoals but non-instantiated existential variables :", ...existentials].join("\n");
  }
  return paragraphs(workspace, [
    others.length === 0 ? "1 subgoal" : `${others.length + 1} subgoals`,
    goalDocument(first, options),
    ...others.flatMap((goal, index) => [`subgoal ${index + 2} is:`, conclusionDocument(goal, options)]),
  ]);
}

/** Reports where the proof stands after a step. `Focus` keeps this to the first goal, until none is left. */
export function announceGoals(workspace: Workspace): void {
  const goals = focusedGoals(currentProof(workspace).draft);
  if (goals.length === 0 && workspace.get(desk).showsFirstGoalOnly)
    changeDesk(workspace, { showsFirstGoalOnly: false });
  workspace.notice(() => {
    if (!workspace.get(desk).showsFirstGoalOnly) return describeGoals(workspace);
    const first = describeGoal(reviveGoal(workspace, goals[0]), 1);
    return goals.length > 1 ? `${goals.length} subgoals\n${first}` : first;
  });
}
