import { equalTerms, type Term } from "@bantam/sdk";
import { combine, isConstant, type Linear, type Summand, scale } from "./linear.ts";

export type Domain = "integer" | "natural";

/** A term that the tactic does not look into. */
export interface Unknown {
  readonly kind: "unknown";
  readonly domain: Domain;
  readonly term: Term;
  readonly variable: number;
}

/** The variables of linear forms. Each stands for an unknown, or for a product of unknowns. */
export class Unknowns {
  /** The factors of each variable. */
  readonly monomials: (readonly Unknown[])[] = [];
  private readonly byHash = new Map<number, Unknown[]>();
  private readonly byFactors = new Map<string, number>();

  of(term: Term, domain: Domain): Unknown {
    const candidates = this.byHash.get(term.hash) ?? [];
    const known = candidates.find((other) => equalTerms(other.term, term));
    if (known) return known;
    const unknown: Unknown = { kind: "unknown", domain, term, variable: this.monomials.length };
    this.monomials.push([unknown]);
    this.byHash.set(term.hash, [...candidates, unknown]);
    return unknown;
  }

  multiply(a: Linear, b: Linear): Linear {
    if (isConstant(b)) return scale(b.constant, a);
    let product = scale(a.constant, b);
    for (const [x, coefficient] of a.summands) {
      const summands: Summand[] = [[x, b.constant], ...b.summands.map(([y, k]): Summand => [this.times(x, y), k])];
      product = combine(1n, product, coefficient, { summands: summands.sort(([v], [w]) => v - w), constant: 0n });
    }
    return product;
  }

  private times(x: number, y: number): number {
    const factors = [...this.monomials[x], ...this.monomials[y]].sort((a, b) => a.variable - b.variable);
    const key = factors.map(({ variable }) => variable).join();
    const variable = this.byFactors.get(key) ?? this.monomials.push(factors) - 1;
    this.byFactors.set(key, variable);
    return variable;
  }
}
