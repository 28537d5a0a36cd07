import {
  countProducts,
  renderMessage,
  showTerm,
  type TermPrintingOptions,
  termDocument,
  wordKernelErrors,
} from "@bantam/elaborator";
import { type Context, checkGuard, mapChildrenInContext, type Term } from "@bantam/kernel";
import type { Workspace } from "@bantam/kernel/host";
import { callTactic, hypotheses, onlyGoal, times } from "@bantam/proof";
import { childAt, expectNumber, type Node } from "@bantam/syntax";
import type { CommandDefinition } from "../command.ts";
import { currentProof, numberedGoal, openProofs } from "./desk.ts";
import { describeExistentials, describeGoal, describeGoals } from "./display.ts";
import { describeNode, describeScript, describeTree, scriptNodes } from "./script.ts";
import { partialProof } from "./statements.ts";

function showGoals(workspace: Workspace, node: Node, options?: TermPrintingOptions): string {
  if (node.children.length === 0) return describeGoals(workspace, options);
  const number = expectNumber(childAt(node, 0));
  return describeGoal(numberedGoal(workspace, number), number, options);
}

/** The names come from a trial run of `Intro`, so they are the ones that it will choose. */
function showIntroductions(workspace: Workspace, limit: number): string {
  const goal = numberedGoal(workspace, 1);
  const before = workspace.state;
  const count = Math.min(limit, countProducts(goal.conclusion));
  const introduced = onlyGoal(times(count, callTactic("Intro"))(goal));
  workspace.state = before;
  const added = hypotheses(introduced).slice(hypotheses(goal).length);
  return added.map(({ name }) => name).join(" ");
}

function showProof(workspace: Workspace): string {
  const { term, holes } = partialProof(workspace, currentProof(workspace));
  const scope = workspace.scope();
  return [
    ...(holes.length > 0 ? ["Subgoals"] : []),
    ...holes.map(({ meta, type }) => `${meta} -> ${showTerm(scope, type)}`),
    renderMessage(workspace, ["Proof: ", termDocument(scope, term)]),
  ].join("\n");
}

function checkGuards(context: Context, term: Term): Term {
  if (term.kind === "fix" || term.kind === "cofix") checkGuard(context, term);
  return mapChildrenInContext(context, term, checkGuards);
}

/** `Guarded`: refuses if the recursive calls made so far would be refused at the end. */
function showGuardedness(workspace: Workspace): string {
  const scope = workspace.scope();
  const { term } = partialProof(workspace, currentProof(workspace));
  wordKernelErrors(scope, () => checkGuards(scope.context, term));
  return "The condition holds up to here";
}

function showExistentials(workspace: Workspace): string {
  currentProof(workspace);
  return describeExistentials(workspace).join("\n");
}

function showConjectures(workspace: Workspace): string {
  const names = openProofs(workspace.state).map(({ name }) => name);
  return names.join(" ");
}

const answering = (name: string, answer: (workspace: Workspace, node: Node) => string): CommandDefinition => ({
  name,
  run: (workspace, node) => workspace.say(answer(workspace, node)),
});

export const showCommands: readonly CommandDefinition[] = [
  answering("SHOW", showGoals),
  answering("SHOWIMPL", (workspace, node) => showGoals(workspace, node, { explicit: true })),
  answering("SHOWINTRO", (workspace) => showIntroductions(workspace, 1)),
  answering("SHOWINTROS", (workspace) => showIntroductions(workspace, Infinity)),
  answering("ShowScript", (workspace) => describeScript(workspace, currentProof(workspace))),
  answering("ShowTree", (workspace) => describeTree(workspace, currentProof(workspace))),
  answering("ShowNode", (workspace) => describeNode(workspace, scriptNodes(currentProof(workspace))[0])),
  answering("ShowProof", showProof),
  answering("ShowEx", showExistentials),
  answering("ShowProofs", showConjectures),
  answering("CheckGuard", showGuardedness),
];
