// Node's own loader takes longer to find our bundles than V8 takes to load them. They follow one layout, so they are
// found directly. They still enter Node's table of modules, so that any other way to them leads to the same copy.
import { existsSync, realpathSync } from "node:fs";
import { createRequire, Module } from "node:module";
import { dirname, sep } from "node:path";
import { type Bundle, CodeCache } from "./code-cache.ts";
import { tuneEngine } from "./engine.ts";

type Require = (specifier: string) => unknown;

const OWN_ENTRY = /^@bantam\/([\w-]+)(?:\/([\w-]+))?$/;
const CHUNK = /^\.\/[\w-]+\.cjs$/;

/** The bundle of an entry of one of our packages, as seen from a folder. */
function locateEntry(specifier: string, from: string): string | undefined {
  const [, name, entry = "index"] = OWN_ENTRY.exec(specifier) ?? [];
  if (name === undefined) return undefined;
  // Yarn's Plug'n'Play has no node_modules to look in.
  if (process.versions.pnp) return createRequire(from + sep).resolve(specifier);
  for (let folder = from; folder !== dirname(folder); folder = dirname(folder)) {
    const file = [folder, "node_modules", "@bantam", name, "dist", `${entry}.cjs`].join(sep);
    if (existsSync(file)) return realpathSync.native(file);
  }
  return undefined;
}

/** Takes over the loading of our bundles, whoever asks for them. Returns the `require` of the given one. */
export function installLoader(launcher: string): Require {
  tuneEngine();
  const node = createRequire(launcher);
  const code = new CodeCache();
  /** There is one copy of each package, so a name is resolved once. */
  const entries = new Map<string, string | undefined>();

  function requireFor(file: string): Require {
    const folder = dirname(file);
    return (specifier) => {
      const isChunk = CHUNK.test(specifier);
      const found = isChunk
        ? folder + sep + specifier.slice(2)
        : (entries.get(specifier) ?? locateEntry(specifier, folder));
      if (!isChunk) entries.set(specifier, found);
      const module = found === undefined ? undefined : (node.cache[found] ?? load(found));
      return module ? (module.exports as unknown) : (createRequire(file)(specifier) as unknown);
    };
  }

  function run(bundle: Bundle, module: NodeJS.Module, file: string): void {
    bundle(module, requireFor(file), file, dirname(file));
  }

  function load(file: string): NodeJS.Module | undefined {
    const bundle = code.compile(file);
    if (!bundle) return undefined;
    const module = new Module(file);
    module.filename = file;
    run(bundle, module, file);
    module.loaded = true;
    node.cache[file] = module;
    return module;
  }

  const loadPlainly = node.extensions[".js"];
  node.extensions[".cjs"] = (module, file): unknown => {
    const bundle = code.compile(file);
    return bundle ? run(bundle, module, file) : loadPlainly(module, file);
  };
  return requireFor(launcher);
}
