// What the source of a plugin imports, told without running it.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { isFile, realPath } from "./files.ts";
import { locatePackage, manifestOf } from "./packages.ts";

const ANY_IMPORT = /\b(?:from|import|require)\s*\(?\s*(["'`])([^"'`\n]+)\1/g;

/** The other alternatives pass over comments and strings. */
const STATIC_IMPORT =
  /\b(?:from|import)\s*(["'])(.+?)\1|\/\/.*|\/\*[^]*?\*\/|`(?:\\[^]|[^`\\])*`|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;

export const isScript = (file: string): boolean => /\.[cm]?js$/.test(file);

/** The file that a relative specifier, such as `./helper.js`, denotes. */
export function helperOf(importer: string, specifier: string): string | undefined {
  if (!/^\.\.?(\/|$)/.test(specifier)) return undefined;
  const path = resolve(dirname(importer), specifier);
  const file = [path, `${path}.js`, `${path}.json`, join(path, "index.js")].find(isFile);
  return file && realPath(file);
}

/** The scripts that an ES module imports by a relative path, and that are sure to run before it. */
export function importedHelpers(file: string, source: string): string[] {
  const specifiers = [...source.matchAll(STATIC_IMPORT)].flatMap((match) => match.at(2) ?? []);
  return specifiers.flatMap((specifier) => helperOf(file, specifier) ?? []).filter(isScript);
}

/** Gives each static import of an ES module another specifier, where `replacement` has one. */
export function replaceImports(source: string, replacement: (specifier: string) => string | undefined): string {
  return source.replace(STATIC_IMPORT, (whole, quote: string | undefined, written: string | undefined) => {
    const other = written === undefined ? undefined : replacement(written);
    return other === undefined ? whole : whole.slice(0, whole.indexOf(quote ?? "")) + JSON.stringify(other);
  });
}

function manifestIn(name: string, from: string): string[] {
  const folder = locatePackage(name, from);
  return folder === undefined ? [] : [join(folder, "package.json")];
}

const isOurs = (name: string): boolean => name.startsWith("@bantam/");

/** The files that `exports` gives for a subpath, under any condition. */
function targetsOf(exports: unknown, subpath: string): string[] {
  if (typeof exports === "string") return [exports];
  return Object.entries(exports ?? {}).flatMap(([key, inner]) =>
    key.startsWith(".") && key !== subpath ? [] : targetsOf(inner, subpath),
  );
}

/** Bantam's own packages are large, and their manifests tell their versions apart, so their code is not followed. */
function filesOfPackage(importer: string, specifier: string): string[] {
  const name = /^(?:@[\w.-]+\/)?[\w.-]+(?=\/|$)/.exec(specifier)?.[0];
  const manifest = name === undefined || name.startsWith(".") ? [] : manifestIn(name, dirname(importer));
  if (manifest.length === 0 || isOurs(specifier)) return manifest;
  // `import` may reach another file than `require` does.
  const folder = dirname(manifest[0]);
  const targets = targetsOf(manifestOf(folder)?.exports, `.${specifier.slice(name?.length)}`);
  const files = [...manifest, ...targets.map((target) => join(folder, target))].filter(isFile);
  try {
    return [...files, createRequire(importer).resolve(specifier)].filter(isFile);
  } catch {
    return files;
  }
}

/** Empty for a file that is no script. If one cannot be read, loading the plugin says so. */
function textOfScript(file: string): string {
  try {
    return isScript(file) ? readFileSync(file, "utf8") : "";
  } catch {
    return "";
  }
}

const specifiersIn = (file: string): string[] => [
  ...new Set([...textOfScript(file).matchAll(ANY_IMPORT)].map((match) => match[2])),
];

/** The files that a plugin's file reaches by relative paths. */
export function helpersOf(plugin: string): string[] {
  const found = new Set([realPath(plugin) ?? plugin]);
  for (const file of found) for (const specifier of specifiersIn(file)) found.add(helperOf(file, specifier) ?? file);
  return [...found].slice(1);
}

function filesUsedBy(file: string): string[] {
  if (file.endsWith("package.json")) {
    const names = Object.keys(manifestOf(dirname(file))?.dependencies ?? {});
    return names.filter(isOurs).flatMap((name) => manifestIn(name, dirname(file)));
  }
  return specifiersIn(file).flatMap((specifier) => helperOf(file, specifier) ?? filesOfPackage(file, specifier));
}

/** The given files and all that they may import. `known` keeps what each file uses from one call to the next. */
export function withImports(files: readonly string[], known: Map<string, readonly string[]>): string[] {
  const found = new Set(files);
  for (const file of found) {
    const used = known.get(file) ?? filesUsedBy(file);
    known.set(file, used);
    for (const other of used) found.add(other);
  }
  return [...found];
}
