import { expect, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";
import { library } from "../../../test-support/script.js";
import { build } from "../dist/index.js";

async function statuses({ path }) {
  const reports = await build({ folder: path, roots: [{ folder: path, root: "" }], packages: [library] });
  return Object.fromEntries(reports.map(({ file, status }) => [file, status]));
}

test("only what changed, and what stands on it, is compiled again", async () => {
  const folder = folderWith({ "A.v": "Require Z. Definition a := z.", "B.v": "", "Z.v": "Definition z := O." });
  expect(await statuses(folder)).toEqual({ "A.v": "compiled", "B.v": "compiled", "Z.v": "compiled" });
  folder.write("Z.v", "(* The same module. *) Definition z := O.");
  expect(await statuses(folder)).toEqual({ "A.v": "fresh", "B.v": "fresh", "Z.v": "compiled" });
  folder.write("Z.v", "Definition z := (S O).");
  expect(await statuses(folder)).toEqual({ "A.v": "compiled", "B.v": "fresh", "Z.v": "compiled" });
});

test("a failure stops only what requires it", async () => {
  const folder = folderWith({ "A.v": "Check nope.", "B.v": "Require A.", "C.v": "" });
  expect(await statuses(folder)).toEqual({ "A.v": "failed", "B.v": "skipped", "C.v": "compiled" });
});

test("every file that was compiled is recorded, also in a build that fails", async () => {
  const folder = folderWith({ "A.v": "", "B.v": "Require A.", "C.v": "Require B.", "D.v": "Require C. Check nope." });
  await statuses(folder);
  expect(await statuses(folder)).toEqual({ "A.v": "fresh", "B.v": "fresh", "C.v": "fresh", "D.v": "failed" });
});

test("a cycle is shown", async () => {
  await expect(statuses(folderWith({ "A.v": "Require B.", "B.v": "Require A." }))).rejects.toThrow("A -> B -> A");
});
