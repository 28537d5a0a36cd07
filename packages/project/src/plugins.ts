import { readFileSync } from "node:fs";
import { createRequire, isBuiltin, Module } from "node:module";
import { dirname, join, resolve } from "node:path";
import { Deferred, type Plugin, Refusal } from "@bantam/kernel/host";
import type { Platform } from "@bantam/vernac";
import { attempt, isFile } from "./files.ts";
import { type InstalledPackage, locatePackage, manifestOf } from "./packages.ts";
import { addressOfLoaded, HAS_PLUG_AND_PLAY } from "./plug-and-play.ts";
import { helperOf, importedHelpers, isScript, replaceImports } from "./plugin-sources.ts";
import {
  checkSdkVersion,
  load,
  redirected,
  SDK,
  type SdkEntries,
  shareSdk,
  standIn,
  withRunningSdk,
} from "./running-sdk.ts";

const EXTENSIONS = [".js", ".mjs", ".cjs"];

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
    const brief = cause.replace(/'data:\S*'/, "that it imports");
    throw new Refusal(`The plugin "${name}" (${origin}) failed while it was loading: ${brief}`);
  }
  const plugin = (exported as { default?: unknown } | undefined)?.default ?? exported;
  if (!isPlugin(plugin))
    throw new Refusal(`${origin} is not a plugin: its default export must have a name and an apply function.`);
  return plugin;
}

function entryOf({ folder, name, exports }: InstalledPackage): string {
  // Node's reading of `exports` is slow to start, so the plainest form is read here.
  const bundle = (exports as { "."?: { require?: unknown } | null } | null | undefined)?.["."]?.require;
  if (typeof bundle === "string") return join(folder, bundle);
  return createRequire(join(folder, "package.json")).resolve(exports === undefined ? folder : name);
}

function loadPackage(name: string, provider: InstalledPackage, sdk: string | undefined): Plugin {
  return evaluate(name, provider.name, () => {
    // Yarn would refuse a package its peer, the SDK, unless the user's project lists that too.
    if (HAS_PLUG_AND_PLAY) return loadFile(entryOf(provider), sdk);
    if (sdk !== undefined) shareSdk(sdk, provider.folder);
    return load(entryOf(provider));
  });
}

/**
 * Node 20 has no hook by which to change what an ES module imports, but it takes a module that is already loaded. So
 * helpers are loaded here, each before its importers. Those that lead back to a file in `waiting` are left to Node, and
 * the result says whether there is none.
 */
function loadHelpers(file: string, source: string, sdk: string | undefined, waiting: Set<string>): boolean {
  waiting.add(file);
  const loaded = importedHelpers(file, source).map((helper) => {
    if (load.cache[helper]) return true;
    if (waiting.has(helper)) return false;
    const text = readFileSync(helper, "utf8");
    if (!loadHelpers(helper, text, sdk, waiting)) return false;
    if (HAS_PLUG_AND_PLAY || isEsModule(helper, text) || /\brequire\b/.test(text)) runFile(helper, text, sdk);
    waiting.delete(helper);
    return true;
  });
  return loaded.every(Boolean);
}

const isEsModule = (file: string, source: string): boolean =>
  file.endsWith(".mjs") || (!file.endsWith(".cjs") && /^\s*(import|export)[\s{*"']/m.test(source));

/** `undefined` leaves the import to Node: that of its own modules, of a helper in a cycle, or of what is not installed. */
function loadImport(importer: string, specifier: string, sdk: string | undefined): string | undefined {
  const file = isBuiltin(specifier)
    ? undefined
    : attempt(() => createRequire(importer).resolve(redirected(specifier, sdk)));
  if (file === undefined || !isScript(file) || (specifier.startsWith(".") && !load.cache[file])) return undefined;
  const isModule = isEsModule(file, readFileSync(file, "utf8"));
  return addressOfLoaded(file, isModule ? loadFile(file, sdk) : load(file));
}

/** The source as it is run: with the running SDK and, under Plug'n'Play, with its imports loaded beforehand. */
function preparedSource(file: string, source: string, sdk: string | undefined, isModule: boolean): string {
  if (isModule && HAS_PLUG_AND_PLAY) return replaceImports(source, (specifier) => loadImport(file, specifier, sdk));
  return sdk === undefined ? source : withRunningSdk(source, sdk, isModule);
}

function runFile(file: string, source: string, sdk: string | undefined): unknown {
  const isModule = isEsModule(file, source);
  const module = new Module(file) as Module & { _compile(code: string, file: string, format: string): void };
  module.filename = file;
  module.paths = createRequire(file).resolve.paths(SDK) ?? [];
  module.require = (specifier: string): unknown => {
    const helper = helperOf(file, specifier);
    return helper !== undefined && isScript(helper)
      ? loadFile(helper, sdk)
      : createRequire(file)(redirected(specifier, sdk));
  };
  // In CommonJS, a helper may require the file that is loading it.
  if (!isModule) load.cache[file] = module;
  try {
    module._compile(preparedSource(file, source, sdk, isModule), file, isModule ? "module" : "commonjs");
  } catch (error) {
    Reflect.deleteProperty(load.cache, file);
    throw error;
  }
  module.loaded = true;
  load.cache[file] = module;
  return module.exports;
}

/** A file needs no installation: for it and for its helpers, `@bantam/sdk` is the running one. Each may be an ES module. */
function loadFile(file: string, sdk: string | undefined): unknown {
  const known = load.cache[file];
  if (known) return known.exports;
  const source = readFileSync(file, "utf8");
  if (sdk !== undefined) shareSdk(sdk, dirname(file));
  loadHelpers(file, source, sdk, new Set());
  return runFile(file, source, sdk);
}

/** An installed package comes before a file. */
function locatePlugin(
  name: string,
  packages: readonly InstalledPackage[],
  folders: readonly string[],
): InstalledPackage | string | undefined {
  const provider = packages.find(({ plugins }) => plugins.includes(name));
  if (provider) return provider;
  const names = isScript(name) ? [name] : EXTENSIONS.map((extension) => name + extension);
  return folders.flatMap((folder) => names.map((each) => resolve(folder, each))).find(isFile);
}

/** Loads plugins by name. Unless its entries are given, the running SDK is that of the first package, the standard library. */
export function pluginLoader(packages: readonly InstalledPackage[], running?: SdkEntries): Platform["loadPlugin"] {
  // Each start loads several plugins, so the SDK is looked for once.
  const installed = new Deferred(() => locatePackage(SDK, packages.at(0)?.folder ?? import.meta.dirname));
  let version: string | undefined;
  return (name, folders) => {
    const sdk = installed.value;
    if (sdk !== undefined && running) standIn(sdk, running);
    const found = locatePlugin(name, packages, folders);
    if (typeof found === "string") return evaluate(name, found, () => loadFile(found, sdk));
    if (found && sdk !== undefined)
      checkSdkVersion(name, found, sdk, (version ??= manifestOf(sdk)?.version ?? "0.0.0"));
    return found && loadPackage(name, found, sdk);
  };
}

/** The files at which the loading of a plugin starts: its own, or the manifest and the entry of its package. */
export function pluginEntries(
  name: string,
  packages: readonly InstalledPackage[],
  folders: readonly string[],
): string[] {
  const found = locatePlugin(name, packages, folders);
  if (typeof found !== "object") return found === undefined ? [] : [found];
  const manifest = join(found.folder, "package.json");
  try {
    return [manifest, entryOf(found)].filter(isFile);
  } catch {
    // Loading the plugin says what is wrong with it.
    return [manifest];
  }
}
