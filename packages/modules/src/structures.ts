// A module as a library object of the module or the file around it.
import { defineObjectKind, type Workspace } from "@bantam/sdk";
import {
  enterModuleNames,
  entriesIn,
  type Forms,
  type LibraryObject,
  listDeclaration,
  type ModuleNames,
  namesIn,
  objectKind,
} from "@bantam/sdk/dialect";
import { enterModuleName, type Structure, structures } from "./table.ts";

/** The names of a module, as they are seen from `depth` modules further out. */
function seenFrom(depth: number, { bases, withBase }: ModuleNames): ModuleNames {
  return { bases, withBase: (base) => withBase(base).map((name) => ({ ...name, qualifiers: depth })) };
}

export const innerStructure = ({ kind, data }: LibraryObject): Structure | undefined =>
  kind === structureKind.name ? (data as Structure) : undefined;

function enterNames(workspace: Workspace, { path }: Structure, depth: number, forms: Forms): void {
  enterModuleName(workspace, { path }, depth - 1, forms);
  const loaded = workspace.get(structures).get(path);
  if (loaded) enterModuleNames(workspace, seenFrom(depth, loaded.names), forms);
}

function load(workspace: Workspace, structure: Structure, depth: number): void {
  const { path, directory } = structure;
  const names = namesIn(workspace.state, directory);
  workspace.update(structures, (known) => known.set(path, { ...structure, names }));
  enterNames(workspace, structure, depth, "longer");
  const entries = entriesIn(directory);
  const isOwn = path.startsWith(`${workspace.environment.library}.`);
  for (const entry of isOwn ? entries.value : [entries]) listDeclaration(workspace, entry);
  for (const object of structure.objects) {
    const inner = innerStructure(object);
    if (inner) load(workspace, inner, depth + 1);
    else objectKind(workspace.state, object.kind).load?.(workspace, object.data);
  }
}

/** Makes `M.x` visible. The other objects of `M` wait for `Import M`. */
function showNames(workspace: Workspace, structure: Structure, depth: number): void {
  enterNames(workspace, structure, depth, "shortest");
  for (const object of structure.objects) {
    const inner = innerStructure(object);
    if (inner) showNames(workspace, inner, depth + 1);
  }
}

export const structureKind = defineObjectKind<Structure>({
  name: "module",
  load: (workspace, structure) => load(workspace, structure, 1),
  open: (workspace, structure) => showNames(workspace, structure, 1),
});
