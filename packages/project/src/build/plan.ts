import { dirname, join, resolve } from "node:path";
import { Refusal } from "@bantam/kernel/host";
import { decodeSource, type LibraryFolder } from "@bantam/vernac";
import { isFile, listFolder, readBytes } from "../files.ts";
import { scanNeeds } from "./scan.ts";

export interface ModuleFile {
  readonly name: string;
  readonly file: string;
}

/** A source file to compile. */
export interface Unit extends ModuleFile {
  /** Of its text, and of the files that it loads. */
  readonly digest: string;
  readonly requires: Unit[];
}

/** The prelude's modules are compiled from the empty state, and every other one on top of them. */
export const isPrelude = ({ name }: ModuleFile): boolean => name.startsWith("Coq.Init.");

export function modulesUnder({ folder, root }: LibraryFolder, extension: ".v" | ".vo"): ModuleFile[] {
  const { files = [], folders = [] } = listFolder(folder) ?? {};
  const qualified = (name: string): string => (root === "" ? name : `${root}.${name}`);
  const isVisible = (name: string): boolean => !name.startsWith(".") && name !== "node_modules";
  return [
    ...files
      .filter((name) => isVisible(name) && name.endsWith(extension))
      .map((name) => ({ name: qualified(name.slice(0, -extension.length)), file: join(folder, name) })),
    ...folders
      .filter(isVisible)
      .flatMap((name) => modulesUnder({ folder: join(folder, name), root: qualified(name) }, extension)),
  ];
}

/** The texts that make up a module: its own, those that it loads, and its plugins when they are plain files. */
function ingredients(file: string, folders: readonly string[], found = new Map<string, string>()): Map<string, string> {
  const text = decodeSource(readBytes(file));
  found.set(file, text);
  if (!file.endsWith(".v")) return found;
  const { loads, plugins } = scanNeeds(text);
  for (const name of [
    ...loads.map((load) => load.replace(/(\.v)?$/, ".v")),
    ...plugins.map((plugin) => plugin.replace(/(\.js)?$/, ".js")),
  ]) {
    const path = [dirname(file), ...folders].map((folder) => resolve(folder, name)).find(isFile);
    if (path !== undefined && !found.has(path)) ingredients(path, folders, found);
  }
  return found;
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

/** The `.v` files under the roots, each with those among them that it requires. */
export function planBuild(roots: readonly LibraryFolder[]): Unit[] {
  const { createHash } = process.getBuiltinModule("node:crypto");
  const sources = roots.flatMap((root) => modulesUnder(root, ".v"));
  const folders = [...new Set(sources.map(({ file }) => dirname(file)))];
  const scanned = sources.map((source) => {
    const text = [...ingredients(source.file, folders).values()].join("\n");
    const unit: Unit = { ...source, digest: createHash("sha256").update(text).digest("hex"), requires: [] };
    return { unit, modules: scanNeeds(text).modules };
  });
  const units = scanned.map(({ unit }) => unit);
  const prelude = units.filter(isPrelude);
  for (const { unit, modules } of scanned) {
    const named = units.filter(
      (other) => other !== unit && modules.some((name) => `.${other.name}`.endsWith(`.${name}`)),
    );
    unit.requires.push(...new Set(isPrelude(unit) ? named : [...prelude, ...named]));
  }
  return inDependencyOrder(
    units,
    ({ requires }) => requires,
    ({ name }) => name,
  );
}
