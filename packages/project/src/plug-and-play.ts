// Yarn's Plug'n'Play has no node_modules. It gives the programs that it starts a map of packages, and makes `node:fs`
// read inside their zip files.
import { Module } from "node:module";
import { join, resolve, sep } from "node:path";
import { attempt } from "./files.ts";

interface PackageMap {
  readonly topLevel: object;
  getPackageInformation(locator: object): { readonly packageLocation: string };
  resolveToUnqualified(name: string, from: string): string | null;
}

export const HAS_PLUG_AND_PLAY = process.versions.pnp !== undefined;

function mapOf(folder: string): PackageMap | null | undefined {
  return (Module as { findPnpApi?: (path: string) => PackageMap | null }).findPnpApi?.(join(folder, sep));
}

/** The folder of a package, if Yarn manages the given folder and lets it use that package. */
export function mappedPackage(name: string, from: string): string | undefined {
  const folder = attempt(() => mapOf(from)?.resolveToUnqualified(name, join(from, sep)));
  return folder ? resolve(folder) : undefined;
}

/** The top of the Yarn project that a folder belongs to, be it as a dependency. */
export function mappedProject(folder: string): string | undefined {
  const map = mapOf(folder);
  return map ? resolve(map.getPackageInformation(map.topLevel).packageLocation) : undefined;
}

/**
 * Node 20 does not ask Yarn about the imports of an ES module that is loaded synchronously, as a plugin is. This address,
 * which can be imported without Yarn, stands for a file that is already loaded.
 */
export function addressOfLoaded(file: string, exported: unknown): string {
  const path = JSON.stringify(file);
  const names = Object.keys(exported ?? {}).filter((name) => name !== "default");
  const source = [
    'import { createRequire } from "node:module";',
    `const all = createRequire(${path}).cache[${path}].exports;`,
    `export default ${isModuleNamespace(exported) ? "all.default" : "all"};`,
    ...names.map((name, index) => {
      const quoted = JSON.stringify(name);
      return `const v${index} = all[${quoted}]; export { v${index} as ${quoted} };`;
    }),
  ];
  return `data:text/javascript,${encodeURIComponent(source.join("\n"))}`;
}

const isModuleNamespace = (value: unknown): boolean => Object.prototype.toString.call(value) === "[object Module]";
