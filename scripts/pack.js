// Writes a tarball of each built package into dist/. In the workspace a package's types are its sources;
// in the tarball they are declarations.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { tagExports } from "./declarations.js";
import { npmProgram, programOf } from "./programs.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const readManifest = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
const folders = readdirSync(join(root, "packages")).map((name) => join(root, "packages", name));
const versions = new Map(folders.map(readManifest).map(({ name, version }) => [name, version]));
const mapValues = (object, change) =>
  object && Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
const run = ([command, ...first], args) =>
  execFileSync(command, [...first, ...args], { stdio: ["ignore", "ignore", "inherit"] });

/** The exports that `workspaceOnly` lists are left out. */
function publishedManifest(manifest) {
  const withVersions = (ranges) =>
    mapValues(ranges, (range, name) => range.replace(/^workspace:(.*)/, `$1${versions.get(name)}`));
  const withDeclarations = (entry) =>
    entry.types ? { ...entry, types: entry.types.replace(/^\.\/src\/(.*)\.ts$/, "./dist/types/$1.d.ts") } : entry;
  const published = Object.entries(manifest.exports ?? {}).filter(([name]) => !manifest.workspaceOnly?.includes(name));
  return {
    ...manifest,
    engines: manifest.engines ?? readManifest(root).engines,
    exports: mapValues(manifest.exports && Object.fromEntries(published), withDeclarations),
    workspaceOnly: undefined,
    dependencies: withVersions(manifest.dependencies),
    peerDependencies: withVersions(manifest.peerDependencies),
    devDependencies: undefined,
    scripts: undefined,
  };
}

/** The prelude is read at every start, so it is left as it is. */
function compressModules(folder) {
  for (const name of readdirSync(folder, { recursive: true })) {
    const file = join(folder, name);
    if (name.endsWith(".vo") && !/\bInit\b/.test(name)) writeFileSync(file, gzipSync(readFileSync(file), { level: 9 }));
  }
}

function stage(folder, target) {
  const manifest = readManifest(folder);
  const filter = (path) => !path.endsWith(".cache");
  for (const name of [...manifest.files, "README.md"])
    cpSync(join(folder, name), join(target, name), { recursive: true, filter });
  writeFileSync(join(target, "package.json"), `${JSON.stringify(publishedManifest(manifest), undefined, 2)}\n`);
  compressModules(target);
  if (!manifest.exports) return;
  const types = join(target, "dist", "types");
  run(programOf("typescript", "tsc"), [
    "-p",
    folder,
    "--noEmit",
    "false",
    "--noCheck",
    "--declaration",
    "--emitDeclarationOnly",
    "--rootDir",
    join(folder, "src"),
    "--outDir",
    types,
  ]);
  const entries = Object.values(publishedManifest(manifest).exports).flatMap((entry) =>
    entry.types ? [join(target, entry.types)] : [],
  );
  removeUnreachable(types, entries);
}

/** Keeps only the declarations that the entries import. */
function removeUnreachable(folder, entries) {
  const reached = new Set(entries);
  for (const file of reached) {
    for (const [, path] of readFileSync(file, "utf8").matchAll(/["'](\.\.?\/[^"']*)\.ts["']/g))
      reached.add(join(file, "..", `${path}.d.ts`));
  }
  for (const name of readdirSync(folder, { recursive: true })) {
    if (name.endsWith(".d.ts") && !reached.has(join(folder, name))) rmSync(join(folder, name));
  }
}

/** Marks the SDK's advanced exports in the staged packages, so that editors show the mark. */
function markAdvanced(staged) {
  const folderOf = new Map(staged.map((folder) => [readManifest(folder).name, folder]));
  const locate = (from, specifier) => {
    const [, name, entry = ""] = /^(@bantam\/[^/]+)(\/.*)?$/.exec(specifier) ?? [];
    if (!name) return join(from, "..", specifier.replace(/\.ts$/, ".d.ts"));
    return join(folderOf.get(name), readManifest(folderOf.get(name)).exports[`.${entry}`].types);
  };
  tagExports(locate(locate("", "@bantam/sdk"), "./advanced.ts"), locate, "@advanced");
}

const staging = mkdtempSync(join(tmpdir(), "bantam-pack-"));
const output = join(root, "dist");
try {
  rmSync(output, { recursive: true, force: true });
  mkdirSync(output);
  const staged = folders
    .filter((folder) => !readManifest(folder).private)
    .map((folder, index) => {
      stage(folder, join(staging, `${index}`));
      return join(staging, `${index}`);
    });
  markAdvanced(staged);
  run(npmProgram(), ["pack", "--silent", "--pack-destination", output, ...staged]);
  console.log(
    readdirSync(output)
      .map((name) => join("dist", name))
      .join("\n"),
  );
} finally {
  rmSync(staging, { recursive: true, force: true });
}
