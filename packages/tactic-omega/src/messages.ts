import { type Goal, hypothesis, showTerm, sortFamilyOf } from "@bantam/sdk";
import type { Constraint } from "./constraints.ts";
import { absolute, type Linear, type Model } from "./linear.ts";
import type { Problem } from "./problem.ts";
import type { Refutation } from "./refutations.ts";

export function constraintsOf({ premises, conclusion }: Problem): Constraint[] {
  return [...premises.map(({ formula }) => formula.ifTrue), conclusion.ifFalse];
}

function variablesIn(constraints: readonly Constraint[]): number[] {
  const variables = new Set<number>();
  const seen = new Set(constraints);
  for (const constraint of seen) {
    if (constraint.kind === "bound") for (const [variable] of constraint.form.summands) variables.add(variable);
    else seen.add(constraint.left).add(constraint.right);
  }
  return [...variables].sort((a, b) => a - b);
}

/** Words a problem and its outcome. */
export class Messages {
  constructor(
    private readonly goal: Goal,
    private readonly problem: Problem,
  ) {}

  failure(tactic: string, model: Model): string {
    const { goal, problem } = this;
    const { unknowns, defined, explained } = problem.expressions;
    const shown = variablesIn(constraintsOf(problem)).filter((variable) => {
      const factors = unknowns.monomials[variable];
      return factors.length > 1 || !defined.has(factors[0]);
    });
    const values = shown.map((variable) => `${this.variable(variable)} = ${model.get(variable) ?? 0n}`).join(", ");
    const opaque = shown.filter((variable) => {
      const factors = unknowns.monomials[variable];
      return factors.length > 1 || (factors[0].term.kind !== "variable" && !explained.has(factors[0]));
    });
    const ignored = [...problem.assumptions]
      .filter(([name, { foreign }]) => foreign && sortFamilyOf(goal, hypothesis(goal, name).type) === "Prop")
      .map(([name]) => name);
    const { foreign } = problem.conclusion;
    const verdict = foreign ? "The hypotheses allow" : "Counterexample:";
    return [
      `${tactic} can't solve this system.`,
      foreign && `It treated ${showTerm(goal, foreign)} as unknown: that is not a quantifier-free formula on nat or Z.`,
      values ? `${verdict} ${values}.` : !foreign && "The goal is false, and the hypotheses are consistent.",
      opaque.length > 0 && `It treated as unknown: ${opaque.map((variable) => this.variable(variable)).join(", ")}.`,
      ignored.length > 0 && `Not arithmetic, in whole or in part: ${ignored.join(", ")}.`,
    ]
      .filter(Boolean)
      .join("\n");
  }

  system(): string {
    return constraintsOf(this.problem)
      .map((constraint) => this.constraint(constraint))
      .join("\n");
  }

  steps(refutation: Refutation, indent = ""): string {
    if (refutation.kind === "combine") {
      const parts = [...refutation.weights].map(([fact, weight]) => `${weight} * (${this.constraint(fact)})`);
      return `${indent}Absurd: ${parts.join(" + ")}`;
    }
    return refutation.cases
      .map((each) => `${indent}Case ${this.constraint(each.assumed)}\n${this.steps(each.refutation, `${indent}  `)}`)
      .join("\n");
  }

  private variable(variable: number): string {
    return this.problem.expressions.unknowns.monomials[variable].map(({ term }) => showTerm(this.goal, term)).join("*");
  }

  private form({ summands, constant }: Linear): string {
    return summands.reduce((text, [variable, coefficient]) => {
      const factor = absolute(coefficient) === 1n ? "" : `${absolute(coefficient)}*`;
      return `${text} ${coefficient < 0n ? "-" : "+"} ${factor}${this.variable(variable)}`;
    }, `${constant}`);
  }

  private constraint(constraint: Constraint): string {
    if (constraint.kind === "bound") return `0 <= ${this.form(constraint.form)}`;
    const connective = constraint.kind === "both" ? "/\\" : "\\/";
    return `(${this.constraint(constraint.left)} ${connective} ${this.constraint(constraint.right)})`;
  }
}
