// Bundles one package: a CommonJS file in dist/, with an ES module before it, for each of its exports. Other packages stay external, so that there is
// exactly one copy of each at run time.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { generateParsers } from "../packages/syntax/generate-parsers.js";
import { facadeOf, toCommonJs } from "./build-commonjs.js";

/** Small libraries that every start needs. Inside a bundle they share its compiled code, and need no resolving. */
const INLINED = /^(tapable|fastest-levenshtein)$/;

const inlining = {
  name: "inlining",
  setup({ onLoad, onResolve }) {
    onResolve({ filter: INLINED }, ({ path, importer }) => ({ path: createRequire(importer).resolve(path) }));
    // Tapable's index would bring in every kind of hook, and the host uses two.
    onLoad({ filter: /tapable[/\\]lib[/\\]index\.js$/ }, () => ({
      contents: 'exports.SyncHook = require("./SyncHook"); exports.SyncBailHook = require("./SyncBailHook");',
    }));
    // Tapable has a stand-in of its own for the one module of Node's that it uses.
    onResolve({ filter: /^util$/ }, ({ importer, resolveDir }) =>
      importer.includes("tapable") ? { path: join(resolveDir, "util-browser.js") } : undefined,
    );
  },
};

async function bundle(folder, entries, splitting) {
  const { outputFiles } = await build({
    absWorkingDir: folder,
    entryPoints: entries.map((entry) => ({ in: entry.types, out: entry.default.replace(/^\.\/dist\/|\.js$/g, "") })),
    outdir: "dist",
    bundle: true,
    splitting,
    packages: "external",
    plugins: [inlining],
    format: "esm",
    platform: "neutral",
    target: "es2023",
    logLevel: "warning",
    write: false,
  });
  return outputFiles;
}

/** The entries that `standalone` lists in the manifest share no chunk: each further file delays the start. */
export async function buildPackage(folder) {
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const entries = Object.values(manifest.exports ?? {}).filter((entry) => entry.types?.startsWith("./src/"));
  if (entries.length === 0) return;
  generateParsers(folder);
  rmSync(join(folder, "dist"), { recursive: true, force: true });
  const standalone = (manifest.standalone ?? []).map((name) => manifest.exports[name]);
  const sharing = entries.filter((entry) => !standalone.includes(entry));
  const outputFiles = [...(await bundle(folder, sharing, true)), ...(await bundle(folder, standalone, false))];
  mkdirSync(join(folder, "dist"));
  for (const { path, text } of outputFiles) {
    const converted = toCommonJs(text);
    const file = `${basename(path, ".js")}.cjs`;
    writeFileSync(join(dirname(path), file), converted.code);
    if (entries.some((entry) => join(folder, entry.default) === path)) writeFileSync(path, facadeOf(file, converted));
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await buildPackage(process.cwd());
