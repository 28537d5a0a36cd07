import { describe, expect, test } from "vitest";
import { after, conclusions, inProof } from "./lemmas.ts";

const DECLARATIONS = `
Require Import Setoid Morphisms.
Parameter P Q R : nat -> Prop.
Parameter T : nat -> nat -> Prop.
Axiom zero : forall x, Q x -> x + 0 = x.
Axiom one : forall x, R x -> x * 1 = x.
Axiom same : forall x, P x <-> Q x.
Definition alias := Nat.add.
Parameter near : nat -> nat -> Prop.
Axiom near_refl : reflexive _ near.
Axiom near_sym : symmetric _ near.
Axiom near_trans : transitive _ near.
Add Relation nat near reflexivity proved by near_refl symmetry proved by near_sym transitivity proved by near_trans as near_rel.
Add Morphism plus with signature near ==> near ==> near as plus_near. Admitted.
#[local] Hint Rewrite zero one : simplify.
`;

describe("equations", () => {
  test.each([
    ["rewrite !zero, one, ?zero", "P (3 * 1 + 0 + 0)", ["P 3", "R 3", "Q (3 * 1)", "Q (3 * 1 + 0)"]],
    ["rewrite 2 zero by admit", "P (1 + 0 + 0 + 0)", ["P (1 + 0)"]],
    ["rewrite zero", "T (alias 1 0) (2 + 0)", ["T 1 (2 + 0)", "Q 1"]],
    ["intro H; rewrite H", "(forall x, x = x + 0) -> 3 = 3", ["3 = 3 + 0"]],
    ["intros a H; pattern a at 2; rewrite H", "forall a, a = 0 -> T a a", ["T a 0"]],
    [
      "intros a H; rewrite H at 1",
      "forall a, a = 0 -> (forall y, T a y) /\\ P a /\\ P a",
      ["(forall y : nat, T a y) /\\ P 0 /\\ P a"],
    ],
    ["intros b H; rewrite H", "forall b, b = true -> if b then P 0 else Q 0", ["P 0"]],
    ["intros f g H; rewrite H", "forall f g : nat -> nat -> nat, f 0 = g 0 -> P (f 0 (f 0 1))", ["P (g 0 (g 0 1))"]],
    ["intro H; erewrite H", "(forall x y, Q y -> x + 0 = x) -> P (3 + 0)", ["P 3", "Q ?y"]],
    ["intros; replace (a + b) with (b + a)", "forall a b, P (a + b)", ["P (b + a)", "b + a = a + b"]],
    ["intros; replace a with 0", "forall a, a = 0 -> P a", ["P 0"]],
    ["autorewrite with simplify", "P (2 * 1 + 0)", ["P 2", "Q 2", "R 2"]],
    [
      "intros F x y p q H; dependent rewrite H",
      "forall (F : nat -> Type) x y p q, existT F x p = existT F y q -> T x y",
      ["T y y"],
    ],
  ])("%s, on %s", (tactics, statement, left) => {
    expect(conclusions(DECLARATIONS, statement, tactics)).toEqual(left);
  });
});

describe("in hypotheses", () => {
  test.each([
    [
      "intros A B; rewrite zero in *",
      "P (1 + 0) -> P (2 + 0) -> P (3 + 0)",
      ["A : P 1, B : P 2 |- P 3", "Q 1", "Q 2", "Q 3"],
    ],
    [
      "intros A B; rewrite zero in A, B |- *",
      "P (1 + 0) -> P (2 + 0) -> P (3 + 0)",
      ["A : P 1, B : P 2 |- P 3", "Q 2", "Q 1", "Q 3"],
    ],
    [
      "intros n A k m H; rewrite H in A",
      "forall n, P n -> nat -> forall m, n = m -> True",
      ["n, m : nat, A : P m, k : nat, H : n = m |- True"],
    ],
    [
      "intros n m H A; rewrite <- H in *",
      "forall n m, n = m -> P m -> True",
      ["n, m : nat, H : n = m, A : P n |- True"],
    ],
    ["intro H; rewrite same in H", "(P 1 /\\ P 2 -> ~ P 1) -> True", ["H : Q 1 /\\ P 2 -> ~ Q 1 |- True"]],
  ])("%s, on %s", (tactics, statement, left) => {
    expect(after(DECLARATIONS, statement, tactics)).toEqual(left);
  });
});

