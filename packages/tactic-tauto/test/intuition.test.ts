import { expect, test } from "vitest";
import { script } from "../../../test-support/script.js";

const declarations = "Parameters A,B,C,D:Prop. Parameter P:nat->Prop. Definition pair := A/\\B.";

test.each([
  ["A/\\B->B/\\C", ["H0 : A, H1 : B |- C"]],
  ["A\\/B->C", ["H0 : A |- C", "H0 : B |- C"]],
  ["(A->B)->A->C", ["H0 : A, H1 : B |- C"]],
  ["(True->A)->B", ["H0 : A |- B"]],
  ["(A\\/B->C)->D", ["H0 : A->C, H1 : B->C |- D"]],
  ["(A/\\B->C)->D", ["H0 : A->B->C |- D"]],
  ["A<->~B", ["H : A, H0 : B |- False", "H : B->False |- A"]],
  ["(EX n:nat | (P n))->A", ["x : nat, H0 : (P x) |- A"]],
  ["(n:nat)A->(m:nat)(P m)", ["n : nat, H : A |- (m:nat)(P m)"]],
  ["pair->C", ["H0 : A, H1 : B |- C"]],
  ["pair/\\C->D", ["H0 : pair, H1 : C |- D"]],
  ["A\\/B->C/\\A->D", ["H1 : C, H2 : A, H0 : A |- D", "H1 : C, H2 : A, H0 : B |- D"]],
  ["(A\\/B->D)->(True->C)->(A/\\B->D)->D", ["H2 : C, H0 : A->B->D, H1 : A->D, H3 : B->D |- D"]],
  ["(True->A->B)->C", ["H : True->A->B |- C"]],
  ["A\\/B->{C}+{D}", ["H : A\\/B |- {C}+{D}"]],
  ["C->(pair->D)->D", ["H : C, H1 : A->B->D |- D"]],
  ["[x:=~A]x->B", ["x := A->False : Prop, H : x |- B"]],
  ["C/\\((n:nat)(P n)/\\A->(P n))", ["|- C"]],
  ["C/\\((n:nat)(P n)/\\A->B)", ["|- C", "|- (n:nat)(P n)/\\A->B"]],
  ["((n:nat)(P n))/\\A->(P O)/\\(le O O)", []],
])("Intuition on %s", (statement, goals) => {
  expect(script(`${declarations} Goal ${statement}. Intuition.`).goals()).toEqual(goals);
});

test("a hypothesis on which the goal depends stays whole", () => {
  const session = script(`${declarations} Parameter Q:A\\/B->Prop. Goal (h:A\\/B)(Q h). Intuition.`);
  expect(session.goals()).toEqual(["h : A\\/B |- (Q h)"]);
});
