// A program that uses Session, after a bundler has copied the packages into it.
import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";

const PROGRAM = `import { nodePlatform } from "@bantam/sdk/node";
import { Session } from "@bantam/vernac";
try {
  const session = new Session({ platform: nodePlatform() });
  console.log(session.run(process.argv[2]).failure?.message ?? "accepted");
} catch (error) {
  console.log(error.message);
}`;

const failing = (
  name,
) => `definePlugin({ name: "${name}", apply: ({ hooks }) => hooks.tactics.tap("${name}", (tactics) =>
  tactics.add({ name: "${name}", run: () => () => { throw new Refusal("no"); } })) })`;
const esPlugin = (name) => `import { definePlugin, Refusal } from "@bantam/sdk";\nexport default ${failing(name)};`;

const PLUGINS = {
  "Lone.js": esPlugin("Lone"),
  "Common.cjs": `const { definePlugin, Refusal } = require("@bantam/sdk"); module.exports = ${failing("Common")};`,
  "node_modules/bantam-packed/index.js": esPlugin("Packed"),
  "node_modules/bantam-packed/package.json": JSON.stringify({
    name: "bantam-packed",
    type: "module",
    exports: "./index.js",
    bantam: { plugins: ["Packed"] },
    peerDependencies: { "@bantam/sdk": ">=0.1" },
  }),
};

describe.each([
  ["cjs", "program.cjs"],
  ["esm", "program.mjs"],
])("bundled as %s", (format, name) => {
  async function bundled(options = {}) {
    const { path, file } = folderWith({ ...PLUGINS, "source.js": PROGRAM });
    mkdirSync(file("node_modules/@bantam"));
    for (const each of ["sdk", "vernac", "stdlib"]) {
      const folder = fileURLToPath(new URL(`../../${each}`, import.meta.url));
      symlinkSync(folder, file(`node_modules/@bantam/${each}`), "junction");
    }
    const settings = { bundle: true, platform: "node", format, outfile: file(name), ...options };
    expect((await build({ entryPoints: [file("source.js")], ...settings })).warnings).toEqual([]);
    return (script, cwd = path) => {
      const { stdout, stderr } = spawnSync(process.execPath, [file(name), script], { cwd, encoding: "utf8" });
      return (stdout + stderr).trim();
    };
  }

  test.each([{}, { minify: true }, { external: ["@bantam/*"] }])("has one kernel with %j", async (options) => {
    const run = await bundled(options);
    const script = `Declare ML Module "Lone" "Common" "Packed". Require Arith. Goal (n:nat)(le n n).
      Try Lone; Try Common; Try Packed; Try Assumption; Try Contradiction. Auto with arith. Qed.`;
    expect(run(script)).toBe("accepted");
  });

  test("finds the packages beside itself from any folder", async () => {
    expect((await bundled())("Require Arith.", folderWith().path)).toBe("accepted");
  });

  test("is told the cure if only some packages are left out", async () => {
    const run = await bundled({ external: ["@bantam/sdk"] });
    expect(run("Check O.")).toMatch(/second copy of Bantam.*--external:@bantam\/\*/);
  });
});
