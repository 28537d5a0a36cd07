import { type Expression, nestRight } from "./expression.ts";

/** The ranks of its atoms in increasing order, each repeated as often as its exponent says. */
export type Monomial = readonly number[];

/** Lexicographic, with a prefix first. */
export function compareMonomials(a: Monomial, b: Monomial): number {
  const common = Math.min(a.length, b.length);
  for (let position = 0; position < common; position++) {
    if (a[position] !== b[position]) return a[position] - b[position];
  }
  return a.length - b.length;
}

export function multiplyMonomials(a: Monomial, b: Monomial): Monomial {
  if (a.length === 0 || b.length === 0) return a.length === 0 ? b : a;
  return [...a, ...b].sort((x, y) => x - y);
}

/** Coq 7.2 numbers the atoms from 1 and orders them by their binary digits, as words: 1, 2, 4, 5, 3, 6, 7. */
function byDigits(count: number): number[] {
  const digits = Array.from({ length: count }, (_, index) => (index + 1).toString(2));
  return [...digits.keys()].sort((a, b) => (digits[a] < digits[b] ? -1 : 1));
}

export class AtomOrder {
  private readonly indices: readonly number[];
  private readonly ranks: number[] = [];

  /** The indices of the atoms in order, or else how many there are. */
  constructor(atoms: readonly number[] | number) {
    this.indices = typeof atoms === "number" ? byDigits(atoms) : atoms;
    this.indices.forEach((index, rank) => (this.ranks[index] = rank));
  }

  monomialOf(index: number): Monomial {
    return [this.ranks[index]];
  }

  productOf(monomial: Monomial): Expression {
    return nestRight(
      "mult",
      monomial.map((rank) => ({ kind: "atom", index: this.indices[rank] })),
    );
  }
}
