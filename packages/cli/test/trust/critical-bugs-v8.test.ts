// The entries of Coq's list of critical bugs that have a meaning only in today's dialect, and their relatives.
import { expect, test } from "vitest";
import { script8 } from "../../../../test-support/script.js";

/** What is tested, what is declared first, a sentence that is refused, why, and a twin that is accepted. */
const CASES: [string, string, string, RegExp, string][] = [
  [
    "two parameters of a template at one level both count",
    "Section S. Let L := Type. Inductive two (A B : L) : Type := both (a : A) (b : B). End S. Definition U := Type.",
    "Definition d : U := two nat U.",
    /universe/i,
    "Definition d : U := two nat Set.",
  ],
  [
    "a template is as high as a section variable that it holds",
    "Section S. Variable A : Type. Inductive side (B : Type) := put (a : A) (b : B).",
    "Definition d : Set := side nat.",
    /expected to have type Set/,
    "Definition d : Type := side nat.",
  ],
  [
    "a parameter of a template keeps the constraints on its level",
    "Definition U := Type. Inductive t (A : Type) : Type := c (a : A) (_ : let small : U := A in True).",
    "Definition d := t U.",
    /universe/i,
    "Definition d := t Set.",
  ],
  [
    "a template with two constructors inside is no proposition",
    "Inductive one (A : Type) := put (a : A). Inductive two (A : Type) := hold (a : option A).",
    "Definition d : Prop := two True.",
    /expected to have type Prop/,
    "Definition d : Prop := one True.",
  ],
  [
    "a uniform parameter cannot reach a negative place through one that varies",
    `Inductive C (U A : Type) := k (f : A -> False) | r (c : C U U).
    Inductive D (U A : Type) := l (f : A -> False) (u : U) | s (d : D U nat).`,
    "Inductive t := c (x : C t nat).",
    /occurs/,
    "Inductive t := c (x : D t nat).",
  ],
  [
    "the other arguments of an inner fixpoint have no size",
    "",
    `Fixpoint f (n : nat) : nat := match n with 0 => 0 | S p =>
      (fix g (a b : nat) {struct a} := match a with 0 => f b | S c => g c (S b) end) p p end.`,
    /smaller|decreasing/,
    `Fixpoint f (n : nat) : nat := match n with 0 => 0 | S p =>
      (fix g (a b : nat) {struct a} := match a with 0 => f a | S c => g c (S b) end) p p end.`,
  ],
  [
    "`with Definition` respects universes",
    "Definition U := Type. Module Type T. Parameter t : U. End T.",
    "Module Type W := T with Definition t := U.",
    /universe/i,
    "Module Type W := T with Definition t := Set.",
  ],
  [
    "the subtyping of modules respects universes",
    `Definition U := Type. Module Type T. Parameter t : U. End T.
    Module Large. Definition t := U. End Large. Module Small. Definition t := Set. End Small.`,
    "Module M : T := Large.",
    /do not match/,
    "Module M : T := Small.",
  ],
  [
    "the subtyping of modules respects eliminations",
    `Module Type T. Inductive i : Prop := c (_ : True). End T.
    Module Data. Inductive i : Prop := c (_ : nat). End Data. Module Proof. Inductive i : Prop := c (_ : True). End Proof.`,
    "Module M : T := Data.",
    /differ/,
    "Module M : T := Proof.",
  ],
  [
    "a proof by the name of a global does not see through a seal",
    `Module Type T. Parameter b : bool. End T. Module M : T. Definition b := true. End M.
    Definition same : true = true := eq_refl.`,
    "Lemma d : M.b = true. Proof. exact_no_check same. Qed.",
    /expected/,
    "Abort. Lemma d : true = true. Proof. exact_no_check same. Qed.",
  ],
  [
    "`Proof using` sees the variables under `abstract`",
    "Section S. Variable h : False.",
    "Lemma d : False. Proof using. abstract (exact h). Qed.",
    /\bh\b/,
    "Abort. Lemma d : False. Proof using h. abstract (exact h). Qed.",
  ],
];

test.each(CASES)("%s", (_, setting, wrong, reason, twin) => {
  const { run, refusal } = script8(setting);
  expect(refusal(wrong)).toMatch(reason);
  expect(() => run(twin)).not.toThrow();
});
