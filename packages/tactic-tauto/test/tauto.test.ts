import { describe, expect, test } from "vitest";
import { script } from "../../../test-support/script.js";

const declarations = `
  Parameters A,B,C,D:Prop. Parameter P:nat->Prop. Parameters X,Y:Set.
  Definition nand := [U,V:Prop]U->V->False.
  Inductive void : Prop := .
  Inductive both [U,V:Prop] : Prop := two : U->V->(both U V).
  Inductive diagonal : nat->nat->Prop := on_diagonal : (n:nat)(diagonal n n) | above : (n:nat)(diagonal n (S n)).
`;

describe("Tauto proves", () => {
  const session = script(declarations);
  test.each([
    "A/\\(B\\/C) <-> A/\\B \\/ A/\\C",
    "~~(A\\/~A)",
    "~(A<->~A)",
    "((((A->B)->A)->A)->B)->B",
    "(A/\\B->C/\\D->A/\\D->False)->A->B->C->~D",
    "(True->A)->(O=(plus O O)->B)->A/\\B/\\True",
    "(P (plus O O))->(P O)\\/A",
    "(nand A B)->B->~A",
    "(both A B)->(both B A)",
    "void->X",
    "False->Set",
    "X*Y->Y+X",
    "A\\/B->(A->C)->(B->C)->{C}+{D}",
    "((n:nat)(P n))->((m:nat)(P m))\\/A",
    "A->(n:nat)(P n)->A/\\(P n)",
    "A\\/((n:nat)(P n)->(P n))",
    "(EX n:nat | (P n)/\\A)->A",
    "(diagonal O O)\\/A",
  ])("%s", (statement) => {
    session.run(`Goal ${statement}. Tauto.`);
    expect(session.goals()).toEqual([]);
    session.run("Save checked. Reset checked.");
  });
});

describe("Tauto refuses", () => {
  test.each([
    ["((A->B)->A)->A", /only classically/],
    ["~(A/\\B)->~A\\/~B", /only classically/],
    ["A\\/B->A", /B is true, A is false/],
    ["((n:nat)(P n))->(P O)", /not a tautology/],
    ["A\\/B->{A}+{B}", /to build a set/],
    ["O=(S O)", /not a tautology/],
  ])("%s", (statement, message) => {
    expect(script(`${declarations} Goal ${statement}.`).refusal("Tauto.")).toMatch(message);
  });
});

test("a proof mentions only the hypotheses that it needs", () => {
  const session = script(`${declarations} Definition short : C\\/D->(C->B)->A->A. Tauto. Defined.`);
  expect(session.run("Print short.")).not.toContain("Cases");
});

test("a section hypothesis that the rules take apart becomes a premise", () => {
  const session = script(`${declarations}
    Section s. Hypothesis pair : A/\\B. Hypothesis idle : D->A. Lemma l : C->C. Tauto. Qed. End s.`);
  expect(session.run("Check l.")).toBe("l : A/\\B->C->C");
});

test("irrelevant disjunctions and long chains cost little", () => {
  const range = Array.from({ length: 40 }, (_, index) => index);
  const atoms = range.flatMap((index) => [`p${index}`, `q${index}`, `r${index}`]);
  const noise = range.map((index) => `p${index}\\/q${index}`);
  const chain = range.slice(1).map((index) => `(r${index - 1}->r${index - 1}->r${index})`);
  const statement = [...noise, ...chain, "r0\\/r1", "r39"].join("->");
  expect(script(`Lemma long : (${atoms.join()}:Prop)${statement}. Tauto.`).run("Qed.")).toContain("long is defined");
});
