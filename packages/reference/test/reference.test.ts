import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";
import { commentOf, readSdk } from "../reference.js";

const { exports, write } = await readSdk();
const withoutComment = (reflections) =>
  reflections.filter((each) => !commentOf(each)?.summary.length).map((each) => each.getFriendlyFullName());

test("every export has a comment", () => {
  const all = Object.values(exports).flat();
  expect(all.length).toBeGreaterThan(300);
  expect(withoutComment(all)).toEqual([]);
});

test("every member of a core class or interface has a comment", () => {
  const members = exports.core.flatMap(({ children = [] }) => children);
  expect(members.map(({ name }) => name)).toEqual(expect.arrayContaining(["conclusion", "tactics", "say"]));
  expect(withoutComment(members)).toEqual([]);
});

test("the core stays small enough to learn", () => {
  expect(exports.core.length).toBeLessThanOrEqual(55);
});

test("the tutorial's table shows each function of the core", () => {
  const tutorial = readFileSync(new URL("../../../docs/plugins.md", import.meta.url), "utf8");
  const table = /^## The SDK$.*?^## /ms.exec(tutorial)[0];
  const names = exports.core.map(({ name }) => name).filter((name) => /^[a-z]/.test(name));
  expect(names.filter((name) => !new RegExp(`[\`(, ]${name}[\`(]`).test(table))).toEqual([]);
});

test("the pages show the core and the advanced exports apart", async () => {
  const { path } = folderWith();
  await write(path);
  const page = (name) => readFileSync(join(path, name), "utf8");
  expect(page("modules/core.html")).toContain("core.quoteTactic.html");
  expect(page("modules/core.html")).not.toContain("advanced.applyClause.html");
  expect(page("modules/advanced.html")).toContain("advanced.applyClause.html");
  expect(page("functions/advanced.applyClause.html")).toContain(">Advanced<");
});
