// Extraction to one file.
import {
  childAt,
  type CommandDefinition,
  hasPolicy,
  makeConstant,
  type Node,
  pathArgument,
  Refusal,
  shortestName,
  type Workspace,
  writeUserFile,
} from "@bantam/sdk";
import { printerFor } from "../output/index.ts";
import { FileNames } from "../output/naming.ts";
import type { ExtractedFile } from "../output/printer.ts";
import { spell, VOCABULARIES } from "../output/vocabulary.ts";
import { namesOf, Program } from "../program.ts";
import { languageOf, rootsOf } from "./arguments.ts";

export function warnOfAxioms(workspace: Workspace, program: Program, declared: readonly string[]): void {
  for (const name of declared.filter((each) => program.isUnrealised(each)))
    workspace.warn(
      program.catalogue.role(name) === "type"
        ? `The type ${name} is an axiom with no realisation, so it stands for any value.`
        : `The axiom ${name} has no realisation, so the program fails where it is used. [extraction-axiom-to-realize,extraction]`,
    );
}

/** Writes a program and, for OCaml, its interface beside it. */
export function writeProgram(workspace: Workspace, path: string, { text, signature }: ExtractedFile): void {
  writeUserFile(workspace, path, text);
  if (signature !== undefined && !hasPolicy(workspace.state, "extraction as in 7.2"))
    writeUserFile(workspace, `${path.replace(/\.ml$/, "")}.mli`, signature());
}

function extractFile(workspace: Workspace, node: Node): void {
  const language = languageOf(workspace, node) ?? "Ocaml";
  const vocabulary = VOCABULARIES[language];
  const given = pathArgument(workspace.state, childAt(node, 1));
  const [, stem, extension] = /([^/\\]*?)(\.[^./\\]*)?$/.exec(given) ?? [];
  if (!stem) throw new Refusal(`"${given}" is not the name of a file.`, node.children[1].span);
  const roots = rootsOf(workspace, node.children.slice(2));
  const program = new Program(workspace.scope(), language);
  program.checkRealised(roots);
  const groups = program.groups(roots);
  const declared = namesOf(groups);
  // What was asked for comes first, and so keeps its name in a clash.
  const printer = printerFor(program, new FileNames(program, [...roots, ...declared], "number"));
  const module = spell(vocabulary, "constructor", stem);
  const file = printer.file(groups, {
    module: vocabulary.reserved.module.has(module) ? `Coq_${module}` : module,
    imports: new Set(),
  });
  writeProgram(workspace, extension ? given : given + vocabulary.extension, file);
  warnOfAxioms(workspace, program, declared);
  if (!workspace.listener.verbose) return;
  for (const name of program.bodies.inlined)
    if (!declared.includes(name))
      workspace.warn(`The constant ${shortestName(workspace.state, makeConstant(name))} is expanded.`);
}

export const fileCommand: CommandDefinition = { name: "ExtractionFile", run: extractFile };
