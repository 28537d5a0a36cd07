import { describe, expect, test } from "vitest";
import { script8 } from "../../../test-support/script.js";

const THREE = "Goal 0 = 0 /\\ 1 = 1 /\\ 2 = 2. split; [ | split ].";

describe("statements", () => {
  test("binders are introduced, and their marks kept", () => {
    const { run, goals } = script8("Lemma same {A} (x : A) : x = x.");
    expect(goals()).toEqual(["A : Type, x : A |- x = x"]);
    expect(run("reflexivity. Qed. Check same 0.")).toBe("same 0 : 0 = 0");
  });

  test("Defined computes, and Qed does not", () => {
    const { run } = script8("Definition a : nat. exact 1. Defined. Example b : nat. exact 1. Qed.");
    expect(run("Compute (a, b).")).toBe("= (1, b) : nat * nat");
  });

  test("a Fixpoint by proof finds its decreasing argument", () => {
    const { run } = script8("Fixpoint f (n m : nat) : nat. destruct m. exact n. exact (S (f n m)). Defined.");
    expect(run("Compute f 1 2.")).toBe("= 3 : nat");
  });

  test("mutual statements assume one another", () => {
    const { run, refusal } = script8(`
      Inductive ev : nat -> Prop := ev0 : ev 0 | evS n : od n -> ev (S n) with od : nat -> Prop := odS n : ev n -> od (S n).
      Theorem e n (H : ev n) : 0 <= n with o n (H : od n) : 1 <= n.
      - destruct H. constructor. constructor. apply le_0_n.
      - destruct H. apply le_n_S, e, H.
      Qed.`);
    expect(run("Check o.")).toBe("o : forall n : nat, od n -> 1 <= n");
    expect(refusal("Theorem p (n : nat) : False with q (n : nat) : False. exact (q n). exact (p n). Qed.")).toMatch(
      /decreas/,
    );
  });

  test("Restart keeps the binders", () => {
    const { goals } = script8("Lemma l (n : nat) : n = n /\\ True. split. Restart.");
    expect(goals()).toEqual(["n : nat |- n = n /\\ True"]);
  });

  test("a statement inside a proof is refused, unless that is allowed", () => {
    const { refusal, run } = script8("Lemma outer : True.");
    expect(refusal("Lemma inner : True.")).toMatch(/the proof of outer is still open/);
    expect(run("Set Nested Proofs Allowed. Lemma inner : True. exact I. Qed. exact inner. Qed. Check outer.")).toBe(
      "outer : True",
    );
  });

  test.each([
    ["Admitted.", "forall a b : nat, a = b -> a = a"],
    ["clear H. Admitted.", "forall a : nat, nat -> a = a"],
    ["Proof using. Admitted.", "forall a : nat, a = a"],
    ["reflexivity. Qed.", "forall a : nat, a = a"],
    ["Proof using b. reflexivity. Qed.", "forall a : nat, nat -> a = a"],
    ["Proof using All. reflexivity. Qed.", "forall a b : nat, a = b -> a = a"],
  ])("in a section, %s", (proof, type) => {
    const { run } = script8(`Section S. Variables (a b : nat) (H : a = b). Lemma l : a = a. ${proof} End S.`);
    expect(run("Check l.")).toBe(`l : ${type}`);
  });

  test("a proof may not use more section variables than it declares", () => {
    const { refusal } = script8("Section S. Variable H : False. Lemma l : False. Proof using. exact H.");
    expect(refusal("Qed.")).toMatch(/uses the section variable H/);
  });

  test("... stands for the tactic after Proof with", () => {
    expect(script8("Goal 0 = 0 /\\ False. Proof with auto. split...").goals()).toEqual(["|- False"]);
  });
});

