import { describe, expect, test } from "vitest";
import { script8 } from "../../../test-support/script.js";

const CLASSES = `
  Generalizable Variables A B.
  Class Same (A : Type) := { same : A -> A -> bool }.
  Class Join (A : Type) := join : A -> A -> A.
  #[export] Instance same_nat : Same nat := { same := Nat.eqb }.
  #[export] Instance same_pair \`(Same A, Same B) : Same (A * B) :=
    { same p q := andb (same (fst p) (fst q)) (same (snd p) (snd q)) }.
  #[export] Instance sum : Join nat := Nat.add.`;

const found = (session, type) => session.run(`Check (_ : ${type}).`).split(" : ")[0];

describe("the search", () => {
  test("builds an instance from others", () => {
    const session = script8(CLASSES);
    expect(found(session, "Same (nat * nat)")).toBe("same_pair same_nat same_nat");
    expect(session.run("Compute same (1, (2, 3)) (1, (2, 4)).")).toBe("= false : bool");
  });

  test("prefers a hypothesis, then the lowest priority, then the newest", () => {
    const session = script8(`${CLASSES} #[export] Instance product : Join nat := Nat.mul.`);
    expect(session.run("Compute join 2 3.")).toBe("= 6 : nat");
    session.run("#[export] Instance larger : Join nat | 5 := Nat.max.");
    expect(session.run("Compute join 2 3.")).toBe("= 6 : nat");
    expect(session.run("Compute (fun (j : Join nat) => join 2 3) Nat.sub.")).toBe("= 0 : nat");
  });

  test("goes back on one hole for the sake of another", () => {
    const session = script8(`
      Class Into (A B : Type) := into : A -> B.
      #[export] Instance parity : Into nat bool := Nat.even.
      #[export] Instance truth : Into bool Prop := fun b => b = true.
      #[export] Instance nothing : Into nat unit := fun _ => tt.
      #[export] Hint Mode Into + - : typeclass_instances.`);
    expect(session.run("Compute (into (into 2) : Prop).")).toBe("= true = true : Prop");
  });

  test("takes a field that is written with :> as an instance", () => {
    const session = script8(`${CLASSES} Class Both A := { as_same :> Same A; as_join :> Join A }.`);
    expect(session.run("Definition f A (b : Both A) (x : A) := same (join x x) x.")).toBe("f is defined");
  });

  test("unfolds a definition unless it is opaque to it", () => {
    const session = script8(`${CLASSES} Definition N := nat.`);
    expect(found(session, "Same N")).toBe("same_nat");
    session.run("#[export] Typeclasses Opaque N.");
    expect(session.refusal("Definition f (x : N) := same x x.")).toContain("no instance of Same N was found");
  });

  test("runs the tactic of a Hint Extern", () => {
    const session = script8(`
      Class Small (n : nat) := small : n <= 3.
      #[export] Hint Extern 1 (Small _) => unfold Small; repeat constructor : typeclass_instances.`);
    expect(session.run("Definition two : Small 2 := _.")).toBe("two is defined");
    expect(session.refusal("Definition four : Small 4 := _.")).toContain("no instance of Small 4");
  });

  test("stops an instance that loops", () => {
    const session = script8("Class C (n : nat) := {}. #[export] Instance up n (c : C (S n)) : C n := {}.");
    expect(session.refusal("Definition c : C 0 := _.")).toContain("some instance loops");
  });

  test("gets past an instance that loops when it deepens step by step", () => {
    const session = script8(`Class C (n : nat) := {}.
      #[export] Instance one : C 1 | 9 := {}. #[export] Instance up n (c : C (S n)) : C n := {}.
      Set Typeclasses Iterative Deepening.`);
    expect(found(session, "C 0")).toBe("up 0 one");
  });

  test("is the tactic typeclasses eauto, with a depth", () => {
    const session = script8(`${CLASSES} Goal forall A, Same A -> Same (A * nat).`);
    expect(session.refusal("typeclasses eauto 2.")).toContain("Proof search failed");
    session.run("typeclasses eauto.");
    expect(session.goals()).toEqual([]);
  });
});

describe("Instance", () => {
  test("is proved by tactics, in whole or for the fields that it leaves out", () => {
    const session = script8("Class Pick A := { pick : A; is_it : pick = pick }.");
    session.run("#[export, refine] Instance picked (n : nat) : Pick bool := { pick := true }.");
    expect(session.goals()).toEqual(["n : nat |- true = true"]);
    session.run("reflexivity. Defined. #[export] Instance : Pick unit. exists tt. reflexivity. Defined.");
    expect(found(session, "Pick unit")).toBe("Pick_instance_0");
  });

  test("refuses what is no class, no method, or missing", () => {
    const session = script8(CLASSES);
    expect(session.refusal("Instance i : nat := 0.")).toBe("nat is not a declared type class.");
    expect(session.refusal("Instance i : Same unit := { other := 0 }.")).toBe("other is not a method of Same unit.");
    expect(session.refusal("Instance i : Same unit := {}.")).toContain("Cannot infer the method same");
  });

  test("outlives its section or its module as its locality says", () => {
    const session = script8(`${CLASSES}
      Section S. Variable T : Type.
        #[global] Instance first : Join (option T) := fun a _ => a.
        Instance never : Same (option T) := { same _ _ := false }.
      End S.
      Module M. #[export] Instance both : Join bool := andb. End M.`);
    expect(found(session, "Join (option nat)")).toBe("first nat");
    expect(session.refusal("Definition i : Same (option nat) := _.")).toContain("no instance");
    expect(session.refusal("Definition i : Join bool := _.")).toContain("no instance");
    session.run("Import M.");
    expect(found(session, "Join bool")).toBe("both");
  });
});

describe("generalisation", () => {
  test("binds the free names, and the arguments of a class that are classes", () => {
    const session = script8(`${CLASSES}
      Class Idempotent A \`(J : Join A) := idempotent : forall x, join x x = x.
      Lemma l \`{Idempotent A} \`(l : list B) : True.`);
    expect(session.goals()).toEqual(["A : Type, J : Join A, H : Idempotent A J, B : Type, l : list B |- True"]);
  });

  test("gives a product where a type is expected, and else a function", () => {
    const session = script8("Generalizable All Variables.");
    expect(session.run("Check `(x + 1).")).toBe("fun x : nat => x + 1 : nat -> nat");
    session.run("Goal `(x + y = 0).");
    expect(session.goals()).toEqual(["|- forall x y : nat, x + y = 0"]);
  });

  test("refuses a name that was not declared for it", () => {
    expect(script8().refusal("Check `(x + 1).")).toContain('Declare it with "Generalizable Variables x"');
  });
});
