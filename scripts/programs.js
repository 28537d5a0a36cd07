// On Windows, npm and the programs of packages are batch files, which only a shell can run, and a shell would split and
// expand the paths that they are given. So Node runs the scripts behind them. Each function gives a command's first words.
import { readFileSync } from "node:fs";
import { join, win32 } from "node:path";
import { fileURLToPath } from "node:url";

const packages = fileURLToPath(new URL("../node_modules", import.meta.url));

/** The program of one of the root's development dependencies. */
export function programOf(packageName, name = packageName) {
  const { bin } = JSON.parse(readFileSync(join(packages, packageName, "package.json"), "utf8"));
  return [process.execPath, join(packages, packageName, typeof bin === "string" ? bin : bin[name])];
}

/** On Windows, the npm that runs this script or else the one that comes with Node. */
export function npmProgram({ platform, execPath, env } = process) {
  if (platform !== "win32") return ["npm"];
  const isRunByNpm = win32.basename(env.npm_execpath ?? "") === "npm-cli.js";
  return [execPath, isRunByNpm ? env.npm_execpath : win32.join(execPath, "../node_modules/npm/bin/npm-cli.js")];
}
