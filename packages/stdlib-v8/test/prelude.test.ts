import { describe, expect, test } from "vitest";
import { script8 } from "../../../test-support/script.js";

describe("contradict", () => {
  test.each([
    ["~ A -> B", "|- A"],
    ["A -> B", "|- ~ A"],
    ["~ A -> ~ B", "H : B |- A"],
    ["A -> ~ B", "H : B |- ~ A"],
  ])("on %s leaves %s", (statement, goal) => {
    const session = script8(`Parameters A B : Prop. Goal ${statement}. intro H. contradict H.`);
    expect(session.goals().map((text) => text.trim())).toEqual([goal]);
  });
});

describe("easy", () => {
  test.each([
    "forall n m : nat, n = m -> m = n /\\ True",
    "forall n, S n <= 0 /\\ True -> n = 3",
    "forall P : Prop, ~ (P /\\ ~ P)",
  ])("proves %s", (statement) => {
    expect(script8(`Goal ${statement}. easy.`).goals()).toEqual([]);
  });

  test("fails on a false goal, in a way that try catches", () => {
    const session = script8("Goal forall n, n = S n.");
    expect(session.refusal("now intro n.")).toContain("Cannot solve this goal");
    session.run("try easy.");
    expect(session.goals()).toHaveLength(1);
  });
});

test("decide replaces a decision by the outcome that is proved", () => {
  const session = script8("Parameter d : {0 = 0} + {0 <> 0}. Goal if d then True else False.");
  session.run("decide d with (eq_refl 0).");
  expect(session.goals()[0].trim()).toBe("|- True");
});

test("a cast along a closed equation computes", () => {
  const cast = "eq_rect_r (fun _ => bool) true (eq_trans (f_equal S (eq_refl 1)) eq_refl)";
  expect(script8().run(`Compute ${cast}.`)).toBe("= true : bool");
});
