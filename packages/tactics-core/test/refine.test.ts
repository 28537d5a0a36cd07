import { describe, expect, test } from "vitest";
import { script } from "../../../test-support/script.js";

const start = (statement: string) =>
  script(
    `Parameters A,B:Prop. Definition hidden := A->B. CoInductive ticks : Set := tick : nat->ticks->ticks. Goal ${statement}.`,
  );

describe("goals left", () => {
  test.each([
    ["A", "?", ["|- A"]],
    ["A->A", "[a]a", []],
    ["A->A/\\(B\\/A)", "[a](conj ? ? ? (or_introl ? ? ?))", ["a : A |- A", "a : A |- B"]],
    ["hidden", "[a:A]?", ["a : A |- B"]],
    ["B", "((?::A->B) ?)", ["|- A->B", "|- A"]],
    ["nat->nat", "[n]Cases n of O => ? | (S n) => ? end", ["n : nat |- nat", "n : nat, n0 : nat |- nat"]],
    ["nat", "let n = O in (S ?)", ["n := O : nat |- nat"]],
    ["nat->bool", "Fix f {f [n:nat] : bool := ?}", ["f : nat->bool, n : nat |- bool"]],
    ["ticks", "CoFix t {t : ticks := (tick ? t)}", ["t : ticks |- nat"]],
  ])("%s: Refine %s", (statement, term, goals) => {
    const session = start(statement);
    session.run(`Refine ${term}.`);
    expect(session.goals()).toEqual(goals);
  });
});

test("mutual fixpoints keep their calls", () => {
  const session = script(`
    Definition odd : nat->bool.
    Refine Fix o {e [n:nat] : bool := Cases n of O => ? | (S m) => (o m) end
             with o [n:nat] : bool := Cases n of O => ? | (S m) => (e m) end}.
    Exact false. Exact true. Defined.`);
  expect(session.run("Eval Compute in ((odd (S O)),(odd (S (S O)))).")).toBe("= (true,false) : bool*bool");
});

test("a goal cannot depend on another", () => {
  expect(start("(EX n:nat | n=O)").refusal("Refine (ex_intro nat [n]n=O ? ?).")).toMatch(/type of another/);
});

test("an existential of the goal is no hole", () => {
  const session = start("(EX n:nat | n=n/\\A)");
  session.run("EApply ex_intro. Refine (conj ? ? ? ?).");
  expect(session.goals()).toHaveLength(2);
});
