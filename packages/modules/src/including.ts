// `Include` of a module. Its declarations get further names, and are not copied.
import { addObject, baseName, claimName, type Workspace } from "@bantam/sdk";
import {
  currentPath,
  enterName,
  kindOfLent,
  type Lent,
  type LibraryObject,
  namesOf,
  objectKind,
} from "@bantam/sdk/dialect";
import { claimPath, inModule } from "./frames.ts";
import { asExport, exportModules } from "./importing.ts";
import { innerStructure } from "./structures.ts";
import { type Move, Relocation } from "./substitution.ts";
import type { Structure } from "./table.ts";

function aliasesOf(workspace: Workspace, lent: Lent): Lent[] {
  const { state, environment } = workspace;
  return namesOf(state, lent).map(({ fullName, denotation, isLocal }) => ({
    module: environment.library,
    name: claimName(state, baseName(fullName)),
    denotation,
    isLocal,
  }));
}

function includeObject(workspace: Workspace, object: LibraryObject, moves: readonly Move[]): void {
  const inner = innerStructure(object);
  if (inner) {
    const name = baseName(inner.path);
    const module = { name, span: undefined, path: claimPath(workspace, name) };
    return inModule(workspace, module, () => includeContents(workspace, inner, moves));
  }
  const moved = new Relocation(workspace, moves).object(object);
  const exported = asExport(moved);
  const kind = objectKind(workspace.state, moved.kind);
  if (exported) exportModules(workspace, [exported]);
  else if (moved !== object || kind.open) addObject(workspace, kind, moved.data);
}

function includeContents(workspace: Workspace, { directory, objects }: Structure, moves: readonly Move[]): void {
  const lents = directory.contents.value.flatMap((lent) => aliasesOf(workspace, lent));
  for (const lent of lents) addObject(workspace, kindOfLent(lent), lent);
  for (const object of objects) includeObject(workspace, object, moves);
  if (!objects.some(asExport)) return;
  for (const lent of lents) for (const name of namesOf(workspace.state, lent)) enterName(workspace, name, "shortest");
}

export function includeStructure(workspace: Workspace, structure: Structure): void {
  includeContents(workspace, structure, [[structure.path, currentPath(workspace.state)]]);
}
