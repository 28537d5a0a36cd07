import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { folderWith, program } from "../../../test-support/folder.js";

const launcher = fileURLToPath(new URL("../dist/launch.cjs", import.meta.url));

/** A bundle that lies where an installed one does, so that its code is kept in the user's cache. */
const BUNDLE = "node_modules/thing/index.cjs";
const bundle = (digest: string, value: string): string => `// bantam ${digest}\nmodule.exports = () => "${value}";`;

function installation(contents: string) {
  const folder = folderWith({ [BUNDLE]: contents });
  const code = `require(process.argv[1]).installLoader(process.argv[1]); console.log(require("./${BUNDLE}")());`;
  const load = (cache = "cache"): string => {
    const env = { ...process.env, XDG_CACHE_HOME: folder.file(cache) };
    return spawnSync(process.execPath, ["-e", code, launcher], { cwd: folder.path, env, encoding: "utf8" }).stdout;
  };
  return { ...folder, load, caches: () => readdirSync(folder.file("cache/bantam")) };
}

test("compiled code is kept, and a new bundle of the same length does not get it", () => {
  const { load, write, caches } = installation(bundle("a1", "é"));
  expect([load(), load()]).toEqual(["é\n", "é\n"]);
  expect(caches()).toHaveLength(1);
  write(BUNDLE, bundle("b2", "à"));
  expect(load()).toBe("à\n");
});

test("a cache that is cut short, or cannot be written, does no harm", () => {
  const { load, write, file, caches } = installation(bundle("a1", "one"));
  load();
  const cache = `cache/bantam/${caches()[0]}`;
  write(cache, readFileSync(file(cache), "latin1").slice(0, 10));
  expect([load(), load(BUNDLE)]).toEqual(["one\n", "one\n"]);
  expect(caches()).toEqual([]);
});

test("a bundle of several megabytes is read whole", () => {
  const { load } = installation(`${bundle("a1", "one")}\n// ${"x".repeat(3 << 20)}\nmodule.exports = () => "two";`);
  expect([load(), load()]).toEqual(["two\n", "two\n"]);
});

test.skipIf(process.platform === "win32")("the commands of a checkout have a deep stack, and know its end", () => {
  const binders = (depth: number): string => `Definition a := ${"[x:nat]".repeat(depth)}O.`;
  const { path } = folderWith({
    "A.v": binders(5000),
    "B.v": "Recursive Tactic Definition L := Idtac; L. Goal True. L.",
  });
  const run = (name: string, ...args: string[]) => spawnSync(program(name), args, { cwd: path, encoding: "utf8" });
  expect(run("coqc", "-q", "A.v")).toMatchObject({ status: 0, stderr: "" });
  expect(run("bantam", "check", "A.vo").status).toBe(0);
  expect(run("coqc", "-q", "B.v")).toMatchObject({ status: 1, stderr: expect.stringMatching(/nested too deeply/) });
});
