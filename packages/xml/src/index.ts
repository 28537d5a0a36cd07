import {
  baseName,
  type CommandDefinition,
  definePlugin,
  type Entry,
  entries,
  expectName,
  expectQualifiedName,
  expectReference,
  findLoadedModule,
  type Node,
  pathArgument,
  type Reference,
  Refusal,
  type Tree,
  type Workspace,
  writeUserFile,
} from "@bantam/sdk";
import { Addresses } from "./addresses.ts";
import { grammar } from "./commands.generated.js";
import { type Export, exportCurrentProof, exportObject } from "./objects.ts";

const pathOf = ({ state }: Workspace, tree: Tree | undefined): string | undefined => tree && pathArgument(state, tree);

function deliver(
  workspace: Workspace,
  { object, types }: Export,
  file: string | undefined,
  makesFolders = false,
): void {
  if (file === undefined) return workspace.say(`${object}\n${types}`);
  const stem = file.replace(/\.xml$/, "");
  writeUserFile(workspace, `${stem}.xml`, object, { makesFolders });
  writeUserFile(workspace, `${stem}.types.xml`, types);
}

const referencesOf = (listed: readonly Entry[]): Reference[] =>
  listed.flatMap((entry) => ("reference" in entry ? entry.reference : []));

function deliverAll(workspace: Workspace, listed: readonly Entry[], folder: string | undefined): void {
  const addresses = new Addresses(workspace.state);
  for (const reference of referencesOf(listed)) {
    const file = folder === undefined ? undefined : `${folder || "."}/${addresses.path(reference)}`;
    deliver(workspace, exportObject(workspace, reference, addresses), file, true);
  }
}

function printObject(workspace: Workspace, { children: [name, file] }: Node): void {
  const reference = expectReference(workspace, expectQualifiedName(name), name.span);
  deliver(workspace, exportObject(workspace, reference, new Addresses(workspace.state)), pathOf(workspace, file));
}

function printModule(workspace: Workspace, { children: [tree, folder] }: Node): void {
  const name = expectQualifiedName(tree);
  const wanted = findLoadedModule(workspace.state, name);
  if (wanted === undefined) throw new Refusal(`The module ${name} is not loaded. Use "Require ${name}."`, tree.span);
  deliverAll(
    workspace,
    entries(workspace.state).filter(({ module }) => module === wanted),
    pathOf(workspace, folder),
  );
}

/** What outlives a section is listed just after it. */
function printSection(workspace: Workspace, { children: [tree, folder] }: Node): void {
  const name = expectName(tree);
  const all = entries(workspace.state);
  const section = all.findLast((entry) => entry.kind === "closed-section" && baseName(entry.name) === name);
  if (section?.kind !== "closed-section") throw new Refusal(`No section ${name} has been closed here.`, tree.span);
  const globals = all
    .slice(all.indexOf(section))
    .filter(({ kind, module }) => module === section.module && (kind === "constant" || kind === "inductive"));
  deliverAll(workspace, globals.slice(0, section.globals), pathOf(workspace, folder));
}

function printAll(workspace: Workspace): void {
  const addresses = new Addresses(workspace.state);
  const own = entries(workspace.state).filter(({ module }) => module === workspace.environment.library);
  workspace.say(
    referencesOf(own)
      .map((reference) => addresses.uri(reference))
      .join("\n"),
  );
}

function showProof(workspace: Workspace, { children: [file] }: Node): void {
  deliver(workspace, exportCurrentProof(workspace, new Addresses(workspace.state)), pathOf(workspace, file));
}

const commands: readonly CommandDefinition[] = [
  { name: "XmlPrint", run: printObject },
  { name: "XmlPrintModule", run: printModule },
  { name: "XmlPrintSection", run: printSection },
  { name: "XmlPrintAll", run: printAll },
  { name: "XmlShow", run: showProof },
];

export default definePlugin({
  name: "xml",
  apply({ hooks }) {
    hooks.grammar.tap("xml", (grammars) => grammars.add(grammar));
    hooks.commands.tap("xml", (registry) => registry.add(...commands));
  },
});
