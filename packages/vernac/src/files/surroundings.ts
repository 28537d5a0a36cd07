import { defineSlot, type Plugin, type State, type Workspace } from "@bantam/kernel/host";
import { expectName, type Tree } from "@bantam/syntax";
import { type LibraryFolder, NO_PLATFORM, type Platform } from "./platform.ts";

/** What belongs to the session rather than to the development, so that neither `Reset` nor `End` takes it back. */
export interface Surroundings {
  readonly platform: Platform;
  /** In a confined session: the platform for the files that its host names, and not its scripts. */
  readonly host: Platform | undefined;
  readonly folder: string;
  /** In order of search. Here `root` is the logical path of that one folder. */
  readonly loadPath: readonly LibraryFolder[];
  readonly pluginPath: readonly string[];
  readonly allowsPlugins: boolean;
  /** The plugins of this package and of the dialects. A fault in one of their commands is Bantam's own. */
  readonly builtIn: readonly Plugin[];
  /** The state before any module was loaded. */
  readonly blank: State | undefined;
  /** Where `Reset Initial` goes. */
  readonly initial: State | undefined;
}

export const surroundings = defineSlot<Surroundings>("surroundings", {
  platform: NO_PLATFORM,
  host: undefined,
  folder: "/",
  loadPath: [],
  pluginPath: [],
  allowsPlugins: true,
  builtIn: [],
  blank: undefined,
  initial: undefined,
});

export const silent = defineSlot("silent", false);

export function changeSurroundings(workspace: Workspace, changes: Partial<Surroundings>): void {
  workspace.update(surroundings, (current) => ({ ...current, ...changes }));
}

export function keepSurroundings(from: State, to: State): State {
  return to.set(surroundings, from.get(surroundings)).set(silent, from.get(silent));
}

/** Runs an action that reads or writes a file which the session's host has named. */
export function asHost<Result>(workspace: Workspace, action: () => Result): Result {
  const { platform, host } = workspace.get(surroundings);
  if (!host) return action();
  changeSurroundings(workspace, { platform: host });
  try {
    return action();
  } finally {
    changeSurroundings(workspace, { platform });
  }
}

export function resolvePath(state: State, path: string): string {
  const { platform, folder } = state.get(surroundings);
  return platform.resolve(folder, path);
}

/** Writes a file that the user named, whole or not at all. */
export function writeUserFile(
  workspace: Workspace,
  path: string,
  contents: Uint8Array | string,
  { makesFolders = false } = {},
): void {
  workspace.get(surroundings).platform.write(resolvePath(workspace.state, path), contents, { makesFolders });
}

/** The path of a file, from a string or a name in a command, expanded as the platform does for `Load`. */
export function pathArgument(state: State, tree: Tree): string {
  return state.get(surroundings).platform.expand(tree.kind === "string" ? tree.value : expectName(tree));
}

export const withExtension = (path: string, extension: string): string =>
  path.endsWith(extension) ? path : path + extension;
