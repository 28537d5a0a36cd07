import { gcd } from "@bantam/sdk";
import { type Bound, bound } from "./constraints.ts";
import { coefficientOf, combine, complement, constantForm, divide, floorDivide, type Linear, shift } from "./linear.ts";
import {
  byCombination,
  byDivision,
  needsAssumption,
  type Outcome,
  type Refutation,
  type Weights,
} from "./refutations.ts";

/** A bound is `1/divisor` of the weighted sum of others. */
interface Expansion {
  readonly weights: Weights;
  readonly divisor: bigint;
  /** The roundings that it rests on, each after those that it needs. */
  readonly cuts: ReadonlySet<Cut>;
}

/** A bound that holds of integers only, because its complement is refuted. */
interface Cut {
  readonly holds: Bound;
  readonly fails: Bound;
  readonly refutation: Refutation;
}

/** Few rows take part in a refutation, so the weights of a row are worked out on demand. */
type Reason = () => Expansion;

/**
 * An inequality `0 <= form` of the Omega test, whose coefficients have no common factor.
 * The test changes variables as it goes, whereas the reason speaks of the original ones.
 */
export interface Row {
  readonly form: Linear;
  readonly reason: Reason;
  /** The same for parallel rows, whichever way they face. */
  readonly direction: string;
}

function onDemand(expand: Reason): Reason {
  let known: Expansion | undefined;
  return () => (known ??= expand());
}

const given =
  (fact: Bound, cuts: readonly Cut[] = []): Reason =>
  () => ({ weights: new Map([[fact, 1n]]), divisor: 1n, cuts: new Set(cuts) });

function addExpansions(j: bigint, a: Expansion, k: bigint, b: Expansion): Expansion {
  const divisor = (a.divisor * b.divisor) / gcd(a.divisor, b.divisor);
  const [left, right] = [(j * divisor) / a.divisor, (k * divisor) / b.divisor];
  const weights = new Map<Bound, bigint>();
  for (const [fact, weight] of a.weights) weights.set(fact, left * weight);
  for (const [fact, weight] of b.weights) weights.set(fact, (weights.get(fact) ?? 0n) + right * weight);
  return { weights, divisor, cuts: new Set([...a.cuts, ...b.cuts]) };
}

function originalForm({ weights, divisor }: Expansion): Linear {
  let sum = constantForm(0n);
  for (const [{ form }, weight] of weights) sum = combine(1n, sum, weight, form);
  return divide(sum, divisor);
}

function roundDown(expansion: Expansion, factor: bigint): Expansion {
  const holds = bound(divide(originalForm(expansion), factor));
  const fails = bound(complement(holds.form));
  const refutation = byCombination(new Map([...expansion.weights, [fails, factor * expansion.divisor]]));
  return given(holds, [...expansion.cuts, { holds, fails, refutation }])();
}

export const facesUp = ({ form }: Row): boolean => form.summands[0][1] > 0n;

function directionOf({ summands }: Linear): string {
  const sign = summands.length > 0 && summands[0][1] < 0n ? -1n : 1n;
  return summands.reduce((text, [variable, coefficient]) => `${text}${variable}:${sign * coefficient} `, "");
}

export function makeRow(form: Linear, reason: Reason): Row {
  const factor = form.summands.reduce((common, [, coefficient]) => gcd(common, coefficient), 0n);
  if (factor <= 1n) return { form, reason, direction: directionOf(form) };
  const isExact = floorDivide(form.constant, factor) * factor === form.constant;
  const divided = (): Expansion =>
    isExact ? { ...reason(), divisor: reason().divisor * factor } : roundDown(reason(), factor);
  return makeRow(divide(form, factor), onDemand(divided));
}

export const rowOf = (fact: Bound): Row => makeRow(fact.form, given(fact));

/** `j*a + k*b`, for positive `j` and `k`. */
export function addRows(j: bigint, a: Row, k: bigint, b: Row): Row {
  const reason = onDemand(() => addExpansions(j, a.reason(), k, b.reason()));
  return makeRow(combine(j, a.form, k, b.form), reason);
}

/** What a lower and an upper bound of a variable say without it. */
export function cancel(variable: number, lower: Row, upper: Row): Row {
  return addRows(-coefficientOf(upper.form, variable), lower, coefficientOf(lower.form, variable), upper);
}

/** The rows, so weighted, say that a negative number is at least zero. */
export function refutationOf(...parts: readonly (readonly [weight: bigint, row: Row])[]): Refutation {
  const nothing: Expansion = { weights: new Map(), divisor: 1n, cuts: new Set() };
  const { weights, cuts } = parts.reduce((sum, [weight, row]) => addExpansions(1n, sum, weight, row.reason()), nothing);
  return [...cuts].reduceRight(
    (rest, { holds, fails, refutation }) =>
      byDivision({ assumed: holds, refutation: rest }, { assumed: fails, refutation }),
    byCombination(weights),
  );
}

/** A linear form in the current variables, and the same in the original ones. */
export interface Quantity {
  readonly form: Linear;
  readonly original: Linear;
}

export const quantityOf = ({ form, reason }: Row): Quantity => ({ form, original: originalForm(reason()) });

/** Looks at the case where a quantity is above `limit` and then, if need be, at the case where it is not. */
export function splitAt<GivenUp extends undefined>(
  { form, original }: Quantity,
  limit: bigint,
  ifAbove: (assumption: Row) => Outcome | GivenUp,
  ifUpTo: (assumption: Row) => Outcome | GivenUp,
): Outcome | GivenUp {
  const above = bound(shift(original, -limit - 1n));
  const aboveForm = shift(form, -limit - 1n);
  const high = ifAbove(makeRow(aboveForm, given(above)));
  if (high === undefined || high.kind === "model") return high;
  const first = { assumed: above, refutation: high };
  if (!needsAssumption(first)) return high;
  const upTo = bound(complement(above.form));
  const low = ifUpTo(makeRow(complement(aboveForm), given(upTo)));
  return low === undefined || low.kind === "model" ? low : byDivision(first, { assumed: upTo, refutation: low });
}
