import { dirname, join } from "node:path";
import { type CompiledLibrary, LibraryError, readLibrary } from "@bantam/kernel";
import { describeLibraryError, Refusal } from "@bantam/kernel/host";
import { findPackages, isFile, listFolder, readBytes } from "@bantam/project/installed";
import { packageFolders } from "../installation.ts";

export interface LibraryFile {
  readonly file: string;
  readonly library: CompiledLibrary;
}

export const lastComponent = (name: string): string => name.slice(name.lastIndexOf(".") + 1);

export function reading<Result>(file: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof LibraryError ? new Refusal(describeLibraryError(error, file)) : error;
  }
}

function open(file: string): LibraryFile {
  return { file, library: reading(file, () => readLibrary(readBytes(file))) };
}

function withSubfolders(folder: string): string[] {
  const below = (listFolder(folder)?.folders ?? []).filter((name) => name !== "node_modules" && !name.startsWith("."));
  return [folder, ...below.flatMap((name) => withSubfolders(join(folder, name)))];
}

function searchPath(files: readonly string[], included: readonly string[]): string[] {
  const installed = findPackages(packageFolders()).flatMap(({ theories }) => theories.map(({ folder }) => folder));
  const near = [...files.map(dirname), "."];
  return [...new Set([...included.flatMap(withSubfolders), ...near, ...installed.flatMap(withSubfolders)])];
}

/** The files and everything that they require, each after its requirements and with the digests that they expect. */
export function gatherLibraries(given: readonly string[], included: readonly string[]): LibraryFile[] {
  const files = given.map((file) => (file.endsWith(".vo") || isFile(file) ? file : `${file}.vo`));
  const source = files.find((file) => file.endsWith(".v"));
  if (source) throw new Refusal(`${source} is a source file. Compile it with coqc, and give the .vo file.`);
  const folders = searchPath(files, included);
  const gathered = new Map<string, LibraryFile>();
  const entered = new Set<string>();

  const find = (name: string, digest: string, user: string): LibraryFile => {
    const candidates = folders.map((folder) => join(folder, `${lastComponent(name)}.vo`)).filter(isFile);
    const named = candidates.map(open).filter(({ library }) => library.name === name);
    if (named.length > 0) return named.find(({ library }) => library.digest === digest) ?? named[0];
    throw new Refusal(`Cannot find module ${name}, which ${user} requires. Name its folder with -I.`);
  };

  const add = (entry: LibraryFile): void => {
    const { file, library } = entry;
    const earlier = gathered.get(library.name);
    if (earlier?.library.digest === library.digest) return;
    if (earlier) throw new Refusal(`${earlier.file} and ${file} hold different modules named ${library.name}.`);
    if (entered.has(library.name)) throw new Refusal(`${file} requires itself. Compile its source again with coqc.`);
    entered.add(library.name);
    for (const { name, digest } of library.requires) {
      const required = gathered.get(name) ?? find(name, digest, file);
      if (required.library.digest !== digest)
        throw new Refusal(describeLibraryError(new LibraryError("stale", name), file));
      add(required);
    }
    gathered.set(library.name, entry);
  };

  files.map(open).forEach(add);
  return [...gathered.values()];
}
