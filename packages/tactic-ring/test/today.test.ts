import { expect, test } from "vitest";
import { script8 } from "../../../test-support/script.js";

const NUMBERS = "From Coq Require Import Arith NArith ZArith.";

test.each([
  "forall n m, (n + m) * S n = n * n + n + m * S n",
  "forall n m, ((n + m) * 2 = n + m + m + n)%N",
  "forall x y, ((x + y) ^ 2 - 2 * x * y = Z.succ (x * x) + y ^ 2 - 1)%Z",
  "forall a b, xorb a (xorb b a) = b",
])("ring proves %s", (statement) => {
  expect(script8(`${NUMBERS} Goal ${statement}. intros; ring.`).goals()).toEqual([]);
});

test.each(["forall n m, n + 1 = m + 1", "forall x y, (x - y = y - x)%Z"])(
  "ring tells the atoms of %s apart",
  (goal) => {
    expect(script8(`${NUMBERS} Goal ${goal}. intros.`).refusal("ring.")).toContain("Not a valid ring equation");
  },
);

test("ring shows the normal forms of two sides that differ", () => {
  const { refusal } = script8(`${NUMBERS} Goal forall x y, ((x - y) * (x + y) = x * x)%Z. intros.`);
  expect(refusal("ring.")).toContain("(x ^ 2 - y ^ 2)%Z and (x ^ 2)%Z");
});

test.each([
  ["(z + y) * (x - 2)", "z * x - 2 * z + y * x - 2 * y"],
  ["- x * y + 3 - z", "- x * y - z + 3"],
  ["y - x * x * x * y * y * 2", "-2 * y ^ 2 * x ^ 3 + y"],
  ["x - x - 4", "-4"],
])("ring_simplify writes %s as %s", (term, normal) => {
  const { goals } = script8(
    `${NUMBERS} Open Scope Z_scope. Goal forall x y z : Z, ${term} <= 0. intros. ring_simplify (${term}).`,
  );
  expect(goals()[0].split("|- ")[1]).toBe(`${normal} <= 0`);
});

const ABSTRACT = `Require Import Ring Setoid Morphisms. Section Any.
  Variables (A : Type) (zero one : A) (add mul sub : A -> A -> A) (opp : A -> A).`;

test("a user's ring has a subtraction of its own", () => {
  const { run, refusal } = script8(
    `${ABSTRACT} Hypothesis T : ring_theory zero one add mul sub opp eq. Add Ring r : T.`,
  );
  run("Goal forall a b, mul (sub a b) (add a b) = sub (mul a a) (mul b b). intros; ring. Qed.");
  expect(refusal("Goal forall a b, sub a b = sub b a. intros; ring.")).toContain("Not a valid ring equation");
});

test("a ring may be one up to an equivalence", () => {
  const { run, refusal } = script8(`${ABSTRACT} Variable same : A -> A -> Prop.
    Hypotheses (E : Equivalence same) (X : ring_eq_ext add mul opp same) (T : ring_theory zero one add mul sub opp same).`);
  expect(refusal("Add Ring r : T.")).toContain("another relation than equality");
  run("Add Ring r : T (setoid E X). Goal forall a b, same (mul a (add b one)) (add a (mul b a)). intros; ring. Qed.");
});
