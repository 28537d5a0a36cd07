import { gcd } from "@bantam/sdk";
import { type Bound, type Conjunct, type Constraint, conjunctsOf, type Either } from "./constraints.ts";
import type { Model } from "./linear.ts";

export type Weights = ReadonlyMap<Bound, bigint>;

/** The case of one constraint, and why it is impossible. */
export interface Case<Assumed extends Constraint = Constraint> {
  readonly assumed: Assumed;
  readonly refutation: Refutation;
}

/** The twin of the checker's type `certificate`. It holds wherever the conjuncts that it `uses` are known. */
export type Refutation = { readonly uses: ReadonlySet<Conjunct> } & (
  | { readonly kind: "combine"; readonly weights: Weights }
  | { readonly kind: "branch"; readonly on: Either; readonly cases: readonly [Case, Case] }
  | { readonly kind: "divide"; readonly cases: readonly [Case<Bound>, Case<Bound>] }
);

export type Outcome = Refutation | { readonly kind: "model"; readonly model: Model };

/** The bounds, so weighted, add up to a negative number. */
export function byCombination(weights: Weights): Refutation {
  const common = [...weights.values()].reduce(gcd);
  const reduced = new Map([...weights].map(([fact, weight]) => [fact, weight / common]));
  return { kind: "combine", weights: reduced, uses: new Set(weights.keys()) };
}

/** If not, the refutation stands alone, and the other case need not be looked at. */
export function needsAssumption({ assumed, refutation }: Case): boolean {
  return conjunctsOf(assumed).some((conjunct) => refutation.uses.has(conjunct));
}

function usesOutside({ assumed, refutation }: Case): Conjunct[] {
  const own = new Set(conjunctsOf(assumed));
  return [...refutation.uses].filter((conjunct) => !own.has(conjunct));
}

export function byBranching(on: Either, ...cases: [Case, Case]): Refutation {
  const alone = cases.find((each) => !needsAssumption(each));
  return alone?.refutation ?? { kind: "branch", on, cases, uses: new Set([on, ...cases.flatMap(usesOutside)]) };
}

/** Each of the two bounds is the complement of the other. */
export function byDivision(...cases: [Case<Bound>, Case<Bound>]): Refutation {
  const alone = cases.find((each) => !needsAssumption(each));
  return alone?.refutation ?? { kind: "divide", cases, uses: new Set(cases.flatMap(usesOutside)) };
}
