// The sentences that run a tactic.
import {
  childAt,
  expectNode,
  type Goal,
  interpretTactic,
  isNode,
  type Node,
  nodeTree,
  numberTree,
  Refusal,
  type Tree,
  type Workspace,
} from "@bantam/sdk";
import {
  advanceAll,
  announceGoals,
  asMulti,
  currentProof,
  goalOfHole,
  type MultiTactic,
  openGoals,
  openProofs,
  proofOverview,
  reviseProof,
  stringTree,
} from "@bantam/sdk/dialect";
import { FOCUS_COMMAND, noGoalHere, unfocused } from "./focus.ts";
import { defaultSelector } from "./options.ts";
import { settingsOf } from "./settings.ts";

export function runStep(workspace: Workspace, tactic: MultiTactic): void {
  let draft = advanceAll(workspace, currentProof(workspace).draft, tactic);
  while (draft.aside?.opener === FOCUS_COMMAND && !draft.open) draft = unfocused(draft);
  reviseProof(workspace, draft);
}

/** The selector of a sentence that has none, unless that is the first goal. */
function impliedSelector(workspace: Workspace): Tree | undefined {
  const text = workspace.get(defaultSelector);
  if (text === "1") return undefined;
  const number = numberTree(Number(text));
  return nodeTree("SELECTOR", [/^\d+$/.test(text) ? nodeTree("RANGE", [number, number]) : stringTree(text)]);
}

function onFirstGoal(tactic: MultiTactic): MultiTactic {
  return (goals, workspace) => ({ goals: [...tactic(goals.slice(0, 1), workspace).goals, ...goals.slice(1)] });
}

export function tacticStep(workspace: Workspace, node: Node): void {
  if (openProofs(workspace.state).length === 0)
    throw new Refusal("This is not a command, and a tactic can be used only in a proof. No proof is in progress.");
  const { draft } = currentProof(workspace);
  const written = node.children.find((child) => isNode(child, "SELECTOR"));
  if (!written && openGoals(draft, 1).length === 0) throw new Refusal(`No such goal. ${noGoalHere(workspace, draft)}`);
  const closing = node.children.some((child) => isNode(child, "ELLIPSIS")) && settingsOf(workspace).closing;
  const step = childAt(expectNode(childAt(node, 0)), 0);
  const body = closing ? nodeTree("THEN", [step, closing], step.span) : step;
  const selector = written ?? impliedSelector(workspace);
  const tactic = asMulti(interpretTactic(selector ? nodeTree("ONLY", [selector, body], node.span) : body));
  runStep(workspace, selector ? tactic : onFirstGoal(tactic));
  announceGoals(workspace);
}

/** `Unshelve`: the shelved goals come after those in focus. */
export function unshelveAll(workspace: Workspace): void {
  const { shelved } = proofOverview(workspace);
  runStep(workspace, (goals) => ({ goals: [...goals, ...shelved.map((goal: Goal) => goalOfHole(goal, goal.id))] }));
  announceGoals(workspace);
}
