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
import { unknownCommand } from "../missing/sentences.ts";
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

/** The name that a tactic starts with, if it is a call. */
function firstName(tree: Tree | undefined): string {
  if (tree?.kind === "variable") return tree.name;
  return tree?.kind === "node" && /^(tactic_step|TACTIC|APP|QUALIDARG)$/.test(tree.name)
    ? firstName(tree.children[0])
    : "";
}

export function tacticStep(workspace: Workspace, node: Node): void {
  if (openProofs(workspace.state).length === 0) {
    const advice = unknownCommand(firstName(node)) ?? "This is not a command.";
    throw new Refusal(`${advice}\nA tactic can be used only in a proof, and no proof is in progress.`);
  }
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
