import { expect, test } from "vitest";
import { script } from "../../../test-support/script.js";

const squeeze = (text: string): string => text.replaceAll(" ", "");

function expectType(source: string, name: string, type: string): void {
  expect(squeeze(script(source).run(`Check ${name}.`))).toBe(squeeze(`${name} : ${type}`));
}

const FOREST = `Inductive tree : Set := node : forest->tree with forest : Set := none : forest | grow : tree->forest->forest.`;

test("a recursive argument is followed by its hypothesis, under the same products", () => {
  expectType(
    "Inductive ordinal : Set := zero : ordinal | limit : (nat->ordinal)->ordinal.",
    "ordinal_rec",
    "(P:(ordinal->Set))(P zero)->((o:(nat->ordinal))((n:nat)(P (o n)))->(P (limit o)))->(o:ordinal)(P o)",
  );
});

test("the principle of a proposition does not depend on the proof", () => {
  expectType(
    "Inductive pairs : nat->Prop := start : (pairs O) | step : (n:nat)(pairs n)->(pairs (S (S n))).",
    "pairs_ind",
    "(P:(nat->Prop))(P O)->((n:nat)(pairs n)->(P n)->(P (S (S n))))->(n:nat)(pairs n)->(P n)",
  );
});

test("an index whose type is a parameter is called y", () => {
  expectType(
    "Inductive same [A:Set; a:A] : A->Prop := itself : (same A a a).",
    "same_ind",
    "(A:Set; a:A; P:(A->Prop))(P a)->(y:A)(same A a y)->(P y)",
  );
});

test("local definitions of a constructor stay in its premise", () => {
  expectType(
    "Inductive chain : Set := link : (n:nat)[m:=(S n)]chain->m=m->chain.",
    "chain_ind",
    "(P:(chain->Prop))((n:nat)[m:=(S n)](c:chain)(P c)->(e:(m=m))(P (link n c e)))->(c:chain)(P c)",
  );
});

test("Scheme gives hypotheses for every type that it lists, and its principles compute", () => {
  const source = `${FOREST} Scheme tree_fold := Minimality for tree Sort Set with forest_fold := Minimality for forest Sort Set.`;
  expectType(source, "tree_fold", "(P,P0:Set)(forest->P0->P)->P0->(tree->P->forest->P0->P0)->tree->P");
  const size = "(tree_fold nat nat [_:forest]S O [_:tree;a:nat;_:forest](plus a) (node (grow (node none) none)))";
  expect(script(source).run(`Eval Compute in ${size}.`)).toBe("= (S (S O)) : nat");
});

test.each([
  ["Scheme s := Minimality for or Sort Set.", "only on Prop"],
  ["Scheme s := Induction for pred Sort Set.", "not an inductive type"],
  ["Scheme s := Induction for tree Sort Set with t := Induction for nat Sort Set.", "not mutually inductive"],
  ["Scheme s := Induction for tree Sort Set with t := Induction for tree Sort Prop.", "twice"],
  ["CoInductive loop : Set := again : loop->loop. Scheme s := Induction for loop Sort Prop.", "co-inductive"],
])("%s is refused", (source, reason) => {
  expect(script(FOREST).refusal(source)).toContain(reason);
});

test("Match is primitive recursion", () => {
  const session = script("Definition double := [n:nat]<nat>Match n with O [_,r:nat](S (S r)) end.");
  expect(session.run("Eval Compute in (double (S O)).")).toBe("= (S (S O)) : nat");
});