describe("bullets and braces", () => {
  test("focus on one goal at a time", () => {
    const { run, goals } = script8(`${THREE} - reflexivity. -`);
    expect(goals()).toEqual(["|- 1 = 1"]);
    expect(run("{ reflexivity. } - reflexivity. Qed. Check Unnamed_thm.")).toMatch(/^Unnamed_thm : 0 = 0/);
  });

  test.each([
    ["- -", "Wrong bullet -: Current bullet - is not finished. This goal is left: 0 = 0"],
    ["- reflexivity. +", "Wrong bullet +: Focus next goal with bullet -."],
    ["- reflexivity. reflexivity.", "No such goal. Focus next goal with bullet -."],
    ["{ reflexivity. -", 'Wrong bullet -: Try unfocusing with "}".'],
    ["3: { }", 'Wrong "}": The block is not finished. This goal is left: 2 = 2'],
    ["}", 'Wrong "}": No "{" is open.'],
    ["4: {", "No such goal: 4. There are 3."],
    ["- reflexivity. Qed.", "Attempt to save an incomplete proof. 2 goals are left, the first being 1 = 1"],
    [
      "1, 2: reflexivity. { reflexivity. Qed.",
      'Attempt to save a proof in which a "{" is still open. Close it with "}".',
    ],
  ])("%s is refused", (steps, message) => {
    expect(script8(THREE).refusal(steps)).toBe(message);
  });
});

test.each([
  ["reflexivty.", "There is no tactic reflexivty. Did you mean reflexivity?"],
  ["Reflexivity.", "There is no tactic Reflexivity. Did you mean reflexivity?"],
])("%s is no tactic", (step, message) => {
  expect(script8("Goal 0 = 0.").refusal(step)).toBe(message);
});

describe("selectors", () => {
  test.each([
    ["2: reflexivity.", "0 2"],
    ["2-3: reflexivity.", "0"],
    ["1, 3: idtac.", "0 2 1"],
    ["all: cycle 1.", "1 2 0"],
    ["all: cycle -1.", "2 0 1"],
    ["all: swap 1 -1.", "2 1 0"],
    ["all: revgoals.", "2 1 0"],
    ["all: [> | reflexivity .. ].", "0"],
    ["all: only 1: reflexivity.", "1 2"],
    ['Set Default Goal Selector "all". try exact (eq_refl 1).', "0 2"],
  ])("%s", (step, left) => {
    expect(script8(`${THREE} ${step}`).goals()).toEqual(left.split(" ").map((n) => `|- ${n} = ${n}`));
  });

  test("! wants a single goal", () => {
    expect(script8(THREE).refusal('Set Default Goal Selector "!". reflexivity.')).toMatch(/3 goals are focused/);
  });
});

describe("the shelf", () => {
  test("unification removes the goal of an existential", () => {
    expect(script8("Goal exists n, n = 1. unshelve eexists. 2: reflexivity.").goals()).toEqual([]);
  });

  test("tactics on its goal solve an existential, also under binders", () => {
    const { goals } = script8(
      "Goal exists f : nat -> nat, f 0 = 1. eexists. Unshelve. 2: { intro x. apply S. exact x. }",
    );
    expect(goals()).toEqual(["|- (fun x : nat => S x) 0 = 1"]);
  });

  test("Qed says what was shelved or given up", () => {
    expect(script8("Goal True. shelve.").refusal("Qed.")).toMatch(/left on the shelf: True Unshelve/);
    expect(script8("Goal True. admit.").refusal("Qed.")).toMatch(/given up: True Prove them/);
  });

  test("a binder over a hole keeps its name, and an anonymous one is named after its type", () => {
    const { goals, run } = script8(
      "Goal forall x : nat, x = x -> forall x : nat, 0 < x -> x = x. intros x H. refine (fun x _ => _).",
    );
    expect(goals()).toEqual(["x0 : nat, H : x0 = x0, x : nat, l : 0 < x |- x = x"]);
    expect(run("exact (eq_refl x). Qed. Check I.")).toBe("I : True");
  });

  test("a goal is chosen by the name of its hole", () => {
    const { goals } = script8(`Ltac call name := refine ?[name].
      Goal 0 = 0 /\\ 1 = 1. split; [ call zero | call one ]. [one]: {`);
    expect(goals()).toEqual(["|- 1 = 1"]);
  });

  test("a hole under binders is a goal with hypotheses", () => {
    const { run, goals } = script8("Definition p (n : nat) : nat. refine (match n with 0 => _ | S k => S _ end).");
    expect(goals()).toEqual(["n : nat |- nat", "n, k : nat |- nat"]);
    expect(run("exact 7. exact (k + k). Defined. Compute (p 0, p 3).")).toBe("= (7, 5) : nat * nat");
  });
});
