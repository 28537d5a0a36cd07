// Extraction of each Coq module to a file of its own.
import {
  baseName,
  childAt,
  type CommandDefinition,
  entries,
  expectQualifiedName,
  findLoadedModule,
  type Node,
  Refusal,
  type State,
  type Workspace,
} from "@bantam/sdk";
import { printerFor } from "../output/index.ts";
import { FileNames, type Naming } from "../output/naming.ts";
import type { ExtractedFile } from "../output/printer.ts";
import { spell, uncapitalise, VOCABULARIES } from "../output/vocabulary.ts";
import { namesOf, Program } from "../program.ts";
import { blacklist } from "../settings.ts";
import { remember } from "../translation/catalogue.ts";
import { languageOf, rootsOf } from "./arguments.ts";
import { warnOfAxioms, writeProgram } from "./files.ts";

/** Which module declares what, and under which names. */
class Modules {
  private readonly members = new Map<string, string[]>();
  private readonly owners = new Map<string, string>();
  private readonly names = new Map<string, FileNames>();
  private readonly byTargetName = new Map<string, string>();

  constructor(private readonly program: Program) {
    const { state } = program.settings;
    for (const { kind, module, name } of entries(state)) {
      if (kind !== "constant" && kind !== "inductive") continue;
      const block = kind === "constant" ? [name] : state.environment.inductive(name).block;
      remember(this.members, module, () => []).push(...block);
      for (const member of block) {
        const constructors = state.environment.findInductive(member)?.constructors ?? [];
        for (const owned of [member, ...constructors.map((constructor) => constructor.name)])
          this.owners.set(owned, module);
      }
    }
  }

  membersOf(module: string): readonly string[] {
    return this.members.get(module) ?? [];
  }

  ownerOf(name: string): string {
    return this.owners.get(name) ?? this.program.settings.state.environment.library;
  }

  /** A module and all those whose programs it uses, be it only by inlining. */
  neededBy(root: string): string[] {
    const { program } = this;
    const found = new Set([root]);
    for (const module of found) {
      for (const member of this.membersOf(module)) {
        const role = program.catalogue.role(member);
        if (role === "logic") continue;
        const used = [...program.dependencies(member), ...(role === "value" ? program.bodies.directCalls(member) : [])];
        for (const name of used) if (!program.settings.isReplaced(name)) found.add(this.ownerOf(name));
      }
    }
    return [...found];
  }

  file(workspace: Workspace, module: string, members = this.membersOf(module)): { path: string; file: ExtractedFile } {
    const { program } = this;
    const { language } = program.settings;
    const imports = new Set<string>();
    const own = this.namesIn(module);
    const naming: Naming = {
      isTaken: (word, space) => own.isTaken(word, space),
      global: (space, name) => {
        const owner = own.has(name) ? module : this.ownerOf(name);
        if (owner === module) return own.global(space, name);
        imports.add(this.targetName(owner));
        return `${language === "TypeScript" ? "$" : ""}${this.targetName(owner)}.${this.namesIn(owner).global(space, name)}`;
      },
    };
    const groups = program.groups(members, (name) => this.ownerOf(name) === module);
    warnOfAxioms(workspace, program, namesOf(groups));
    const name = this.targetName(module);
    return {
      path: (language === "Ocaml" ? uncapitalise(name) : name) + VOCABULARIES[language].extension,
      file: printerFor(program, naming).file(groups, { module: name, imports }),
    };
  }

  private namesIn(module: string): FileNames {
    return remember(this.names, module, () => new FileNames(this.program, this.membersOf(module), "prefix"));
  }

  private targetName(module: string): string {
    const vocabulary = VOCABULARIES[this.program.settings.language];
    const plain = spell(vocabulary, "constructor", baseName(module));
    const isBanned = this.program.settings.state
      .get(blacklist)
      .some((banned) => uncapitalise(banned) === uncapitalise(plain));
    const name = vocabulary.reserved.module.has(plain) || isBanned ? `Coq_${plain}` : plain;
    const other = remember(this.byTargetName, name, () => module);
    if (other !== module)
      throw new Refusal(
        `The modules ${other} and ${module} would both be extracted as ${name}. Rename one, or extract to a single file.`,
      );
    return name;
  }
}

function moduleNamed(state: State, node: Node): string {
  const tree = childAt(node, 1);
  const name = expectQualifiedName(tree);
  const current = state.environment.library;
  const found = findLoadedModule(state, name) ?? (name === current || name === baseName(current) ? current : undefined);
  if (found === undefined)
    throw new Refusal(`The module ${name} is not loaded. Use "Require ${name}." first.`, tree.span);
  return found;
}

function extractModules(workspace: Workspace, node: Node, isRecursive: boolean): void {
  const root = moduleNamed(workspace.state, node);
  const modules = new Modules(new Program(workspace.scope(), languageOf(workspace, node) ?? "Ocaml"));
  // Nothing is written until all is extracted.
  const files = (isRecursive ? modules.neededBy(root) : [root]).map((module) => modules.file(workspace, module));
  for (const { path, file } of files) writeProgram(workspace, path, file);
}

/** Writes some globals and no more than they need, each in the file of its module. */
function extractSeparately(workspace: Workspace, node: Node): void {
  const program = new Program(workspace.scope(), languageOf(workspace, node) ?? "Ocaml");
  const modules = new Modules(program);
  const needed = new Map<string, string[]>();
  for (const name of namesOf(program.groups(rootsOf(workspace, node.children.slice(1)))))
    remember(needed, modules.ownerOf(name), () => []).push(name);
  const files = [...needed].map(([module, members]) => modules.file(workspace, module, members));
  for (const { path, file } of files) writeProgram(workspace, path, file);
}

export const moduleCommands: readonly CommandDefinition[] = [
  { name: "ExtractionModule", run: (workspace, node) => extractModules(workspace, node, false) },
  { name: "RecursiveExtractionModule", run: (workspace, node) => extractModules(workspace, node, true) },
  { name: "SeparateExtraction", run: extractSeparately },
];
