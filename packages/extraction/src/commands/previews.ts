// The commands that show a program in the toplevel.
import {
  type CommandDefinition,
  childAt,
  elaborateTerm,
  expectNode,
  type Node,
  Refusal,
  type Term,
  typeOf,
  type Workspace,
} from "@bantam/sdk";
import { printerFor } from "../output/index.ts";
import { join, layOut, line } from "../output/layout.ts";
import { coqNames, FileNames } from "../output/naming.ts";
import { OcamlPrinter } from "../output/ocaml.ts";
import { type Group, namesOf, Program } from "../program.ts";
import { callsIn } from "../translation/bodies.ts";
import { roleOf } from "../translation/roles.ts";
import { declaredBy, languageOf, rootsOf } from "./arguments.ts";
import { warnOfAxioms } from "./files.ts";

const NOTHING = "(* Logical: nothing is left of it. *)";

function showGlobals(workspace: Workspace, node: Node, roots: readonly string[], isRecursive: boolean): void {
  const language = languageOf(workspace, node);
  const program = new Program(workspace.scope(), language ?? "Ocaml");
  program.checkRealised(roots);
  const groups = program.groups(roots);
  const names = namesOf(groups);
  if (!program.refusesAxioms) warnOfAxioms(workspace, program, names);
  const printer = language
    ? printerFor(program, new FileNames(program, names, "number"))
    : new OcamlPrinter(program, coqNames(program, names), false);
  const isShown = (group: Group): boolean => isRecursive || group.members.some(({ name }) => roots.includes(name));
  const replaced = roots
    .filter((name) => !names.includes(name))
    .flatMap((name) => program.settings.realisation(name) ?? []);
  const texts = [
    ...replaced.map(({ code }) => `User defined extraction: ${code}`),
    ...groups.filter(isShown).map((group) => printer.group(group)),
  ];
  workspace.say(texts.length > 0 ? layOut(join([line, line], texts), workspace.poll) : NOTHING);
}

function showTerm(workspace: Workspace, term: Term): void {
  const scope = workspace.scope();
  const program = new Program(scope, "Ocaml");
  const role = roleOf(scope, typeOf(scope, term));
  if (role === "logic") return workspace.say(NOTHING);
  const expression = role === "value" ? program.expression(term) : undefined;
  const printer = new OcamlPrinter(program, coqNames(program, expression ? callsIn(expression) : []), false);
  workspace.say(
    layOut(
      (expression ? printer.expression(expression) : printer.type(program.catalogue.convert(scope, term, []))).text,
      workspace.poll,
    ),
  );
}

function preview(workspace: Workspace, node: Node): void {
  const tree = childAt(expectNode(childAt(node, 1)), 0);
  const term = elaborateTerm(workspace.scope(), tree);
  if (term.kind === "constant" || term.kind === "inductive" || term.kind === "constructor")
    return showGlobals(workspace, node, [declaredBy(term, tree.span)], false);
  const language = languageOf(workspace, node) ?? "Ocaml";
  if (language !== "Ocaml")
    throw new Refusal(`Only a global can be shown in ${language}. Give the term a name with Definition.`, tree.span);
  showTerm(workspace, term);
}

export const previews: readonly CommandDefinition[] = [
  { name: "Extraction", run: preview },
  {
    name: "ExtractionOfName",
    run: (workspace, node) => showGlobals(workspace, node, rootsOf(workspace, node.children.slice(1)), false),
  },
  {
    name: "ExtractionRec",
    run: (workspace, node) => showGlobals(workspace, node, rootsOf(workspace, node.children.slice(1)), true),
  },
];
