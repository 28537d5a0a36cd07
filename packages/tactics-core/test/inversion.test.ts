import { describe, expect, test } from "vitest";
import { script } from "../../../test-support/script.js";

const declarations = `
  Parameter P:nat->Prop. Parameter T:nat->Type.
  Inductive even : nat->Prop := even_O : (even O) | even_SS : (n:nat)(even n)->(even (S (S n))).
  Inductive word : nat->Set := empty : (word O) | bit : (n:nat)bool->(word n)->(word (S n)).
  Parameter W:(n:nat)(word n)->Prop.
  Inductive blank : (n:nat)(word n)->Prop := blank_empty : (blank O empty).
`;
const start = (statement: string, tactics = "") => script(`${declarations} Goal ${statement}. ${tactics}`);
const twoMore = "(k:nat)(even (S (S k)))->(P k)";

describe("goals left", () => {
  test.each([
    ["(even (S O))->False", "Inversion 1.", []],
    [twoMore, "Inversion 1.", ["k : nat, H : (even (S (S k))), n : nat, H0 : n=k, H1 : (even k) |- (P k)"]],
    [twoMore, "Inversion_clear 1.", ["k : nat, H0 : (even k) |- (P k)"]],
    [
      twoMore,
      "Simple Inversion 1; Clear H.",
      ["k : nat, H0 : O=(S (S k)) |- (P k)", "k : nat, n : nat, H1 : (S (S n))=(S (S k)) |- (even n)->(P k)"],
    ],
    ["(k:nat)(P k)->(le k O)->False", "Intros k p l; Inversion_clear l in p.", ["k : nat, p : (P O) |- False"]],
    ["(w:(word O))(W O w)", "Intro w; Dependent Inversion_clear w.", ["|- (W O empty)"]],
    [
      "(w:(word O))(W O w)",
      "Intro w; Dependent Inversion_clear w with [n:nat; v:(word n)](W n v).",
      ["|- (W O empty)"],
    ],
    [
      "(k:nat)(word k)->(T k)",
      "Inversion 1; Clear H.",
      ["k : nat, H0 : O=k |- (T k)", "k : nat, n : nat, H2 : (S n)=k, H0 : bool, H1 : (word n) |- (T k)"],
    ],
  ])("%s: %s", (statement, tactics, goals) => {
    expect(start(statement, tactics).goals()).toEqual(goals);
  });
});

test("dependent indices are equated in pairs", () => {
  const session = start(
    "(k:nat; w:(word k))(blank k w)->(W O empty)->(W k w)",
    "Intros k w b holds; Simple Inversion b.",
  );
  expect(session.goals()[0]).toContain("H0 : (existS nat [n:nat](word n) O empty)=(existS nat [n:nat](word n) k w)");
  expect(session.run("Dependent Rewrite <- H0; Exact holds. Save checked.")).toContain("checked is defined");
});

test("an inversion in a program computes", () => {
  const session = script(`${declarations}
    Definition rest : (k:nat)(word (S k))->(word k). Inversion_clear 1; Assumption. Defined.`);
  expect(session.run("Eval Compute in (rest ? (bit ? true (bit ? false empty))).")).toBe(
    "= (bit O false empty) : (word (S O))",
  );
});

describe("refusals", () => {
  test.each([
    ["(P O)->False", "Inversion 1.", /not inductive/],
    ["(even O)->nat", "Inversion 1.", /even/],
    ["(word O)->False", "Dependent Inversion 1.", /does not depend/],
    ["(w:(word O))(W O w)", "Intro w; Dependent Inversion w with P.", /should be an abstraction/],
  ])("%s: %s", (statement, tactics, message) => {
    expect(start(statement).refusal(tactics)).toMatch(message);
  });
});

describe("Derive Inversion", () => {
  test("stores a lemma for Inversion … using", () => {
    const session = script(`${declarations} Derive Inversion_clear down with (k:nat)(even (S (S k))).`);
    expect(session.run("Check down.")).toBe("down : (k:nat; P:(nat->Prop))((even k)->(P k))->(even (S (S k)))->(P k)");
    session.run(`Goal ${twoMore}. Intros k e; Inversion e using down.`);
    expect(session.goals()).toEqual(["k : nat, e : (even (S (S k))) |- (even k)->(P k)"]);
  });

  test("takes the statement of a hypothesis", () => {
    const session = start("(even (S O))->False", "Intro e. Derive Inversion_clear not_one e. Abort.");
    expect(session.run("Check not_one.")).toBe("not_one : (even (S O))->(P:Prop)(even (S O))->P");
  });

  test("refuses a statement that is not inductive", () => {
    expect(script(declarations).refusal("Derive Inversion bad with (n:nat)(P n).")).toMatch(/not inductive/);
  });
});

describe("the arguments of a constructor", () => {
  const types = `Parameter F:nat->Set. Parameter K:(n:nat)(F n)->Prop. Parameter f:nat->nat.
    Inductive both : nat->nat->Prop := twice : (n:nat; x:(F n))(K n x)->(both n n).
    Inductive named : nat->Prop := naming : (n:nat)[z:=O](P z)->(P n)->(named n).`;

  test.each([
    [
      "(a,b:nat)(both a b)->(P a). Inversion 1",
      "a : nat, b : nat, H : (both a b), n : nat, x : (F b), H1 : n=a, H2 : a=b, H0 : (K b x) |- (P b)",
    ],
    [
      "(a,b:nat)(both (S a) (S b))->(P a). Inversion_clear 1",
      "a : nat, b : nat, x : (F (S b)), H0 : (K (S b) x) |- (P b)",
    ],
    ["(a:nat)(named a)->False. Inversion_clear 1", "a : nat, z := O : nat, H0 : (P z), H1 : (P a) |- False"],
  ])("%s", (source, goal) => {
    expect(script(`${declarations} ${types} Goal ${source}.`).goals()).toEqual([goal]);
  });
});

test("a hypothesis after `in` keeps its place unless it now mentions a later one", () => {
  expect(start("(k:nat)(P k)->(even k)->False", "Intros k p e; Inversion e in p; Clear e.").goals()).toEqual([
    "k : nat, p : (P O), H : O=k |- False",
    "k : nat, n : nat, H0 : (S (S n))=k, H : (even n), p : (P (S (S n))) |- False",
  ]);
});
