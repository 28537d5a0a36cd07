import { readFileSync } from "node:fs";
import { createRequire, Module } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type Plugin, Refusal } from "@bantam/kernel/host";
import { isFile } from "./files.ts";
import { type InstalledPackage, locatePackage, manifestOf } from "./packages.ts";

const EXTENSIONS = [".js", ".mjs", ".cjs"];
const SDK = "@bantam/sdk";

const load = createRequire(import.meta.filename);

const bundleOf = (sdk: string): string => join(sdk, "dist", "index.cjs");

function isPlugin(value: unknown): value is Plugin {
  const { name, apply } = (value ?? {}) as Record<string, unknown>;
  return typeof name === "string" && typeof apply === "function";
}

function evaluate(name: string, origin: string, run: () => unknown): Plugin {
  let exported: unknown;
  try {
    exported = run();
  } catch (error) {
    const cause = error instanceof Error ? error.message.split("\n")[0] : String(error);
    throw new Refusal(`The plugin "${name}" (${origin}) failed while it was loading: ${cause}`);
  }
  const plugin = (exported as { default?: unknown } | undefined)?.default ?? exported;
  if (!isPlugin(plugin))
    throw new Refusal(`${origin} is not a plugin: its default export must have a name and an apply function.`);
  return plugin;
}

/** A plugin may have its own copy of the SDK installed. It is given the running one, whose state and refusals are the session's. */
function shareSdk(sdk: string, folder: string): void {
  const own = locatePackage(SDK, folder);
  if (own === undefined || own === sdk) return;
  load(bundleOf(sdk));
  load.cache[bundleOf(own)] = load.cache[bundleOf(sdk)];
}

function checkSdkVersion(name: string, provider: InstalledPackage, sdk: string): void {
  const range = provider.sdkRange ?? "*";
  const { version = "0.0.0" } = manifestOf(sdk) ?? {};
  // The usual ranges are settled without loading semver. One that is a path or a workspace says nothing of versions.
  if (range === "*" || range === `^${version}` || range.includes(":")) return;
  const satisfies = load("semver/functions/satisfies") as (version: string, range: string) => boolean;
  if (satisfies(version, range)) return;
  throw new Refusal(
    `The plugin "${name}" (${provider.name} ${provider.version}) needs ${SDK} ${range}, but this is ${SDK} ${version}. Install versions that go together.`,
  );
}

function loadPackage(name: string, provider: InstalledPackage, sdk: string | undefined): Plugin {
  if (sdk !== undefined) checkSdkVersion(name, provider, sdk);
  return evaluate(name, provider.name, () => {
    if (sdk !== undefined) shareSdk(sdk, provider.folder);
    const { exports } = manifestOf(provider.folder) ?? {};
    // Node's reading of `exports` is slow to start, so the plainest form is read here.
    const bundle = (exports as { "."?: { require?: unknown } | null } | null | undefined)?.["."]?.require;
    if (typeof bundle === "string") return load(join(provider.folder, bundle));
    return createRequire(join(provider.folder, "package.json"))(
      exports === undefined ? provider.folder : provider.name,
    );
  });
}

/** A lone file needs no installation: wherever it lies, its `@bantam/sdk` is the running one, and it may be an ES module. */
function loadFile(file: string, sdk: string | undefined): unknown {
  const known = load.cache[file];
  if (known) return known.exports;
  const source = readFileSync(file, "utf8");
  const isModule = file.endsWith(".mjs") || /^\s*(import|export)[\s{*"']/m.test(source);
  const target = sdk === undefined ? SDK : isModule ? pathToFileURL(join(sdk, "dist", "index.js")).href : bundleOf(sdk);
  const module = new Module(file) as Module & { _compile(code: string, file: string, format: string): void };
  module.filename = file;
  module.paths = createRequire(file).resolve.paths(SDK) ?? [];
  module._compile(
    source.replace(/(["'])@bantam\/sdk\1/g, () => JSON.stringify(target)),
    file,
    isModule ? "module" : "commonjs",
  );
  module.loaded = true;
  load.cache[file] = module;
  return module.exports;
}

/** An installed package comes before a file. The running SDK is that of the first package, the standard library. */
export function loadPlugin(
  name: string,
  packages: readonly InstalledPackage[],
  folders: readonly string[],
): Plugin | undefined {
  const sdk = locatePackage(SDK, packages.at(0)?.folder ?? import.meta.dirname);
  const provider = packages.find(({ plugins }) => plugins.includes(name));
  if (provider) return loadPackage(name, provider, sdk);
  const names = EXTENSIONS.some((extension) => name.endsWith(extension))
    ? [name]
    : EXTENSIONS.map((extension) => name + extension);
  const file = folders.flatMap((folder) => names.map((each) => resolve(folder, each))).find(isFile);
  return file === undefined ? undefined : evaluate(name, file, () => loadFile(file, sdk));
}
