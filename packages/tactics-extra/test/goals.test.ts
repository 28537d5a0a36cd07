import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { runTable } from "../../../test-support/goal-tables.js";
import { script8 } from "../../../test-support/script.js";

const folder = new URL("goals/", import.meta.url);

test.each(readdirSync(folder))("the goals of %s are Coq's", (name) => {
  const { expected, actual } = runTable(new URL(name, folder));
  expect(expected.length).toBeGreaterThan(0);
  expect(actual).toEqual(expected);
});

describe("a refusal tells its cause", () => {
  const script = script8("Parameter P : nat -> Prop.");
  test.each([
    ["True /\\ True -> False", "intros [a b c]", "room for 2 patterns"],
    ["True \\/ True -> False", "intros [a b]", "disjunctive pattern with 2 branches, not 1"],
    ["forall n, P n", "intro n; destruct n as [| n] eqn:n", "n is already used"],
    ["(forall n, P n \\/ P 0) -> False", "intro H; destruct H", "instance for the variable n"],
    ["forall n, n = S n -> P n", "intros n H; subst n", "non-recursive equality over n"],
    ["S 0 = 0 -> False", "intro H; injection H", "Use discriminate"],
    ["forall A B : Prop, A \\/ B -> A", "tauto", "It is false when B is true, A is false"],
    ["True \\/ True -> nat", "intros []", "Case analysis on sort Set is not allowed"],
  ])("%s: %s", (statement, tactics, cause) => {
    script.run(`Goal ${statement}.`);
    const message = script.refusal(`${tactics}.`);
    script.run("Abort.");
    expect(message).toContain(cause);
  });
});

test("the proof of an inversion grows only linearly with the constructors that are ruled out", () => {
  const sizeFor = (count) => {
    const names = Array.from({ length: count }, (_, index) => `c${index}`);
    const script = script8(`
      Inductive shape := ${names.join(" | ")}.
      Inductive has : shape -> Prop := ${names.map((name) => `h${name} : has ${name}`).join(" | ")}.
      Lemma only : has c0 -> True. intro H; inversion H; exact I. Qed.`);
    return script.run("Print only.").length;
  };
  expect(sizeFor(40)).toBeLessThan(2.5 * sizeFor(20));
});

test("a program built by destruct has the constructors' names in its branches", () => {
  const script = script8(
    "Definition value (s : {n : nat | n = n}) : nat. destruct s as [mine proof]. exact mine. Defined.",
  );
  expect(script.run("Print value.")).toContain("let (x, _) := s in x");
});

test("a section's variable stays needed once tauto has taken it apart", () => {
  const script = script8(
    "Section S. Variables A B : Prop. Hypothesis both : A /\\ B. Lemma same : A -> A. tauto. Qed. End S.",
  );
  expect(script.run("Check same.")).toBe("same : forall A B : Prop, A /\\ B -> A -> A");
});
