import {
  declareCanonicalStructure,
  defineSyntactically,
  type Expression,
  expectReference,
  implicitModeOption,
  resolveTerm,
  setImplicits,
} from "@bantam/elaborator";
import type { Reference } from "@bantam/kernel";
import { addObject, locating, Refusal, type Workspace } from "@bantam/kernel/host";
import {
  childAt,
  expectName,
  expectNumber,
  expectQualifiedName,
  expectString,
  type Node,
  type Tree,
} from "@bantam/syntax";
import type { CommandDefinition } from "../command.ts";
import { declareAbbreviation } from "../declarations/declare.ts";
import { settingKind } from "../state/options.ts";

const MOST_HOLES = 1000;

function referenceNamed(workspace: Workspace, tree: Tree): Reference {
  return expectReference(workspace, expectQualifiedName(tree), tree.span);
}

function setImplicitMode(workspace: Workspace, value: boolean): void {
  addObject(workspace, settingKind, { name: implicitModeOption.name, value });
}

function runImplicits(workspace: Workspace, node: Node): void {
  const positions = expectString(childAt(node, 0)) === "Auto" ? undefined : node.children.slice(2).map(expectNumber);
  setImplicits(workspace, referenceNamed(workspace, childAt(node, 1)), positions);
}

/** `Syntactic Definition f := g | n` stands for `g` applied to `n` holes. */
function runSyntacticDefinition(workspace: Workspace, node: Node): void {
  const subject = childAt(node, 0);
  const holes = node.children.length > 2 ? expectNumber(childAt(node, 2)) : 0;
  if (holes > MOST_HOLES) throw new Refusal(`At most ${MOST_HOLES} arguments can be left out`, childAt(node, 2).span);
  const name = expectName(subject);
  const head = resolveTerm(workspace.scope(), childAt(node, 1));
  const args = Array.from(
    { length: holes },
    (): Expression => ({ kind: "hole", role: { kind: "placeholder" }, span: undefined }),
  );
  const body: Expression = holes > 0 ? { kind: "application", head, arguments: args, span: undefined } : head;
  defineSyntactically(workspace, declareAbbreviation(workspace, name, subject.span), body);
  workspace.notice(`${name} is now a syntax macro`);
}

function runCanonicalStructure(workspace: Workspace, node: Node): void {
  const subject = childAt(node, 0);
  locating(subject.span, () => declareCanonicalStructure(workspace, referenceNamed(workspace, subject)));
}

export const implicitCommands: readonly CommandDefinition[] = [
  { name: "IMPLICIT_ARGS_ON", run: (workspace) => setImplicitMode(workspace, true) },
  { name: "IMPLICIT_ARGS_OFF", run: (workspace) => setImplicitMode(workspace, false) },
  { name: "IMPLICITS", run: runImplicits },
  { name: "SyntaxMacro", run: runSyntacticDefinition },
  { name: "CANONICAL", run: runCanonicalStructure },
];
