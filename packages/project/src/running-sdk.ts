// A session knows its own state and refusals by their classes, so each plugin must get the copy of the SDK that is running.
import { createRequire, Module } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Refusal } from "@bantam/kernel/host";
import { type InstalledPackage, locatePackage } from "./packages.ts";

export const SDK = "@bantam/sdk";

/** The exports of each entry of the SDK that plugins import, by the name of its bundle. */
export type SdkEntries = Readonly<Record<"index" | "dialect", object>>;

const ENTRIES: readonly (keyof SdkEntries)[] = ["index", "dialect"];

export const load = createRequire(import.meta.filename);

const bundleOf = (sdk: string, entry: string): string => join(sdk, "dist", `${entry}.cjs`);

/** A bundler copies the SDK into a program. Node is told that this copy is the installed one, which so never loads. */
export function standIn(sdk: string, running: SdkEntries): void {
  for (const entry of ENTRIES) {
    const filename = bundleOf(sdk, entry);
    load.cache[filename] ??= Object.assign(new Module(filename), { filename, exports: running[entry], loaded: true });
  }
}

/** A plugin may have its own copy of the SDK installed. */
export function shareSdk(sdk: string, folder: string): void {
  const own = locatePackage(SDK, folder);
  if (own === undefined || own === sdk) return;
  for (const entry of ENTRIES) {
    load(bundleOf(sdk, entry));
    load.cache[bundleOf(own, entry)] = load.cache[bundleOf(sdk, entry)];
  }
}

/** For an entry of the SDK, the path of the running one's bundle. Any other specifier stays as it is. */
export function redirected(specifier: string, sdk: string | undefined): string {
  const isEntry = specifier === SDK || specifier.startsWith(`${SDK}/`);
  return sdk !== undefined && isEntry ? bundleOf(sdk, specifier.slice(SDK.length + 1) || "index") : specifier;
}

const SDK_ENTRY = /(["'])@bantam\/sdk(?:\/([\w-]+))?\1/g;

/** A source that names the SDK by its path, and so needs none installed. */
export function withRunningSdk(source: string, sdk: string, isModule: boolean): string {
  return source.replace(SDK_ENTRY, (_whole, _quote, entry: string | undefined) => {
    const path = join(sdk, "dist", entry ?? "index");
    return JSON.stringify(isModule ? pathToFileURL(`${path}.js`).href : `${path}.cjs`);
  });
}

export function checkSdkVersion(name: string, provider: InstalledPackage, sdk: string, version: string): void {
  const range = provider.sdkRange ?? "*";
  // The usual ranges are settled without loading semver. One that is a path or a workspace says nothing of versions.
  if (range === "*" || range === `^${version}` || range.includes(":")) return;
  // In a bundled program, this file no longer lies in its package.
  const installed = createRequire(join(locatePackage("@bantam/project", sdk) ?? sdk, "package.json"));
  const satisfies = installed("semver/functions/satisfies") as (version: string, range: string) => boolean;
  if (satisfies(version, range)) return;
  throw new Refusal(
    `The plugin "${name}" (${provider.name} ${provider.version}) needs ${SDK} ${range}, but this is ${SDK} ${version}. Install versions that go together.`,
  );
}
