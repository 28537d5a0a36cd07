import { describe, expect, test } from "vitest";
import { script8 } from "../../../test-support/script.js";

/** The line `Arguments …` that `About` gives for a name, without scopes. */
const argumentsOf = ({ run }, name) =>
  new RegExp(`Arguments ${name} (.*?) (?:${name} is |Expands|The reduction|\\(where)`)
    .exec(run(`About ${name}.`))?.[1]
    .replace(/%\w+/g, "");

describe("definitions", () => {
  test("binders, the type and the body fill each other's holes", () => {
    const { run } = script8(
      "Definition first {A} x (y : A) : A := if true then x else y. Definition sum '(a, b) := a + b.",
    );
    expect(run("Check first 1 2.")).toBe("first 1 2 : nat");
    expect(run("Compute sum (1, 2).")).toBe("= 3 : nat");
  });

  test("Eval reduces under the binders", () => {
    expect(script8("Definition f (n : nat) := Eval simpl in 2 + n.").run("Print f.")).toContain(
      "fun n : nat => S (S n)",
    );
  });

  test("mutual fixpoints find their decreasing arguments, and may use their notations", () => {
    const { run, refusal } = script8(`Reserved Notation "a %% b" (at level 40).
      Fixpoint ev b n := match n with 0 => b | S p => b %% p end
      with od (b : bool) n := match n with 0 => negb b | S p => ev b p end where "a %% b" := (od a b).`);
    expect(run("Compute true %% 3.")).toBe("= true : bool");
    expect(refusal("Fixpoint f (a b : nat) {struct c} := a.")).toContain("No parameter of f is named c");
    expect(refusal("Fixpoint g (n : nat) : nat := g n.")).toContain("ill-formed");
  });

  test("a template may stand where a function to a lower sort is expected", () => {
    expect(script8("Definition t : Set -> Set := list.").run("Compute t nat.")).toBe("= list nat : Set");
  });

  test("a name cannot be declared twice", () => {
    const { refusal } = script8("Example a := 0.");
    expect(refusal("Definition a := 1.")).toBe("a already exists");
    expect(refusal("Inductive t := b | b.")).toContain("given twice");
  });
});

describe("inductive types", () => {
  test.each([
    ["Inductive t := c.", "Prop"],
    ["Inductive t : Type := a | b.", "Set"],
    ["Record t := { n : nat }.", "Set"],
    ["Inductive t := c (l : list t).", "Set"],
    ["Inductive t := c (A : Set).", "Type"],
    ["Variant t (A : Type) := c (a : A).", "Type -> Type"],
  ])("%s gets the lowest sort that fits", (source, sort) => {
    expect(script8(source).run("Check t.")).toBe(`t : ${sort}`);
  });

  test("a type that fell into Prop keeps a dependent principle", () => {
    expect(script8("Inductive t := c.").run("Check t_ind.")).toBe(
      "t_ind : forall P : t -> Prop, P c -> forall t : t, P t",
    );
  });

  test("a principle quantifies over the parameters that vary", () => {
    const { run } = script8("Inductive up (A : Type) (n : nat) : Prop := stop | more : up A (S n) -> up A n.");
    expect(run("Check up_ind.")).toContain(
      "(forall n : nat, up A (S n) -> P (S n) -> P n) -> forall n : nat, up A n -> P n",
    );
  });

  test("parameters that are implicit or uniform are left out of the constructors", () => {
    expect(script8("Inductive l {A} := n | c (a : A) (r : l).").run("Check c 0 n.")).toBe("c 0 n : l");
    expect(script8("Inductive u (A : Set) | (n : nat) := c : u 0 -> u n.").run("Check c.")).toBe(
      "c : forall (A : Set) (n : nat), u A 0 -> u A n",
    );
  });

  test("an asymmetric pattern has the implicit arguments too, and no parameter", () => {
    const { run } = script8(`Set Asymmetric Patterns.
      Inductive v (A : Set) : nat -> Set := none : v A 0 | more : forall {n}, A -> v A n -> v A (S n).`);
    expect(run("Compute match more bool true (none bool) with none => 9 | more n _ _ => n end.")).toBe("= 0 : nat");
  });

  test("only Inductive and CoInductive may be recursive", () => {
    const { run, refusal } = script8("CoInductive s := { hd : nat; tl : s }. CoFixpoint ones := Build_s 1 ones.");
    expect(run("Compute hd (tl ones).")).toBe("= 1 : nat");
    expect(refusal("Variant v := c (x : v).")).toContain("cannot be recursive");
    expect(refusal("Record r := { next : option r }.")).toContain("cannot be recursive");
  });

  test("fields and constructors may be coercions", () => {
    const { run } = script8("Record box := { content :> nat }. Inductive e := num :> nat -> e | neg (x : e).");
    expect(run("Check fun b : box => neg b.")).toBe("fun b : box => neg b : box -> e");
  });

  test("Combined Scheme joins mutual principles", () => {
    const { run, refusal } = script8(`Inductive a := a1 (x : b) with b := b1 | b2 (y : a).
      Scheme ai := Induction for a Sort Prop with bi := Induction for b Sort Prop. Combined Scheme both from ai, bi.`);
    expect(run("Check both.")).toContain("(forall a : a, P a) /\\ (forall b : b, P0 b)");
    expect(refusal("Combined Scheme odd from ai, nat_ind.")).toContain("does not have the premises");
  });

  test("Scheme Equality decides equality, through other types", () => {
    const { run, refusal } = script8("Inductive t := leaf | node (l : t) (n : nat) (b : bool). Scheme Equality for t.");
    expect(run("Compute t_beq (node leaf 1 true) (node leaf 1 false).")).toBe("= false : bool");
    expect(run("Compute if t_eq_dec (node leaf 2 true) (node leaf 2 true) then 1 else 0.")).toBe("= 1 : nat");
    expect(refusal("Inductive f := c (g : nat -> nat). Scheme Equality for f.")).toContain("no decidable equality");
  });
});

