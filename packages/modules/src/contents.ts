// What a module holds, as data: moving it to another path, and adding it to the current module.
import { addObject, baseName, claimName, type State, type Workspace } from "@bantam/sdk";
import {
  currentPath,
  Deferred,
  directoryOf,
  enterName,
  kindOfLent,
  type Lent,
  type LibraryObject,
  namesOf,
  objectKind,
} from "@bantam/sdk/dialect";
import { claimPath } from "./frames.ts";
import { asExport, exportModules } from "./importing.ts";
import { innerStructure, innerTemplate } from "./kinds.ts";
import { Relocation } from "./relocation.ts";
import type { Structure, Template } from "./table.ts";

/** The structure and those inside it, at any depth. */
export function allStructures(structure: Structure): Structure[] {
  return [structure, ...structure.objects.flatMap((object) => innerStructure(object) ?? []).flatMap(allStructures)];
}

/** Makes each name that something lends an alias, under the path that `rename` gives it. */
export function aliasesOf(state: State, lent: Lent, rename: (name: string) => string): Lent[] {
  const module = state.environment.library;
  return namesOf(state, lent).map(({ fullName, denotation, isLocal }) => ({
    module,
    name: rename(fullName),
    denotation,
    isLocal,
  }));
}

type LentMove = (lent: Lent) => Lent[];

function moveObject(relocation: Relocation, object: LibraryObject, moveLent: LentMove | undefined): LibraryObject {
  const [structure, template] = [innerStructure(object), innerTemplate(object)];
  if (structure) return { kind: object.kind, data: moveStructure(relocation, structure, moveLent) };
  return template ? { kind: object.kind, data: moveTemplate(relocation, template) } : relocation.object(object);
}

export function moveStructure(relocation: Relocation, structure: Structure, moveLent?: LentMove): Structure {
  const module = relocation.workspace.environment.library;
  const lents = structure.directory.contents.value.flatMap(
    moveLent ?? ((lent) => [{ ...relocation.data(lent), module }]),
  );
  const objects = structure.objects.flatMap((object) => {
    const moved = moveObject(relocation, object, moveLent);
    // What such an object does on loading is already done.
    const isSpent = relocation.keepsGlobals && moved === object && !asExport(object);
    return isSpent && !objectKind(relocation.workspace.state, object.kind).open ? [] : moved;
  });
  return { path: relocation.path(structure.path), directory: directoryOf(lents), objects };
}

export function moveTemplate(relocation: Relocation, template: Template): Template {
  const { declarations, structure } = template.body.value;
  const inner = relocation.inTemplate();
  return {
    path: relocation.path(template.path),
    isType: template.isType,
    parameters: template.parameters.map(({ path, type }) => ({
      path: relocation.path(path),
      type: moveTemplate(inner, type),
    })),
    body: Deferred.of({ declarations: relocation.data(declarations), structure: moveStructure(inner, structure) }),
  };
}

/** The module under another path. Its declarations get further names there, and are not copied. */
export function aliasOf(workspace: Workspace, structure: Structure, path: string): Structure {
  const relocation = new Relocation(workspace, [[structure.path, path]], "aliases");
  return moveStructure(relocation, structure, (lent) =>
    aliasesOf(workspace.state, lent, (name) => relocation.path(name)),
  );
}

/** Refuses a module that the current one cannot include, since they have a name in common. */
export function claimContents(workspace: Workspace, { directory, objects }: Structure): void {
  for (const base of directory.bases) claimName(workspace.state, base);
  for (const object of objects) {
    const inner = innerStructure(object) ?? innerTemplate(object);
    if (inner) claimPath(workspace, baseName(inner.path));
  }
}

/** Adds the names and objects of a module that has been moved to the current path. */
export function addContents(workspace: Workspace, { directory, objects }: Structure): void {
  const lents = directory.contents.value;
  for (const lent of lents) addObject(workspace, kindOfLent(lent), lent);
  for (const object of objects) {
    workspace.poll();
    const exported = asExport(object);
    if (exported) exportModules(workspace, [exported], () => showNames(workspace, lents));
    else addObject(workspace, objectKind(workspace.state, object.kind), object.data);
  }
}

function showNames(workspace: Workspace, lents: readonly Lent[]): void {
  for (const lent of lents) for (const name of namesOf(workspace.state, lent)) enterName(workspace, name, "shortest");
}

export function includeStructure(workspace: Workspace, structure: Structure): void {
  claimContents(workspace, structure);
  addContents(workspace, aliasOf(workspace, structure, currentPath(workspace.state)));
}
