import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";
import { script } from "../../../test-support/script.js";
import { firstDifference } from "../../../test-support/transcript.js";

const folder = fileURLToPath(new URL("transcripts", import.meta.url));
const workspace = fileURLToPath(new URL("../..", import.meta.url));
const packages = readdirSync(workspace).map((name) => join(workspace, name));
const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".txt"));

test.for(files.toSorted())("%s", (file) => {
  const { session } = script("", { packages, workingFolder: folderWith().path });
  expect(firstDifference(session, readFileSync(join(folder, file), "utf8"))).toBeUndefined();
});

test.for([
  [">>> Check O.\nO : nat", ">>> Check O.\nO : bool"],
  [">>? Check O.", ">>? Check (O O)."],
  [">>! Check (O O).", ">>! Check O."],
  [">>! Check (.", "Check (."],
  [">>~ Search bool.\ntrue: bool", ">>~ Search bool.\nO: nat"],
])("the runner tells a right transcript from a wrong one: %j", ([right, wrong]) => {
  expect(firstDifference(script().session, right)).toBeUndefined();
  expect(firstDifference(script().session, wrong)).toBeDefined();
});
