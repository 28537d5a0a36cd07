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

const DISGUISES = `
  Parameter Good : Set -> Prop. Parameter Any : Prop. Parameter Has : nat -> Prop.
  Definition Twice := [X:Set]X*X. Definition Always := [X:Set; n:nat]X.
  Parameter beta : (n:nat)([_:nat]bool*bool n).
  Parameter iota : nat -> (Cases O of O => bool*bool | (S _) => nat end).
  Parameter zeta : nat -> [Y:=bool]Y*Y.
  Parameter delta : nat -> (Twice bool).
  Parameter idle : (n:nat)([_:nat]bool n)*(Always bool n).
  Axiom good : (X:Set; g:nat->X*X)(g O)=(g O) -> (Good X).
  Axiom any : (X:Set; g:nat->X*X)(Good X) -> Any.
  Axiom both : (X:Set; g:nat->X*X)(Good X) /\\ (g O)=(g O).
  Axiom same : (X:Set; g:nat->X*X)(g O)=(g (S O)).
  Inductive Paired : Prop := paired : (X:Set; g:nat->X*X)(g O)=(g O) -> (Good X) -> Paired.`;

test.each(["beta", "iota", "zeta", "delta", "idle"])("the type of a binding is reduced to match: %s", (term) => {
  const proof = script(DISGUISES);
  const after = (goal, tactic) => {
    proof.run(`Goal ${goal}. ${tactic}.`);
    const goals = proof.goals();
    proof.run("Abort.");
    return goals;
  };
  const trivial = `(${term} O)=(${term} O)`;
  expect(after("(Good bool)", `Apply good with g:=${term}`)).toEqual([`|- ${trivial}`]);
  expect(after("(Good bool)", `Apply good with ${term}`)).toEqual([`|- ${trivial}`]);
  expect(after("Any", `Apply any with 1:=${term}`)).toEqual(["|- (Good bool)"]);
  expect(after("Any", `EApply any with g:=${term}`)).toEqual(["|- (Good bool)"]);
  expect(after("Paired", `Split with g:=${term}`)).toEqual([`|- ${trivial}`, "|- (Good bool)"]);
  for (const tactic of ["Elim", "Case"])
    expect(after("Any", `${tactic} both with g:=${term}`)).toEqual([`|- (Good bool)->${trivial}->Any`]);
  expect(after(`(eq bool*bool (${term} O) (true,true))`, `Rewrite same with g:=${term}`)).toEqual([
    `|- (${term} (S O))=(true,true)`,
  ]);
});

test("a binding's type determines variables through a computation, or waits for the goal to", () => {
  const proof = script(`${DISGUISES}
    Fixpoint double [n:nat] : nat := Cases n of O => O | (S p) => (S (S (double p))) end.
    Axiom lower : (n:nat)(Has (S n)) -> (Has n) -> Any.
    Axiom half : (n:nat)(Has (double n)) -> (Has n).
    Goal (k:nat)(Has (double (S k))) -> Any. Intros k h. Apply lower with 1:=h.`);
  expect(proof.goals()[0]).toContain("|- (Has (S (double k)))");
  proof.run("Abort. Goal (Has (S (S O))) -> (Has (S O)). Intro h. Apply half with 1:=h. Save halved.");
  expect(proof.run("Print halved.")).toContain("(half (S O) h)");
  proof.run("Goal (Has (S O)) -> (Has O). Intro h.");
  expect(proof.refusal("Apply half with 1:=h.")).toContain("(Has (double O))");
  expect(proof.refusal("Specialize half with 1:=h.")).toContain("half");
});

test("a binding whose type reduces to something else is refused", () => {
  const proof = script(`${DISGUISES} Parameter odd : (n:nat)([_:nat]bool*nat n). Goal Any.`);
  expect(proof.refusal("Apply any with g:=odd.")).toContain("Impossible to unify");
});

test("the whole goal may convert to a conclusion without metas, but a part with one is matched as written", () => {
  const proof = script(`Parameter P:nat->Prop. Definition zero := [n:nat]O.
    Axiom closed : (P (zero O)). Axiom open : (n:nat)(P (zero n)). Goal (P O).`);
  expect(proof.refusal("Apply open.")).toContain("Impossible to unify");
  proof.run("Apply closed.");
  expect(proof.goals()).toEqual([]);
});

test("an existential takes a function whose meta the goal determines elsewhere", () => {
  const proof = script(`Parameter T:nat->(nat->nat)->Prop. Parameter Q:(nat->nat)->Prop.
    Axiom constant : (n:nat)(T n [_:nat]n). Axiom both : (f:nat->nat)(T O f)->(Q f)->False.
    Goal False. EApply both. Apply constant.`);
  expect(proof.goals()).toEqual(["|- (Q [_:nat]O)"]);
});

test("the type of an argument determines the domain of a predicate", () => {
  const proof = script(`Parameter P:nat->Prop. Parameter Full:Set->Prop.
    Axiom all : (X:Set; Z:X->Prop; x:X)(Full X)->(Z x). Goal (P O). Apply all.`);
  expect(proof.goals()).toEqual(["|- (Full nat)"]);
});

const REWRITING = `Parameters f,g:nat->nat. Parameter R:nat->nat->Prop. Axiom fg : (n:nat)(f n)=(g n).`;

test.each([
  ["(R (f (f O)) (f O))", "(R (g (f O)) (f O))"],
  ["(R (S (f O)) (f (S O)))", "(R (S (g O)) (f (S O)))"],
  ["(n:nat)(R (f n) (f O))", "(n:nat)(R (f n) (g O))"],
])("the instance of a pattern is the first closed one from the outside: %s", (before, after) => {
  expect(script(`${REWRITING} Goal ${before}. Rewrite fg.`).goals()).toEqual([`|- ${after}`]);
});

test("a goal that shows its predicate is not abstracted again", () => {
  const proof = start("(n:nat)(R n n)");
  proof.run("Intro n; Pattern 2 n; Elim n.");
  expect(proof.goals()[0]).toBe("n : nat |- (R n O)");
});

test("an abstraction that is ill-typed is refused with the term that was abstracted", () => {
  const proof = script(`Parameter D:(n:nat)n=O->Prop. Goal [z:=O](D z (refl_equal nat O)). Intro z.`);
  expect(proof.refusal("Elim z.")).toContain("Abstracting the goal over z makes it ill-typed");
});

test("a premise at the head of an application or under a case becomes a subgoal", () => {
  const proof = script("Parameters A,B:Prop. Goal B. Apply [k:A->A/\\B; a:A]Cases (k a) of (conj _ b) => b end.");
  expect(proof.goals()).toEqual(["|- A->A/\\B", "|- A"]);
});
