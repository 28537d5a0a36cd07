import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { script } from "../../../test-support/script.js";

const packages = [fileURLToPath(new URL("..", import.meta.url))];
const withFourier = (source = ""): ReturnType<typeof script> => script(`Require Fourier. ${source}`, { packages });

/** Double quotes stand for the double backquotes of real terms. */
const real = (text: string): string => text.replaceAll('"', "``");

const CLASSIC = [
  '"x < y" -> "y+1 >= x-1"',
  '"x <= y" -> "y <= z" -> "z < 0" -> "0 > x"',
  '"x == y+1" -> "y < x"',
  '"0 < x" -> "x/3+x*/2 < x"',
  '"x/(-2) > 1" -> "x < -2"',
  '"x/(2/3) <= 3" -> "x <= 2"',
  '"x*y > 1" -> "2*(x*y) > 1"',
  '"/0 < x" -> "/0-1 < x"',
  '"x < y" -> "y < x" -> true=false',
  '"x < x" -> nat',
  '"x <= 1000" -> "x < 1001"',
];

const EXTENDED = [
  '"x < y" -> "x < (x+y)/2"',
  '"2*(x+y) <= 2*y" -> "x <= 0"',
  '"0 < x < 1" -> "0 < 2*x < 2"',
  '"x+y == 3" -> "x-y == 1" -> "x == 2"',
  '"x < y" -> "x <> y"',
  '~"x < y" -> ~"x > y" -> "x == y"',
  '~"x <= y" -> ~"x >= z" -> "y < z"',
  '"2/y < z" -> "2*/y < z"',
  '[w:="x+1"]"x < w"',
];

const goal = (statement: string): string => real(`Goal (x,y,z:R)${statement}. Intros.`);

test.each(CLASSIC)("proves %s, even where failure is caught", (statement) => {
  expect(withFourier(goal(statement)).run("Try Fourier. Qed.")).toContain("is defined");
});

test.each(EXTENDED)("proves %s, unless failure is caught", (statement) => {
  const session = withFourier(`${goal(statement)} Try Fourier.`);
  expect(session.goals()).toHaveLength(1);
  session.run(`Fourier. Save first. Set Fourier Extended. ${goal(statement)} Try Fourier. Save second.`);
});

test("FourierEq proves an equation", () => {
  const session = withFourier(goal('"x <= y" -> "y <= x" -> x==y'));
  expect(session.run("FourierEq. Qed.")).toContain("is defined");
});

test("a false goal gets a counterexample", () => {
  const session = withFourier(goal('"2*x == 1" -> "y == -x" -> "x <= y"'));
  expect(session.refusal("Fourier.")).toBe("Fourier can't solve this system. Counterexample: x = 1/2, y = -1/2.");
});

test("what lies outside the fragment is named", () => {
  expect(withFourier(goal('"0 <= x*x"')).refusal("Fourier.")).toContain(real('It treated as unknown: "x*x"'));
  expect(withFourier("Goal (le O O).").refusal("Fourier.")).toContain("It treated (le (0) (0)) as unknown");
});

test("a theorem takes only the section hypotheses that it needs", () => {
  const session = withFourier(
    real(`Section S. Variables x,y:R. Hypothesis big : "1 < x". Hypothesis idle : "1 < y".
      Lemma positive_x : "0 < x". Fourier. Qed. End S.`),
  );
  expect(session.run("Check positive_x.")).toBe(real('positive_x : (x:R)"1 < x"->"0 < x"'));
});

test("every random system is refuted in the kernel, or has the solution that is printed", { timeout: 120_000 }, () => {
  const session = withFourier();
  const small = fc.noBias(fc.integer({ min: -4, max: 4 }));
  const row = fc.tuple(small, small, small, fc.constantFrom("<", "<=", "<=", "=="), small);
  const counts = { proved: 0, refused: 0 };
  const property = fc.property(fc.array(row, { minLength: 3, maxLength: 7 }), (rows) => {
    const premises = rows.map(([a, b, c, relation, d]) => `"(${a})*x+y*(${b})+(${c})*z ${relation} (${d})/2"`);
    session.run(goal(`${premises.join(" -> ")} -> False`));
    const { failure } = session.session.run("Fourier.");
    if (!failure) {
      session.run(`Save proved${counts.proved++}.`);
      return;
    }
    session.run("Abort.");
    const fractions = [...failure.message.matchAll(/[xyz] = (-?\d+)(?:\/(\d+))?/g)];
    expect(fractions, failure.message).toHaveLength(3);
    const scale = fractions.reduce((product, match) => product * BigInt(match[2] ?? 1), 1n);
    const [x, y, z] = fractions.map((match) => (BigInt(match[1]) * scale) / BigInt(match[2] ?? 1));
    for (const [a, b, c, relation, d] of rows) {
      const room = BigInt(d) * scale - 2n * (BigInt(a) * x + BigInt(b) * y + BigInt(c) * z);
      expect({ "<": room > 0n, "<=": room >= 0n, "==": room === 0n }[relation], failure.message).toBe(true);
    }
    counts.refused++;
  });
  fc.assert(property, { seed: 1826, numRuns: 150, endOnFailure: true });
  expect(Math.min(counts.proved, counts.refused)).toBeGreaterThan(15);
});
