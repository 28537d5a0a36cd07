import { describe, expect, test } from "vitest";
import { script } from "../../../test-support/script.js";

describe("natural numbers", () => {
  test("numerals are read, computed with and printed", () => {
    const session = script("Require Arith. Require Max. Require Div2.");
    expect(session.run("Eval Compute in (max (minus (3) (5)) (div2 (tail_mult (3) (5)))).")).toBe("= (7) : nat");
  });

  test("the database arith serves only when it is named", () => {
    const session = script("Require Arith. Goal (n,m:nat)(le n m)->(le (S n) (S (plus m n))).");
    session.run("Auto.");
    expect(session.goals()).toHaveLength(1);
    session.run("Auto with arith.");
    expect(session.goals()).toEqual([]);
  });

  test("the decision of equality computes, and that of the order is opaque", () => {
    const session = script("Require Arith. Require Peano_dec. Require Compare_dec.");
    const decide = (decision: string): string =>
      session.run(`Eval Compute in if ${decision} then [_]true else [_]false.`);
    expect(decide("(eq_nat_dec (4) (4))")).toBe("= true : bool");
    expect(decide("(eq_nat_dec (4) (5))")).toBe("= false : bool");
    expect(decide("(le_lt_dec (4) (5))")).toContain("le_lt_dec");
  });

  test("a boolean test gives a decision that computes", () => {
    const session = script("Require EqNat. Require BoolEq.");
    session.run("Definition same := (eq_dec nat beq_nat beq_nat_refl beq_nat_eq).");
    expect(session.run("Eval Compute in if (same (S O) O) then [_]true else [_]false.")).toBe("= false : bool");
  });
});

describe("lists", () => {
  test("their functions take the set of elements implicitly", () => {
    const session = script("Require Arith. Require PolyList. Require PolyListSyntax.");
    session.run("Definition l := (cons (1) (cons (2) (nil nat))).");
    expect(session.run("Eval Compute in (fold_right plus O (map S (rev l)^l)).")).toBe("= (10) : nat");
  });

  test("a set holds an element once", () => {
    const session = script("Require Arith. Require Peano_dec. Require PolyList. Require ListSet.");
    session.run("Definition add := (set_add eq_nat_dec).");
    expect(session.run("Eval Compute in (length (add (1) (add (2) (add (1) (empty_set nat))))).")).toBe("= (2) : nat");
  });

  test("a stream is unfolded as far as it is read", () => {
    const session = script("Require Streams.");
    expect(session.run("Eval Compute in (Str_nth (S (S O)) (map S (const O))).")).toBe("= (S O) : nat");
  });
});

describe("axioms", () => {
  test("classical reasoning rests on the excluded middle", () => {
    expect(script("Require Classical.").run("Print Assumptions not_all_ex_not.")).toContain("classic");
  });

  test.each(["wf_lexprod", "wf_lex_exp", "wf_WO", "wof", "wf_union", "K_dec_set"])("%s rests on none", (theorem) => {
    const session = script("Require Wellfounded. Require Eqdep_dec.");
    expect(session.run(`Print Assumptions ${theorem}.`)).toBe(
      session.run("Print Assumptions plus_n_O.").replace("plus_n_O", theorem),
    );
  });
});
