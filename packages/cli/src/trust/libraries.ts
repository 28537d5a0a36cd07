import { dirname, join } from "node:path";
import {
  type CompiledLibrary,
  isLogicIncluded,
  LibraryError,
  type Logic,
  type Problem,
  readLibrary,
} from "@bantam/kernel";
import { describeLibraryError, indispensableModule, Refusal, StaleDeclaration } from "@bantam/kernel/host";
import { findPackages, isFile, listFolder, readBytes } from "@bantam/project/installed";
import { packageFolders } from "../installation.ts";

export interface LibraryFile {
  readonly file: string;
  readonly library: CompiledLibrary;
}

export const lastComponent = (name: string): string => name.slice(name.lastIndexOf(".") + 1);

/** Terms are not shown, because that would take the printer. */
function describeProblem(problem: Problem): string {
  const details = [problem.rule, "fault" in problem ? problem.fault : "", "name" in problem ? problem.name : ""];
  return details.filter(Boolean).join(", ");
}

export function reading<Result>(file: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof StaleDeclaration) {
      const { declaration, reason } = error;
      if (typeof reason === "string") throw new Refusal(`${file}: ${declaration} no longer holds. ${reason}`);
      throw new Refusal(`${file}: the kernel refuses ${declaration} (${describeProblem(reason.problem)}).`);
    }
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

/** The typing rules of the file that has the most. They must include those of all the others. */
export function logicOf(files: readonly LibraryFile[]): Logic | undefined {
  const widest = files.find(({ library }) => library.logic.impredicativeSet) ?? files.at(0);
  const other = widest && files.find(({ library }) => !isLogicIncluded(library.logic, widest.library.logic));
  if (other) throw new Refusal(`${widest.file} and ${other.file} were checked under different typing rules.`);
  return widest?.library.logic;
}

/**
 * The files and everything that they require, each after its requirements. Of several modules of one name, it prefers
 * the one that a file was compiled against.
 */
export function gatherLibraries(given: readonly string[], included: readonly string[]): LibraryFile[] {
  const files = given.map((file) => (file.endsWith(".vo") || isFile(file) ? file : `${file}.vo`));
  const source = files.find((file) => file.endsWith(".v"));
  if (source) throw new Refusal(`${source} is a source file. Compile it with coqc, and give the .vo file.`);
  const folders = searchPath(files, included);
  const roots = files.map(open);
  const gathered = new Map<string, LibraryFile>();
  const entered = new Set<string>();

  const find = (name: string, digest: string): LibraryFile | undefined => {
    const candidates = folders.map((folder) => join(folder, `${lastComponent(name)}.vo`)).filter(isFile);
    const named = [...roots, ...candidates.map(open)].filter(({ library }) => library.name === name);
    return named.find(({ library }) => library.digest === digest) ?? named.at(0);
  };

  const add = (entry: LibraryFile): void => {
    const { file, library } = entry;
    const earlier = gathered.get(library.name);
    if (earlier?.library.digest === library.digest) return;
    if (earlier) throw new Refusal(`${earlier.file} and ${file} hold different modules named ${library.name}.`);
    if (entered.has(library.name)) throw new Refusal(`${file} requires itself. Compile its source again with coqc.`);
    entered.add(library.name);
    for (const { name, digest } of library.requires) {
      const required = gathered.get(name) ?? find(name, digest);
      if (required) add(required);
    }
    const missing = indispensableModule(library, (name) => gathered.get(name)?.library.digest);
    if (missing) throw new Refusal(`Cannot find module ${missing}, which ${file} requires. Name its folder with -I.`);
    gathered.set(library.name, entry);
  };

  roots.forEach(add);
  return [...gathered.values()];
}
