import { basename, dirname, join, resolve, sep } from "node:path";
import { Refusal } from "@bantam/kernel/host";
import { decodeSource, type LibraryFolder, type Platform } from "@bantam/vernac";
import { type Dialect, fitsModuleName, likelyDialect, Search } from "@bantam/vernac/internal";
import { isFile, listFolder, readBytes } from "../files.ts";
import type { CompilerFlags } from "./project-file.ts";

export interface ModuleFile {
  readonly name: string;
  readonly file: string;
}

/** A source file to compile. */
export interface Unit extends ModuleFile {
  readonly requires: Unit[];
}

/** The prelude's modules are compiled from the empty state, and every other one on top of them. */
export const isPrelude = ({ name }: ModuleFile): boolean => name.startsWith("Coq.Init.");

export const compiledFileOf = ({ file }: Unit): string => `${file}o`;

const isVisible = (name: string): boolean => !name.startsWith(".") && name !== "node_modules";

function modulesUnder({ folder, root }: LibraryFolder): ModuleFile[] {
  const { files = [], folders = [] } = listFolder(folder) ?? {};
  const qualified = (name: string): string => (root === "" ? name : `${root}.${name}`).normalize();
  return [
    ...files
      .filter((name) => isVisible(name) && name.endsWith(".v"))
      .map((name) => ({ name: qualified(name.slice(0, -".v".length)), file: join(folder, name) })),
    ...folders.filter(isVisible).flatMap((name) => modulesUnder({ folder: join(folder, name), root: qualified(name) })),
  ];
}

/** A folder and those below it that may hold sources. */
export function foldersUnder(folder: string): string[] {
  return [
    folder,
    ...(listFolder(folder)?.folders ?? []).filter(isVisible).flatMap((name) => foldersUnder(join(folder, name))),
  ];
}

/** The modules that a source requires, by itself or through the files of the project that it loads. */
function requiredBy(source: string, folders: readonly string[], dialectOf: (text: string) => Dialect): Set<string> {
  const scan = dialectOf(decodeSource(readBytes(source))).needs;
  const [files, modules] = [new Set([source]), new Set<string>()];
  for (const file of files) {
    const needs = scan?.(decodeSource(readBytes(file))) ?? { modules: [], loads: [] };
    for (const module of needs.modules) modules.add(module.normalize());
    for (const load of needs.loads) {
      const paths = [dirname(file), ...folders].map((folder) => resolve(folder, load.replace(/(\.v)?$/, ".v")));
      files.add(paths.find(isFile) ?? file);
    }
  }
  return modules;
}

/** Each item after those that it requires. Refuses a cycle, and shows it. */
export function inDependencyOrder<Item>(
  items: readonly Item[],
  requires: (item: Item) => readonly Item[],
  nameOf: (item: Item) => string,
): Item[] {
  const ordered = new Set<Item>();
  const visit = (item: Item, path: readonly Item[]): void => {
    if (ordered.has(item)) return;
    if (path.includes(item)) {
      throw new Refusal(
        `These modules require each other in a cycle: ${[...path.slice(path.indexOf(item)), item].map(nameOf).join(" -> ")}`,
      );
    }
    for (const required of requires(item)) visit(required, [...path, item]);
    ordered.add(item);
  };
  for (const item of items) visit(item, []);
  return [...ordered];
}

/** Finds modules as `coqc` will once every source is compiled. */
export function searchAhead(
  platform: Platform,
  loadPath: readonly (LibraryFolder & { readonly recursive: boolean })[],
  dialect?: string,
): Search {
  const willExist = (path: string): boolean => isFile(path) || (path.endsWith(".vo") && isFile(path.slice(0, -1)));
  return new Search({ platform: { ...platform, isFile: willExist }, loadPath, dialect });
}

/** The `.v` files under the roots, or those that are among some files and folders, each with those that it requires. */
export function planBuild(
  roots: readonly LibraryFolder[],
  platform: Platform,
  flags: CompilerFlags = {},
  sources?: readonly string[],
): Unit[] {
  const dialectOf = (text: string): Dialect => likelyDialect(platform, text, flags);
  const isWanted = ({ file }: ModuleFile): boolean =>
    sources?.some((path) => file === path || file.startsWith(join(path, sep))) ?? true;
  // Of two roots that hold a file, the later names it.
  const modules = new Map(roots.flatMap((root) => modulesUnder(root)).map((module) => [module.file, module]));
  const units = [...modules.values()].filter(isWanted).map((source): Unit => ({ ...source, requires: [] }));
  const folders = [...new Set(units.map(({ file }) => dirname(file)))];
  const prelude = units.filter(isPrelude);
  const bySuffix = new Map<string, Unit[]>();
  for (const unit of units) {
    const components = unit.name.split(".");
    for (const suffix of components.map((_, at) => components.slice(at).join(".")))
      bySuffix.set(suffix, [...(bySuffix.get(suffix) ?? []), unit]);
  }
  const loadPath = roots.map((root) => ({ ...root, recursive: true }));
  let search: Search | undefined;
  /** A module that another hides is not required, and so closes no cycle. */
  const denotedBy = (name: string, { file }: Unit): Unit[] => {
    const namesakes = (bySuffix.get(name.replace(/.*\*\./, "")) ?? []).filter((unit) =>
      fitsModuleName(unit.name, name),
    );
    if (namesakes.length < 2) return namesakes;
    const found = (search ??= searchAhead(platform, loadPath)).module(name, dirname(file), basename(file, ".v")).file;
    return namesakes.filter((other) => found === undefined || resolve(found) === compiledFileOf(other));
  };
  for (const unit of units) {
    const named = [...requiredBy(unit.file, folders, dialectOf)].flatMap((name) => denotedBy(name, unit));
    unit.requires.push(...new Set([...(isPrelude(unit) ? [] : prelude), ...named.filter((other) => other !== unit)]));
  }
  return inDependencyOrder(
    units,
    ({ requires }) => requires,
    ({ name }) => name,
  );
}
