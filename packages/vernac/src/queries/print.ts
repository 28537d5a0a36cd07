import {
  baseName,
  type Denotation,
  fullName,
  renderMessage,
  resolveName,
  sectionNames,
  unknownName,
} from "@bantam/elaborator";
import { makeVariable } from "@bantam/kernel";
import { Refusal, type Scope, type Workspace } from "@bantam/kernel/host";
import {
  childAt,
  type Document,
  expectNumber,
  expectQualifiedName,
  type Node,
  newline,
  separated,
  type Tree,
} from "@bantam/syntax";
import type { CommandDefinition } from "../command.ts";
import { type Entry, ownEntries } from "../declarations/entries.ts";
import { dialectOf } from "../dialect.ts";
import { goalScope } from "../proofs/desk.ts";
import { judgmentDocument } from "./judgment.ts";

/** What a name denotes: a declaration or, failing that, a hypothesis of the scope. */
export function denotationOf({ workspace, context }: Scope, tree: Tree): Denotation {
  const name = expectQualifiedName(tree);
  const denotation = resolveName(workspace.state, name);
  if (denotation) return denotation;
  if (context.variable(name)) return makeVariable(name);
  throw unknownName(workspace, name, tree.span, () => context.variables().map((variable) => variable.name));
}

function denotationDocument(scope: Scope, denotation: Denotation, shown: "value" | "type" = "value"): Document {
  return dialectOf(scope.workspace.state).declarationDocument(scope, denotation, shown);
}

function printName(workspace: Workspace, node: Node): void {
  const scope = goalScope(workspace);
  workspace.say(renderMessage(workspace, denotationDocument(scope, denotationOf(scope, childAt(node, 0)))));
}

/** Unlike `Print`, it shows a constructor alone and has nothing to show for an axiom. */
function printProof(workspace: Workspace, node: Node): void {
  const scope = goalScope(workspace);
  const name = childAt(node, 0);
  const denotation = denotationOf(scope, name);
  const { environment } = workspace;
  if (denotation.kind === "constant" && environment.constant(denotation.name).kind === "axiom") {
    throw new Refusal(
      `${expectQualifiedName(name)} is not a defined constant: it is assumed, so it has no proof.`,
      name.span,
    );
  }
  const document =
    denotation.kind === "constructor"
      ? judgmentDocument(scope, denotation, environment.typeOfGlobal(denotation))
      : denotationDocument(scope, denotation);
  workspace.say(renderMessage(workspace, document));
}

function locate(workspace: Workspace, node: Node): void {
  workspace.say(fullName(workspace.state, denotationOf(goalScope(workspace), childAt(node, 0))));
}

function entryDocument(scope: Scope, entry: Entry, shown: "value" | "type"): Document {
  if ("reference" in entry) return denotationDocument(scope, entry.reference, shown);
  if (entry.kind === "abbreviation") return denotationDocument(scope, { kind: "abbreviation", name: entry.name });
  return ` >>>>>>> ${entry.kind === "section" ? "" : "Closed "}Section ${baseName(entry.name)}`;
}

function printEntries(workspace: Workspace, listed: readonly Entry[], shown: "value" | "type"): void {
  if (listed.length === 0) return;
  const scope = workspace.scope();
  const documents = listed.map((entry) => entryDocument(scope, entry, shown));
  workspace.say(renderMessage(workspace, separated([newline, newline], documents)));
}

function inspect(workspace: Workspace, node: Node): void {
  const count = expectNumber(childAt(node, 0));
  if (count < 0) throw new Refusal("Inspect takes the number of objects to show, which cannot be negative.", node.span);
  const all = ownEntries(workspace.state);
  printEntries(workspace, all.slice(Math.max(0, all.length - count)), "type");
}

function printSection(workspace: Workspace, node: Node): void {
  const tree = childAt(node, 0);
  const name = expectQualifiedName(tree);
  const all = ownEntries(workspace.state);
  const start = all.findLastIndex((entry) => entry.kind === "section" && `.${entry.name}`.endsWith(`.${name}`));
  if (start < 0) {
    const open = workspace.get(sectionNames);
    const hint = open.length === 0 ? "No section is open." : `The open sections are: ${open.join(", ")}.`;
    throw new Refusal(`${name} is not an open section. ${hint}`, tree.span);
  }
  printEntries(workspace, all.slice(start), "type");
}

/** The variables, and the constants and inductive types declared since the last of them. */
function printLocalContext(workspace: Workspace): void {
  const all = ownEntries(workspace.state).filter((entry) => "reference" in entry);
  const lastVariable = all.findLastIndex((entry) => entry.kind === "variable");
  printEntries(
    workspace,
    all.filter((entry, index) => entry.kind === "variable" || index > lastVariable),
    "value",
  );
}

export const printCommands: readonly CommandDefinition[] = [
  { name: "PrintId", run: printName },
  { name: "PrintOpaqueId", run: printProof },
  { name: "PrintAll", run: (workspace) => printEntries(workspace, ownEntries(workspace.state), "type") },
  { name: "PRINT", run: printLocalContext },
  { name: "PrintSec", run: printSection },
  { name: "INSPECT", run: inspect },
  { name: "Locate", run: locate },
];
