import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";
import { script } from "../../../test-support/script.js";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const packages = readdirSync(join(root, "packages")).map((name) => join("packages", name));
const pages = [".", "docs", ...packages].flatMap((folder) =>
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

test.each(examples)("the example at %s is accepted", (_, source) => {
  const { session } = script("", {
    packages: packages.map((folder) => join(root, folder)),
    workingFolder: folderWith().path,
  });
  expect(session.run(source).failure?.message).toBeUndefined();
});

test("the first tactic of the plugin tutorial works as written", () => {
  const page = readFileSync(join(root, "docs/plugins.md"), "utf8");
  const block = (tag) => new RegExp(`^\`\`\`${tag}\n(.*?)^\`\`\`$`, "ms").exec(page)[1];
  const { run } = folderWith({ "flip.js": block("js"), "A.v": block("v7") });
  expect(run("coqc", ["A.v"])).toMatchObject({ status: 0, output: "" });
});
