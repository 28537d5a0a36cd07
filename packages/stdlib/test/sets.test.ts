import { describe, expect, test } from "vitest";
import { script } from "../../../test-support/script.js";

describe("sets", () => {
  test("the database sets proves equalities member by member, when it is named", () => {
    const session = script(`
      Require Ensembles.
      Goal (U:Type; A,B:(Ensemble U)) (Included U A B) -> (Included U B A) -> A == B.`);
    session.run("Auto.");
    expect(session.goals()).toHaveLength(1);
    session.run("Auto with sets.");
    expect(session.goals()).toEqual([]);
  });

  test("a singleton has one element and no other number", () => {
    const session = script(`
      Require Finite_sets_facts.
      Goal (n:nat) (cardinal bool (Singleton bool true) n) -> n = (S O).
      Rewrite <- Empty_set_zero'; Intros n counted.`);
    session.run("Apply (cardinal_unicity ? ? n counted); Auto with sets.");
    expect(session.goals()).toEqual([]);
  });

  test("the order of a power set computes to inclusion", () => {
    const session = script("Require Powerset.");
    const order = "(Rel_of ? (Power_set_PO nat (Full_set nat)))";
    expect(session.run(`Eval Simpl in ${order}.`)).toContain("= (Included nat)");
  });

  test("the library's own tactics stay out of sight", () => {
    const session = script("Require Powerset_facts. Goal (Empty_set nat) == (Empty_set nat).");
    expect(() => session.run("SameMembers.")).toThrow();
  });
});

describe("sorting", () => {
  const lists = "Require Arith. Require PolyList. Require Peano_dec. Require Multiset. Require Permutation.";

  test("the contents of a list count its elements", () => {
    const session = script(lists);
    session.run("Definition l := (cons (2) (cons (1) (cons (2) (nil nat)))).");
    expect(session.run("Eval Compute in (multiplicity (list_contents eq_nat_dec l) (2)).")).toBe("= (2) : nat");
  });

  test("a list of numbers has a sorted permutation", () => {
    const session = script(`${lists} Require Compare_dec. Require Sorting. Require Heap.
      Goal (l:(list nat)) {m:(list nat) | (sort le m) & (permutation eq_nat_dec l m)}.`);
    session.run("Exact (treesort nat le (eq nat) le_ge_dec eq_nat_dec le_trans).");
    expect(session.goals()).toEqual([]);
  });
});
