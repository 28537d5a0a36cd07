import { apply, equalTerms, spine, stripCasts, type Term } from "@bantam/sdk";
import type { Field } from "./structure.ts";

/** The operands of a term that applies the operation, as it is written. */
function operandsOf(term: Term, operation: Term, arity: number): readonly Term[] | undefined {
  const { head, args } = spine(stripCasts(term));
  if (args.length < arity) return undefined;
  return equalTerms(apply(head, args.slice(0, -arity)), operation) ? args.slice(-arity) : undefined;
}

/** Each item as often as it is in the list that has more of it. Those of `first` come first. */
function union(first: readonly Term[], second: readonly Term[]): Term[] {
  const rest = [...second];
  for (const item of first) {
    const position = rest.findIndex((other) => equalTerms(item, other));
    if (position >= 0) rest.splice(position, 1);
  }
  return [...first, ...rest];
}

/** The factors of a common denominator. What lies under an inverse is left for a later round. */
export function denominatorsOf(field: Field, term: Term): Term[] {
  const inParts = (parts: readonly Term[]): Term[][] => parts.map((part) => denominatorsOf(field, part));
  const summands = operandsOf(term, field.plus, 2);
  if (summands) return inParts(summands).reduce(union);
  const factors = operandsOf(term, field.mult, 2) ?? operandsOf(term, field.opposite, 1);
  return factors ? inParts(factors).flat() : [...(operandsOf(term, field.inverse, 1) ?? [])];
}

/** A product, as its factors. */
type Product = readonly Term[];

/** Multiplies out. The order of summands and factors is that of Coq 7.2, since `Ring` orders atoms as it meets them. */
function distribute(field: Field, term: Term, poll: () => void): Product[] {
  poll();
  const expand = (part: Term): Product[] => distribute(field, part, poll);
  const summands = operandsOf(term, field.plus, 2);
  if (summands) return summands.flatMap(expand);
  const negated = operandsOf(term, field.opposite, 1);
  if (negated) return expand(negated[0]).map((product) => [...product, apply(field.opposite, [field.one])]);
  const factors = operandsOf(term, field.mult, 2);
  if (!factors) return [[term]];
  const [left, right] = factors.map(expand);
  return left.flatMap((first) => right.map((second) => [...second, ...first]));
}

/** A product times the common denominator. */
export interface Cleared {
  readonly factors: Product;
  /** The denominators that went away, each with its inverse. */
  readonly cancelled: readonly Term[];
}

/** A denominator takes away its inverse, or else goes before the last factor. */
function clearProduct(field: Field, product: Product, denominators: readonly Term[]): Cleared {
  const factors = [...product];
  const cancelled: Term[] = [];
  for (const denominator of denominators) {
    const inverse = apply(field.inverse, [denominator]);
    const position = factors.findIndex((factor) => equalTerms(factor, inverse));
    if (position >= 0) cancelled.push(denominator);
    if (position < 0) factors.splice(-1, 0, denominator);
    else if (position < factors.length - 1) factors.splice(position, 1);
    else factors[position] = field.one;
  }
  return { factors, cancelled };
}

/** The summands of a term times the product of the denominators. */
export function clearSum(field: Field, term: Term, denominators: readonly Term[], poll: () => void): Cleared[] {
  return distribute(field, term, poll).map((product) => clearProduct(field, product, denominators));
}

/** `a+(b+c)` or `a*(b*c)`, of at least one operand. */
export function nestRight(operation: Term, operands: readonly Term[]): Term {
  return operands.reduceRight((rest, operand) => apply(operation, [operand, rest]));
}
