import { expect, test } from "vitest";
import { script } from "../../../test-support/script.js";

const start = (statement: string) => script(`Parameters A,B,C:Prop. Goal ${statement}.`);

test("a list of branches must match the subgoals", () => {
  const proof = start("A/\\B");
  expect(proof.refusal("Split; [Idtac].")).toContain("1 given for 2 subgoals");
  proof.run("Split; [Idtac | Cut C].");
  expect(proof.goals()).toEqual(["|- A", "|- C->B", "|- C"]);
});

test("a failure takes back the steps before it", () => {
  const proof = start("A->A\\/B");
  proof.run("Intro a; First [Right; Assumption | Left; Assumption]. Save back.");
  expect(proof.run("Print back.")).toContain("or_introl");
});

test("First tells why each tactic failed", () => {
  expect(start("A").refusal("First [Fail | Exact I].")).toMatch(/No applicable tactic.* 1: Fail.* 2: .*True/);
});

test("Orelse counts a tactic that changes nothing as failing, and First does not", () => {
  const proof = start("A\\/B");
  proof.run("First [Idtac | Left].");
  expect(proof.goals()).toEqual(["|- A\\/B"]);
  proof.run("Idtac Orelse Right.");
  expect(proof.goals()).toEqual(["|- B"]);
});

test("each tactical that catches a failure lowers its level by one", () => {
  const proof = start("A\\/B");
  expect(proof.refusal("Try (Try Fail 2).")).toContain("level 0");
  proof.run("((Fail 1) Orelse Left) Orelse Right.");
  expect(proof.goals()).toEqual(["|- B"]);
});

test("Repeat stops where nothing changes", () => {
  const proof = start("A->B->C");
  proof.run("Repeat Try Intro.");
  expect(proof.goals()).toEqual(["H : A, H0 : B |- C"]);
});

test("Fail 1 under Repeat takes back the round before", () => {
  const proof = start("A->B->C");
  proof.run("Repeat First [Intro | Fail 2].");
  expect(proof.goals()).toEqual(["H : A |- B->C"]);
});

test("a repetition of thousands of rounds needs no stack", () => {
  const proof = script(`
    Fixpoint chain [n:nat] : Prop := Cases n of O => True | (S p) => True /\\ (chain p) end.
    Definition ten := (S (S (S (S (S (S (S (S (S (S O)))))))))).
    Goal (chain (mult ten (mult ten (mult ten (S (S O)))))).
    Repeat Split.`);
  expect(proof.goals()).toEqual([]);
});

test("Info shows the steps of a search", () => {
  const proof = start("A->A/\\True");
  expect(proof.run("Info Auto.")).toMatch(/== Intro.*; Apply conj\. Exact H\. Exact I\./);
});
