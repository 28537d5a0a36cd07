import { describe, expect, test } from "vitest";
import { conclusions, inProof } from "./lemmas.ts";

const DECLARATIONS = `
Parameter P Q R : nat -> Prop.
Parameter T : nat -> nat -> Prop.
Definition same (x : nat) := x.
Axiom wrapped : forall n, Q (same n).
Create HintDb open.
#[local] Hint Resolve wrapped : open closed.
Axiom both : forall x, R x <-> Q (S x).
#[local] Hint Resolve -> both : forward.
#[local] Hint Extern 1 (P (S ?x)) => exfalso : external.
#[local] Hint Unfold same : unfolding.
Module M.
  Axiom r1 : R 1. Axiom r2 : R 2. Axiom r3 : R 3.
  #[export] Hint Resolve r1 : reach.
  #[global] Hint Resolve r2 : reach.
  #[local] Hint Resolve r3 : reach.
End M.
`;

describe("what a search leaves", () => {
  test.each([
    ["split; auto", "3 <= 7 /\\ 3 <= 8", ["3 <= 8"]],
    ["auto", "forall a b : nat, a = b -> S (S b) = S (S a)", []],
    ["intro; auto", "(forall n, T n (n + 0)) -> T 2 2", ["T 2 2"]],
    ["intro; split; [auto | eauto]", "(forall n, P (same n)) -> P 2 /\\ P 3", ["P 2"]],
    ["repeat split; [auto with open | eauto with open | eauto with closed]", "Q 1 /\\ Q 2 /\\ Q 3", ["Q 1", "Q 3"]],
    ["auto with forward", "R 1 -> Q 2", []],
    ["split; auto with external", "False -> P 3 /\\ P 0", ["P 0"]],
    ["auto using wrapped", "Q (same 1)", []],
    ["repeat split; auto with reach", "R 1 /\\ R 2 /\\ R 3", ["R 1", "R 3"]],
    ["auto with nocore", "True", ["True"]],
    ["autounfold with unfolding", "P (same 1)", ["P 1"]],
    ["intro; eexists; auto", "P 0 -> exists x, P x", ["P ?x"]],
    ["intros; eexists; split; [eauto | ]", "P 0 -> P 1 -> exists x, P x /\\ Q x", ["Q 1"]],
    ["eauto", "P 0 -> P 1 -> Q 0 -> exists x, P x /\\ Q x", []],
    ["intros; eauto", "(P 0 -> P 1) -> (P 1 -> P 2) -> P 0 -> P 2 /\\ P 2", ["P 2 /\\ P 2"]],
    ["intros; eauto 6", "(P 0 -> P 1) -> (P 1 -> P 2) -> P 0 -> P 2 /\\ P 2", []],
    ["intros; eauto 4", "(P 0 -> P 1) -> (P 1 -> P 2) -> (P 0 -> P 2) -> P 0 -> P 2 /\\ P 2", []],
  ])("%s, on %s", (tactics, statement, left) => {
    expect(conclusions(DECLARATIONS, statement, tactics)).toEqual(left);
  });
});

describe("refusals", () => {
  test.each([
    ["auto with nothing", "True", "No such hint database: nothing"],
    ["auto using nothing", "True", "nothing"],
  ])("%s, on %s", (tactics, statement, message) => {
    expect(inProof(DECLARATIONS, statement).refusal(`${tactics}.`)).toContain(message);
  });
});

test("Import brings the hints that a module exports, and Remove Hints takes one away", () => {
  const declarations = `${DECLARATIONS} Import M. Remove Hints r2 : reach.`;
  expect(conclusions(declarations, "R 1 /\\ R 2", "split; auto with reach")).toEqual(["R 2"]);
});

test("info_eauto tells the steps of the proof that it found, and no others", () => {
  expect(inProof(DECLARATIONS, "P 0 -> Q 0 \\/ P 0 \\/ R 0").run("info_eauto.")).toContain(
    "intro. simple apply or_intror. simple apply or_introl. assumption.",
  );
});

test("a hypothesis is a hint for what it says once it is unfolded and contracted", () => {
  const declarations = `${DECLARATIONS} Definition every (F : nat -> Prop) := forall n, F n.`;
  expect(conclusions(declarations, "every (fun n => T n n) -> T 1 1", "auto")).toEqual([]);
});

test("a search does not unfold the type of an existential to give it a partly unknown value", () => {
  const declarations = `${DECLARATIONS} Definition stack := list nat. Parameter S : stack -> Prop.
    Axiom push : forall x, Q x -> S (cons x nil). #[local] Hint Resolve push : stacks.`;
  const statement = "Q 0 -> exists s, S s";
  expect(conclusions(declarations, statement, "intro; eexists; eauto with stacks")).toEqual(["S ?s"]);
  expect(conclusions(declarations, statement, "intro; eexists; eauto using push")).toEqual([]);
});

test("the instances that a lemma after using needs are looked for", () => {
  const declarations = `${DECLARATIONS} Class Law (n : nat) := { law : P n }. #[local] Instance one : Law 1. Admitted.`;
  expect(conclusions(declarations, "P 1 /\\ P 2", "split; auto using law")).toEqual(["P 2"]);
});
