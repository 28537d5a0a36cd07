import {
  claimName,
  declareCanonicalStructure,
  declareCoercion,
  elaborateReduction,
  elaborateTerm,
  elaborateType,
  reduce,
  sectionDepth,
} from "@bantam/elaborator";
import type { Reference, Term } from "@bantam/kernel";
import { Refusal, type Span, type Workspace } from "@bantam/kernel/host";
import { childAt, expectName, expectString, isNode, type Node, nodeTree, type Tree } from "@bantam/syntax";
import type { CommandDefinition } from "../command.ts";
import { declareSubclass } from "../inference/coercions.ts";
import { currentProofName } from "../proofs/desk.ts";
import { termOf, type Typing, typingsOf } from "./binders.ts";
import { declareAxiom, declareConstant, declareVariable } from "./declare.ts";

interface DefinitionKind {
  readonly local: boolean;
  readonly role?: "coercion" | "subclass" | "canonical";
}

const DEFINITION_KINDS: ReadonlyMap<string, DefinitionKind> = new Map([
  ["DEFINITION", { local: false }],
  ["LOCAL", { local: true }],
  ["COERCION", { local: false, role: "coercion" }],
  ["LCOERCION", { local: true, role: "coercion" }],
  ["SUBCLASS", { local: false, role: "subclass" }],
  ["LSUBCLASS", { local: true, role: "subclass" }],
  ["OBJECT", { local: false, role: "canonical" }],
]);

function warnIfProving(workspace: Workspace, what: string): void {
  if (currentProofName(workspace.state)) workspace.warn(`${what} is not visible from current goals`);
}

/** The body and the type are read together, so that each can fill the other's holes. */
function elaborateBody(workspace: Workspace, body: Tree, type: Tree | undefined): { body: Term; type?: Term } {
  if (!type) return { body: elaborateTerm(workspace.scope(), body) };
  const cast = elaborateTerm(workspace.scope(), nodeTree("CAST", [body, type], body.span));
  return cast.kind === "cast" ? { body: cast.term, type: cast.type } : { body: cast };
}

function declare(
  workspace: Workspace,
  local: boolean,
  entry: { name: string; body: Term; type?: Term; span?: Span },
): Reference {
  if (local && sectionDepth(workspace.state) > 0) {
    warnIfProving(workspace, `Local definition ${entry.name}`);
    return declareVariable(workspace, { ...entry, value: entry.body });
  }
  if (local) workspace.warn(`${entry.name} is declared as a global definition`);
  return declareConstant(workspace, entry);
}

function define(workspace: Workspace, node: Node): void {
  const kind = DEFINITION_KINDS.get(expectString(childAt(node, 0)));
  if (!kind) throw new Refusal(`${expectString(childAt(node, 0))} is not a kind of definition.`);
  const { span } = childAt(node, 1);
  const name = expectName(childAt(node, 1));
  if (!kind.local) claimName(workspace.state, name, span);
  const options = node.children.slice(3);
  const reduction = options.find((tree) => isNode(tree, "TACTIC_ARG"));
  const type = options.find((tree) => tree !== reduction);
  const entry = { name, span, ...elaborateBody(workspace, termOf(childAt(node, 2)), type && termOf(type)) };
  if (reduction?.kind === "node") {
    const scope = workspace.scope();
    entry.body = reduce(scope, elaborateReduction(scope, childAt(reduction, 0)), entry.body);
  }
  const reference = declare(workspace, kind.local, entry);
  workspace.notice(`${name} is defined`);
  switch (kind.role) {
    case "coercion":
      declareCoercion(workspace, reference, { local: kind.local });
      return workspace.notice(`${name} is now a coercion`);
    case "subclass":
      return declareSubclass(workspace, reference, kind.local);
    case "canonical":
      return declareCanonicalStructure(workspace, reference);
    case undefined:
      return;
  }
}

function assume(workspace: Workspace, { name, type, span }: Typing, local: boolean): void {
  const entry = { name, span, type: elaborateType(workspace.scope(), type) };
  const inSection = local && sectionDepth(workspace.state) > 0;
  if (inSection) declareVariable(workspace, entry);
  else declareAxiom(workspace, entry);
  workspace.notice(`${name} is assumed`);
  if (inSection) warnIfProving(workspace, `Variable ${name}`);
  else if (local) workspace.warn(`${name} is declared as a parameter because it is at a global level`);
}

const assumption = (name: string, local: boolean): CommandDefinition => ({
  name,
  run(workspace, node) {
    for (const typing of typingsOf(childAt(node, 1))) assume(workspace, typing, local);
  },
});

export const definitionCommands: readonly CommandDefinition[] = [
  { name: "DEFINITION", run: define },
  assumption("VARIABLE", true),
  assumption("PARAMETER", false),
];
