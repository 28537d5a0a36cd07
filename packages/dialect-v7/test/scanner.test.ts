import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { library, script } from "../../../test-support/script.js";
import { outlineOf } from "../../vernac/dist/index.js";
import { dialectOf, outlineWith } from "../../vernac/dist/internal.js";
import { readScript, scanNeeds } from "../dist/scanner.js";

test("comments and strings hold no commands", () => {
  const text =
    '(* Require A. (* "*)" *) *) Require Export B.C. Comments "Require D.". Load "e f". Declare ML Module "g" "h".';
  expect(scanNeeds(text)).toEqual({ modules: ["B.C"], loads: ["e f"], plugins: ["g", "h"] });
});

test("a need is found inside a list of commands, and after any other sentence", () => {
  const text = `Definition Load' := O. Time Require Import Specification A. [ Read Module B. Load Verbose c. ]. Require Export.`;
  expect(scanNeeds(text)).toEqual({ modules: ["A", "B", "Export"], loads: ["c"], plugins: [] });
});

test("a script has its sentences, and the outermost proofs that are closed", () => {
  const text = "(* a. *) Time Lemma l : (le O x.y). Let h : P. Qed. Save. Goal True. Auto";
  const { lexemes, sentences, proofs } = readScript(text);
  expect(lexemes.indexOf(sentences[0].words[0])).toBe(2);
  expect(sentences.map(({ words }) => words[0].text).join(" ")).toBe("Lemma Let Qed Save Goal Auto");
  expect([...proofs.values()].map(({ start, end }) => text.slice(start, end))).toEqual([" Let h : P. Qed. Save."]);
});

test("the dialect outlines the library as outlineOf does", () => {
  const { syntax, words } = dialectOf(script().session.state);
  const files = readdirSync(library, { recursive: true }).filter((file) =>
    /^theories.(Init|Lists|Sets).*\.v$/.test(file),
  );
  const text = files.map((file) => readFileSync(join(library, file), "utf8")).join("\n");
  const outline = outlineWith(syntax.lexer, words, text);
  expect(outline.length).toBeGreaterThan(50);
  expect(outline).toEqual(outlineOf(text));
});
