import { expect, test } from "vitest";
import { script } from "../../../test-support/script.js";

const start = (statement: string) => script(`Parameters A,B:Prop. Parameter P:nat->Prop. Goal ${statement}.`);

test("a parameter serves as a name, a term, a number or a constant", () => {
  const proof = start("A->(P (pred O))\\/A");
  proof.run("Tactic Definition All h n c := Intro h; Generalize h; Unfold c; Intro; Constructor n. All a 1 pred.");
  expect(proof.goals()).toEqual(["a : A, a0 : A |- (P O)"]);
});

test("a parameter hides an outer variable of its name", () => {
  const proof = start("A");
  proof.run("Let x = 'O In Let f = (Fun x -> Cut (P x)) In (f '(S O)).");
  expect(proof.goals()[1]).toBe("|- (P (S O))");
});

test("a match that is passed as an argument runs where it is used", () => {
  const proof = start("(A/\\B)/\\(A/\\B)");
  proof.run("Tactic Definition Twice t := t; t. Twice (Match Context With [|- ?/\\?] -> Split).");
  expect(proof.goals()).toEqual(["|- A", "|- B", "|- A", "|- B"]);
});

test("Match Context tries the next hypothesis, and Fail 1 the next rule", () => {
  const proof = start("A->B->B\\/False");
  proof.run("Intros a b. Match Context With [h:? |- ?] -> Left; Exact h.");
  expect(proof.goals()).toEqual([]);
  proof.run("Undo. Match Context With [h:? |- ?] -> (Left; Exact h) Orelse Fail 1 | _ -> Right.");
  expect(proof.goals()).toEqual(["a : A, b : B |- False"]);
});

test("patterns of one rule share a meta up to conversion", () => {
  const proof = start("(P (pred (S O)))->(P O)");
  proof.run("Intro p. Match Context With [h:(P ?1) |- (P ?1)] -> Exact h.");
  expect(proof.goals()).toEqual([]);
});

test("a subterm pattern binds its context", () => {
  const proof = start("(P (S (pred O)))");
  proof.run("Match Context With [|- c[(pred ?1)]] -> Let g = Inst c[?1] In Change g.");
  expect(proof.goals()).toEqual(["|- (P (S O))"]);
});

test("a match that fails gives the last cause", () => {
  expect(start("A").refusal("Match Context With [|- A] -> Exact I.")).toMatch(/No matching clauses.*True/);
});

test("Let proves a local lemma by a tactic", () => {
  const proof = start("A");
  proof.run("Let h : O=O := Reflexivity.");
  expect(proof.goals()).toEqual(["h : O=O |- A"]);
});

test("a misspelt tactic gets a suggestion", () => {
  expect(start("A").refusal("Asumption.")).toContain("Did you mean Assumption?");
});

test("a term that is defined keeps its meaning under a hypothesis of the same name", () => {
  const proof = script("Definition k := O. Meta Definition K := 'k. Goal bool->(EX n:nat | n=O). Intro k.");
  proof.run("Let w = K In Exists w; Reflexivity.");
  expect(proof.goals()).toEqual([]);
});
