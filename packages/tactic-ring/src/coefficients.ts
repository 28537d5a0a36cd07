import {
  allFlags,
  apply,
  bareSpine,
  makeConstructor,
  reduce,
  type Role,
  roles,
  type Scope,
  type Term,
} from "@bantam/sdk";
import { type Expression, ONE, oppositeOf } from "./expression.ts";
import type { Arithmetic } from "./polynomial.ts";
import { ringRoles } from "./roles.ts";
import type { Structure } from "./structure.ts";

/** How the constants of one of the library's structures are written. */
export interface Numerals {
  readonly read: (term: Term) => bigint;
  readonly write: (value: bigint) => Term;
}

/** The constructors along a chain such as `(S (S O))`, outermost first. */
function chainOf(numeral: Term): number[] {
  const chain: number[] = [];
  for (let term: Term | undefined = numeral; term; ) {
    const { head, args } = bareSpine(term);
    if (head.kind === "constructor") chain.push(head.index);
    term = args.at(0);
  }
  return chain;
}

/** Each numeral gets nodes of its own. A `.vo` records which nodes are shared, and the library's bytes must stay. */
function constructorsOf(scope: Scope, type: Role): (index: number) => Term {
  const { name } = type.inductive(scope);
  return (index) => makeConstructor(name, index);
}

export function naturalNumerals(scope: Scope): Numerals {
  const nat = constructorsOf(scope, roles.nat.type);
  return {
    read: (term) => BigInt(chainOf(term).length - 1),
    write(value) {
      const successor = nat(1);
      let term = nat(0);
      for (let count = 0n; count < value; count++) term = apply(successor, [term]);
      return term;
    },
  };
}

const [ZERO, POS, NEG] = [0, 1, 2];
const [XI, XO, XH] = [0, 1, 2];

/** Those of `Z`, or of `N`, whose two constructors are like the first two of `Z`. */
function binaryNumerals(scope: Scope, name: string): Numerals {
  const [Z, positive] = [
    (index: number): Term => makeConstructor(name, index),
    constructorsOf(scope, roles.positive.type),
  ];
  return {
    read(term) {
      const [sign, ...digits] = chainOf(term);
      const magnitude = digits.reduceRight((higher, digit) => 2n * higher + (digit === XO ? 0n : 1n), 0n);
      return sign === NEG ? -magnitude : magnitude;
    },
    write(value) {
      if (value === 0n) return Z(ZERO);
      let term = positive(XH);
      for (const digit of (value < 0n ? -value : value).toString(2).slice(1))
        term = apply(positive(digit === "1" ? XI : XO), [term]);
      return apply(Z(value < 0n ? NEG : POS), [term]);
    },
  };
}

/** The library's `nat`, `N` and `Z` are known to compute as integers do. */
export function numeralsOf(scope: Scope, { carrier, theory, constructors }: Structure): Numerals | undefined {
  if (!constructors?.every(({ kind }) => kind === "constructor")) return undefined;
  if (ringRoles.natTheory.isPlayedBy(scope, theory)) return naturalNumerals(scope);
  const isBinary = [ringRoles.ZTheory, ringRoles.NTheory].some((role) => role.isPlayedBy(scope, theory));
  return isBinary && carrier.kind === "inductive" ? binaryNumerals(scope, carrier.name) : undefined;
}

export function integerArithmetic(constant: (term: Term) => bigint): Arithmetic<bigint> {
  return { one: 1n, minusOne: () => -1n, constant, add: (a, b) => a + b, multiply: (a, b) => a * b };
}

/** A constant of a user's structure, and the calculation that gave it. */
export interface Computed {
  readonly value: Term;
  readonly source: Expression;
}

/** Computes with the structure's own operations. */
export class ComputedArithmetic implements Arithmetic<Computed> {
  /** The coefficient that is not written. */
  readonly one: Computed;

  constructor(
    private readonly scope: Scope,
    private readonly structure: Structure,
  ) {
    this.one = { value: structure.one, source: ONE };
  }

  minusOne(): Computed {
    const value = this.compute(apply(oppositeOf(this.structure), [this.structure.one]));
    return { value, source: { kind: "opposite", operand: ONE } };
  }

  constant(term: Term): Computed {
    return { value: this.compute(term), source: { kind: "constant", term } };
  }

  add(a: Computed, b: Computed): Computed {
    return this.combine("plus", a, b);
  }

  multiply(a: Computed, b: Computed): Computed {
    if (a === this.one) return b;
    return b === this.one ? a : this.combine("mult", a, b);
  }

  /** Whether the structure's test finds a coefficient equal to a unit. */
  is({ value }: Computed, unit: "zero" | "one"): boolean {
    const answer = this.compute(apply(this.structure.test, [value, this.structure[unit]]));
    return roles.data.true.isPlayedBy(this.scope, answer);
  }

  private combine(kind: "plus" | "mult", a: Computed, b: Computed): Computed {
    const value = this.compute(apply(this.structure[kind], [a.value, b.value]));
    return { value, source: { kind, left: a.source, right: b.source } };
  }

  private compute(term: Term): Term {
    return reduce(this.scope, { kind: "cbv", flags: allFlags }, term);
  }
}
