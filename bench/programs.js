import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Runs one of Bantam's programs as a user does: through its shell script, where there is a shell. */
export function runProgram(name, args, options) {
  const path = fileURLToPath(new URL(`../bin/${name}`, import.meta.url));
  const [program, ...first] = process.platform === "win32" ? [process.execPath, path] : [path];
  return spawnSync(program, [...first, ...args], { encoding: "utf8", maxBuffer: Infinity, ...options });
}
