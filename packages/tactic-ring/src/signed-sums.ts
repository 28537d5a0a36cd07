import { evaluate, type Expression, nestRight } from "./expression.ts";
import { type AtomOrder, compareMonomials, type Monomial, multiplyMonomials } from "./monomials.ts";
import type { Polynomial } from "./polynomial.ts";

/** An abstract ring has no numerals, so `2*x - y` is the list `x`, `x`, `-y`. */
export type SignedSum = readonly { readonly negative: boolean; readonly monomial: Monomial }[];

export function expressionOfSum(sum: SignedSum, order: AtomOrder): Expression {
  const summands = sum.map(({ negative, monomial }): Expression => {
    const operand = order.productOf(monomial);
    return negative ? { kind: "opposite", operand } : operand;
  });
  return nestRight("plus", summands);
}

export function sumOfPolynomial(polynomial: Polynomial<bigint>): SignedSum {
  return polynomial.flatMap(({ coefficient, monomial }) =>
    Array.from({ length: Math.abs(Number(coefficient)) }, () => ({ negative: coefficient < 0n, monomial })),
  );
}

export function areSameSums(a: SignedSum, b: SignedSum): boolean {
  const matches = ({ negative, monomial }: SignedSum[number], position: number): boolean =>
    negative === b[position].negative && compareMonomials(monomial, b[position].monomial) === 0;
  return a.length === b.length && a.every(matches);
}

/** A bound on how many summands any part of an expression has. */
export function expandedLength(expression: Expression): number {
  return evaluate<number>(expression, {
    plus: (left, right) => left + right,
    mult: (left, right) => left * right,
    opposite: (operand) => operand,
    leaf: () => 1,
  });
}

/** Takes the lesser of the two first summands again and again. Opposite summands that meet there cancel. */
function interleave(left: SignedSum, right: SignedSum): SignedSum {
  const merged: SignedSum[number][] = [];
  let [inLeft, inRight] = [0, 0];
  while (inLeft < left.length && inRight < right.length) {
    const comparison = compareMonomials(left[inLeft].monomial, right[inRight].monomial);
    if (comparison === 0 && left[inLeft].negative !== right[inRight].negative) {
      inLeft++;
      inRight++;
    } else {
      merged.push(comparison < 0 ? left[inLeft++] : right[inRight++]);
    }
  }
  return merged.concat(left.slice(inLeft), right.slice(inRight));
}

/**
 * The sum that Coq 7.2 finds in an abstract ring. Multiplying a sum by a monomial can disturb its order, and Coq 7.2
 * does not restore it, so two equal polynomials may get different sums. Scripts go on from those.
 */
export function traditionalSum(root: Expression, order: AtomOrder, poll: () => void): SignedSum {
  const scale = (sum: SignedSum, factor: SignedSum[number]): SignedSum => {
    poll();
    return sum.map(({ negative, monomial }) => ({
      negative: negative !== factor.negative,
      monomial: multiplyMonomials(factor.monomial, monomial),
    }));
  };
  return evaluate<SignedSum>(root, {
    plus: interleave,
    mult: (left, right) => left.reduceRight<SignedSum>((rest, factor) => interleave(scale(right, factor), rest), []),
    opposite: (operand) => scale(operand, { negative: true, monomial: [] }),
    leaf(leaf) {
      if (leaf.kind === "zero") return [];
      return [{ negative: false, monomial: leaf.kind === "atom" ? order.monomialOf(leaf.index) : [] }];
    },
  });
}
