import { expect, test } from "vitest";
import { runTable } from "../../../test-support/goal-tables.js";
import { script8 } from "../../../test-support/script.js";

test("congruence proves what Coq's does, and fails where that does", () => {
  const { expected, actual } = runTable(new URL("goals.txt", import.meta.url));
  expect(expected.length).toBeGreaterThan(0);
  expect(actual).toEqual(expected);
});

test("a failure names the constructors that lack arguments", () => {
  const script = script8("Goal @inl nat nat = inr -> False.");
  expect(script.refusal("congruence.")).toContain("inr and inl their missing arguments");
});

test("a deep term needs no deep stack", () => {
  const script = script8("Goal forall (f : nat -> nat) n, n = 5000 -> f n = f 5000. congruence.");
  expect(script.goals()).toEqual([]);
});
