import type { LibraryFolder, SentenceOpening, SessionOptions } from "@bantam/vernac";

export interface CatalogueModule {
  /** Its place among the files that a session sees. */
  readonly path: string;
  readonly address: string;
  /** The positions in the catalogue of all the modules that loading it loads. */
  readonly requires: readonly number[];
}

/** All that the site offers to a script. Addresses are relative to the catalogue's own. */
export interface Catalogue {
  readonly libraries: readonly LibraryFolder[];
  /** The folders and the options of a published development. */
  readonly project?: Pick<SessionOptions, "loadPath" | "impredicativeSet" | "warnings"> | undefined;
  readonly modules: readonly CatalogueModule[];
  readonly plugins: readonly { readonly name: string; readonly address: string }[];
  readonly openings: readonly SentenceOpening[];
  /** For each dialect, the paths of the modules and the names of the plugins that a session asks for while it starts. */
  readonly initial: Readonly<Record<string, readonly string[]>>;
  /** The address of a `NameIndex`. */
  readonly names: string;
}

/** For each module of the catalogue, the names that it declares. */
export type NameIndex = readonly (readonly string[])[];
