import { Refusal, type Workspace } from "@bantam/kernel/host";
import { childAt, expectName, expectNumber, expectString, type Node, type Tree } from "@bantam/syntax";
import type { CommandDefinition } from "../command.ts";
import {
  abortAllProofs,
  changeDesk,
  closeProof,
  currentProof,
  desk,
  type OpenProof,
  proofNamed,
  revise,
  workOn,
} from "./desk.ts";
import { announceGoals, describeGoals } from "./display.ts";
import { type Focus, firstDraft, goalAt, goalCount, indexOfGoal, type KeptGoal } from "./draft.ts";
import { describeNode, type ScriptNode, scriptNodes } from "./script.ts";
import { undoLimit } from "./statements.ts";

function namedProof(workspace: Workspace, { children: [name] }: Node): OpenProof | undefined {
  return name && proofNamed(workspace, expectName(name), name.span);
}

function lastProof(workspace: Workspace): OpenProof {
  const proof = workspace.get(desk).proofs.at(0);
  if (!proof) throw new Refusal("No proof is in progress.");
  return proof;
}

function abort(workspace: Workspace, node: Node): void {
  const named = namedProof(workspace, node);
  closeProof(workspace, named ?? currentProof(workspace));
  workspace.notice(named ? `Goal ${named.name} aborted` : "Current goal aborted");
}

function abortAll(workspace: Workspace): void {
  lastProof(workspace);
  abortAllProofs(workspace);
  workspace.notice("Current goals aborted");
}

function suspend(workspace: Workspace): void {
  currentProof(workspace);
  changeDesk(workspace, { isSuspended: true });
}

function undo(workspace: Workspace, node: Node): void {
  const proof = currentProof(workspace);
  const count = expectNumber(childAt(node, 0));
  if (count < 0) throw new Refusal("Undo takes a natural number.");
  if (count > proof.undoable) {
    throw new Refusal(
      `Undo stack would be exhausted: ${proof.undoable} step${proof.undoable === 1 ? "" : "s"} can be undone.`,
    );
  }
  let { draft, history } = proof;
  for (let undone = 0; undone < count && history; undone++) [draft, history] = [history.draft, history.earlier];
  workOn(workspace, { ...proof, draft, history, undoable: proof.undoable - count });
  announceGoals(workspace);
}

function restart(workspace: Workspace): void {
  const proof = currentProof(workspace);
  const limit = workspace.get(undoLimit) ?? Infinity;
  let first = proof.history;
  while (first?.earlier) first = first.earlier;
  // The binders of today's statements are introduced before the first step.
  const draft = proof.declare ? (first ?? proof).draft : firstDraft(proof.root);
  workOn(workspace, { ...proof, draft, history: undefined, undoable: 0, undoLimit: limit });
  workspace.notice(() => describeGoals(workspace));
}

function setFocus(workspace: Workspace, focus: Focus | undefined): void {
  const { draft, root } = currentProof(workspace);
  const narrowed = focus?.goal === root ? undefined : focus;
  if (narrowed || draft.focus) revise(workspace, { ...draft, focus: narrowed });
}

/** `Focus` hides the later goals from display. `Focus n` puts all the others aside until that one is proved. */
function focus(workspace: Workspace, node: Node): void {
  const { draft } = currentProof(workspace);
  if (node.children.length === 0) {
    changeDesk(workspace, { showsFirstGoalOnly: true });
  } else {
    const index = indexOfGoal(draft, expectNumber(childAt(node, 0)));
    setFocus(workspace, { goal: goalAt(draft, index), before: index, after: goalCount(draft) - index - 1 });
  }
  announceGoals(workspace);
}

function unfocus(workspace: Workspace): void {
  setFocus(workspace, undefined);
  changeDesk(workspace, { showsFirstGoalOnly: false });
  announceGoals(workspace);
}

function destination(nodes: readonly ScriptNode[], from: number, direction: Tree): KeptGoal | undefined {
  const { parent, line } = nodes[from];
  if (direction.kind === "number") return direction.value === 0 ? parent?.goal : line?.subgoals[direction.value - 1];
  const isOpen = (node: ScriptNode): boolean => !node.line;
  switch (expectString(direction)) {
    case "next":
      return (nodes.slice(from + 1).find(isOpen) ?? nodes.find(isOpen))?.goal;
    case "prev":
      return (nodes.slice(0, from).findLast(isOpen) ?? nodes.findLast(isOpen))?.goal;
    default:
      return nodes[0].goal;
  }
}

/** `Go` moves the focus in the tree of the script: to a child, to the parent (0), to the top, or to an open goal. */
function go(workspace: Workspace, node: Node): void {
  const proof = currentProof(workspace);
  const nodes = scriptNodes(proof, proof.root);
  const indexOf = (goal: KeptGoal): number => nodes.findIndex((candidate) => candidate.goal === goal);
  const goal = destination(nodes, indexOf(proof.draft.focus?.goal ?? proof.root), childAt(node, 0));
  if (!goal) throw new Refusal("The proof has no such node.");
  const countOpen = (part: readonly ScriptNode[]): number => part.filter(({ line }) => !line).length;
  const before = countOpen(nodes.slice(0, indexOf(goal)));
  setFocus(workspace, { goal, before, after: countOpen(nodes) - before - countOpen(scriptNodes(proof, goal)) });
  workspace.say(describeNode(workspace, { ...nodes[indexOf(goal)], parent: undefined }));
}

export const navigationCommands: readonly CommandDefinition[] = [
  { name: "ABORT", run: abort },
  { name: "ABORTALL", run: abortAll },
  { name: "SUSPEND", run: suspend },
  { name: "RESUME", run: (workspace, node) => workOn(workspace, namedProof(workspace, node) ?? lastProof(workspace)) },
  { name: "UNDO", run: undo },
  { name: "RESTART", run: restart },
  { name: "FOCUS", run: focus },
  { name: "UNFOCUS", run: unfocus },
  { name: "Go", run: go },
];
