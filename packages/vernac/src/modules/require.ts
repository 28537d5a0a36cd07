import { baseName, enterModuleNames } from "@bantam/elaborator";
import type { CompiledLibrary } from "@bantam/kernel";
import {
  addObject,
  defineObjectKind,
  indispensableModule,
  isUpToDate,
  Refusal,
  type State,
  type Workspace,
} from "@bantam/kernel/host";
import { listEntry } from "../declarations/entries.ts";
import { expectFile } from "../files/load-path.ts";
import { withExtension } from "../files/surroundings.ts";
import { entriesIn, namesIn } from "./directory.ts";
import { missingModule, moduleFiles, readModule, wordLibraryErrors } from "./locate.ts";
import { objectKind } from "./objects.ts";
import {
  exportedModules,
  findLoadedModule,
  type LoadedModule,
  loadedModules,
  loadOrder,
  type ModuleContents,
  sortModuleNames,
} from "./registry.ts";
import { describeObject, relinkModule, reviewRelinked } from "./relinking.ts";

export interface Requirement {
  readonly name: string;
  /** The file, when the user named one. */
  readonly file?: string | undefined;
  /** `read` gives only qualified names; `reimport` brings back names that were hidden since the first import. */
  readonly mode: "read" | "import" | "export" | "reimport";
}

/** What a module requires is loaded in descending order of names. Scripts see this in which hint is tried first. */
const inTurn = (names: readonly string[]): string[] => sortModuleNames(names).reverse();

function loadedModule(state: State, name: string): LoadedModule {
  const module = state.get(loadedModules).get(name);
  if (!module) throw new Refusal(`The module ${name} is not loaded.`);
  return module;
}

/** A file that was compiled under another logical path than it now has is still the module that it says it is. */
function findRequired(state: State, name: string): { file: string; library: CompiledLibrary } | undefined {
  for (const wanted of new Set([name, baseName(name)])) {
    for (const { file } of moduleFiles(state, wanted)) {
      const library = readModule(state, file);
      if (library.name === name) return { file, library };
    }
  }
  return undefined;
}

function loadRequirements(workspace: Workspace, library: CompiledLibrary, waiting: readonly string[]): void {
  const loaded = workspace.get(loadedModules);
  let isComplete = true;
  for (const required of inTurn(library.requires.map(({ name }) => name).filter((name) => !loaded.has(name)))) {
    if (workspace.get(loadedModules).has(required)) continue;
    const found = findRequired(workspace.state, required);
    if (found) load(workspace, found.file, found.library, [...waiting, library.name]);
    else isComplete = false;
  }
  if (isComplete) return;
  const digestOf = (name: string): string | undefined => workspace.environment.libraryDigest(name);
  const missing =
    indispensableModule(library, digestOf) ??
    (library.payload() as ModuleContents).exports.find((name) => !digestOf(name));
  if (missing) throw missingModule(workspace.state, missing, library.name);
}

function enter(workspace: Workspace, file: string, library: CompiledLibrary): void {
  const isFresh = isUpToDate(workspace.environment, library);
  // `End` enters again what its section required.
  const isReviewed = isFresh || workspace.environment.libraryDigest(library.name) !== undefined;
  const { environment, library: linked } = isFresh
    ? { environment: workspace.environment.importLibrary(library), library }
    : relinkModule(workspace, { file, library });
  workspace.environment = environment;
  const contents = library.payload() as ModuleContents;
  const names = namesIn(workspace.state, contents.directory);
  enterModuleNames(workspace, names, "longer");
  if (!isReviewed) reviewRelinked(workspace, { file, library }, contents.objects.map(describeObject));
  listEntry(workspace, entriesIn(contents.directory));
  for (const { kind, data } of contents.objects) objectKind(workspace.state, kind).load?.(workspace, data);
  workspace.update(loadedModules, (modules) =>
    modules.set(library.name, { library, linked, contents, names, file, imported: false }),
  );
  workspace.update(loadOrder, (names) => [library.name, ...names]);
}

function load(workspace: Workspace, file: string, library: CompiledLibrary, waiting: readonly string[] = []): void {
  const { name } = library;
  if (workspace.get(loadedModules).has(name)) return;
  if (name === workspace.environment.library)
    throw new Refusal(
      `${file} holds the module ${name}, which is the one being compiled. A module cannot require itself.`,
    );
  if (waiting.includes(name))
    throw new Refusal(
      `${file} is stale: it requires itself through ${waiting.join(", ")}. Compile these again with coqc.`,
    );
  wordLibraryErrors(file, () => {
    loadRequirements(workspace, library, waiting);
    workspace.poll();
    enter(workspace, file, library);
  });
}

function open(workspace: Workspace, name: string, reopened?: Set<string>): void {
  const module = loadedModule(workspace.state, name);
  if (reopened ? reopened.has(name) : module.imported) return;
  reopened?.add(name);
  for (const exported of module.contents.exports.toReversed()) open(workspace, exported, reopened);
  enterModuleNames(workspace, module.names, "shortest");
  for (const { kind, data } of module.contents.objects) objectKind(workspace.state, kind).open?.(workspace, data);
  workspace.update(loadedModules, (modules) => modules.set(name, { ...module, imported: true }));
}

/** Loads a module unless it is loaded, and returns its full name. */
function ensureLoaded(workspace: Workspace, { name, file: given }: Requirement): string {
  const { state } = workspace;
  const loaded = given === undefined ? findLoadedModule(state, name) : undefined;
  if (loaded) return loaded;
  const file =
    given === undefined ? moduleFiles(state, name).next().value?.file : expectFile(state, withExtension(given, ".vo"));
  if (file === undefined) throw missingModule(state, name);
  const library = readModule(state, file);
  if (baseName(library.name) !== baseName(name))
    throw new Refusal(`The file ${file} contains module ${library.name}, and not module ${name}.`);
  load(workspace, file, library);
  return library.name;
}

export const requirementKind = defineObjectKind<Requirement>({
  name: "requirement",
  load(workspace, requirement) {
    const name = ensureLoaded(workspace, requirement);
    if (requirement.mode !== "read") open(workspace, name, requirement.mode === "reimport" ? new Set() : undefined);
    if (requirement.mode !== "export") return;
    workspace.update(exportedModules, (names) => (names.includes(name) ? names : [name, ...names]));
  },
  discharge: (requirement) => (requirement.mode === "reimport" ? undefined : requirement),
  isLocal: () => true,
});

export function requireModule(workspace: Workspace, requirement: Requirement): void {
  addObject(workspace, requirementKind, requirement);
}
