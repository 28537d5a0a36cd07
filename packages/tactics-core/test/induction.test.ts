import { describe, expect, it } from "vitest";
import { script } from "../../../test-support/script.js";

const declarations = `Parameters A,B,C:Prop. Parameters P,Q:nat->Prop. Parameter R:nat->nat->Prop.
  Inductive tree : Set := leaf : tree | node : tree->tree->tree. Parameter T:tree->Prop.`;
const after = (source: string): string[] => script(`${declarations} ${source}`).goals();
const refusal = (source: string, tactic: string): string => script(`${declarations} ${source}`).refusal(tactic);

describe("constructors", () => {
  it("takes the first that applies", () => {
    expect(after("Goal (le O (S O)). Constructor.")).toEqual(["|- (le O O)"]);
  });

  it("counts them in its refusal", () => {
    expect(refusal("Goal A\\/B.", "Split.")).toMatch(/or has 2 constructors/);
    expect(refusal("Goal A\\/B.", "Constructor 3.")).toMatch(/no constructor number 3/);
  });

  it("proves the laws of a relation that has no lemmas", () => {
    const start = "Inductive same [X:Set; x:X] : X->Prop := itself : (same X x x). Goal (same nat O (pred O)).";
    expect(after(`${start} Symmetry.`)).toEqual(["|- (same nat (pred O) O)"]);
    expect(after(`${start} Transitivity (S O).`)).toEqual(["|- (same nat O (S O))", "|- (same nat (S O) (pred O))"]);
  });
});

describe("NewInduction", () => {
  it("puts dependent hypotheses back above the induction hypothesis", () => {
    expect(after("Goal (n:nat)A->(Q n)->(P n). Intros n a q; NewInduction n.")).toEqual([
      "a : A, q : (Q O) |- (P O)",
      "n : nat, a : A, q : (Q (S n)), IHn : (Q n)->(P n) |- (P (S n))",
    ]);
  });

  it("numbers several recursive arguments from 1", () => {
    expect(after("Goal (t:tree)(T t). NewInduction t.")[1]).toBe(
      "t1 : tree, IHt1 : (T t1), t2 : tree, IHt2 : (T t2) |- (T (node t1 t2))",
    );
  });

  it("names the hypothesis after the type for an anonymous subject", () => {
    expect(after("Goal (n:nat)(le O n)->(P n). NewInduction 1.")[1]).toBe(
      "m : nat, H : (le O m), IHle : (P m) |- (P (S m))",
    );
  });

  it("replaces a compound term in the hypotheses too", () => {
    expect(after("Goal (Q (pred O))->(P (pred O)). Intro q; NewDestruct (pred O).")).toEqual([
      "q : (Q O) |- (P O)",
      "n : nat, q : (Q (S n)) |- (P (S n))",
    ]);
  });

  it("leaves the premises of a functional subject alone", () => {
    expect(after("Goal (A->B\\/C)->C. Intro h; NewDestruct h.")).toEqual(["|- A", "H : B |- C", "H : C |- C"]);
  });
});

describe("the older eliminations", () => {
  it("introduces nothing for a quantified variable", () => {
    expect(after("Goal (n:nat)(P n). Induction n.")).toEqual([
      "n : nat |- (P O)",
      "n : nat |- (n0:nat)(P n0)->(P (S n0))",
    ]);
  });

  it("uses Hrec for a hypothesis", () => {
    expect(after("Goal (n:nat)(P n). Intro n; Induction n.")[1]).toBe("n : nat, Hrecn : (P n) |- (P (S n))");
  });

  it("puts the subject's premises after the branches of Elim, and before those of Case", () => {
    expect(after("Axiom h:A->B\\/C. Goal C. Elim h.")).toEqual(["|- B->C", "|- C->C", "|- A"]);
    expect(after("Axiom h:A->B\\/C. Goal C. Case h.")).toEqual(["|- A", "|- B->C", "|- C->C"]);
  });

  it("makes four cases by a double induction", () => {
    expect(after("Goal (n,m:nat)(R n m). Double Induction 1 2.")).toHaveLength(4);
  });

  it("decomposes a copy, and only the listed types", () => {
    expect(after("Goal A/\\(B\\/C)->A. Intro h; Decompose [and] h.")).toEqual([
      "h : A/\\(B\\/C), H : A, H0 : B\\/C |- A",
    ]);
  });

  it("shows the type that is not inductive", () => {
    expect(refusal("Goal A->B. Intro a.", "Elim a.")).toMatch(/a has type A, which does not end in an inductive type/);
  });
});

describe("the context after an induction", () => {
  it.each([
    [
      "(b:nat)(Q b)->(a:nat)A->(le a b)->B->(R a b). Intros; NewInduction H1",
      "m : nat, H : (Q (S m)), a : nat, H0 : A, H1 : (le a m), H2 : B, IHle : (Q m)->(R a m) |- (R a (S m))",
    ],
    [
      "(a,b:nat)(Q (S b))->(le a (S b))->(R b (S b)). Intros; NewDestruct H0",
      "a : nat, b : nat, m : nat, H : (Q (S m)), H0 : (le a m) |- (R b (S m))",
    ],
    [
      "(t:tree)(T t)->A. Intros; Induction t",
      "t1 : tree, t0 : tree, H : (T (node t1 t0)), Hrect1 : (T t1)->A, Hrect0 : (T t0)->A |- A",
    ],
    [
      "(x:nat)(Acc nat R x)->(P x). NewInduction 1",
      "x : nat, H : (y:nat)(R y x)->(Acc nat R y) |- ((y:nat)(R y x)->(P y))->(P x)",
    ],
    [
      "(n,m:nat)(le n m)->(k:nat)(le m k)->A. Double Induction 3 5; Clear H",
      "n : nat, m : nat, m0 : nat, k : nat, H2 : (le (S m0) k) |- (m1:nat) (le (S m0) m1) ->((le n m0)->((k:nat)(le m0 k)->A)->A) ->(le n m0) ->((k:nat)(le m0 k)->A) ->A",
    ],
  ])("%s", (source, goal) => {
    expect(after(`Goal ${source}.`).at(-1)?.replaceAll(" ", "")).toBe(goal.replaceAll(" ", ""));
  });

  it("has the parts that follow a local definition of the constructor", () => {
    const type = "Inductive boxed : Prop := box : [z:=O](P z)->A/\\B->boxed.";
    expect(after(`${type} Goal boxed->C. Intro h; Decompose [boxed and] h.`)).toEqual([
      "h : boxed, z := O : nat, H : (P z), H1 : A, H2 : B |- C",
    ]);
  });
});
