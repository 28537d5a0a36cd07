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
