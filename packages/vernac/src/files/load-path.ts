import { Refusal, type State, type Workspace } from "@bantam/kernel/host";
import { normalName } from "@bantam/syntax";
import type { LibraryFolder, Platform } from "./platform.ts";
import { changeSurroundings, resolvePath, surroundings } from "./surroundings.ts";

/** The first test is only a short cut: the class of all letters takes a millisecond to compile. */
export const isIdentifier = (name: string): boolean =>
  /^[A-Za-z_][\w']*$/.test(name) || /^[\p{L}_][\p{L}\p{M}\p{N}_']*$/u.test(name);

export const joinNames = (root: string, name: string): string => normalName(root === "" ? name : `${root}.${name}`);

/** The ways in which a file system may hold a name: an accent is one character on some, and two on others. */
export const spellingsOf = (name: string): string[] =>
  /[\u00c0-\uffff]/.test(name) ? [...new Set([name, name.normalize("NFC"), name.normalize("NFD")])] : [name];

/** Folders are compared by their paths, so that of a subfolder is spelled as the platform would. */
function subfolder(folder: string, name: string): string {
  const separator = /^([A-Za-z]:|\\)\\/.test(folder) ? "\\" : "/";
  return folder.endsWith(separator) ? folder + name : folder + separator + name;
}

/** A folder and, if asked, those below it whose names can be part of a logical path. */
export function foldersFrom(state: State, top: LibraryFolder, recursive: boolean): LibraryFolder[] {
  const { platform } = state.get(surroundings);
  const listing = platform.list(top.folder);
  if (!listing) return [];
  const below = recursive ? listing.folders.filter((name) => isIdentifier(name) && name !== "node_modules") : [];
  return [
    top,
    ...below.flatMap((name) =>
      foldersFrom(state, { folder: subfolder(top.folder, name), root: joinNames(top.root, name) }, true),
    ),
  ];
}

function existingFolders(workspace: Workspace, path: string, root: string, recursive: boolean): LibraryFolder[] {
  const folders = foldersFrom(
    workspace.state,
    { folder: resolvePath(workspace.state, path), root: normalName(root) },
    recursive,
  );
  if (folders.length === 0) workspace.warn(`Cannot open ${path}: there is no such folder`);
  return folders;
}

function extendPluginPath(workspace: Workspace, added: readonly LibraryFolder[]): void {
  const folders = [...added.map(({ folder }) => folder).reverse(), ...workspace.get(surroundings).pluginPath];
  changeSurroundings(workspace, { pluginPath: [...new Set(folders)] });
}

export function addPluginPath(workspace: Workspace, path: string, recursive: boolean): void {
  extendPluginPath(workspace, existingFolders(workspace, path, "", recursive));
}

/** The folder added last is searched first. One that is there already keeps its place, unless it gets another name. */
export function addLoadPath(
  workspace: Workspace,
  path: string,
  root: string,
  recursive: boolean,
  isQualified?: boolean,
): void {
  const added = existingFolders(workspace, path, root, recursive);
  let { loadPath } = workspace.get(surroundings);
  for (const entry of added) {
    const known = loadPath.find(({ folder }) => folder === entry.folder);
    const isDefault = entry.root === "" && entry.folder === workspace.get(surroundings).folder;
    if (known && (known.root === entry.root || isDefault)) continue;
    loadPath = [isQualified ? { ...entry, isQualified } : entry, ...loadPath.filter((other) => other !== known)];
  }
  changeSurroundings(workspace, { loadPath });
  extendPluginPath(workspace, added);
}

type LoadPathOption = readonly (LibraryFolder & { readonly recursive?: boolean })[];

/** The given folders are searched first, from the last one; then the working folder; then the installed libraries, of whose modules under `Coq` only those with the given mark count. */
export function startLoadPath(workspace: Workspace, platform: Platform, given: LoadPathOption, mark?: string): void {
  changeSurroundings(workspace, { platform, folder: platform.workingFolder });
  for (const { folder, root, dialect } of platform.libraries())
    if (dialect === mark || !/^Coq(\.|$)/.test(root)) addLoadPath(workspace, folder, root, true);
  addLoadPath(workspace, ".", "", false);
  for (const { folder, root, recursive = false, isQualified } of given)
    addLoadPath(workspace, folder, root, recursive, isQualified);
}

export function removeLoadPath(workspace: Workspace, path: string): void {
  const removed = resolvePath(workspace.state, path);
  changeSurroundings(workspace, {
    loadPath: workspace.get(surroundings).loadPath.filter(({ folder }) => folder !== removed),
  });
}

/** The logical path of the modules in a folder. */
export function logicalPathOf(state: State, folder: string): string {
  return state.get(surroundings).loadPath.find((entry) => entry.folder === folder)?.root ?? "";
}

/** A path that starts with `/`, `./` or `../`, or the same with `\`, is taken as it is; any other is searched on the load path. */
export function findFile(state: State, path: string): string | undefined {
  const { platform, folder, loadPath } = state.get(surroundings);
  const folders = /^\.{0,2}[/\\]/.test(path) ? [folder] : [...loadPath.map((entry) => entry.folder), folder];
  const spellings = spellingsOf(path);
  return folders
    .flatMap((start) => spellings.map((spelling) => platform.resolve(start, spelling)))
    .find((candidate) => platform.isFile(candidate));
}

export function expectFile(state: State, path: string): string {
  const found = findFile(state, path);
  if (found === undefined) throw new Refusal(`Can't find file ${path} on loadpath.`);
  return found;
}
