// The modules that are known, and the names by which each is visible. Libraries are modules too.
import { baseName, defineSlot, PersistentMap, Refusal, type Span, type State, type Workspace } from "@bantam/sdk";
import {
  type Deferred,
  type Directory,
  enterModuleNames,
  enterName,
  type Forms,
  type LibraryObject,
  loadedModules,
  loadOrder,
  type ModuleNames,
  type SavedDeclaration,
} from "@bantam/sdk/dialect";

/** A module whose declarations are in the environment. */
export interface Structure {
  readonly path: string;
  /** The names that it declares itself. Each module inside it is one of its objects, and has its own. */
  readonly directory: Directory;
  readonly objects: readonly LibraryObject[];
}

export interface LoadedStructure extends Structure {
  readonly names: ModuleNames;
}

export const structures = defineSlot("structures of modules", PersistentMap.empty<string, LoadedStructure>());

export interface Parameter {
  readonly path: string;
  readonly type: Template;
}

/** A functor or a module type. Its declarations are not in the environment. */
export interface Template {
  readonly path: string;
  readonly isType: boolean;
  readonly parameters: readonly Parameter[];
  /** The declarations, in order, include those of the modules inside it. */
  readonly body: Deferred<{ readonly declarations: readonly SavedDeclaration[]; readonly structure: Structure }>;
}

export const templates = defineSlot("functors and module types", PersistentMap.empty<string, Template>());

/** One way to name a module: by the suffixes of its path that have this many qualifiers, or more. */
interface Access {
  readonly path: string;
  readonly isType: boolean;
  readonly qualifiers: number;
  readonly forms: Forms;
  /** How many libraries were loaded when it was entered. A later one hides it. */
  readonly libraryCount: number;
  readonly hidden: Access | undefined;
}

const accesses = defineSlot("names of modules", PersistentMap.empty<string, Access>());

export function enterModuleName(
  workspace: Workspace,
  { path, isType = false }: { readonly path: string; readonly isType?: boolean },
  qualifiers: number,
  forms: Forms,
): void {
  const libraryCount = workspace.get(loadOrder).length;
  const base = baseName(path);
  workspace.update(accesses, (known) =>
    known.set(base, { path, isType, qualifiers, forms, libraryCount, hidden: known.get(base) }),
  );
}

export const isInThisFile = ({ environment }: Workspace, path: string): boolean =>
  path.startsWith(`${environment.library}.`);

const FEW_NAMES = 32;

/** Each layer of names slows the first look-up of any name, so the small modules of this file make none. */
export function enterNamesOf(workspace: Workspace, path: string, names: ModuleNames, forms: Forms): void {
  if (names.bases.size > FEW_NAMES || !isInThisFile(workspace, path)) return enterModuleNames(workspace, names, forms);
  for (const base of names.bases) for (const name of names.withBase(base)) enterName(workspace, name, forms);
}

function findAccess(state: State, name: string, isType: boolean): Access | undefined {
  const qualifiers = name.split(".").length - 1;
  for (let access = state.get(accesses).get(baseName(name)); access; access = access.hidden) {
    const fits = access.forms === "shortest" ? qualifiers === access.qualifiers : qualifiers > access.qualifiers;
    if (access.isType === isType && (access.path === name || (fits && access.path.endsWith(`.${name}`)))) return access;
  }
  return undefined;
}

/** The path of the module, the functor or the library that a name denotes. */
export function findModulePath(state: State, name: string): string | undefined {
  const access = findAccess(state, name, false);
  const libraries = state.get(loadOrder);
  const later = libraries.slice(0, libraries.length - (access?.libraryCount ?? 0));
  return later.find((library) => library === name || library.endsWith(`.${name}`)) ?? access?.path;
}

export const findModuleTypePath = (state: State, name: string): string | undefined =>
  findAccess(state, name, true)?.path;

export function isModulePath(state: State, path: string): boolean {
  return [true, false].some((isType) => findAccess(state, path, isType)?.path === path);
}

export function findStructure(state: State, path: string): LoadedStructure | undefined {
  const library = state.get(loadedModules).get(path);
  return library ? { path, names: library.names, ...library.contents } : state.get(structures).get(path);
}

export function expectStructure(state: State, name: string, span?: Span): LoadedStructure {
  const path = findModulePath(state, name);
  const structure = path === undefined ? undefined : findStructure(state, path);
  if (structure) return structure;
  if (path !== undefined) throw new Refusal(`${name} is a functor. Apply it to its arguments first.`, span);
  if (findModuleTypePath(state, name)) throw new Refusal(`${name} is a module type, not a module.`, span);
  throw new Refusal(`Cannot find module ${name}. If it is a library, use "Require ${name}." first.`, span);
}
