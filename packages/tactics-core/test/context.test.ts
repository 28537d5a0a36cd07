import { describe, expect, it } from "vitest";
import { script } from "../../../test-support/script.js";

const declarations = "Parameters A,B,C:Prop. Parameter P:nat->Prop. Parameter R:nat->nat->Prop. Parameter f:nat->nat.";
const after = (source: string): string[] => script(`${declarations} ${source}`).goals();
const refusal = (source: string, tactic: string): string => script(`${declarations} ${source}`).refusal(tactic);

describe("Intro", () => {
  it("names by binder and by sort, and numbers what is taken", () => {
    expect(after("Goal (n:nat)(P n)->(n:nat)(P n)->Set->A. Intros.")).toEqual([
      "n : nat, H : (P n), n0 : nat, H0 : (P n0), X : Set |- A",
    ]);
  });

  it("avoids the globals of this module, and not those of the library", () => {
    expect(after("Goal (f,plus:nat)(R f plus). Intros.")).toEqual(["f0 : nat, plus : nat |- (R f0 plus)"]);
  });

  it("unfolds the head for a name, and not for a bare Intros", () => {
    expect(after("Goal A->~B. Intros.")).toEqual(["H : A |- ~B"]);
    expect(after("Goal A->~B. Intros a b.")).toEqual(["a : A, b : B |- False"]);
  });

  it("unfolds nothing for a list of names where failure is caught", () => {
    expect(after("Goal ~A/\\(A->B). Split; Try Intros a.")).toEqual(["|- ~A", "a : A |- B"]);
    expect(after("Goal ~A. Try Intro a.")).toEqual(["a : A |- False"]);
  });

  it("stops at a displayed name or at a premise", () => {
    expect(after("Goal (n:nat)(P n)->(n:nat)(P n)->A. Intros until n0.")).toEqual([
      "n : nat, H : (P n), n0 : nat |- (P n0)->A",
    ]);
    expect(after("Goal (n:nat)(P n)->~A. Intros until 2.")).toEqual(["n : nat, H : (P n), H0 : A |- False"]);
  });

  it("follows patterns", () => {
    expect(after("Goal A\\/(B/\\C)->A->C. Intros [a|(_,c)] x.")).toEqual(["a : A, x : A |- C", "c : C, x : A |- C"]);
  });

  it("says what is wrong", () => {
    expect(refusal("Goal A.", "Intro.")).toMatch(/No product in A/);
    expect(refusal("Goal A->A->A.", "Intros a a.")).toMatch(/a is already used/);
    expect(refusal("Goal A/\\B->A.", "Intros [a|b].")).toMatch(/2 alternatives.*gives 1/);
  });
});

describe("LetTac", () => {
  const start = "Goal (n:nat)A->(P (f n))->B->(R (f n) (f n)). Intros n a p b.";

  it("puts the definition before the first hypothesis that changes", () => {
    expect(after(`${start} LetTac v := (f n).`)).toEqual([
      "n : nat, a : A, v := (f n) : nat, p : (P v), b : B |- (R v v)",
    ]);
  });

  it("keeps to the given occurrences", () => {
    expect(after(`${start} LetTac v := (f n) in 2 Goal.`)).toEqual([
      "n : nat, a : A, p : (P (f n)), b : B, v := (f n) : nat |- (R (f n) v)",
    ]);
    expect(refusal(start, "LetTac v := (f n) in a.")).toMatch(/does not occur in a/);
  });
});

describe("Generalize", () => {
  it("names a term after its type, and leaves an absent one unnamed", () => {
    expect(after("Goal (P (f O)). Generalize (f O) true.")).toEqual(["|- (n:nat)bool->(P n)"]);
  });

  it("takes along what depends on the term, directly or not", () => {
    const goal = "Goal (n:nat)(p:(P n))A->(Q n p)->B. Intros n p a e.";
    expect(after(`Parameter Q:(n:nat)(P n)->Prop. ${goal} Generalize Dependent n.`)).toEqual([
      "a : A |- (n:nat; p:(P n))(Q n p)->B",
    ]);
  });

  it("refuses an ill-typed result", () => {
    expect(refusal("Goal (T:Set)(t:T)t=t. Intros.", "Generalize T.")).toMatch(/type/);
  });
});

describe("cuts", () => {
  it("orders the goals of Cut, Assert and Absurd", () => {
    expect(after("Goal A. Cut B.")).toEqual(["|- B->A", "|- B"]);
    expect(after("Goal A. Assert B.")).toEqual(["|- B", "H : B |- A"]);
    expect(after("Goal A. Absurd B.")).toEqual(["|- ~B", "|- B"]);
    expect(refusal("Goal A.", "Cut O.")).toMatch(/O is not a proposition or a type/);
  });

  it("specializes as far as the bindings go", () => {
    expect(after("Axiom r:(a,b:nat)(R a b). Goal A. Specialize r with a:=O.")).toEqual(["|- ((b:nat)(R O b))->A"]);
    expect(refusal("Axiom r:(a,b:nat)(R a b). Goal A.", "Specialize r with b:=O.")).toMatch(/argument number 1/);
  });

  it("saves an abstracted proof over the hypotheses of the proof alone", () => {
    const session = script("Section s. Variable v:nat. Lemma l : (n:nat)n=n. Intro; Abstract Reflexivity. Qed.");
    expect(session.run("Check l_subproof.")).toBe("l_subproof : (n:nat)n=n");
  });
});

describe("Apply", () => {
  it("keeps as many products as the goal has", () => {
    expect(after("Axiom h:A->B->C. Goal B->C. Apply h.")).toEqual(["|- A"]);
  });

  it("unfolds the conclusion of the theorem", () => {
    expect(after("Axiom h:A->~B. Goal False. Apply h.")).toEqual(["|- A", "|- B"]);
  });

  it("names the theorem and the terms that clash", () => {
    expect(refusal("Axiom h:(P O). Goal (P (S O)).", "Apply h.")).toMatch(/Cannot apply h\..*O.*\(S O\)/s);
  });
});

describe("LetTac, many times over", () => {
  it("puts each name before the hypotheses that change, and leaves these in place", () => {
    const proof = script(`${declarations} Lemma kept : A->(P O)->B->(R O (f O))->(P O). Intros a p b r.
      LetTac x := O. LetTac y := O. LetTac z := (f x).`);
    expect(proof.goals()).toEqual([
      "a : A, y := O : nat, x := y : nat, p : (P x), b : B, z := (f x) : nat, r : (R x z) |- (P x)",
    ]);
    proof.run("Exact p. Qed.");
    expect(proof.run("Print kept.")).toContain("[x:=O][y:=O][z:=(f x)]p");
  });

  it("finds an application inside a longer one", () => {
    expect(after("Goal (R O (S O))->A. Intro r. LetTac g := (R O).")).toEqual([
      "g := (R O) : nat->Prop, r : (g (S O)) |- A",
    ]);
  });
});

it("LetTac contracts the redexes of what it changes", () => {
  const session = script("Goal (n:nat)([x:nat]x=O n)->([x:nat]O=x n). Intros n e; LetTac m := n.");
  expect(session.goals()).toEqual(["n : nat, m := n : nat, e : m=O |- O=m"]);
});
