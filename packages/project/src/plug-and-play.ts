// Yarn's Plug'n'Play has no node_modules. It gives the programs that it starts a map of packages, and makes `node:fs`
// read inside their zip files.
import { Module } from "node:module";
import { join, resolve, sep } from "node:path";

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
  try {
    const folder = mapOf(from)?.resolveToUnqualified(name, join(from, sep));
    return folder ? resolve(folder) : undefined;
  } catch {
    return undefined;
  }
}

/** The top of the Yarn project that a folder belongs to, be it as a dependency. */
export function mappedProject(folder: string): string | undefined {
  const map = mapOf(folder);
  return map ? resolve(map.getPackageInformation(map.topLevel).packageLocation) : undefined;
}