describe("other relations", () => {
  test.each([
    [
      "rewrite same at 1 || rewrite (same 3)",
      "(forall y, P y \\/ P 3) /\\ P 3",
      ["(forall y : nat, P y \\/ P 3) /\\ Q 3"],
    ],
    [
      "setoid_rewrite same",
      "(forall y, P y \\/ P 3) /\\ exists z, P z",
      ["(forall y : nat, Q y \\/ Q 3) /\\ (exists z : nat, Q z)"],
    ],
    ["intro H; setoid_rewrite H", "(forall x, x + 0 = x) -> forall y, P (y + 0)", ["forall y : nat, P y"]],
    ["intros a b H; rewrite H", "forall a b, near a b -> near (1 + a) (b + a)", ["near (1 + b) (b + b)"]],
    ["intros; f_equiv", "forall a b, near (1 + a) (1 + b)", ["near a b"]],
    ["intros; symmetry; transitivity 0", "forall a b, near a b", ["near b 0", "near 0 a"]],
    ["setoid_replace (P 0) with (Q 0)", "P 0 /\\ True", ["Q 0 /\\ True", "P 0 <-> Q 0"]],
  ])("%s, on %s", (tactics, statement, left) => {
    expect(conclusions(DECLARATIONS, statement, tactics)).toEqual(left);
  });
});

describe("the proofs are accepted", () => {
  test.each([
    [
      "intro H; abstract (rewrite same; exact H)",
      "(Q 1 <-> ~ Q 1 \\/ (Q 1 -> R 0)) -> (P 1 <-> ~ P 1 \\/ (P 1 -> R 0))",
      [],
    ],
    ["intro H; abstract (setoid_rewrite same; exact H)", "(exists z, Q z) -> exists z, P z", []],
    [
      "intros a b H K; abstract (rewrite H in K; exact K)",
      "forall a b, near a b -> near (a + b) 0 -> near (b + b) 0",
      [],
    ],
    ["abstract solve_proper", "Proper (near ==> near) (fun x => x + x)", []],
  ])("%s, on %s", (tactics, statement, left) => {
    expect(conclusions(DECLARATIONS, statement, tactics)).toEqual(left);
  });
});

describe("refusals", () => {
  test.each([
    ["rewrite zero", "P 1", "Found no subterm matching"],
    ["intro H; rewrite H", "1 + 1 = 0 -> P 2", 'Found no subterm matching "1 + 1"'],
    ["intros a H; rewrite H", "forall a, a = a -> P a", "leaves the current goal as it is"],
    ["intros n v H; rewrite H", "forall n (v : n = n), n = 0 -> v = v", "ill-typed"],
    ["rewrite zero at 2", "P (1 + 0)", "Invalid occurrence number: 2"],
    ["rewrite (same 0)", "forall y, P 0 /\\ P y", "only under binders"],
    ["intros a b H; rewrite H", "forall a b, near a b -> P a", "no instance of Proper fits P"],
    ["intro H; rewrite H", "R 0 -> P 0", "Cannot find a relation"],
  ])("%s, on %s", (tactics, statement, message) => {
    expect(inProof(DECLARATIONS, statement).refusal(`${tactics}.`)).toContain(message);
  });
});

describe("where types depend on what is rewritten", () => {
  const DEPENDENT = `Require Import EqdepFacts JMeq.
    Parameter F : nat -> Prop. Parameter next : forall n, F n -> F (S n). Parameter size : forall n, F n -> nat.
    Parameter G : forall x y : nat, x = y -> Prop.`;

  test.each([
    ["intros n v H; rewrite H", "forall n (v : F n), n = 0 -> size n v = n", ["size n v = 0"]],
    ["intros x y H; rewrite H", "forall x y H, G x y H", ["G y y eq_refl"]],
    ["intros x y H; rewrite <- H", "forall x y H, G x y H", ["G x x eq_refl"]],
    ["intros x y H K; abstract (rewrite H in K |- *; exact K)", "forall x y H, G x y H -> G x y H", []],
    ["intros a b H; rewrite H", "forall a b : nat, JMeq a b -> F a", ["F b"]],
    [
      "intros n u v H; abstract (rewrite H; reflexivity)",
      "forall n u v, eq_dep nat F n u n v -> eq_dep nat F (S n) (next n u) (S n) (next n v)",
      [],
    ],
  ])("%s, on %s", (tactics, statement, left) => {
    expect(conclusions(DEPENDENT, statement, tactics)).toEqual(left);
  });
});

test("rewrite solves an existential of the goal, and autorewrite does not", () => {
  const statement = "exists x, P (1 + x)";
  expect(conclusions(DECLARATIONS, statement, "eexists; rewrite zero")).toEqual(["P 1", "Q 1"]);
  expect(conclusions(DECLARATIONS, statement, "eexists; autorewrite with simplify")).toEqual(["P (1 + ?x)"]);
});
