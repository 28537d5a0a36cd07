// The facts that `lia` and `nia` add when there are products: each is linear once its monomials are taken as unknowns.
import type { Scope, Term } from "@bantam/sdk";
import type { Constraint } from "./constraints.ts";
import { combine, complement, isConstant, type Linear, shift, variableForm } from "./linear.ts";
import type { Problem } from "./problem.ts";
import type { Unknown } from "./unknowns.ts";
import { theory } from "./vocabulary.ts";

/** The products are as many as the square of this. */
const MOST_BOUNDS = 40;

const keyOf = ({ summands, constant }: Linear): string => `${summands.join(" ")};${constant}`;

/** Those that some case assumes, and not only those that all do. */
function boundsIn(constraints: readonly Constraint[]): Linear[] {
  const forms = new Map<string, Linear>();
  const seen = new Set(constraints);
  for (const constraint of seen) {
    if (constraint.kind !== "bound") seen.add(constraint.left).add(constraint.right);
    else if (!isConstant(constraint.form)) forms.set(keyOf(constraint.form), constraint.form);
  }
  return [...forms.values()].slice(0, MOST_BOUNDS);
}

/**
 * Proofs about multiples of an equation, and about products of the bounds of two factors. With `isFull`, also about
 * squares, and about products of any two bounds.
 */
export function productFacts(
  scope: Scope,
  problem: Problem,
  constraints: readonly Constraint[],
  isFull: boolean,
): Term[] {
  const { terms, expressions } = problem;
  const { monomials } = expressions.unknowns;
  const lemma = (name: string, ...args: Term[]): Term => theory.rules.member(name).term(scope, ...args);
  const injected = ({ domain, term }: Unknown): Term => (domain === "natural" ? terms.call("inject_nat", term) : term);
  const termOf = ({ summands, constant }: Linear): Term =>
    summands.reduce((sum, [variable, coefficient]) => {
      const product = (rest: Term, factor: Unknown): Term => terms.call("Zmult", rest, injected(factor));
      return terms.call("Zplus", sum, monomials[variable].reduce(product, terms.integer(coefficient)));
    }, terms.integer(constant));

  const factors = [...new Set(monomials.filter(({ length }) => length > 1).flat())];
  // Each factor is at least 1 or at most 0, and at least 0 or at most -1.
  const signs = factors
    .flatMap(({ variable }) => [0n, -1n].map((by) => shift(variableForm(variable), by)))
    .flatMap((form) => [form, complement(form)]);
  const given = boundsIn(constraints);
  const keys = new Set(given.map(keyOf));
  const isOfFactor = ({ summands }: Linear): boolean =>
    summands.length === 1 && factors.some(({ variable }) => variable === summands[0][0]);
  const bounds = (
    isFull ? [...given, ...signs.filter((form) => !keys.has(keyOf(form)))] : given.filter(isOfFactor)
  ).map(termOf);
  const equations = given.filter((form) => form.summands[0][1] > 0n && keys.has(keyOf(combine(-1n, form, 0n, form))));
  const values = factors.map(injected);
  const squared = isFull
    ? [...values, ...values.flatMap((a, at) => values.slice(at + 1).map((b) => terms.call("Zminus", a, b)))]
    : [];
  return [
    ...bounds.flatMap((a, at) => bounds.slice(at).map((b) => lemma("product_of_bounds", a, b))),
    ...equations.flatMap((form) => values.map((value) => lemma("product_of_equation", termOf(form), value))),
    ...squared.map((value) => lemma("square_sign", value)),
  ];
}
