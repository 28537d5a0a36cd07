import { describe, expect, test } from "vitest";
import { script8 } from "../../../test-support/script.js";

const { session, run, refusal } = script8("From Coq Require Import ZArith NArith Lia.");
const initial = session.state;

function attempt(statement, tactic) {
  session.state = initial;
  return session.run(`Goal ${statement}. ${tactic}. Qed.`).failure?.message ?? "proved";
}

describe("lia", () => {
  test.each([
    "forall n m, n - m + m >= n",
    "forall n m, max n m + min n m = n + m",
    "forall n, 0 < 2 ^ n /\\ n ^ 2 = n * n",
    "forall n m, n * m <= (n + 1) * m",
    "forall n m, n = 2 -> n * m = m + m",
    "forall x y, (2 <= x -> 3 <= y -> 6 <= x * y)%Z",
    "forall x y, (x * y = 0 -> x = 0 \\/ y = 0)%Z",
    "forall n, n < 0 -> list nat",
    "let k := 3 in forall n, n < k -> n <= 2",
    "forall x y, (Z.abs (x + y) <= Z.abs x + Z.abs y)%Z",
    "forall x, (Z.sgn x = 0 <-> x = 0)%Z",
    "forall x y, ((x + y) ^ 2 = x ^ 2 + 2 * x * y + y ^ 2)%Z",
    "forall x, (0 <= x -> Z.of_nat (Z.to_nat x) = x)%Z",
    "forall p q, (p < p + q /\\ p~0 <> q~1 /\\ (q < p -> p - q + q = p))%positive",
    "forall n m k, ((n + m) * k = k * m + n * k /\\ (n - m = 0 <-> n <= m))%N",
    "forall n, N.to_nat (N.of_nat n + 1) = S n",
  ])("proves %s", (statement) => expect(attempt(statement, "lia")).toBe("proved"));

  test.each([
    ["forall n m, n < m -> n + 2 <= m", "Counterexample: n = 0, m = 1."],
    ["forall n m, n - m + m = n", "Counterexample: n = 0, m = 1."],
    ["forall p q, (p - q + q = p)%positive", "Counterexample: "],
    ["forall n, n / 2 <= n", "It treated as unknown: n / 2."],
  ])("refuses %s", (statement, message) => expect(attempt(statement, "lia")).toContain(message));

  test("is taught a relation by a lemma", () => {
    session.state = initial;
    run("Definition near n m := n <= S m. Lemma near_rule : forall n m, near n m <-> n <= S m. reflexivity. Qed.");
    run("Add Lia Rules near_rule. Goal forall n m, near (S n) m -> ~ near (3 + m) n. lia. Qed.");
    expect(refusal("Add Lia Rules le_n.")).toContain("must end in an equation");
  });
});

describe("nia", () => {
  test.each([
    "forall a b c d, a <= b -> c <= d -> a * c <= b * d",
    "forall a b, 2 * a * b <= a * a + b * b",
    "forall x y z, (0 < z -> x * z < y * z -> x < y)%Z",
  ])("proves %s, which lia does not", (statement) => {
    expect(attempt(statement, "lia")).toContain("lia can't solve");
    expect(attempt(statement, "nia")).toBe("proved");
  });

  test.each([
    "forall k l n, k * n <= l * n -> l * n - k * n = (l - k) * n",
    "forall n m p, (0 <= p -> n <= m -> Z.max (p * n) (p * m) = p * m)%Z",
  ])("takes the cases of %s", (statement) => expect(attempt(statement, "nia")).toBe("proved"));

  test("refuses what is false", () => expect(attempt("forall x y, (x * y <= x * x)%Z", "nia")).toContain("nia "));
});
