import { expect, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";
import { script } from "../../../test-support/script.js";
import { session } from "./support.ts";

const LIST = "Print ML Modules.";

test("the plugin is loaded by its first sentence, and unloaded by Reset", () => {
  const { run, refusal } = session("Require Extraction. Definition mark := O.");
  refusal("Extraction absent.");
  expect(run(LIST)).not.toContain("extraction");
  run("(* first *) Time Unset Extraction Optimize.");
  expect(run(LIST)).toContain("extraction");
  expect(run(`Reset mark. ${LIST}`)).not.toContain("extraction");
  expect(run("Test Extraction Optimize.")).toContain("is on");
});

test("Back does not count the loading as a step", () => {
  const { refusal } = session("Definition mark := O. Extraction mark. Back.");
  expect(refusal("Check mark.")).toContain("not found");
});

test("without the package, its commands name it", () => {
  const { refusal } = script("", { workingFolder: folderWith().path });
  for (const sentence of [
    "Extraction plus.",
    "Recursive Extraction plus.",
    "Extract Constant plus => p.",
    "Require Extraction.",
  ])
    expect(refusal(sentence)).toContain("npm install @bantam/extraction");
});

test("a compiled module needs the plugin only if it holds directives, and -notactics forbids it", () => {
  const { run } = folderWith({
    "Shows.v": 'Extraction "a.ml" plus.',
    "Directs.v": 'Section s. Extract Inlined Constant plus => "(+)". End s.',
    "A.v": "Require Shows.",
    "B.v": "Require Directs. Extraction [n:nat](plus n O).",
  });
  for (const file of ["Shows.v", "Directs.v"]) expect(run("coqc", [file]).output).toBe("");
  expect(run("coqc", ["B.v"]).output).toContain("(+) n O");
  expect(run("coqc", ["-notactics", "A.v"]).status).toBe(0);
  for (const file of ["Shows.v", "B.v"])
    expect(run("coqc", ["-notactics", file]).output).toContain("-notactics forbids");
});
