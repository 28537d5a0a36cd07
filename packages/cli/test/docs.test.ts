import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { guessDialect } from "@bantam/dialect-v7/scanner";
import { expect, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";
import { script } from "../../../test-support/script.js";
import { generateParsers } from "../../sdk/dist/build.js";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const packages = readdirSync(join(root, "packages")).map((name) => join("packages", name));
const pages = [".", "docs", "docs/v8", ...packages].flatMap((folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith(".md"))
    .map((name) => join(folder, name)),
);

const examples = pages.flatMap((page) => {
  const text = readFileSync(join(root, page), "utf8");
  return [...text.matchAll(/^```coq\n(.*?)^```$/gms)].map((block) => [
    `${page}:${text.slice(0, block.index).split("\n").length}`,
    block[1],
  ]);
});

function isSurelyToday(source) {
  const { dialect, isSure } = guessDialect(source);
  return isSure && dialect === "v8";
}

test.each(examples)("the example at %s is accepted", (where, source) => {
  const { session } = script("", {
    packages: packages.map((folder) => join(root, folder)),
    workingFolder: folderWith().path,
    dialect: where.startsWith("docs/v8") || isSurelyToday(source) ? "v8" : "v7",
  });
  expect(session.run(source).failure?.message).toBeUndefined();
});

const read = (page) => readFileSync(join(root, "docs", page), "utf8");

/** A plugin's code, the script that loads it and, if it is shown, a part of what `coqc` then prints. */
const PLUGIN =
  /^```js\n((?:(?!^```).)*)^```\n\n```v7\n(Declare ML Module "(\w+)".*?)^```\n(?:\n```text\n(.*?)\n```)?/gms;
const plugins = ["plugins.md", "plugin-syntax.md"].flatMap((page) =>
  [...read(page).matchAll(PLUGIN)].map(({ 1: code, 2: source, 3: name, 4: printed, index }) => {
    const grammar = [
      ...read(page)
        .slice(0, index)
        .matchAll(/^```peggy\n(.*?)^```$/gms),
    ].at(-1)?.[1];
    return { name, code, source, printed, grammar };
  }),
);

test("each script of the plugin tutorial is found", () => {
  expect(plugins.length).toBe((read("plugins.md") + read("plugin-syntax.md")).match(/^```v7$/gm).length);
});

test.each(plugins)("the tutorial's plugin $name works as written", ({ name, code, source, printed, grammar }) => {
  const { run, write, path } = folderWith({ [`src/${name}.js`]: code, "A.v": source });
  if (grammar) {
    write("package.json", JSON.stringify({ name, type: "module" }));
    write(`src/${name}.peggy`, grammar);
    generateParsers(path);
  }
  const { status, output } = run("coqc", ["-I", "src", "A.v"]);
  expect(output).toEqual(printed ? expect.stringContaining(printed) : "");
  expect(status).toBe(printed?.startsWith("Error") ? 1 : 0);
});

test("printers receive the trees that the tutorial shows", () => {
  const table = read("plugin-syntax.md").split("## The trees that printers receive")[1];
  const rows = [...table.matchAll(/^\| `(.*)` \| `(.*)` \|$/gm)].map(([, term, tree]) => [term, tree]);
  const { printedTree } = script();
  expect(rows.length).toBeGreaterThan(5);
  expect(rows.map(([term]) => [term, printedTree(term)])).toEqual(rows);
});
