import { expect, test } from "vitest";
import { script } from "../../../test-support/script.js";

const start = (statement: string) =>
  script(`
    Parameter P:nat->Prop. Parameter R:nat->nat->Prop.
    Axiom diagonal : (n:nat)(P n)->(R n n).
    Axiom through : (x,y,z:nat)(R x y)->(R y z)->(R x z).
    Axiom step : (n:nat)(P n)->(P (S n)).
    Goal ${statement}.`);

test("a meta that occurs twice takes its rightmost occurrence", () => {
  const proof = start("(R O (pred O))");
  proof.run("Apply diagonal.");
  expect(proof.goals()).toEqual(["|- (P (pred O))"]);
});

test("unification does not reduce the goal to fit a pattern, and names the terms that clash", () => {
  const message = start("(P (plus (S O) O))").refusal("Apply step.");
  expect(message).toMatch(/unify \(P \(S \?\d*\)\) with \(P \(plus \(S O\) O\)\)/);
});

test("a variable that the goal does not determine is named", () => {
  expect(start("(R O O)").refusal("Apply through.")).toContain("does not determine y in through");
});

test("bindings go by position, name or number", () => {
  const proof = start("(R O (S O))->(R O O)");
  proof.run("Intro h.");
  for (const binding of ["(S O)", "y := (S O)"]) {
    proof.run(`Apply through with ${binding}.`);
    expect(proof.goals()).toHaveLength(2);
    proof.run("Undo.");
  }
  expect(proof.refusal("Apply through with w := O.")).toContain("Its variables are x, y, z");
  expect(proof.refusal("Apply through with O O.")).toContain("needs 1 term");
  proof.run("Apply through with 1 := h.");
  expect(proof.goals()).toEqual(["h : (R O (S O)) |- (R (S O) O)"]);
});

test("a predicate is found by abstracting the goal", () => {
  const proof = start("(n:nat)(R n (S n))");
  proof.run("Intro n; Apply (nat_ind [k:nat](R k (S k))). Undo. Intro n; Elim n.");
  expect(proof.goals()).toEqual(["n : nat |- (R O (S O))", "n : nat |- (n0:nat)(R n0 (S n0))->(R (S n0) (S (S n0)))"]);
});

test("an existential is solved in every goal that has it", () => {
  const proof = start("(R O (S O))->(R O O)");
  proof.run("Intro h; EApply through. Apply h.");
  expect(proof.goals()).toEqual(["h : (R O (S O)) |- (R (S O) O)"]);
});

test("an existential cannot take a variable that came after it", () => {
  const proof = script("Goal (EX n:nat | (m:nat)n=m). EApply ex_intro; Intro m.");
  expect(proof.refusal("Apply refl_equal.")).toContain("before m was introduced");
});

test("an existential takes the shape of a constructor whose argument is unknown", () => {
  const proof = start("(P O)->(EX n:nat | (P n))");
  proof.run("Intro h; EApply ex_intro. Apply step. Apply h. Save shaped.");
  expect(proof.run("Print shaped.")).toContain("(S O)");
});
