import {
  elaborateReduction,
  elaborateJudgment,
  expectReference,
  type Judgment,
  reduce,
  renderMessage,
  setOpacity,
  wordKernelErrors,
} from "@bantam/elaborator";
import { checkTerm, hasExistentials, type Term } from "@bantam/kernel";
import { locating, Refusal, type Scope, type Workspace } from "@bantam/kernel/host";
import { childAt, expectNode, expectNumber, expectQualifiedName, type Node, type Tree } from "@bantam/syntax";
import type { CommandDefinition } from "../command.ts";
import { goalScope } from "../proofs/desk.ts";
import { judgmentDocument } from "./judgment.ts";

/** The scope of the goal whose number is the third child, or else of the current goal. */
function scopeOf(workspace: Workspace, node: Node): Scope {
  const goal = node.children.at(2);
  return locating(goal?.span, () => goalScope(workspace, goal && expectNumber(goal)));
}

/** The type that the kernel finds. It cannot type a term that takes existential variables from a goal. */
function checkedType(scope: Scope, { term, type }: Judgment, source: Tree): Term {
  return hasExistentials(term) ? type : wordKernelErrors(scope, () => checkTerm(scope.context, term), source.span);
}

function check(workspace: Workspace, node: Node): void {
  const scope = scopeOf(workspace, node);
  const source = childAt(node, 1);
  const judgment = elaborateJudgment(scope, source);
  workspace.say(renderMessage(workspace, judgmentDocument(scope, judgment.term, checkedType(scope, judgment, source))));
}

function evaluate(workspace: Workspace, node: Node): void {
  const scope = scopeOf(workspace, node);
  const reduction = elaborateReduction(scope, childAt(expectNode(childAt(node, 0)), 0));
  const source = childAt(node, 1);
  const judgment = elaborateJudgment(scope, source);
  // Only a well-typed term is sure to have a normal form.
  checkedType(scope, judgment, source);
  const value = locating(source.span, () => reduce(scope, reduction, judgment.term));
  workspace.say(renderMessage(workspace, ["     = ", judgmentDocument(scope, value, judgment.type)]));
}

function changeOpacity(workspace: Workspace, node: Node, opaque: boolean): void {
  for (const tree of node.children) {
    const name = expectQualifiedName(tree);
    const reference = expectReference(workspace, name, tree.span);
    if (reference.kind === "inductive" || reference.kind === "constructor") {
      const nature = reference.kind === "inductive" ? "an inductive type" : "a constructor";
      throw new Refusal(`${name} is ${nature}. Only a definition can be made opaque or transparent.`, tree.span);
    }
    locating(tree.span, () => setOpacity(workspace.scope(), reference, opaque));
  }
}

export const evaluationCommands: readonly CommandDefinition[] = [
  { name: "Check", run: check },
  { name: "Eval", run: evaluate },
  { name: "OPAQUE", run: (workspace, node) => changeOpacity(workspace, node, true) },
  { name: "TRANSPARENT", run: (workspace, node) => changeOpacity(workspace, node, false) },
];
