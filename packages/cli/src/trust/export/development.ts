import { mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { type CompiledLibrary, type Declaration, Environment, KernelError, type Logic } from "@bantam/kernel";
import { Refusal, relink } from "@bantam/kernel/host";
import { writeWhole } from "@bantam/project/installed";
import { printLine, STDERR } from "../../streams.ts";
import { gatherLibraries, logicOf, reading } from "../libraries.ts";
import { writeDeclaration } from "./declarations.ts";
import { GlobalNames, Inexpressible, modulePath, qualifiedModule, rootOf } from "./names.ts";

/** The files stand on no library of today's Coq, so the arrow has to be declared. */
export function preambleOf({ templates }: Logic): string {
  return [
    "Local Unset Elimination Schemes.",
    ...(templates ? [] : ["Local Unset Auto Template Polymorphism."]),
    'Local Notation "A -> B" := (forall _ : A, B) (at level 99, right associativity, B at level 200).',
  ].join("\n");
}

const projectOptions = (logic: Logic): string[] => [
  `-Q . ${rootOf(logic)}`,
  "-arg -noinit",
  ...(logic.impredicativeSet ? ["-arg -impredicative-set"] : []),
];

function write(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
  } catch (error) {
    throw new Refusal(`Cannot make the folder ${dirname(path)}: ${(error as Error).message}.`);
  }
  writeWhole(path, text);
}

class Export {
  /** The reason for each declaration that could not be written. */
  readonly leftOut = new Map<string, string>();

  constructor(private readonly names: GlobalNames) {}

  /** The source of a module, once those that it requires have been written. */
  moduleSource(environment: Environment, library: CompiledLibrary, declarations: readonly Declaration[]): string {
    this.names.addModule(library.name, declarations);
    const dictionary = { names: this.names.seenFrom(library), isLeftOut: (name: string) => this.leftOut.has(name) };
    const commands = declarations.map((declaration) => {
      try {
        return writeDeclaration(environment, dictionary, declaration);
      } catch (error) {
        if (!(error instanceof Inexpressible || error instanceof KernelError)) throw error;
        const reason = error instanceof KernelError ? `it is ill-typed (${error.message})` : error.message;
        const members = [declaration].flat().map(({ name }) => name);
        for (const name of members) this.leftOut.set(name, reason);
        return `(* ${members.join(", ")} is left out: ${reason}. *)`;
      }
    });
    const imports = library.requires
      .filter(({ name }) => dictionary.names.usedModules.has(name))
      .map(({ name }) => `Require Import ${qualifiedModule(this.names.root, name)}.\n`);
    return `(* ${library.name}, exported by Bantam. *)\n${imports.join("")}${preambleOf(environment.logic)}\n\n${commands.join("\n\n")}\n`;
  }
}

/** Writes one file for each module that declares something, and a `_CoqProject` that lists them in order. */
export function exportFiles(files: readonly string[], included: readonly string[], folder: string): boolean {
  const written: string[] = [];
  const libraries = gatherLibraries(files, included);
  let environment = Environment.empty("", logicOf(libraries));
  const exporter = new Export(new GlobalNames(rootOf(environment.logic)));
  for (const { file, library: stored } of libraries) {
    reading(file, () => {
      const linked = relink(environment, stored, () => environment);
      const { library } = linked;
      environment = linked.environment;
      const declarations = library.declarations();
      if (declarations.length === 0) return;
      const path = `${modulePath(library.name).join("/")}.v`;
      write(join(folder, path), exporter.moduleSource(environment, library, declarations));
      written.push(path);
    });
  }
  write(join(folder, "_CoqProject"), `${[...projectOptions(environment.logic), ...written].join("\n")}\n`);
  printLine(`Wrote ${written.length} files and a _CoqProject in ${folder}.`);
  for (const [name, reason] of exporter.leftOut) {
    printLine(`Error: Today's Coq cannot express ${name}: ${reason}.`, STDERR);
  }
  return exporter.leftOut.size === 0;
}
