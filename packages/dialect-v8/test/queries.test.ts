import { describe, expect, test } from "vitest";
import { script8 } from "../../../test-support/script.js";

const namesIn = (answer) => [...answer.matchAll(/(\w+): /g)].map(([, name]) => name).sort((a, b) => (a < b ? -1 : 1));

describe("Print, About and Locate", () => {
  test("a type is printed as its declaration", () => {
    const { run } = script8("Record box (A : Type) := { content : A; size : nat }.");
    expect(run("Print nat.")).toBe("Inductive nat : Set := O : nat | S : nat -> nat. Arguments S _%nat_scope");
    expect(run("Print box.")).toContain("Record box (A : Type) : Type := Build_box { content : A; size : nat }.");
  });

  test("About gives the arguments, and how a constant unfolds", () => {
    const { run } = script8("Definition f {A} (x : A) (n m : nat) := x. Arguments f {A} x !n / m : simpl nomatch.");
    expect(run("About f.")).toBe(
      "f : forall {A : Type}, A -> nat -> nat -> A f is not universe polymorphic " +
        "Arguments f {A}%type_scope x !n%nat_scope / m%nat_scope : simpl nomatch " +
        "The reduction tactics unfold f when the 3rd argument evaluates to a constructor and when applied to 3 arguments " +
        "but avoid exposing match constructs f is transparent Expands to: Constant Top.f",
    );
  });

  test("Locate finds names, modules, tactics and notations", () => {
    const { run } = script8("Ltac done := exact I.");
    expect(run("Locate add.")).toBe(
      "Constant Coq.Init.Nat.add (shorter name to refer to it in current context is Nat.add)",
    );
    expect(run("Locate Nat.")).toBe("Module Coq.Init.Nat");
    expect(run("Locate done.")).toBe("Ltac Top.done");
    expect(run("Locate nothing.")).toBe("No object of basename nothing");
    expect(run('Locate "exists".')).toContain("(ex (fun x => .. (ex (fun y => p)) ..))");
  });

  test("Print Assumptions follows proofs", () => {
    const { run } = script8("Axiom leap : 0 = 0. Theorem t : 0 = 0. Proof. exact leap. Qed.");
    expect(run("Print Assumptions t.")).toBe("Axioms: leap : 0 = 0");
    expect(run("Definition d := 0. Print Assumptions d.")).toBe("Closed under the global context");
  });

  test("an admitted `Let` is an axiom, and no variable of its section", () => {
    const { run } = script8("Section S. Let gap : 0 = 1. Admitted. Lemma t : 0 = 1. exact gap. Qed. End S.");
    expect(run("Check t.")).toBe("t : 0 = 1");
    expect(run("Print Assumptions t.")).toBe("Axioms: gap : 0 = 1");
  });

  test("a query leaves no existential variable behind", () => {
    const { run } = script8("Goal True.");
    expect(run("Check nil.")).toBe("nil : list ?A where ?A : [ |- Type]");
    expect(run("Show.")).toBe("1 goal ============================ True");
  });
});

describe("Search", () => {
  const library = `Module M. Parameter f : nat -> nat. Parameter P : nat -> Prop.
    Axiom f_zero : f 0 = 0. Axiom f_twice : forall n, f (f n) = n + n. Axiom P_f : forall n, P n -> P (f n). End M. Import M.`;
  const found = (query) => namesIn(script8(library).run(query));

  test.each([
    ["Search f.", ["P_f", "f_twice", "f_zero"]],
    ['Search f "twice".', ["f_twice"]],
    ["Search f -P.", ["f_twice", "f_zero"]],
    ["Search (?a + ?a) inside M.", ["f_twice"]],
    ["Search f outside M.", []],
    ["Search hyp:P.", ["P_f"]],
    ['Search f [ "zero" | headconcl:P ].', ["P_f", "f_zero"]],
    ["SearchPattern (P _).", ["P_f"]],
    ["SearchRewrite (f 0).", ["f_zero"]],
    ['Add Search Blacklist "zero". Search f -P.', ["f_twice"]],
  ])("%s", (query, names) => expect(found(query)).toEqual(names));
});

describe("Print Ltac", () => {
  test.each([
    "intros a [b | c] (d, e) ? ?z _ -> [= k]; [ apply x in H as [p q] | eapply f_equal with (f := S) .. ]",
    "try (rewrite <- !x, ?H in * by auto; simpl in H |- *)",
    'match goal with | K : ?y = _ |- context [?y + 0] => let k := fresh "H" in assert (k : y = y) by reflexivity | _ => fail 1 "no" end',
    "congruence 3 with x; congruence; tauto; intuition (auto; fail)",
    "first [ left | eright | split | exists 1, 2 | constructor 2 ]",
    "repeat (destruct x as [ | m] eqn:E; unfold not, id at 1 in *) || eauto 3 using le_n with core",
    "inversion H as [ | n]; subst; pose proof I as K; generalize dependent x; cbv beta delta [not]; set (k := 3) in *",
    "let t := type of x in lazymatch t with | nat => idtac x | _ => clear - H end",
    "replace x with 0 in H by auto; specialize (H 0); remember x as y eqn:E; do 2 revert y; injection E as F",
  ])("%s", (body) => {
    expect(script8(`Ltac t x H := ${body}.`).run("Print Ltac t.")).toBe(`Ltac t x H := ${body}`);
  });

  test("a tactic notation keeps its words", () => {
    const { run } = script8(
      'Tactic Notation "name" constr(c) "by" ident(x) := remember c as x. Ltac t := name (1 + 1) by z.',
    );
    expect(run("Print t.")).toBe("Ltac t := name (1 + 1) by z");
  });
});

test("advice is given in today's spelling", () => {
  const { refusal } = script8("Theorem t : True. Proof. exact I. Qed.");
  expect(refusal("Check nat_compare_eq.")).toContain('"Require Import Compare_dec."');
  expect(refusal("Transparent t.")).toContain("ends with Qed. End it");
});
