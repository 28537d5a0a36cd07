// A module, a functor or a module type, as a library object of the module or the file around it.
import { defineObjectKind, type Workspace } from "@bantam/sdk";
import {
  entriesIn,
  type Forms,
  type LibraryObject,
  listDeclaration,
  type ModuleNames,
  namesIn,
  objectKind,
} from "@bantam/sdk/dialect";
import {
  enterModuleName,
  enterNamesOf,
  isInThisFile,
  type Structure,
  structures,
  type Template,
  templates,
} from "./table.ts";

/** The names of a module, as they are seen from `depth` modules further out. */
function seenFrom(depth: number, names: ModuleNames): ModuleNames {
  return {
    bases: names.bases,
    withBase: (base) => names.withBase(base).map((name) => ({ ...name, qualifiers: depth })),
  };
}

export const innerStructure = ({ kind, data }: LibraryObject): Structure | undefined =>
  kind === structureKind.name ? (data as Structure) : undefined;

export const innerTemplate = ({ kind, data }: LibraryObject): Template | undefined =>
  kind === templateKind.name ? (data as Template) : undefined;

function loadTemplate(workspace: Workspace, template: Template, qualifiers: number): void {
  workspace.update(templates, (known) => known.set(template.path, template));
  enterModuleName(workspace, template, qualifiers, "longer");
}

function enterNames(workspace: Workspace, { path }: Structure, depth: number, forms: Forms): void {
  enterModuleName(workspace, { path }, depth - 1, forms);
  const loaded = workspace.get(structures).get(path);
  if (loaded) enterNamesOf(workspace, path, seenFrom(depth, loaded.names), forms);
}

function load(workspace: Workspace, structure: Structure, depth: number): void {
  const { path, directory } = structure;
  const names = namesIn(workspace.state, directory);
  workspace.update(structures, (known) => known.set(path, { ...structure, names }));
  enterNames(workspace, structure, depth, "longer");
  const entries = entriesIn(directory);
  for (const entry of isInThisFile(workspace, path) ? entries.value : [entries]) listDeclaration(workspace, entry);
  for (const object of structure.objects) {
    const [inner, template] = [innerStructure(object), innerTemplate(object)];
    if (inner) load(workspace, inner, depth + 1);
    else if (template) loadTemplate(workspace, template, depth);
    else objectKind(workspace.state, object.kind).load?.(workspace, object.data);
  }
}

/** Makes `M.x` visible. The other objects of `M` wait for `Import M`. */
function showNames(workspace: Workspace, structure: Structure, depth: number): void {
  enterNames(workspace, structure, depth, "shortest");
  const isRequired = !structure.path.startsWith(`${workspace.environment.library}.`);
  for (const object of structure.objects) {
    const [inner, template] = [innerStructure(object), innerTemplate(object)];
    if (inner) showNames(workspace, inner, depth + 1);
    else if (template) enterModuleName(workspace, template, depth, "shortest");
    else if (isRequired) objectKind(workspace.state, object.kind).reveal?.(workspace, object.data);
  }
}

export const structureKind = defineObjectKind<Structure>({
  name: "module",
  load: (workspace, structure) => load(workspace, structure, 1),
  open: (workspace, structure) => showNames(workspace, structure, 1),
});

export const templateKind = defineObjectKind<Template>({
  name: "module template",
  load: (workspace, template) => loadTemplate(workspace, template, 0),
  open: (workspace, template) => enterModuleName(workspace, template, 0, "shortest"),
});
