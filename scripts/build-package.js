// Bundles one package: a file in dist/ for each of its exports. Other packages stay external, so that there is
// exactly one copy of each at run time.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { generateParsers } from "../packages/syntax/generate-parsers.js";

export async function buildPackage(folder) {
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const entries = Object.values(manifest.exports ?? {}).filter((entry) => entry.types?.endsWith(".ts"));
  if (entries.length === 0) return;
  await generateParsers(folder);
  rmSync(join(folder, "dist"), { recursive: true, force: true });
  await build({
    absWorkingDir: folder,
    entryPoints: entries.map((entry) => ({ in: entry.types, out: entry.default.replace(/^\.\/dist\/|\.js$/g, "") })),
    outdir: "dist",
    bundle: true,
    splitting: true,
    packages: "external",
    format: "esm",
    platform: "neutral",
    target: "es2023",
    logLevel: "warning",
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await buildPackage(process.cwd());
