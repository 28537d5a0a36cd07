import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { locatePackage, packagesAround, siblingsOf } from "@bantam/project/installed";

export const OWN_FOLDER = resolve(import.meta.dirname, "..");

export function versionOf(folder: string): string {
  return (JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as { version: string }).version;
}

export function version(): string {
  return `Bantam ${versionOf(OWN_FOLDER)}, a proof assistant for the language of Coq`;
}

/** The standard library's package: the one given, else that of `COQLIB`, else the one installed with this package. */
export function libraryFolder(given?: string): string {
  return resolve(given ?? (process.env.COQLIB || (locatePackage("@bantam/stdlib", OWN_FOLDER) ?? OWN_FOLDER)));
}

/** Where packages may be: in the user's project first, then beside this one. */
export function packageFolders(library?: string, workingFolder = process.cwd()): string[] {
  return [
    libraryFolder(library),
    ...packagesAround(workingFolder),
    ...siblingsOf(OWN_FOLDER),
    ...packagesAround(resolve(OWN_FOLDER, "..")),
  ];
}
