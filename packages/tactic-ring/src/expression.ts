import { apply, equalTerms, grow, type Growth, makeBound, makeLambda, type Term } from "@bantam/sdk";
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

/** How to write an expression as a term. */
export interface Writer {
  readonly plus: Term;
  readonly mult: Term;
  readonly opposite: Term;
  readonly leaf: (leaf: Leaf) => Term;
}

export function write(root: Expression, writer: Writer): Term {
  return grow<Expression>(root, (expression): Term | Growth<Expression> => {
    switch (expression.kind) {
      case "plus":
      case "mult":
        return { seeds: [expression.left, expression.right], join: (parts) => apply(writer[expression.kind], parts) };
      case "opposite":
        return { seeds: [expression.operand], join: (parts) => apply(writer.opposite, parts) };
      default:
        return writer.leaf(expression);
    }
  });
}

/** The term that an expression stands for. */
export function valueOf(structure: Structure, expression: Expression, atom: (index: number) => Term): Term {
  const leaf = (part: Leaf): Term =>
    part.kind === "atom" ? atom(part.index) : part.kind === "constant" ? part.term : structure[part.kind];
  return write(expression, { ...structure, opposite: oppositeOf(structure), leaf });
}

/** In a semi-ring the identity takes the place of the opposite. */
export function oppositeOf({ opposite, carrier }: Structure): Term {
  return opposite ?? makeLambda("x", carrier, makeBound(0));
}
