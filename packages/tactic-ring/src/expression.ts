import { apply, equalTerms, makeBound, makeLambda, type Term } from "@bantam/sdk";
import { finished, fold } from "./fold.ts";
import type { Structure } from "./structure.ts";

/** A term as a structure sees it. An atom is whatever it cannot look into. */
export type Expression =
  | { readonly kind: "zero" | "one" }
  | { readonly kind: "constant"; readonly term: Term }
  | { readonly kind: "atom"; readonly index: number }
  | { readonly kind: "plus" | "mult"; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "opposite"; readonly operand: Expression };

export const ZERO: Expression = { kind: "zero" };
export const ONE: Expression = { kind: "one" };

/** Distinct terms, numbered from 0 as they come. */
export class Atoms {
  readonly terms: Term[] = [];
  private readonly byHash = new Map<number, number[]>();

  indexOf(term: Term): number {
    const candidates = this.byHash.get(term.hash) ?? [];
    const known = candidates.find((index) => equalTerms(this.terms[index], term));
    if (known !== undefined) return known;
    this.byHash.set(term.hash, [...candidates, this.terms.length]);
    return this.terms.push(term) - 1;
  }
}

/** `a+(b+c)` or `a*(b*c)`, or the unit when there is no operand. */
export function nestRight(kind: "plus" | "mult", operands: readonly Expression[]): Expression {
  if (operands.length === 0) return kind === "plus" ? ZERO : ONE;
  return operands.reduceRight((right, left) => ({ kind, left, right }));
}

export type Leaf = Extract<Expression, { kind: "zero" | "one" | "constant" | "atom" }>;

/** A meaning for each form of expression. */
export interface Algebra<Value> {
  readonly plus: (left: Value, right: Value) => Value;
  readonly mult: (left: Value, right: Value) => Value;
  readonly opposite: (operand: Value) => Value;
  readonly leaf: (leaf: Leaf) => Value;
}

export function evaluate<Value>(root: Expression, algebra: Algebra<Value>): Value {
  return fold<Expression, Value>(root, (expression) => {
    switch (expression.kind) {
      case "plus":
      case "mult":
        return { parts: [expression.left, expression.right], join: ([a, b]) => algebra[expression.kind](a, b) };
      case "opposite":
        return { parts: [expression.operand], join: ([operand]) => algebra.opposite(operand) };
      default:
        return finished(algebra.leaf(expression));
    }
  });
}

/** Writes an expression as a term, with the given heads for its operations. */
export function write(
  root: Expression,
  heads: Record<"plus" | "mult" | "opposite", Term>,
  leaf: (leaf: Leaf) => Term,
): Term {
  return evaluate(root, {
    plus: (left, right) => apply(heads.plus, [left, right]),
    mult: (left, right) => apply(heads.mult, [left, right]),
    opposite: (operand) => apply(heads.opposite, [operand]),
    leaf,
  });
}

/** The term that an expression stands for. */
export function valueOf(structure: Structure, expression: Expression, atom: (index: number) => Term): Term {
  const leaf = (part: Leaf): Term =>
    part.kind === "atom" ? atom(part.index) : part.kind === "constant" ? part.term : structure[part.kind];
  return write(expression, { ...structure, opposite: oppositeOf(structure) }, leaf);
}

/** In a semi-ring the identity takes the place of the opposite. */
export function oppositeOf({ opposite, carrier }: Structure): Term {
  return opposite ?? makeLambda("x", carrier, makeBound(0));
}
