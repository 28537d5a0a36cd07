import { expect, test } from "vitest";
import { dedented } from "../src/blanks.ts";
import { isClosed, piecesOf, shortcoming } from "../src/exercises.ts";
import { V7, V8 } from "./languages.ts";

const lockedIn = (text, language = V8) =>
  piecesOf(language, text).flatMap(({ text, locked }) => (locked ? text.slice(locked.start, locked.end) : []));

test.each([
  ["Check 0. Lemma a : True. Proof. - idtac. Admitted. Check a.", ["Lemma a : True."]],
  ["Lemma a : True. exact I. Qed. Goal True. Admitted.", ["Goal True."]],
  ["Fixpoint f (n : nat) : nat (* here *). Admitted.", ["Fixpoint f (n : nat) : nat"]],
  ["#[global] Instance i : C (x := 1). Admitted.", ["#[global] Instance i : C (x := 1)"]],
  ["Example e : let x := 1 in x = 1. Admitted.", ["Example e : let x := 1 in x = 1."]],
  ["Example e : {{ P }} X := 3 {{ Q }}. Proof. Admitted.", ["Example e : {{ P }} X := 3 {{ Q }}."]],
  ["Lemma a : True. Fail Qed. Admitted.", ["Lemma a : True."]],
  ['Definition s := "Admitted.". (* Lemma a : True. Admitted. *) Lemma b : False. Abort.', []],
  ["Admitted. Lemma", []],
])("the exercises of %s", (text, locked) => expect(lockedIn(text)).toEqual(locked));

test("V7 has exercises too", () => {
  const text = "Lemma a : True. Proof I. Definition f : nat->nat. Admitted. Lemma b : (n:nat)n=n. Admitted.";
  expect(lockedIn(text, V7)).toEqual(["Definition f : nat->nat", "Lemma b : (n:nat)n=n."]);
});

test("the pieces make up the text, and a comment may ask for work", () => {
  const text = "Check 0.\n\n  Goal True. Admitted. Goal True.\nAdmitted.\nInductive t := (* FILL IN HERE *) .";
  const pieces = piecesOf(V8, text);
  expect(pieces.map(({ lead, text }) => lead + text).join("")).toBe(text);
  expect(pieces.map(({ isEditable }) => isEditable)).toEqual([false, true, true, true]);
});

test.each([
  ["«Lemma a : P.» auto. Qed.", undefined],
  ["Lemma h : Q. auto. Qed. «Lemma a : P.» Proof h.", undefined],
  ["«Definition d : nat» := 0.", undefined],
  ["«Definition d : nat». exact 0. Defined.", undefined],
  ["«Definition d : nat» -> nat := S.", /changes/],
  ["(* «Lemma a : P.» *) Lemma a : True. auto. Qed.", /changes/],
  ["Fail «Lemma a : P.»", /changes/],
  ["«Lemma a : P.» auto.", /not finished/],
  ["«Example e : {{ P }} X := 3 {{ Q }}.»", /not finished/],
  ["«Example e : {{ P }} X := 3 {{ Q }}.» auto. Qed.", undefined],
  ["«Lemma a : P.» Abort. Lemma a : True. auto. Qed.", /aborted/],
  ["Lemma h : P. Admitted. «Lemma a : P.» exact h. Qed.", /admitted/],
  ["Local Axiom h : P. «Lemma a : P.» exact h. Qed.", /assume/],
])("the answer %s", (marked, expected) => {
  const locked = { start: marked.indexOf("«"), end: marked.indexOf("»") - 1 };
  expect(shortcoming(V8, marked.replace(/[«»]/g, ""), locked)).toEqual(expected && expect.stringMatching(expected));
});

test("a text may leave a comment, a string, a sentence or a proof open", () => {
  const texts = ["Check 0. (* *)", "Check 0. (*", 'Check ".', "Check 0", "Goal True.", "Example e : X := 3. auto."];
  expect(texts.map((text) => isClosed(V8, text))).toEqual([true, false, false, false, false, false]);
});

test("an element's text loses the indentation of its page", () => {
  expect(dedented("\n    Goal True.\n\n      auto.\n  ")).toBe("Goal True.\n\n  auto.");
});
