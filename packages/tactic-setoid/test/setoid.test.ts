import { afterEach, expect, test } from "vitest";
import { remainder, start } from "./session.ts";

const BAGS = `Require Setoid.
  Parameter bag : Set. Parameter alike : bag->bag->Prop. Axiom T : (Setoid_Theory bag alike).
  Parameter put : nat->bag->bag. Parameter has : nat->bag->Prop. Parameter size : bag->nat. Parameter raw : bag->bag.`;
const session = start(`${BAGS} Add Setoid bag alike T.
  Add Morphism put : put_alike. Apply admitted. Qed. Add Morphism has : has_alike. Apply admitted. Qed.`);

afterEach(() => {
  if (session.goals().length > 0) session.run("Abort.");
});

test.each([
  ["raw", "(b,b0:bag)(alike b b0)->(alike (raw b) (raw b0))"],
  ["size", "(b,b0:bag)(alike b b0)->(size b)=(size b0)"],
  ["(has O)", "(b,b0:bag)(alike b b0)->(has O b)->(has O b0)"],
])("Add Morphism %s states its compatibility", (operation, statement) => {
  session.run(`Add Morphism ${operation} : compatible.`);
  expect(session.goals()).toEqual([`|- ${statement}`]);
});

test("a predicate gets a second lemma, with <->", () => {
  expect(session.run("Check has_alike2.")).toContain("(has n b)<->(has n b0)");
});

test.each([
  ["(has O (put O a))", "Rewrite H", "(has O (put O b))"],
  ["(alike (put O b) a)", "Setoid_rewrite <- H", "(alike (put O a) a)"],
  ["~(has O a)\\/((has O a)->False)", "Setoid_rewrite -> H", "~(has O b)\\/((has O b)->False)"],
  ["(has (size a) a)", "Rewrite H", "(has (size a) b)"],
])("rewrites in %s", (before, tactic, after) => {
  expect(remainder(session, `(a,b:bag)(alike a b)->${before}`, tactic)).toEqual([after]);
});

test("rewrites on both sides of an implication", () => {
  const statement = "(a,b:bag)(alike a b)->(has O a)->(has O (put O a))";
  expect(remainder(session, statement, "Generalize H0; Rewrite H")).toEqual(["(has O b)->(has O (put O b))"]);
});

test("replaces a proposition that is the whole goal", () => {
  expect(remainder(session, "(A,B:Prop)(A<->B)->A", "Rewrite H")).toEqual(["B"]);
});

test("Setoid_replace leaves an equivalence for each occurrence, then the goal", () => {
  expect(remainder(session, "(a,b:bag)(alike a (put O a))", "Setoid_replace a with b")).toEqual([
    "(alike b a)",
    "(alike b a)",
    "(alike b (put O b))",
  ]);
});

test("setoids and morphisms may have parameters", () => {
  const lists = start(`Require Setoid. Parameter list : Set->Set. Parameter same : (A:Set)(list A)->(list A)->Prop.
    Parameter rev : (A:Set)(list A)->(list A).
    Add Setoid (list nat) (same nat) (admitted (Setoid_Theory ? (same nat))).
    Add Morphism (rev nat) : rev_same. Apply admitted. Qed.`);
  expect(remainder(lists, "(l,m:(list nat))(same ? l m)->(same ? (rev ? l) m)", "Rewrite H")).toEqual([
    "(same nat (rev nat m) m)",
  ]);
});

test("a setoid ends with its section, and can be declared again", () => {
  const again = start(`${BAGS} Section A. Add Setoid bag alike T. End A. Section B. Add Setoid bag alike T. End B.`);
  expect(again.run("Check setoid_eq_ext4.")).toContain("<->");
});

test.each([
  ["Goal (a,b:bag)(alike a b)->(has O (raw a)). Intros; Rewrite H.", 'Use "Add Morphism raw : name."'],
  ["Goal (a,b:bag)(alike a b)->(has O b). Intros; Rewrite H.", "no occurrence of a"],
  ["Goal (a:bag)(has O a). Intro; Setoid_replace a with O.", "nat"],
  ["Goal ((a:bag)(alike a (raw a)))->True. Intro; Rewrite H.", "Apply it to its arguments first"],
  ["Add Setoid bag alike T.", "already declared on bag"],
  ["Add Setoid nat le T.", "not (Setoid_Theory nat le)"],
  ["Add Morphism put : again.", "already declared"],
  ["Add Morphism O : zero.", "not a function"],
  ["Add Morphism eq : equal.", "dependent"],
])("refuses %s", (source, message) => {
  expect(session.refusal(source)).toContain(message);
});
