import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";
import { findPackages, packagesAround } from "../src/packages.ts";

const offering = (name: string, more = {}): string => JSON.stringify({ name, bantam: { plugins: [name] }, ...more });

test("packages are found by their names or as dependencies, through links, and each once", () => {
  const { file } = folderWith({
    "package.json": JSON.stringify({ dependencies: { declared: "1", absent: "1", "bantam-named": "1" } }),
    "node_modules/declared/package.json": offering("declared", { dependencies: { inner: "1" } }),
    "node_modules/inner/package.json": offering("inner", { dependencies: { declared: "1" } }),
    "node_modules/bantam-named/package.json": offering("bantam-named"),
    "node_modules/bantam-file": "This is no folder.",
    "node_modules/undeclared/package.json": offering("undeclared"),
    "elsewhere/package.json": offering("bantam-linked"),
    "src/A.v": "",
  });
  symlinkSync(file("elsewhere"), file("node_modules/bantam-linked"), "junction");
  symlinkSync(file("nowhere"), file("node_modules/bantam-broken"), "junction");
  expect(findPackages(packagesAround(file("src"))).map(({ folder }) => folder)).toEqual(
    ["node_modules/declared", "node_modules/bantam-named", "elsewhere", "node_modules/inner"].map(file),
  );
});
