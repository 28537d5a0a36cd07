import { describe, expect, test } from "vitest";
import { script8 } from "../../../test-support/script.js";

const proves = (modules, statement, proof) =>
  expect(script8(`Require Import ${modules}. Goal ${statement}. ${proof}`).goals()).toEqual([]);

describe("numbers", () => {
  test.each([
    ["le_lt_dec 4 5", "true"],
    ["lt_dec 5 5", "false"],
    ["Nat.eq_dec 7 7", "true"],
    ["Z_le_gt_dec 3 (-4)", "false"],
    ["Z.eq_dec 1024 (2 ^ 10)", "true"],
  ])("the decision %s computes", (decision, outcome) => {
    const session = script8("Require Import Arith ZArith.");
    expect(session.run(`Compute if ${decision} then true else false.`)).toBe(`= ${outcome} : bool`);
  });

  test("recursion on the order of nat computes", () => {
    const session = script8(`Require Import Arith.
      Definition halvings := Fix lt_wf (fun _ => nat) (fun n again =>
        match zerop n with left _ => 0 | right positive => S (again _ (Nat.lt_div2 n positive)) end).`);
    expect(session.run("Eval lazy in halvings 9.")).toBe("= 4 : nat");
  });

  test("the database arith serves only when it is named", () => {
    const session = script8("Require Import Arith. Goal forall n m, n <= m -> S n <= S (m + n). auto.");
    expect(session.goals()).toHaveLength(1);
    session.run("auto with arith.");
    expect(session.goals()).toEqual([]);
  });

  test("older names denote the laws of Nat, also through their modules", () => {
    proves("Arith", "forall n m, n + m <= S (m + n)", "intros. rewrite Plus.plus_comm. apply le_n_Sn.");
  });

  test("an older law also has the name under which Search shows it", () => {
    proves("Arith", "forall n, ~ n > n", "exact Arith_prebase.gt_irrefl_stt.");
    proves("Lia", "forall n m, n + m - n = m", "exact Arith_prebase.minus_plus_stt.");
    proves("Arith", "forall n m p, p + n = p + m -> n = m", "exact Plus.plus_reg_l_stt.");
  });

  test("stepl and stepr know equality and equivalence", () => {
    proves("Arith", "forall n, n + 0 = 0 + n", "intro n. stepl n by auto. stepr n by auto. reflexivity.");
    proves("Arith", "forall P : Prop, P /\\ P <-> P \\/ P", "intro P. stepl P by tauto. stepr P by tauto. tauto.");
  });

  test("zarith falls back on lia", () => {
    proves("ZArith", "forall x y, (x < y -> 2 * x + 1 < 2 * y)%Z", "auto with zarith.");
  });

  test.each([
    ["ZArith Lia", "forall x, (x mod 2 = 1 -> 2 * (x / 2) + 1 = x)%Z", "intro x. Z.div_mod_to_equations. lia."],
    ["Arith Lia ZifyNat", "forall x, x mod 2 < 2 /\\ x / 2 <= x", "lia."],
    ["Arith Lia ZifyBool", "forall x y, (x <=? y) = true -> (y <? x) = false", "lia."],
  ])("with %s, lia proves %s", proves);
});

describe("sequences", () => {
  test("lists have their notations and their implicit arguments", () => {
    const session = script8("Require Import List. Import ListNotations.");
    expect(session.run("Compute nth_error (rev (map S (seq 0 3))) 0.")).toBe("= Some 3 : option nat");
    expect(session.run("Compute combine [1; 2] [true].")).toBe("= [(1, true)] : list (nat * bool)");
  });

  test("a permutation rewrites under a concatenation", () => {
    const statement = "forall l m : list nat, Permutation l m -> Permutation (0 :: l ++ l) (0 :: m ++ m)";
    proves("List Permutation", statement, "intros l m H. rewrite H. reflexivity.");
  });

  test("strings are compared and searched", () => {
    const session = script8("Require Import String. Open Scope string_scope.");
    expect(session.run('Compute (index 0 "na" "banana", "ab" <? "b").')).toBe("= (Some 2, true) : option nat * bool");
  });

  test("a vector is indexed", () => {
    const session = script8("Require Vector. Import Vector.VectorNotations.");
    expect(session.run("Compute Vector.nth (Vector.map S ([1; 2] ++ [3])) (Fin.FS Fin.F1).")).toBe("= 3 : nat");
  });
});

test("extensionality introduces the argument of two functions", () => {
  const session = script8("Require Import FunctionalExtensionality. Goal (fun n => n + 0) = (fun n => n).");
  session.run("extensionality k.");
  expect(session.goals()).toEqual(["k : nat |- k + 0 = k"]);
});
