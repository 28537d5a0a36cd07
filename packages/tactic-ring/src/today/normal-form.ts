// What `ring_simplify` writes: `2 * x ^ 2 * y - x + 1`, with the atoms in the order in which they were met.
import { apply, type Scope, type Term } from "@bantam/sdk";
import { integerArithmetic, numeralsOf } from "../coefficients.ts";
import { type Expression, evaluate } from "../expression.ts";
import { AtomOrder, type Monomial } from "../monomials.ts";
import { Expander } from "../polynomial.ts";
import { Reader } from "../reader.ts";
import { ringRoles } from "../roles.ts";
import type { Structure } from "../structure.ts";

/** The higher power of the earlier atom comes first, and the constant last. */
function byDescendingPowers(a: Monomial, b: Monomial): number {
  const at = a.findIndex((rank, position) => rank !== b[position]);
  return at < 0 || at >= b.length ? b.length - a.length : a[at] - b[at];
}

function atomsOf(expression: Expression): number[] {
  const both = (left: number[], right: number[]): number[] => [...new Set([...left, ...right])];
  return evaluate<number[]>(expression, {
    plus: both,
    mult: both,
    opposite: (atoms) => atoms,
    leaf: (leaf) => (leaf.kind === "atom" ? [leaf.index] : []),
  });
}

export function normalForms(scope: Scope, declared: Structure, terms: readonly Term[]): Term[] {
  const numerals = numeralsOf(scope, declared);
  const structure = numerals ? declared : { ...declared, constructors: undefined };
  const { plus, mult, one, zero, minus, opposite } = structure;
  const reader = new Reader(scope, structure);
  const expressions = terms.map((term) => reader.read(term));
  const indices = [...new Set(expressions.flatMap(atomsOf))];
  const arithmetic = integerArithmetic((term) => numerals?.read(term) ?? 0n);
  const expander = new Expander(arithmetic, new AtomOrder(indices), scope.workspace.poll);

  const negated = (term: Term): Term => apply(opposite as Term, [term]);
  const number = (value: bigint): Term => {
    if (numerals) return numerals.write(value);
    if (value <= 1n) return value < 0n ? negated(number(-value)) : value === 0n ? zero : one;
    if (value % 2n === 1n) return apply(plus, [one, number(value - 1n)]);
    return value === 2n ? apply(plus, [one, one]) : apply(mult, [number(2n), number(value / 2n)]);
  };
  const hasPowers = ringRoles.ZTheory.isPlayedBy(scope, structure.theory);
  const factorsOf = (monomial: Monomial): Term[] =>
    [...new Set(monomial)].flatMap((rank) => {
      const copies = monomial.filter((other) => other === rank).map(() => reader.atoms.terms[indices[rank]]);
      return hasPowers && copies.length > 1
        ? ringRoles.ZPower.term(scope, copies[0], number(BigInt(copies.length)))
        : copies;
    });
  const product = (coefficient: bigint, monomial: Monomial): Term => {
    const factors = factorsOf(monomial);
    if (factors.length > 0 && coefficient === -1n) factors[0] = negated(factors[0]);
    else if (factors.length === 0 || coefficient !== 1n) factors.unshift(number(coefficient));
    return factors.reduce((left, right) => apply(mult, [left, right]));
  };

  return expressions.map((expression) => {
    const [first, ...rest] = expander
      .expand(expression)
      .filter(({ coefficient }) => coefficient !== 0n)
      .sort((a, b) => byDescendingPowers(a.monomial, b.monomial));
    return rest.reduce(
      (sum, { coefficient, monomial }) =>
        coefficient < 0n && minus
          ? apply(minus, [sum, product(-coefficient, monomial)])
          : apply(plus, [sum, product(coefficient, monomial)]),
      first ? product(first.coefficient, first.monomial) : zero,
    );
  });
}