describe("implicit arguments", () => {
  test.each([
    ["", "forall A (P : A -> Prop) x, P x -> True", "[A] P x _"],
    ["Unset Strict Implicit.", "forall A (P : A -> Prop) x, P x -> True", "[A] [P] [x] _"],
    ["", "forall n m, n + m = m -> True", "n [m] _"],
    ["", "forall A (n : nat), list A", "A n"],
    ["Set Contextual Implicit.", "forall A (n : nat), list A", "[A] n"],
    ["Set Maximal Implicit Insertion.", "forall A, A -> A", "{A} _"],
    ["Set Reversible Pattern Implicit.", "forall P : nat -> Prop, (forall x, P x) -> True", "[P] _"],
  ])("are inferred under %j for %s", (flags, type, expected) => {
    expect(argumentsOf(script8(`Set Implicit Arguments. ${flags} Axiom f : ${type}.`), "f")).toBe(expected);
  });

  test("those of a section's variables come first after End", () => {
    const session = script8("Section S. Context {A : Type} (a : A). Definition f {B} (b : B) := (a, b). End S.");
    expect(argumentsOf(session, "f")).toBe("{A} a {B} b");
  });

  test("Arguments ends with its section, unless it is global", () => {
    const session = script8(`Definition f A (x : A) := x. Definition g A (x : A) := x.
      Section S. Arguments f {A}. Global Arguments g {A}. End S.`);
    expect([argumentsOf(session, "f"), argumentsOf(session, "g")]).toEqual(["A x", "{A} x"]);
  });

  test("Arguments checks names, and renames only when told to", () => {
    const { run, refusal } = script8("Definition f A (x : A) := x.");
    expect(refusal("Arguments f B x.")).toContain('Flag "rename" expected to rename A into B');
    expect(refusal("Arguments f A x y.")).toBe("Extra arguments: y.");
    expect(refusal("Arguments f A [x].")).toContain("trailing implicit");
    expect(run("Arguments f {B} x : rename. Check f (B := bool).")).toContain(": bool -> bool");
  });

  test("Implicit Types gives a type to the variants of a name", () => {
    expect(script8("Implicit Types b : bool. Definition f b1 b' := (b1, b').").run("Check f.")).toBe(
      "f : bool -> bool -> bool * bool",
    );
  });
});

describe("sentences", () => {
  test("Fail and Succeed leave no trace", () => {
    const { run, refusal } = script8("Succeed Definition a := 0.");
    expect(run("Fail Check a.")).toContain("has indeed failed");
    expect(refusal("Fail Check 0.")).toBe("The command has not failed!");
    expect(refusal("Succeed Check a.")).toContain("a was not found");
  });

  test("no tactical outlasts a Timeout", () => {
    const { refusal } = script8("Goal True.");
    expect(refusal("Timeout 0 try repeat (pose proof I; idtac).")).toBe("Timeout!");
  });

  test("a module that Coq would have loaded is loaded when it is named", () => {
    const { run, refusal } = script8();
    expect(refusal("Check List.rev.")).toContain("not found");
    expect(run("Require Arith. Check List.rev (cons 0 nil).")).toContain(": list nat");
    expect(run("Import Relations. Check clos_trans nat lt.")).toContain("nat");
  });

  test("attributes are checked", () => {
    const { refusal } = script8();
    expect(refusal("#[lokal] Definition a := 0.")).toBe('There is no attribute "lokal".');
    expect(refusal("#[local] Global Definition a := 0.")).toContain("only one locality");
  });

  test("warnings can be hidden, or made errors", () => {
    const { run, refusal } = script8();
    expect(run("Set Implicit Argument.")).toContain("Did you mean Implicit Arguments?");
    expect(run('Set Warnings "-unknown-option". Set Implicit Argument.')).toBe("");
    expect(refusal('Set Warnings "+fixpoints". Fixpoint f (n : nat) := n.')).toContain("Not a truly recursive");
  });
});
