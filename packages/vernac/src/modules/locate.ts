import { didYouMean, nearNames } from "@bantam/elaborator";
import { type CompiledLibrary, LibraryError, readLibrary } from "@bantam/kernel";
import { describeLibraryError, Refusal, type State } from "@bantam/kernel/host";
import { normalName } from "@bantam/syntax";
import { findFile, joinNames, spellingsOf } from "../files/load-path.ts";
import type { LibraryFolder } from "../files/platform.ts";
import { surroundings } from "../files/surroundings.ts";
import { adviseOnPackage } from "./package-advice.ts";

export interface ModuleFile {
  /** The module's full name, as the load path gives it. */
  readonly name: string;
  readonly file: string;
}

function splitName(name: string): { root: string; base: string } {
  const dot = name.lastIndexOf(".");
  return { root: name.slice(0, Math.max(dot, 0)), base: name.slice(dot + 1) };
}

/** Whether a full name is one that is wanted: by its end, or as `Root.*.End`, where the star stands for any folders. */
export function fitsModuleName(name: string, wanted: string): boolean {
  const star = wanted.indexOf(".*.");
  if (star < 0) return `.${name}`.endsWith(`.${wanted}`);
  return name.startsWith(wanted.slice(0, star + 1)) && name.slice(star).endsWith(wanted.slice(star + 2));
}

/**
 * The files on the load path whose modules have full names that fit `name`, in order of search. What an earlier
 * compilation of the current module left comes last, so that it hides nothing.
 */
export function* moduleFiles(
  state: State,
  name: string,
  loadPath = state.get(surroundings).loadPath,
): Generator<ModuleFile, undefined> {
  const { platform } = state.get(surroundings);
  const own: ModuleFile[] = [];
  const wanted = normalName(name);
  const { root, base } = splitName(wanted.replace(".*.", "."));
  const spellings = spellingsOf(base);
  const fitting = root === "" ? loadPath : loadPath.filter((entry) => fitsModuleName(`${entry.root}.${base}`, wanted));
  const comesLate = (entry: LibraryFolder): boolean =>
    entry.root !== root && (wanted.includes("*") || entry.isQualified === true);
  for (const entry of [...fitting.filter((entry) => !comesLate(entry)), ...fitting.filter(comesLate)]) {
    const file = spellings.map((spelling) => `${entry.folder}/${spelling}.vo`).find((path) => platform.isFile(path));
    if (file === undefined) continue;
    const found = { name: joinNames(entry.root, base), file };
    if (found.name === state.environment.library) own.push(found);
    else yield found;
  }
  yield* own;
}

/** Whether a file or a folder belongs to an installed library. */
export function isInstalled(state: State, path: string): boolean {
  const holds = (folder: string): boolean => path.startsWith(folder) && /^([/\\]|$)/.test(path.slice(folder.length));
  return state
    .get(surroundings)
    .platform.libraries()
    .some(({ folder }) => holds(folder));
}

/** A warning, if a name denotes several of the user's modules. That one of them hides an installed module is usual. */
export function ambiguityOf(state: State, name: string): string | undefined {
  const { platform, folder, loadPath } = state.get(surroundings);
  const folders = loadPath.filter((entry) => !isInstalled(state, entry.folder));
  if (folders.length < 2) return undefined;
  const found = [...moduleFiles(state, name, folders)].filter((module) => module.name !== state.environment.library);
  const [first, ...hidden] = new Set(found.map(({ file }) => platform.resolve(folder, file)));
  if (hidden.length === 0) return undefined;
  return `The module name ${name} is ambiguous: ${first} is taken, and hides ${hidden.join(" and ")}`;
}

/** Every module on the load path. */
export function allModuleFiles(state: State): ModuleFile[] {
  const { platform, loadPath } = state.get(surroundings);
  return loadPath.flatMap(({ folder, root }) =>
    (platform.list(folder)?.files ?? [])
      .filter((file) => file.endsWith(".vo"))
      .map((file) => ({ name: joinNames(root, file.slice(0, -3)), file: `${folder}/${file}` })),
  );
}

export function missingModule(state: State, name: string, requiredBy?: string): Refusal {
  const { root, base } = splitName(name);
  const advise = (): string => {
    const source = findFile(state, `${base}.v`);
    if (source && !findFile(state, `${base}.vo`))
      return `\nThere is ${source}, but it is not compiled: run coqc on it first.`;
    const isBound = root === "" || state.get(surroundings).loadPath.some((entry) => entry.root === root);
    const near = nearNames(
      base,
      allModuleFiles(state).map((module) => splitName(module.name).base),
    );
    const advice =
      adviseOnPackage(state, base) || (isBound ? didYouMean(near) : `\nNo physical path is bound to ${root}.`);
    return advice || "\nAdd its folder with -I or -R, or with Add LoadPath.";
  };
  return new Refusal(
    () => `Cannot find module ${name}${requiredBy ? `, which ${requiredBy} requires,` : ""} in loadpath.${advise()}`,
  );
}

export function wordLibraryErrors<Result>(file: string, action: () => Result, remedy?: string): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof LibraryError ? new Refusal(describeLibraryError(error, file, remedy)) : error;
  }
}

/** A pure function's memo. A platform that gives the very same bytes again spares their decoding. */
const decoded = new WeakMap<Uint8Array, CompiledLibrary>();

export function readModule(state: State, file: string): CompiledLibrary {
  const bytes = state.get(surroundings).platform.read(file);
  const library = decoded.get(bytes) ?? wordLibraryErrors(file, () => readLibrary(bytes));
  decoded.set(bytes, library);
  return library;
}
