import { expect, test } from "vitest";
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
