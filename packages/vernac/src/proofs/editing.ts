import { elaborateTerm, existentialTable, instantiate, unsolvedExistentials } from "@bantam/elaborator";
import { Refusal, type Workspace } from "@bantam/kernel/host";
import { defineExistential, defineTactic, interpretTactic, scopeOfExistential, tacticDebugging } from "@bantam/proof";
import { childAt, expectName, expectNumber, isNode, type Node, type Tree } from "@bantam/syntax";
import type { CommandDefinition } from "../command.ts";
import { currentProof, openProofs, revise, workOn } from "./desk.ts";
import { announceGoals } from "./display.ts";
import { advance, focusedGoals } from "./draft.ts";

function unwrap(tree: Tree, wrapper: string): Tree {
  return isNode(tree, wrapper) ? unwrap(childAt(tree, 0), wrapper) : tree;
}

/** `n: tactic`. */
export function solveGoal(workspace: Workspace, node: Node): void {
  const tree = unwrap(childAt(node, 1), "TACTIC");
  if (openProofs(workspace.state).length === 0) {
    throw new Refusal("This is not a command, and a tactic can be used only in a proof. No proof is in progress.");
  }
  const number = expectNumber(childAt(node, 0));
  const draft = advance(workspace, currentProof(workspace).draft, number, interpretTactic(tree), tree);
  revise(workspace, draft);
  announceGoals(workspace);
  if (!draft.focus || focusedGoals(draft).length > 0) return;
  // The goal in focus is proved, so the others come back.
  workOn(workspace, { ...currentProof(workspace), draft: { ...draft, focus: undefined } });
  announceGoals(workspace);
}

/** `Existential n := t`. */
function solveNumberedExistential(workspace: Workspace, node: Node): void {
  const { draft } = currentProof(workspace);
  const number = expectNumber(childAt(node, 0));
  const unsolved = unsolvedExistentials(workspace);
  if (number < 1 || number > unsolved.length) {
    throw new Refusal(`There is no existential variable number ${number}: ${unsolved.length} are unsolved.`);
  }
  const { id, declaration } = unsolved[number - 1];
  const scope = scopeOfExistential(workspace.scope(), id);
  const value = elaborateTerm(scope, childAt(node, 1), { expected: instantiate(scope, declaration.type) });
  defineExistential(scope, id, value);
  revise(workspace, { ...draft, existentials: workspace.get(existentialTable) });
}

/** The children are names and bodies in turn. The last definition is announced first. */
function defineTactics(workspace: Workspace, node: Node): void {
  for (let index = node.children.length - 2; index >= 0; index -= 2) {
    const name = childAt(node, index);
    defineTactic(workspace, expectName(name), unwrap(childAt(node, index + 1), "AST"), name.span);
    workspace.notice(`${expectName(name)} is defined`);
  }
}

export const editingCommands: readonly CommandDefinition[] = [
  { name: "SOLVE", run: solveGoal },
  { name: "EXISTENTIAL", run: solveNumberedExistential },
  { name: "TACDEF", run: defineTactics },
  { name: "DebugOn", run: (workspace) => workspace.set(tacticDebugging, true) },
  { name: "DebugOff", run: (workspace) => workspace.set(tacticDebugging, false) },
];
