// The expected texts are those of Coq 8.16.
import { describe, expect, test } from "vitest";
import { script8 } from "../../../test-support/script.js";

/** A function that gives the text of a term, without its type. */
function printerAfter(source) {
  const { run } = script8(source);
  return (term) => run(`Check ${term}.`).replace(/^(.*) : .*?$/, "$1");
}

describe("choosing a notation", () => {
  test("the latest rule counts, also if it covers only some arguments", () => {
    const show = printerAfter(
      'Definition f (a b c : nat) := a. Notation "a %% b" := (f a b) (at level 40). Notation g := (f 1).',
    );
    expect([show("f 2 2 3"), show("f 1 2 3"), show("f 2")]).toEqual(["(2 %% 2) 3", "g 2 3", "f 2"]);
  });

  test("a variable that occurs twice has one value", () => {
    const show = printerAfter("");
    expect([show("1 <= 2 /\\ 2 < 3"), show("1 <= 2 /\\ 3 < 4")]).toEqual(["1 <= 2 < 3", "1 <= 2 /\\ 3 < 4"]);
  });

  test("a variable does not capture a binder of the body", () => {
    const show = printerAfter('Notation "f @@ g" := (fun x : nat => f (g x)) (at level 40).');
    expect([show("fun y => S (S y)"), show("fun y => y + S y")]).toEqual(["S @@ S", "fun y : nat => y + S y"]);
  });

  test("a scope that is not open gets its delimiter", () => {
    const show = printerAfter("");
    expect([show("prod nat nat"), show("andb true false"), show("negb (andb true false)")]).toEqual([
      "(nat * nat)%type",
      "(true && false)%bool",
      "negb (true && false)",
    ]);
  });

  test("an abbreviation that repeats a name does not hide it", () => {
    expect(printerAfter("Module M. Notation negb := negb (only parsing). End M. Import M.")("negb")).toBe("negb");
  });
});

describe("recursive parts and binders", () => {
  test("lists, also in patterns", () => {
    const show = printerAfter('Open Scope list_scope. Notation "[ x ; .. ; y ]" := (cons x .. (cons y nil) ..).');
    expect(show("fun l => match l with cons a nil => cons a (cons 1 nil) | _ => cons 1 (cons 2 l) end")).toBe(
      "fun l : list nat => match l with | nil => 1 :: 2 :: l | [a] => [a; 1] | a :: _ :: _ => 1 :: 2 :: l end",
    );
  });

  test("binders are grouped, may be patterns, and are made up for a function", () => {
    const show = printerAfter("Parameter P : nat -> Prop.");
    expect(show("exists x, exists y, x = S y")).toBe("exists x y : nat, x = S y");
    expect(show("exists '(a, b), a + b = 0")).toBe("exists '(a, b), a + b = 0");
    expect(show("ex P")).toBe("exists y, P y");
  });

  test("an arrow is no binder of a list", () => {
    const show = printerAfter(
      'Notation "∀ x .. y , P" := (forall x, .. (forall y, P) ..) (at level 200, x binder, right associativity).',
    );
    expect(show("forall n : nat, n = 0 -> True")).toBe("∀ n : nat, n = 0 -> True");
  });
});

describe("custom entries", () => {
  const language = `Inductive e := V (n : nat) | P (a b : e) | M (a b : e) | N (a : e). Coercion V : nat >-> e.
    Declare Custom Entry c. Notation "<{ x }>" := x (x custom c at level 99).
    Notation "( x )" := x (in custom c, x at level 99).
    Notation "x" := x (in custom c at level 0, x constr at level 0).
    Notation "{ x }" := x (in custom c at level 1, x constr).
    Notation "x + y" := (P x y) (in custom c at level 50, left associativity).
    Notation "x * y" := (M x y) (in custom c at level 40, left associativity).
    Notation "'neg' x" := (N x) (in custom c at level 0).`;

  test("the ways in and out are added", () => {
    expect(printerAfter(language)("M (P (V 1) (V (1 + 2))) (V 3)")).toBe("<{ (1 + (1 + 2)) * 3 }>");
  });

  test("a notation is not used if its operand could not be written", () => {
    expect(printerAfter(language)("N (P (V 1) (V 2))")).toBe("N <{ 1 + 2 }>");
  });
});

describe("layout", () => {
  test("blanks follow the look of the symbols, or the format", () => {
    const show = printerAfter(`Notation "'foo' a [ b ] ; c" := (a * b * c) (at level 60).
      Notation "a !! b" := (a - b) (at level 30, format "a !!  b").`);
    expect([show("1 * 2 * 3"), show("1 - 2")]).toEqual(["foo 1 [2]; 3", "1!! 2"]);
  });

  test("Printing Parentheses shows the grouping", () => {
    expect(printerAfter("Set Printing Parentheses.")("1 + 2 + 3 * 4")).toBe("(1 + 2) + (3 * 4)");
  });
});
