import { Rational, type Scope, showTerm, solveInequalities, type Term } from "@bantam/sdk";
import { Expressions } from "./expressions.ts";
import type { Fact } from "./facts.ts";
import { call, type Fragment, positiveNumeral } from "./vocabulary.ts";

/** Values under which all the facts hold. */
export type Model = readonly { readonly unknown: Term; readonly value: Rational }[];

export type Verdict =
  { readonly kind: "absurd"; readonly proof: Term } | { readonly kind: "consistent"; readonly model: Model };

/** The facts are read anew, so that the proof mentions only the unknowns that it needs. */
function proofOfFalse(scope: Scope, fragment: Fragment, weighted: readonly (readonly [Fact, bigint])[]): Term {
  const expressions = new Expressions(scope, fragment);
  const weighting = weighted.reduceRight(
    (rest, [{ low, high, isStrict }, weight]) => {
      const sides = [low, high].map((side) => expressions.read(side).syntax);
      return call(scope, "Weigh", positiveNumeral(scope, weight), call(scope, `${isStrict}`), ...sides, rest);
    },
    call(scope, "Done"),
  );
  const computation = call(scope, "refl_equal", call(scope, "bool"), call(scope, "true"));
  const proofs = weighted.map(([{ proof }]) => proof);
  return call(scope, "by_weighting", expressions.table(), weighting, computation, ...proofs);
}

export function findContradiction(scope: Scope, fragment: Fragment, facts: readonly Fact[]): Verdict {
  const expressions = new Expressions(scope, fragment);
  const inequalities = facts.map(({ low, high, isStrict }) => {
    const [small, large] = [expressions.read(low), expressions.read(high)];
    return { form: large.form.minus(small.form), isStrict };
  });
  const { unknowns } = expressions;
  const outcome = solveInequalities(inequalities, scope.workspace.poll);
  if (outcome.kind === "solution")
    return {
      kind: "consistent",
      model: unknowns.map((unknown, at) => ({ unknown, value: outcome.values.get(at) ?? Rational.ZERO })),
    };
  const weighted = [...outcome.weights].map(([position, weight]) => [facts[position], weight] as const);
  return { kind: "absurd", proof: proofOfFalse(scope, fragment, weighted) };
}

/** `foreign` is the goal, if it is not a comparison. */
export function describeFailure(scope: Scope, model: Model, foreign: Term | undefined): string {
  const lines = ["Fourier can't solve this system."];
  if (foreign)
    lines.push(`It treated ${showTerm(scope, foreign)} as unknown: that is not a comparison of real numbers.`);
  const values = model.map(({ unknown, value }) => `${showTerm(scope, unknown)} = ${value.toString()}`).join(", ");
  if (values) lines.push(`${foreign ? "The hypotheses allow" : "Counterexample:"} ${values}.`);
  else if (!foreign) lines.push("The goal is false, and the hypotheses are consistent.");
  const opaque = model
    .filter(({ unknown }) => unknown.kind !== "variable")
    .map(({ unknown }) => showTerm(scope, unknown));
  if (opaque.length > 0) lines.push(`It treated as unknown: ${opaque.join(", ")}.`);
  return lines.join("\n");
}
