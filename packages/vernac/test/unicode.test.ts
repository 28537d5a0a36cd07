import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";
import { script } from "../../../test-support/script.js";

const [COMPOSED, DECOMPOSED] = ["caf\u00e9", "cafe\u0301"];

test("a name is the same however its accents were typed", () => {
  const { run, refusal } = script(`Definition ${COMPOSED} := O. Inductive 𝔸 : Set := 𝕒 : 𝔸.`);
  expect(run(`Check ${DECOMPOSED}.`)).toBe(`${COMPOSED} : nat`);
  expect(refusal(`Definition ${DECOMPOSED} := O.`)).toMatch(/already exists/);
  expect(run("Check Top.𝕒.")).toBe("𝕒 : 𝔸");
});

test.each([
  [COMPOSED, DECOMPOSED],
  [DECOMPOSED, COMPOSED],
  ["𝔸", "𝔸"],
])("the file %s is the module %s", (stored, typed) => {
  const { path } = folderWith({ [`${stored}.v`]: "Definition a := O." });
  expect(script("", { workingFolder: path }).session.compile(stored).failure).toBeUndefined();
  expect(script(`Require ${typed}.`, { workingFolder: path }).run(`Check ${typed}.a.`)).toBe("a : nat");
  expect(script(`Load ${typed}.`, { workingFolder: path }).run("Check a.")).toBe("a : nat");
});

test("a module that version 0.1.0 compiled with decomposed names stays usable", () => {
  // Compiled with -nois from cafe.v, every accent decomposed:
  //   Inductive vérité : Prop := évident : vérité. Hints Resolve évident : idées. Tactic Definition Résous := Exact évident.
  const bytes = readFileSync(new URL("fixtures/decomposed.bin", import.meta.url));
  const { path } = folderWith({ "cafe.vo": bytes });
  const { run, goals } = script("Require cafe.", { workingFolder: path });
  run(`Goal vérité /\\ cafe.vérité. Split. Auto with idées. Résous.`);
  expect(goals()).toEqual([]);
});
