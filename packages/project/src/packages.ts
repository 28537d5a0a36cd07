import { existsSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import type { LibraryFolder, SentenceOpening } from "@bantam/vernac";
import { listFolder, namesIn, readJson, realPath } from "./files.ts";
import { mappedPackage, mappedProject } from "./plug-and-play.ts";

interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly exports?: unknown;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
  /** The key by which a package offers itself: the names that `Declare ML Module` knows it by, and its folders of `.vo` files with their logical roots. */
  readonly bantam?: {
    readonly plugins?: readonly string[];
    readonly theories?: Readonly<Record<string, string>>;
    /** The dialect to whose standard library its theories belong, unless it is V7. */
    readonly dialect?: string;
    /** The first words of the sentences at which its plugin is loaded unasked. */
    readonly sentences?: readonly string[];
  };
}

export interface InstalledPackage {
  readonly name: string;
  readonly version: string;
  readonly folder: string;
  /** That field of its manifest. */
  readonly exports: unknown;
  readonly plugins: readonly string[];
  readonly openings: readonly SentenceOpening[];
  /** The versions of `@bantam/sdk` that it works with. */
  readonly sdkRange: string | undefined;
  readonly theories: readonly LibraryFolder[];
}

export const manifestOf = (folder: string): Manifest | undefined =>
  readJson(`${folder}/package.json`) as Manifest | undefined;

function ancestors(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...ancestors(dirname(folder))];
}

/** The folder of a package, as Node would find it from another folder. */
export function locatePackage(name: string, from: string): string | undefined {
  const mapped = mappedPackage(name, from);
  if (mapped !== undefined) return mapped;
  for (const ancestor of ancestors(from)) {
    const folder = realPath(`${ancestor}/node_modules/${name}`);
    if (folder) return folder;
  }
  return undefined;
}

/** Links are not followed, and files not told from folders: what has no manifest is passed over later. */
const entriesOf = (folder: string, prefix = ""): string[] =>
  namesIn(folder).flatMap((name) => (name.startsWith(prefix) ? `${folder}${sep}${name}` : []));

function projectAround(folders: readonly string[]): { project?: string; manifest?: Manifest } {
  for (const project of folders) {
    const manifest = manifestOf(project);
    if (manifest) return { project, manifest };
  }
  return {};
}

const dependenciesOf = (manifest: Manifest | undefined): string[] =>
  Object.keys({ ...manifest?.dependencies, ...manifest?.devDependencies });

/** Under Plug'n'Play, these are what a `node_modules` at the top of the project would show. */
function mappedAtTop(folder: string): string[] {
  const top = mappedProject(folder);
  return top === undefined ? [] : dependenciesOf(manifestOf(top)).flatMap((name) => mappedPackage(name, top) ?? []);
}

/** The project around a folder, its dependencies, and the packages that are named as ours in the `node_modules` above it. */
export function packagesAround(folder: string): string[] {
  const above = ancestors(folder);
  const { project, manifest } = projectAround(above);
  const stores = above.map((ancestor) => join(ancestor, "node_modules")).filter(existsSync);
  const declared = dependenciesOf(manifest).flatMap(
    (name) => mappedPackage(name, folder) ?? stores.map((store) => `${store}${sep}${name}`).find(existsSync) ?? [],
  );
  const named = stores.flatMap((store) => [...entriesOf(`${store}${sep}@bantam`), ...entriesOf(store, "bantam-")]);
  return [...(project === undefined ? [] : [project]), ...declared, ...mappedAtTop(folder), ...named];
}

export const siblingsOf = (folder: string): string[] => [...entriesOf(dirname(folder)), ...mappedAtTop(folder)];

/** The packages with a `bantam` key among the candidates and, in turn, their dependencies. Of two with one name, the first counts. */
export function findPackages(candidates: readonly string[]): InstalledPackage[] {
  const found = new Map<string, InstalledPackage>();
  const examined = new Set<string>();
  const needed: { name: string; from: string }[] = [];
  function examine(candidate: string): void {
    const manifest = manifestOf(candidate);
    if (manifest?.name !== undefined) examined.add(manifest.name);
    if (!manifest?.bantam) return;
    const folder = realPath(candidate) ?? candidate;
    const { name = folder, version = "0.0.0", bantam, dependencies, peerDependencies } = manifest;
    if (found.has(name)) return;
    const theories = Object.entries(bantam.theories ?? {}).map<LibraryFolder>(([path, root]) => ({
      folder: join(folder, path),
      root,
      ...(bantam.dialect && { dialect: bantam.dialect }),
    }));
    const needs = { ...dependencies, ...peerDependencies };
    const sdkRange = needs["@bantam/sdk"];
    // This is where `make install` puts modules.
    const contributions = join(folder, "user-contrib");
    if (name === "@bantam/stdlib" && listFolder(contributions)) theories.push({ folder: contributions, root: "" });
    const { plugins = [], sentences = [] } = bantam;
    const openings = plugins
      .slice(0, 1)
      .flatMap((plugin) => sentences.map((phrase) => ({ plugin, words: phrase.trim().split(/\s+/) })));
    found.set(name, { name, version, folder, exports: manifest.exports, plugins, openings, theories, sdkRange });
    for (const dependency of Object.keys(needs)) needed.push({ name: dependency, from: folder });
  }
  new Set(candidates).forEach(examine);
  for (const { name, from } of needed) {
    const folder = examined.has(name) ? undefined : locatePackage(name, from);
    if (folder !== undefined) examine(folder);
  }
  return [...found.values()];
}
