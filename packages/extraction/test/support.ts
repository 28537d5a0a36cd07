import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import { transformSync } from "esbuild";
import { folderWith } from "../../../test-support/folder.js";
import { script } from "../../../test-support/script.js";

export const own = fileURLToPath(new URL("..", import.meta.url));

export const program = (name: string): string => readFileSync(`${own}/test/programs/${name}.v`, "utf8");

/** A session in a folder of its own, where the package is installed. */
export function session(source = "") {
  const folder = folderWith();
  const started = script(source, { packages: [own], workingFolder: folder.path });
  const read = (name: string): string => readFileSync(folder.file(name), "utf8");
  /** Extracts some globals to TypeScript, and gives what that module exports. */
  const load = (names: string) => {
    started.run(`TypeScript Extraction "loaded.ts" ${names}.`);
    const module = { exports: {} };
    compileFunction(transformSync(read("loaded.ts"), { loader: "ts", format: "cjs" }).code, ["module"])(module);
    return module.exports;
  };
  return { ...started, folder, read, load };
}
