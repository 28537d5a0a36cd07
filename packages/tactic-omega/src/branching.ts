import { LinearForm, Rational, solveInequalities } from "@bantam/sdk";
import { floorDivide, type Linear, variableForm } from "./linear.ts";
import type { Outcome } from "./refutations.ts";
import { type Row, refutationOf, splitAt } from "./rows.ts";

/** What a variable stands for, in terms of the original ones. */
export type Origins = (variable: number) => Linear;

/** Branching need not end on an unbounded system, so it stops at this depth, or after this many cases. */
const MOST_DEPTH = 40;
const MOST_CASES = 2000;

function overRationals({ summands, constant }: Linear): LinearForm {
  const coefficients = summands.map(([variable, coefficient]) => [variable, new Rational(coefficient)] as const);
  return new LinearForm(new Rational(constant), new Map(coefficients));
}

/** Solves over the rationals, and splits on a variable whose value is a fraction. It may give up. */
export function branchAndBound(system: readonly Row[], origins: Origins, poll: () => void): Outcome | undefined {
  let cases = 0;
  const explore = (rows: readonly Row[]): Outcome | undefined => {
    if (++cases > MOST_CASES || rows.length - system.length > MOST_DEPTH) return undefined;
    const inequalities = rows.map(({ form }) => ({ form: overRationals(form), isStrict: false }));
    const outcome = solveInequalities(inequalities, poll);
    if (outcome.kind === "weights")
      return refutationOf(...[...outcome.weights].map(([position, weight]) => [weight, rows[position]] as const));
    const values = [...outcome.values];
    const fractional = values.find(([, { denominator }]) => denominator > 1n);
    if (!fractional)
      return { kind: "model", model: new Map(values.map(([variable, { numerator }]) => [variable, numerator])) };
    const [variable, { numerator, denominator }] = fractional;
    const quantity = { form: variableForm(variable), original: origins(variable) };
    const assume = (assumption: Row): Outcome | undefined => explore([assumption, ...rows]);
    return splitAt(quantity, floorDivide(numerator, denominator), assume, assume);
  };
  return explore(system);
}
