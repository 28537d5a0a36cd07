import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const program = (name) => fileURLToPath(new URL(`../bin/${name}`, import.meta.url));

/** A temporary folder that holds the given files until the test ends. Its name has a space and an accent. */
export function folderWith(files = {}) {
  const path = realpathSync(mkdtempSync(join(tmpdir(), "bantam é ")));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  const write = (name, contents) => {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), contents);
  };
  for (const [name, contents] of Object.entries(files)) write(name, contents);
  /** Runs one of the product's programs there, with the folder as home. */
  const run = (name, args, { input = "", env = {} } = {}) => {
    const options = { cwd: path, input, encoding: "utf8", env: { ...process.env, HOME: path, ...env } };
    const { status, stdout, stderr } = spawnSync(process.execPath, [program(name), ...args], options);
    return { status, stdout, stderr, output: stdout + stderr };
  };
  return { path, write, run, file: (name) => join(path, name) };
}
