import { describe, expect, test } from "vitest";
import { script } from "../../../test-support/script.js";

const examples = `
  Require Arith. Require PolyList. Require Allmaps.
  Definition put := [key,value:nat; m:(Map nat)](MapPut nat m (ad_of_nat key) value).
  Definition get := [m:(Map nat); key:nat](MapGet nat m (ad_of_nat key)).
  Definition low := (put (0) (5) (put (1) (6) (put (2) (7) (M0 nat)))).
  Definition high := (put (2) (8) (put (4) (9) (M0 nat))).`;

describe("finite maps compute", () => {
  const session = script(examples);

  test.each([
    ["(get low (1))", "(SOME nat (6))"],
    ["(get low (3))", "(NONE nat)"],
    ["(get (MapMerge nat low high) (2))", "(SOME nat (8))"],
    ["(get (MapPut_behind nat low (ad_of_nat (2)) (0)) (2))", "(SOME nat (7))"],
    ["(MapCard nat (MapDelta nat low high))", "(3)"],
    ["(MapFold nat nat O plus [_:ad; n:nat]n low)", "(18)"],
    ["(nat_of_ad (ad_alloc_opt nat (MapMerge nat low high)))", "(3)"],
    ["(MapSubset_1 nat nat high low)", "false"],
    ["(map nat_of_ad (ad_list_of_dom nat low))", "(cons (0) (cons (2) (cons (1) (nil nat))))"],
  ])("%s is %s", (term, value) => {
    expect(session.run(`Eval Compute in ${term}.`)).toContain(`= ${value} :`);
  });
});

describe("proofs about finite maps", () => {
  test("rewriting with the semantics and uniqueness gives an equality of tries", () => {
    const session = script(`
      Require Allmaps.
      Goal (m:(Map bool); a:ad) (mapcanon ? m) ->
        (MapRemove ? (MapPut ? m a true) a) = (MapRemove ? m a).
      Intros; Apply mapcanon_unique; Try Apply MapRemove_canon; Try Apply MapPut_canon; Trivial.`);
    expect(session.goals()).toHaveLength(1);
    session.run(`
      Intro b; Do 2 Rewrite MapRemove_semantics; Rewrite MapPut_semantics.
      Case (ad_eq a b); Reflexivity.`);
    expect(session.goals()).toEqual([]);
  });

  test("the hints and tactics that the library uses for itself stay out of sight", () => {
    const session = script("Require Allmaps. Goal (mapcanon nat (M0 nat)). Auto with *.");
    expect(session.goals()).toHaveLength(1);
    expect(session.refusal("Pointwise.")).toContain("Pointwise");
    expect(session.refusal("Check get_pair.")).toContain("get_pair");
  });

  test("a law of canonical maps that a namesake hides keeps its qualified name", () => {
    const session = script("Require Allmaps.");
    expect(session.run("Check FSetUnion_idempotent.")).toContain("eqmap");
    expect(session.run("Check Mapc.FSetUnion_idempotent.")).toContain("mapcanon");
  });
});
