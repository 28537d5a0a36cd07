import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, sep } from "node:path";
import { Script } from "node:vm";

const load = createRequire(import.meta.filename);

/** The first line of each of our bundles. Other files are left to Node. */
const STAMP = /^\/\/ bantam (\w+)\n/;

/** A checkout keeps compiled code beside the bundle, where a build removes it. An installation is left untouched. */
function cacheFile(bundle: string, digest: string): string | undefined {
  const name = `${basename(bundle, ".cjs")}-${digest}-${process.arch}-${process.versions.v8}.cache`;
  if (!bundle.includes(`${sep}node_modules${sep}`)) return join(dirname(bundle), name);
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const folder = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, ".cache"));
  return folder ? join(folder, "bantam", name) : undefined;
}

/** The cache only saves time, so trouble with it is no error. */
function ifPossible<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** V8 compiles a function when it is first called, and caches only what is compiled. This compiles them all. */
function compileWhole(code: string, filename: string): Script {
  const { setFlagsFromString } = load("node:v8") as typeof import("node:v8");
  setFlagsFromString("--no-lazy");
  try {
    return new Script(code, { filename });
  } finally {
    setFlagsFromString("--lazy");
  }
}

function compile(code: string, filename: string, cache: string): Script {
  const cachedData = ifPossible(() => readFileSync(cache));
  if (cachedData) return new Script(code, { filename, cachedData });
  const draft = `${cache}.${process.pid}.cache`;
  const compileAndKeep = (): Script => {
    mkdirSync(dirname(cache), { recursive: true });
    writeFileSync(draft, "");
    const script = compileWhole(code, filename);
    writeFileSync(draft, script.createCachedData());
    renameSync(draft, cache);
    return script;
  };
  return ifPossible(compileAndKeep) ?? new Script(code, { filename });
}

/** Runs one of this package's programs, with compiled code kept from run to run. */
export function launch(program: string): void {
  const loadPlainly = load.extensions[".js"];
  load.extensions[".cjs"] = (module, filename): unknown => {
    const code = readFileSync(filename, "utf8");
    const digest = STAMP.exec(code)?.[1];
    const cache = digest && cacheFile(filename, digest);
    if (!cache) return loadPlainly(module, filename);
    const script = compile(`(function (module, require, __filename, __dirname) {${code}})`, filename, cache);
    const run = script.runInThisContext() as (...args: unknown[]) => void;
    return run(module, (specifier: string): unknown => module.require(specifier), filename, dirname(filename));
  };
  if (["coqc", "coqtop", "bantam"].includes(program)) load(`./${program}.cjs`);
  else (load("./utility.cjs") as typeof import("./utility.ts")).runUtility(program);
}
