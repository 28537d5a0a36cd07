import { expandedName, hasPolicy, type ModuleNames, resolveName } from "@bantam/elaborator";
import { type CompiledLibrary, PersistentMap } from "@bantam/kernel";
import { defineSlot, type LibraryObject, type State } from "@bantam/kernel/host";
import type { Directory } from "./directory.ts";

/** What a `.vo` file holds beside the kernel's declarations. */
export interface ModuleContents {
  /** The modules that importing this one imports too. They are opened from the last to the first. */
  readonly exports: readonly string[];
  readonly directory: Directory;
  readonly objects: readonly LibraryObject[];
}

export interface LoadedModule {
  readonly library: CompiledLibrary;
  /** What the kernel imported: the library, or its declarations as they were checked again. */
  readonly linked: CompiledLibrary;
  readonly contents: ModuleContents;
  readonly names: ModuleNames;
  readonly file: string;
  readonly imported: boolean;
}

export const loadedModules = defineSlot("loaded modules", PersistentMap.empty<string, LoadedModule>());

/** The full names of the loaded modules, the latest first. */
export const loadOrder = defineSlot<readonly string[]>("order of loading", []);

/** The full names of the modules that the current one asked for with `Require Export`, the latest first. */
export const exportedModules = defineSlot<readonly string[]>("exported modules", []);

/** The full name of the loaded module that a name, qualified or not, denotes. */
export function findLoadedModule(state: State, name: string): string | undefined {
  if (state.get(loadedModules).has(name)) return name;
  return state.get(loadOrder).find((loaded) => loaded.endsWith(`.${name}`));
}

/** Whether a fresh name must not hide this one. It may hide only what stands at the top level of a required file. */
export function isProtectedName(state: State, name: string): boolean {
  const found = resolveName(state, name);
  if (!found || found.kind === "abbreviation") return false;
  const whole = expandedName(state, name) ?? name;
  if (found.kind === "variable") return hasPolicy(state, "cleared section variables keep their names");
  return !state.get(loadedModules).has(whole.slice(0, whole.lastIndexOf(".")));
}

/** Orders dotted names component by component. */
export function sortModuleNames(names: readonly string[]): string[] {
  const keys = names.map((name) => name.replaceAll(".", "\0"));
  return keys.sort().map((key) => key.replaceAll("\0", "."));
}
