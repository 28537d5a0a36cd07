// Describes the public API: for each entry of each public package, the declarations of what it exports, and for the
// command lines, their options. `npm run api` writes the descriptions into api/, and a test compares them.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { exportsOf } from "./declarations.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const packages = join(root, "packages");
const LIBRARIES = ["kernel", "vernac", "sdk"];
const UNSTABLE = ["./internal", "./dialect"];
const manifestOf = (name) => JSON.parse(readFileSync(join(packages, name, "package.json"), "utf8"));
const node = (...args) => execFileSync(process.execPath, args, { encoding: "utf8", cwd: root });

/** The declaration files of all that the SDK stands on, which is every library. */
function emitDeclarations(folder) {
  const flags = [
    "--noEmit",
    "false",
    "--noCheck",
    "--declaration",
    "--emitDeclarationOnly",
    "--removeComments",
    "--stripInternal",
  ];
  for (const name of ["kernel", "syntax", "elaborator", "proof", "vernac", "project", "sdk"]) {
    const paths = ["--rootDir", join(packages, name, "src"), "--outDir", join(folder, name, "src")];
    node(join(root, "node_modules/typescript/bin/tsc"), "-p", join(packages, name), ...flags, ...paths);
  }
}

function resolve(folder, from, specifier) {
  const [, name, entry = ""] = /^@bantam\/([^/]+)(\/.*)?$/.exec(specifier) ?? [];
  if (!name) return join(from, "..", specifier.replace(/\.ts$/, ".d.ts"));
  const { types } = manifestOf(name).exports[`.${entry}`];
  return types.endsWith(".d.ts") ? join(packages, name, types) : join(folder, name, types.replace(/\.ts$/, ".d.ts"));
}

function describeLibrary(folder, name) {
  const locate = (from, specifier) => resolve(folder, from, specifier);
  const entries = Object.keys(manifestOf(name).exports).filter((entry) => !UNSTABLE.includes(entry));
  return entries
    .map((entry) => {
      const specifier = `@bantam/${name}${entry.slice(1)}`;
      const declared = [...exportsOf(locate("", specifier), locate)].sort(([first], [second]) =>
        first < second ? -1 : 1,
      );
      return [`## ${specifier}\n`, ...declared.map(([, { text }]) => text), ""].join("\n");
    })
    .join("\n");
}

/**
 * A plugin's API is the names under which it is loaded, and what it adds to the hooks. What it exports beside itself is
 * for Bantam's own packages.
 */
async function describePlugin(name) {
  const { Plugins } = await import("../packages/kernel/dist/host.js");
  const { default: plugin } = await import(pathToFileURL(join(packages, name, "dist", "index.js")).href);
  // The engine declares hooks that a plugin may tap.
  const { elaborationPlugin } = await import("../packages/elaborator/dist/index.js");
  const plugins = new Plugins([{ ...elaborationPlugin, apply() {} }, plugin]);
  const contributions = ["dialects", "tactics", "commands", "options", "tables", "objects"].flatMap((hook) =>
    plugins.collect(hook).map((item) => `${hook}: ${item.name}`),
  );
  const names = manifestOf(name).bantam.plugins.map((each) => `plugin: ${each}`);
  return `${[...names, ...contributions.sort((a, b) => (a < b ? -1 : 1))].join("\n")}\n`;
}

/** The man pages list every program and option. */
function describeCommandLines() {
  const folder = join(packages, "cli", "dist", "man");
  const lines = readdirSync(folder).flatMap((page) =>
    [...readFileSync(join(folder, page), "utf8").matchAll(/^\.TP\n(.*)/gm)].map(
      ([, item]) => `${page.slice(0, -2)} ${item.replace(/\\f[BIR]|\\/g, "")}`,
    ),
  );
  return `${lines.join("\n")}\n`;
}

/** The reports, by the names of their files. */
export async function apiReports() {
  const folder = mkdtempSync(join(tmpdir(), "bantam-api-"));
  try {
    emitDeclarations(folder);
    const reports = { "cli.txt": describeCommandLines() };
    for (const name of readdirSync(packages)) {
      if (LIBRARIES.includes(name)) reports[`${name}.txt`] = describeLibrary(folder, name);
      else if (manifestOf(name).bantam?.plugins) reports[`${name}.txt`] = await describePlugin(name);
    }
    return reports;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const reports = await apiReports();
  rmSync(join(root, "api"), { recursive: true, force: true });
  mkdirSync(join(root, "api"));
  for (const [file, report] of Object.entries(reports)) writeFileSync(join(root, "api", file), report);
}
