import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { gzipSync } from "node:zlib";
import { type CompiledLibrary, readLibrary } from "@bantam/kernel";
import { type InstalledPackage, nodePlatform } from "@bantam/project";
import { type Platform, Session } from "@bantam/vernac";
import type { Catalogue, NameIndex } from "../catalogue.ts";

interface ShippedModule {
  readonly file: string;
  readonly path: string;
  readonly address: string;
  readonly library: CompiledLibrary;
}

/** The name holds a digest, so that a cache never mixes two versions of the site. */
function publish(assets: string, name: string, extension: string, contents: Uint8Array | string): string {
  const address = `${name}-${createHash("sha256").update(contents).digest("hex").slice(0, 8)}.${extension}.gz`;
  writeFileSync(join(assets, address), gzipSync(contents, { level: 9 }));
  return address;
}

function publishModules(assets: string, folder: string, place: string): ShippedModule[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".vo"));
  return names.sort().map((name) => {
    const file = join(folder, name);
    const bytes = readFileSync(file);
    const address = publish(assets, basename(name, ".vo"), "vo", bytes);
    return { file, path: `${place}/${name.replaceAll(sep, "/")}`, address, library: readLibrary(bytes) };
  });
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

const declaredNames = (library: CompiledLibrary): string[] =>
  library.globals(0).map(([name]) => name.slice(name.lastIndexOf(".") + 1));

/** Writes the packages' compiled modules and the catalogue, whose address it returns. */
export function publishLibrary(
  assets: string,
  packages: readonly InstalledPackage[],
  plugins: Catalogue["plugins"],
): string {
  const theories = packages.flatMap((provider) =>
    provider.theories.map((each) => ({ ...each, place: `/${basename(provider.folder)}/${basename(each.folder)}` })),
  );
  const modules = theories.flatMap(({ folder, place }) => publishModules(assets, folder, place));
  const positions = new Map(modules.map(({ library }, at) => [library.digest, at]));
  const names: NameIndex = modules.map(({ library }) => declaredNames(library));
  const initialIn = (dialect: string): string[] => {
    if (!plugins.some(({ name }) => name === `dialect-${dialect}`)) return [];
    const used = usedAtStart(packages, dialect);
    return [
      ...modules.filter(({ file }) => used.has(file)).map(({ path }) => path),
      ...plugins.map(({ name }) => name).filter((name) => used.has(name)),
    ];
  };
  const catalogue: Catalogue = {
    libraries: theories
      .filter(({ place }) => modules.some(({ path }) => path.startsWith(`${place}/`)))
      .map(({ place, root, dialect }) => ({ folder: place, root, dialect })),
    modules: modules.map(({ path, address, library }) => ({
      path,
      address,
      requires: library.requires.flatMap(({ digest }) => positions.get(digest) ?? []),
    })),
    plugins,
    openings: packages.flatMap(({ openings }) => openings),
    initial: { v7: initialIn("v7"), v8: initialIn("v8") },
    names: publish(assets, "names", "json", JSON.stringify(names)),
  };
  return publish(assets, "catalogue", "json", JSON.stringify(catalogue));
}
