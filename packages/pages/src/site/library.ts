import { createHash } from "node:crypto";
import { basename, extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { type CompiledLibrary, LibraryError, readLibrary } from "@bantam/kernel";
import { type InstalledPackage, listFolder, nodePlatform, readBytes } from "@bantam/project";
import { type LibraryFolder, type Platform, Session } from "@bantam/vernac";
import type { Catalogue, NameIndex } from "../parts/catalogue.ts";

/** A folder of this machine, with the place where a session in a browser sees it. */
export interface PlacedFolder extends LibraryFolder {
  readonly place: string;
}

/** A development that is published along with the libraries. */
export interface Development {
  readonly folders: readonly PlacedFolder[];
  /** The dialects whose libraries are wanted. */
  readonly dialects: ReadonlySet<string>;
  /** Sources that its scripts may `Load`. */
  readonly sources: readonly string[];
  readonly options: Omit<NonNullable<Catalogue["project"]>, "loadPath">;
}

export interface PublishedLibrary {
  /** That of the catalogue. */
  readonly address: string;
  /** By their addresses. */
  readonly files: ReadonlyMap<string, Uint8Array>;
}

interface Offer {
  readonly file: string;
  readonly path: string;
  readonly bytes: Uint8Array;
  /** A source has none. */
  readonly library: CompiledLibrary | undefined;
}

export const digestOf = (contents: Uint8Array | string): string =>
  createHash("sha256").update(contents).digest("hex").slice(0, 8);

/** `undefined` for what is no module of this version, such as a file that Coq compiled. */
export function moduleIn(bytes: Uint8Array): CompiledLibrary | undefined {
  try {
    return readLibrary(bytes);
  } catch (error) {
    if (error instanceof LibraryError) return undefined;
    throw error;
  }
}

function offersIn(folder: string, place: string, sources: readonly string[]): Offer[] {
  const { files = [], folders = [] } = listFolder(folder) ?? {};
  const own = files.flatMap((name) => {
    const [file, isModule] = [join(folder, name), name.endsWith(".vo")];
    if (!isModule && !sources.includes(file)) return [];
    const bytes = readBytes(file);
    const library = isModule ? moduleIn(bytes) : undefined;
    return isModule && !library ? [] : { file, path: `${place}/${name}`, bytes, library };
  });
  const below = folders.filter((name) => !name.startsWith(".") && name !== "node_modules");
  return [...own, ...below.flatMap((name) => offersIn(join(folder, name), `${place}/${name}`, sources))];
}

/** Starts a session, to see which files and plugins it asks for. */
function usedAtStart(packages: readonly InstalledPackage[], dialect: string): Set<string> {
  const used = new Set<string>();
  const real = nodePlatform({ packages: packages.map(({ folder }) => folder) });
  const platform: Platform = {
    ...real,
    read(path) {
      used.add(path);
      return real.read(path);
    },
    loadPlugin(name, folders) {
      used.add(name);
      return real.loadPlugin(name, folders);
    },
  };
  new Session({ platform, dialect });
  return used;
}

const declaredNames = ({ library }: Offer): string[] =>
  library?.globals(0).map(([name]) => name.slice(name.lastIndexOf(".") + 1)) ?? [];

/** The packages' compiled modules and their catalogue, as files for a static host. */
export function publishLibrary(
  packages: readonly InstalledPackage[],
  plugins: Catalogue["plugins"],
  development?: Development,
): PublishedLibrary {
  const files = new Map<string, Uint8Array>();
  /** An address holds a digest, so that a cache never mixes two versions of the site. */
  const publish = (name: string, contents: Uint8Array | string): string => {
    const stem = basename(name, extname(name)).replace(/\W/g, "_");
    const address = `${stem}-${digestOf(contents)}${extname(name)}.gz`;
    files.set(address, gzipSync(contents, { level: 9 }));
    return address;
  };
  const isWanted = (dialect = "v7"): boolean => development?.dialects.has(dialect) ?? true;
  const theories = packages
    .flatMap((provider) =>
      provider.theories.map((each) => ({ ...each, place: `/${basename(provider.folder)}/${basename(each.folder)}` })),
    )
    .filter(({ folder, dialect }) => isWanted(dialect) && !development?.folders.some((own) => own.folder === folder));
  const offers = [...theories, ...(development?.folders ?? [])].flatMap(({ folder, place }) =>
    offersIn(folder, place, development?.sources ?? []),
  );
  const positions = new Map(offers.map(({ library }, at) => [library?.digest, at]));
  const initialIn = (dialect: string): string[] => {
    if (!isWanted(dialect) || !plugins.some(({ name }) => name === `dialect-${dialect}`)) return [];
    const used = usedAtStart(packages, dialect);
    return [
      ...offers.filter(({ file }) => used.has(file)).map(({ path }) => path),
      ...plugins.map(({ name }) => name).filter((name) => used.has(name)),
    ];
  };
  const asSeen = (folders: readonly PlacedFolder[]): LibraryFolder[] =>
    folders
      .filter(({ place }) => offers.some(({ path }) => path.startsWith(`${place}/`)))
      .map(({ place, ...rest }) => ({ ...rest, folder: place }));
  const names: NameIndex = offers.map(declaredNames);
  const catalogue: Catalogue = {
    libraries: asSeen(theories),
    project: development && {
      ...development.options,
      loadPath: asSeen(development.folders).map((folder) => ({ ...folder, recursive: true })),
    },
    modules: offers.map(({ path, bytes, library }) => ({
      path,
      address: publish(path, bytes),
      requires: library?.requires.flatMap(({ digest }) => positions.get(digest) ?? []) ?? [],
    })),
    plugins,
    openings: packages.flatMap(({ openings }) => openings),
    initial: { v7: initialIn("v7"), v8: initialIn("v8") },
    names: publish("names.json", JSON.stringify(names)),
  };
  return { address: publish("catalogue.json", JSON.stringify(catalogue)), files };
}
