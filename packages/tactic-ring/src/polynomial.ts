import type { Term } from "@bantam/sdk";
import { evaluate, type Expression, type Leaf } from "./expression.ts";
import { type AtomOrder, compareMonomials, type Monomial, multiplyMonomials } from "./monomials.ts";

export interface Arithmetic<Coefficient> {
  readonly one: Coefficient;
  readonly minusOne: () => Coefficient;
  readonly constant: (term: Term) => Coefficient;
  readonly add: (a: Coefficient, b: Coefficient) => Coefficient;
  readonly multiply: (a: Coefficient, b: Coefficient) => Coefficient;
}

export interface Summand<Coefficient> {
  readonly coefficient: Coefficient;
  readonly monomial: Monomial;
}

/** In increasing order of monomials. A coefficient may be zero. */
export type Polynomial<Coefficient> = readonly Summand<Coefficient>[];

/** Multiplies out expressions. */
export class Expander<Coefficient> {
  constructor(
    private readonly arithmetic: Arithmetic<Coefficient>,
    private readonly order: AtomOrder,
    private readonly poll: () => void,
  ) {}

  expand(expression: Expression): Polynomial<Coefficient> {
    return evaluate<Polynomial<Coefficient>>(expression, {
      plus: (left, right) => this.collect([...left, ...right]),
      mult: (left, right) => this.multiply(left, right),
      opposite: (operand) => this.multiply([{ coefficient: this.arithmetic.minusOne(), monomial: [] }], operand),
      leaf: (leaf) => this.expandLeaf(leaf),
    });
  }

  private expandLeaf(leaf: Leaf): Polynomial<Coefficient> {
    if (leaf.kind === "zero") return [];
    const coefficient = leaf.kind === "constant" ? this.arithmetic.constant(leaf.term) : this.arithmetic.one;
    return [{ coefficient, monomial: leaf.kind === "atom" ? this.order.monomialOf(leaf.index) : [] }];
  }

  private multiply(left: Polynomial<Coefficient>, right: Polynomial<Coefficient>): Polynomial<Coefficient> {
    const products = left.flatMap((a) => {
      this.poll();
      return right.map((b) => ({
        coefficient: this.arithmetic.multiply(a.coefficient, b.coefficient),
        monomial: multiplyMonomials(a.monomial, b.monomial),
      }));
    });
    return this.collect(products);
  }

  /** Like terms are added from the right, which shows where the constants do not compute. */
  private collect(summands: Summand<Coefficient>[]): Polynomial<Coefficient> {
    this.poll();
    const collected: Summand<Coefficient>[] = [];
    for (const summand of summands.sort((a, b) => compareMonomials(a.monomial, b.monomial)).reverse()) {
      const { coefficient, monomial } = summand;
      const last = collected.at(-1);
      if (!last || compareMonomials(last.monomial, monomial) !== 0) collected.push(summand);
      else
        collected[collected.length - 1] = { coefficient: this.arithmetic.add(coefficient, last.coefficient), monomial };
    }
    return collected.reverse();
  }
}
