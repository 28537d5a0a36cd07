import { describe, expect, test } from "vitest";
import { testReadings } from "../../../test-support/reading.js";
import { script8 } from "../../../test-support/script.js";

describe("tokens", () => {
  testReadings("Definition x₁ := 1. Definition α' := 2.", [
    ["x₁ + α'", "Nat.add x₁ α'"],
    ["let µ := 1 in let xµ := µ in xµ", "let µ := S O in let xµ := µ in xµ"],
    ["0x1_1", "17"],
    ['(* a "*)" in a (* nested *) comment *) 1', "S O"],
    ["1.5", /Cannot interpret this number as a value of type nat/],
    ["(1).)", /ends a sentence only when a blank follows it/],
  ]);
});

test("the subject of a match is read in the scope of the whole term, and that of an if is not", () => {
  const session = script8("Parameters a b : bool.");
  expect(session.run("Compute negb match false && b with true => a | false => true end.")).toBe("= false : bool");
  expect(session.run("Compute negb (let 'c := true || b in c).")).toBe("= false : bool");
  expect(session.refusal("Check negb (if a && b then a else b).")).toContain("Unknown interpretation");
});

describe("levels", () => {
  testReadings("Parameters (a b c : nat) (P Q : Prop).", [
    ["a + b * c - a", "Nat.sub (Nat.add a (Nat.mul b c)) a"],
    ["~ a < b <= c /\\ P -> Q", "forall _ : and (not (and (lt a b) (le b c))) P, Q"],
    ["~ forall n, n = a /\\ P", "not (forall n, and (eq n a) P)"],
    ["a + if true then b else c + a", "Nat.add a (if true then b else Nat.add c a)"],
    ["S fun x => x", /Expected .* but found the keyword "fun"/],
    ["(a + )", /Expected a term, but found "\)"/],
  ]);

  test("parentheses may be nested to any depth", () => {
    expect(script8().run(`Check ${"(".repeat(20_000)}tt${")".repeat(20_000)}.`)).toBe("tt : unit");
  });
});

describe("binders", () => {
  testReadings("", [
    ["fun x (y z : nat) (w := y) => x + w", "fun x : nat => fun y : nat => fun z : nat => let w := y in x + w"],
    ["fun '(a, b) => a + b", "fun pat : nat * nat => let '(a, b) := pat in a + b"],
    ["fun f : forall {A}, A -> A => f 1", "fun f : forall {A}, A -> A => @f nat 1"],
    ["let f {A} (x : A) := x in f 1", "let f := fun (A : Type) (x : A) => x in f nat 1"],
    ["fun (n : nat | n = 0) => n", "fun n : sig (fun n : nat => n = 0) => n"],
    [
      "let fix f n := match n with 0 => 0 | S p => f p end in f",
      "let f := fix f n := match n with 0 => 0 | S p => f p end in f",
    ],
    ["fix f (n : nat) {struct m} := 0", /No parameter named m/],
  ]);
});

describe("implicit arguments", () => {
  testReadings("Record R := { size : nat; pick : forall {A}, A -> nat * nat }.", [
    ["eq_refl 1", "@eq_refl nat 1"],
    ["eq_refl (x := 1)", "@eq_refl nat 1"],
    ["inl bool 1", "@inl nat bool 1"],
    ["eq_refl (y := 1)", /Wrong argument name y/],
    ["fun r : R => r.(pick) tt", "fun r : R => @pick r unit tt"],
    ["{| pick A _ := (1, 2); size := 0 |}", "Build_R 0 (fun A (_ : A) => (1, 2))"],
  ]);
});

describe("patterns", () => {
  testReadings("Record R := { left_part : nat; right_part : bool }.", [
    [
      "fun n => match n with (0 | 1) => true | _ => false end",
      "fun n => match n with O => true | S O => true | S (S _) => false end",
    ],
    [
      "fun n => match n with S (S _ as p) => p | _ => 0 end",
      "fun n => match n with S (S _ as p) => p | O | S O => 0 end",
    ],
    [
      "fun l => match l with (a :: _)%list => a | nil => 0 end",
      "fun l => match l with @cons _ a _ => a | @nil _ => 0 end",
    ],
    ["fun r => match r with {| right_part := b |} => b end", "fun r => match r with Build_R _ b => b end"],
    [
      "fun (a b : nat) (e : a = b) => match e in _ = y return y = a with eq_refl => eq_refl end",
      "fun (a b : nat) (e : a = b) => match e in @eq _ _ y return y = a with eq_refl => eq_refl end",
    ],
    ["fun n => match n with S => 0 end", /The constructor S \(in type nat\) expects 1 argument/],
    ["fun p => match p with (a, a) => 0 end", /The variable a is bound several times/],
    ["fun n => match n with 0 | S p => 0 end", /must bind the same variables/],
    ["fun l => match l with @cons A _ _ => 0 | _ => 1 end", /The parameters do not bind in patterns/],
    ["fun a b => match a, b with 0 => 0 end", /Expecting 2 patterns but found 1/],
  ]);
});

describe("a notation of the library that is not imported is traced", () => {
  testReadings("", [
    ["[1; 2]", /Import ListNotations/],
    ["1 <=? 2", /Require Import Arith/],
    ["2 ^ 3", /Require Import Arith/],
    ["5 mod 2", /Require Import Arith/],
    ["∀ n, n = 0", /Require Import Utf8/],
    ["1%Z", /Require Import ZArith/],
    ['"text"', /Require Import String/],
    ["true && false", /Open Scope bool_scope/],
  ]);
});

test("the branches of a return type may lie in Set and in Type", () => {
  const { run } = script8(`
    Section S. Variable A : Type.
    Inductive sized : nat -> Type := Nil : sized 0 | Cons n : A -> sized n -> sized (S n).
    Definition first n (l : sized (S n)) :=
      match l in sized k return match k with O => unit | S _ => A end with Nil => tt | Cons _ x _ => x end.
    End S.`);
  expect(run("Compute first nat 0 (Cons nat 0 7 (Nil nat)).")).toBe("= 7 : nat");
});
