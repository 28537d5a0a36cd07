// The expected texts are those of Coq 8.16.
import { describe, expect, test } from "vitest";
import { script8 } from "../../../test-support/script.js";

const ROOM = "Set Printing Depth 1000000.";

/** A function that gives the text of a term, without its type. */
function printerAfter(source = "") {
  const { run } = script8(source);
  return (term) => run(`Check ${term}.`).replace(/^(.*) : .*?$/, "$1");
}

/** Each term is printed as it is written, and has the type after the last colon. */
function expectAsWritten(source, judgments) {
  const { run } = script8(source);
  for (const [term, type] of judgments) expect(run(`Check ${term}.`)).toBe(`${term} : ${type}`);
}

describe("binders", () => {
  test("neighbours of one type are grouped, and an unused product is an arrow", () => {
    const { run } = script8();
    expect(run("Check forall (A : Type) (x y : A) (P : A -> Prop), P x.")).toBe(
      "forall (A : Type) (x : A), A -> forall P : A -> Prop, P x : Prop",
    );
    expect(run("Check fun (a b x : nat) => x.")).toBe("fun _ _ x : nat => x : nat -> nat -> nat -> nat");
  });

  test("a binder does not take the name of one around it", () => {
    expect(script8().run("Check fun x : nat => match x with S x => x | O => 0 end.")).toBe(
      "fun x : nat => match x with | 0 => 0 | S x0 => x0 end : nat -> nat",
    );
  });

  test("a global that a binder hides is qualified", () => {
    const { run } = script8("Definition f (length : nat) := length. Goal forall length : nat, length = 0. intros.");
    expect(run("Check @Datatypes.length.")).toContain("Datatypes.length :");
  });

  test("the type of a local definition is shown only for a proof", () => {
    expectAsWritten("", [
      ["let x := 1 in x", "nat"],
      ["let h : True := I in h", "True"],
      ["let fix f (n m : nat) {struct m} : nat := 0 in f", "nat -> nat -> nat"],
      ["fun '(a, b) => a + b", "nat * nat -> nat"],
    ]);
  });
});

describe("matches", () => {
  const colours = "Inductive c := R | G | B | Y (n : nat).";

  test("patterns nest, alternatives are factored, and the largest group becomes the default", () => {
    const show = printerAfter(colours);
    expect(show("fun x => match x with R => 2 | G => 0 | B => 0 | Y (S n) => 1 | Y 0 => 2 end")).toBe(
      "fun x : c => match x with | G | B => 0 | Y (S _) => 1 | _ => 2 end",
    );
    expect(show("fun x => match x with R => 0 | G => 0 | B => 0 | Y n => 0 end")).toBe(
      "fun x : c => match x with | R | _ => 0 end",
    );
  });

  test("as, in and return appear where the branches do not tell the type", () => {
    expectAsWritten("", [
      ["fun x : False => match x return nat with end", "False -> nat"],
      [
        "fun (n : nat) (e : n = 0) => match e in (_ = m) return (m = n) with | eq_refl => eq_refl end",
        "forall n : nat, n = 0 -> 0 = n",
      ],
      ["fun n : bool => if n as n0 return (n0 = n0) then eq_refl else eq_refl", "forall n : bool, n = n"],
    ]);
  });

  test("the short forms follow the tables and the source", () => {
    const show = printerAfter();
    expect(show("fun x : nat * nat => match x with (a, b) => a end")).toBe("fun x : nat * nat => let (a, _) := x in a");
    expect(show("fun x : {True} + {True} => match x with left _ => 0 | right _ => 1 end")).toContain(
      "if x then 0 else 1",
    );
    expect(show("fun x : nat * nat => let (left, _) := x in left")).toContain("let (left, _) := x in left");
    expect(show("fun x : nat => if x then 0 else 1")).toBe("fun x : nat => if x then 0 else 1");
  });
});

describe("arguments", () => {
  test("implicit ones are left out, unless reading would not put them back", () => {
    expectAsWritten("Set Implicit Arguments. Definition same (A : Type) (x : A) := x.", [
      ["@pair nat", "forall B : Type, nat -> B -> nat * B"],
      ["pair 1", "?B -> nat * ?B where ?B : [ |- Type]"],
      ["same (A:=nat)", "nat -> nat"],
      ["same 1", "nat"],
    ]);
  });

  test("a coercion is left out where the type is known", () => {
    const show = printerAfter("Coercion bit (b : bool) := if b then 1 else 0.");
    expect(show("bit true + 1")).toBe("true + 1");
    expect(show("let x := bit true in x")).toBe("let x := bit true in x");
  });

  test("records have braces, and projections a dot on request", () => {
    const { run } = script8("Record p := make { a : nat; b : bool }.");
    expect(run("Check make 1 true.")).toBe("{| a := 1; b := true |} : p");
    expect(run("Set Printing Projections. Check fun x => a x.")).toBe("fun x : p => x.(a) : p -> nat");
    expect(run("Unset Printing Records. Check make 1 true.")).toBe("make 1 true : p");
  });

  test("Printing All shows everything", () => {
    expect(script8().run("Set Printing All. Check 1 = 0.")).toBe("@eq nat (S O) O : Prop");
  });
});

describe("goals", () => {
  test("hypotheses of one type share a line, but each Type is its own", () => {
    const { run } = script8(
      "Goal forall (X Y : Type) (n m : nat) (k := 3), n = m /\\ forall n : nat, n = k. intros. split.",
    );
    expect(run("Show.")).toBe(
      "2 goals X : Type Y : Type n, m : nat k := 3 : nat ============================ n = m goal 2 is: forall n0 : nat, n0 = k",
    );
  });

  test("a binder of the conclusion keeps clear of what the file declares", () => {
    expect(script8("Definition x := 0. Goal forall x : nat, x = 0.").run("Show.")).toContain("forall x0 : nat, x0 = 0");
  });

  test("what is left when no goal is in focus", () => {
    const { run } = script8("Goal True /\\ True. split.");
    expect(run("- exact I. Show.")).toBe(
      "This subproof is complete, but there are some unfocused goals. Focus next goal with bullet -. 1 goal goal 1 is: True",
    );
    expect(run("- admit. Show.")).toContain("No more goals, but there are some goals you gave up");
    expect(run("Abort. Goal exists n, n = 0. eexists. Show.")).toBe(
      "1 focused goal (shelved: 1) ============================ ?n = 0",
    );
    expect(run("reflexivity. Show.")).toBe("No more goals.");
    expect(run("Abort. Goal True /\\ True. split. - shelve. Show.")).toContain(
      "bullet -. 1 goal (shelved: 1) goal 1 is:",
    );
  });
});

describe("size", () => {
  test("no term is too deep", () => {
    const { run } = script8(`${ROOM} Parameter z : nat.
      Fixpoint chain n m : Prop := match n with O => m = 0 | S k => forall x, x = m -> chain k x end.`);
    expect(run("Compute 20000 + z.").match(/S/g)).toHaveLength(20000);
    expect(run("Compute chain 3000 0.")).toContain("forall x2998 : nat");
  });

  test("deep terms are cut short by default", () => {
    expect(script8().run("Compute fun x => 60 + x.")).toContain("(S (...))");
  });
});
