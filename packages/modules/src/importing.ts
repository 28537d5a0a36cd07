// `Import` and `Export`.
import { addObject, baseName, defineObjectKind, findByFullName, resolveName, type Workspace } from "@bantam/sdk";
import {
  addedObjects,
  currentPath,
  enterName,
  fullName,
  type GlobalName,
  type LibraryObject,
  lentsIn,
  loadedModules,
  namesOf,
  objectKind,
} from "@bantam/sdk/dialect";
import { enterNamesOf, findStructure, type LoadedStructure } from "./table.ts";

/** A module to import, perhaps in part. */
export interface Import {
  readonly path: string;
  /** The only names to import, in full. Nothing else comes with them. */
  readonly names?: readonly string[] | undefined;
  /** The kinds of objects to import, with no names; or, if they are `excluded`, to leave out. */
  readonly kinds?: { readonly names: readonly string[]; readonly excluded: boolean } | undefined;
}

export interface Export extends Import {
  /** The earlier declarations of the exporting module whose short names this takes. */
  readonly hides: readonly string[];
}

/** It acts through `importModules`, which sees all the exports together. */
export const exportKind = defineObjectKind<Export>({ name: "export" });

export const asExport = ({ kind, data }: LibraryObject): Export | undefined =>
  kind === exportKind.name ? (data as Export) : undefined;

function importNames(workspace: Workspace, { path, names, objects }: LoadedStructure): void {
  const hidden = objects.flatMap((object) => asExport(object)?.hides ?? []);
  const isShown = ({ fullName: name, isLocal }: GlobalName): boolean => !isLocal && !hidden.includes(name);
  const shown = { bases: names.bases, withBase: (base: string) => names.withBase(base).filter(isShown) };
  enterNamesOf(workspace, path, shown, "shortest");
  const library = workspace.get(loadedModules).get(path);
  if (library && !library.imported)
    workspace.update(loadedModules, (modules) => modules.set(path, { ...library, imported: true }));
}

/** A name that lies in an inner module keeps that module's name before it. */
function importName(workspace: Workspace, path: string, name: string): void {
  const denotation = findByFullName(workspace.state, name);
  const qualifiers = name.slice(path.length + 1).split(".").length - 1;
  if (denotation) enterName(workspace, { fullName: name, denotation, qualifiers }, "shortest");
}

/**
 * Imports modules in order, each with what it exports, whether or not they were imported before. A module that comes up
 * several times is opened only at the last, which has the same effect.
 */
export function importModules(workspace: Workspace, imports: readonly Import[]): void {
  const lastFirst: (() => void)[] = [];
  const seen = new Set<string>();
  const visit = ({ path, names, kinds }: Import): void => {
    const structure = findStructure(workspace.state, path);
    const key = names || kinds ? JSON.stringify([path, names, kinds]) : path;
    if (!structure || seen.has(key)) return;
    seen.add(key);
    if (names) {
      lastFirst.push(() => names.forEach((name) => importName(workspace, path, name)));
      return;
    }
    if (!kinds || kinds.excluded) lastFirst.push(() => importNames(workspace, structure));
    for (const object of structure.objects.toReversed()) {
      const exported = asExport(object);
      const { open } = objectKind(workspace.state, object.kind);
      if (exported) visit(kinds ? { ...exported, kinds } : exported);
      else if (open && (!kinds || kinds.names.includes(object.kind) !== kinds.excluded))
        lastFirst.push(() => open(workspace, object.data));
    }
  };
  for (const item of imports.toReversed()) visit(item);
  for (const step of lastFirst.reverse()) step();
}

/** The full names of what the current module has declared, and still calls by its short name. */
function visibleOwnNames({ state }: Workspace): string[] {
  const path = currentPath(state);
  return lentsIn(addedObjects(state))
    .flatMap((lent) => namesOf(state, lent))
    .filter(({ fullName: name, denotation }) => {
      const found = resolveName(state, baseName(name));
      return name === `${path}.${baseName(name)}` && found && fullName(state, found) === fullName(state, denotation);
    })
    .map(({ fullName: name }) => name);
}

/** Imports modules, and has whoever imports the current one import them too. `afterwards` may bring names back. */
export function exportModules(workspace: Workspace, imports: readonly Import[], afterwards?: () => void): void {
  const before = visibleOwnNames(workspace);
  importModules(workspace, imports);
  afterwards?.();
  const after = new Set(before.length > 0 ? visibleOwnNames(workspace) : []);
  const hides = before.filter((name) => !after.has(name));
  imports.forEach(({ path, names, kinds }, index) =>
    addObject(workspace, exportKind, { path, names, kinds, hides: index === 0 ? hides : [] }),
  );
}
