import { type Plugin, Refusal } from "@bantam/kernel/host";

/** A folder whose modules, and those of its subfolders, lie under a logical root such as `Coq`. */
export interface LibraryFolder {
  readonly folder: string;
  readonly root: string;
  /** For a part of a standard library: whose. Each dialect has its own modules under `Coq`. V7's have no mark. */
  readonly dialect?: string | undefined;
  /** As with `-Q`: its modules are meant to be required with their root, so they hide no other from a shorter name. */
  readonly isQualified?: boolean | undefined;
}

/** The first words of some sentences of a plugin, which is loaded when one of them comes. */
export interface SentenceOpening {
  readonly plugin: string;
  readonly words: readonly string[];
}

/**
 * All that a session needs from outside. Paths are absolute. A method reports trouble that the user can mend
 * (a full disk, a plugin that does not load) by throwing a `Refusal`.
 */
export interface Platform {
  /** Where relative paths start, until `Cd`. */
  readonly workingFolder: string;
  /** The theories of the installed packages. */
  libraries(): readonly LibraryFolder[];
  /** The first words of the sentences that make an installed plugin load without a `Require`. */
  readonly openings?: readonly SentenceOpening[];
  /** Replaces `~` and `$VARIABLE` in a path that a script holds. */
  expand(path: string): string;
  /** The one absolute form of a path that starts from a folder. */
  resolve(folder: string, path: string): string;
  /** `undefined` if there is no such folder. */
  list(folder: string): { readonly files: readonly string[]; readonly folders: readonly string[] } | undefined;
  isFile(path: string): boolean;
  /** Where reading is costly: false if the compiled module at a path certainly does not declare a short name. */
  mayDeclare?(path: string, name: string): boolean;
  /** The bytes must not change afterwards. */
  read(path: string): Uint8Array;
  /** Writes the whole file or nothing. Its folder must exist, unless `makesFolders` is set. */
  write(path: string, contents: Uint8Array | string, options?: { readonly makesFolders: boolean }): void;
  /** The plugin of that name, from an installed package or from a file in one of the folders. */
  loadPlugin(name: string, folders: readonly string[]): Plugin | undefined;
}

function refuseFiles(): never {
  throw new Refusal("This session has no access to files.");
}

export const NO_PLATFORM: Platform = {
  workingFolder: "/",
  libraries: () => [],
  expand: (path) => path,
  resolve: (folder, path) => (path.startsWith("/") ? path : `${folder}/${path}`),
  list: () => undefined,
  isFile: () => false,
  read: refuseFiles,
  write: refuseFiles,
  loadPlugin: () => undefined,
};
