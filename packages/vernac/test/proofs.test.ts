import { expect, test } from "vitest";
import { script } from "../../../test-support/script.js";

test("an unfinished proof is not saved, and says what is left", () => {
  const proof = script("Lemma both : True/\\O=O. Split. Exact I.");
  expect(proof.refusal("Qed.")).toContain("One goal is left: O=O");
  expect(proof.run("Reflexivity. Qed.")).toContain("both is defined");
});

test("the term follows hypotheses that were cleared, moved and introduced again", () => {
  const proof = script(`
    Definition pick : nat->nat->nat->nat.
    Intros a b c. Move a after c. Generalize b. Clear b a. Intro a. Exact (plus a (plus c c)). Defined.`);
  expect(proof.run("Eval Compute in (pick O (S O) (S (S O))).")).toContain("(S (S (S (S (S O)))))");
});

test("a lemma proved in the middle of a proof serves it", () => {
  const proof = script("Lemma outer : nat->O=O. Intro n. Lemma inner : O=O.");
  expect(proof.refusal("Check n.")).toContain("n");
  proof.run("Reflexivity. Qed.");
  expect(proof.goals()).toEqual(["n : nat |- O=O"]);
  expect(proof.run("Exact inner. Qed.")).toContain("outer is defined");
});

test("each proof keeps its own existentials", () => {
  const proof = script("Lemma some : (EX n:nat | True). EApply ex_intro. Exact I. Lemma other : True.");
  expect(proof.run("Exact I.")).toBe("Subtree proved!");
  expect(proof.refusal("Qed. Qed.")).toContain("unsolved existential");
  expect(proof.run("Existential 1 := O. Undo. Show Existentials.")).toContain("|- nat");
  expect(proof.run("Existential 1 := O. Qed.")).toContain("some is defined");
});

test("Focus n hides the other goals until its goal is proved", () => {
  const proof = script("Goal True/\\O=O/\\False. Repeat Apply conj. Focus 2.");
  expect(proof.goals()).toEqual(["|- O=O"]);
  proof.run("Reflexivity.");
  expect(proof.goals()).toEqual(["|- True", "|- False"]);
  proof.run("Undo.");
  expect(proof.goals()).toEqual(["|- O=O"]);
});

test("Go walks the tree of the script", () => {
  const proof = script("Goal (True/\\O=O)/\\False. Apply conj. Apply conj. Go 1.");
  expect(proof.goals()).toEqual(["|- True", "|- O=O"]);
  proof.run("Go 2. Go next.");
  expect(proof.goals()).toEqual(["|- False"]);
});

test("Undo has no limit unless one is set", () => {
  expect(script(`Goal True. ${"Idtac. ".repeat(20)}`).run("Undo 20.")).toContain("1 subgoal");
  expect(script("Set Undo 1. Goal True. Idtac. Idtac. Undo.").refusal("Undo.")).toContain("exhausted");
});

test("a suspended proof takes no tactic", () => {
  const proof = script("Lemma later : True. Suspend.");
  expect(proof.refusal("Exact I.")).toContain("Resume");
  expect(proof.run("Resume. Exact I.")).toBe("Subtree proved!");
});

test("Show Proof abstracts each hole over the hypotheses", () => {
  expect(script("Goal (n:nat)n=n. Intro m.").run("Show Proof.")).toBe("Subgoals 1 -> (m:nat)m=m Proof: [m:nat](?1 m)");
});

test("Guarded sees a bad recursive call before Qed does", () => {
  const proof = script("Goal nat->False. Fix f 1. Intro n.");
  expect(proof.run("Guarded.")).toContain("holds");
  expect(proof.refusal("Exact (f n). Guarded.")).toMatch(/recursive/i);
  expect(proof.refusal("Qed.")).toMatch(/recursive/i);
});

test("Hyps_limit replaces the older hypotheses by dots", () => {
  expect(script("Set Hyps_limit 1. Goal (a,b,c:nat)a=c.").run("Intros.")).toMatch(/^1 subgoal \.\. c : nat =+ a=c$/);
});

test("the redexes that tactics leave inside a fixpoint are contracted", () => {
  const proof = script("Goal nat->nat. Fix f 1. Intro n; Generalize n; Intro m; Exact m. Defined same.");
  expect(proof.run("Print same.")).toMatch(/:= ?n ?}/);
});
