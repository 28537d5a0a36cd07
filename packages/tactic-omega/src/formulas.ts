import { type Expression, node, quoted, type Syntax } from "./expressions.ts";
import type { Term } from "@bantam/sdk";
import { both, bound, type Constraint, either } from "./constraints.ts";
import { combine, complement, constantForm } from "./linear.ts";

/** A formula of the checker, with the constraints that its functions `if_true` and `if_false` give. */
export interface Formula {
  readonly syntax: Syntax;
  readonly ifTrue: Constraint;
  readonly ifFalse: Constraint;
  /** The first proposition in it that is not arithmetic. */
  readonly foreign: Term | undefined;
}

export type Comparison = "Equal" | "AtMost" | "Less" | "AtLeast" | "Greater" | "NatEqual" | "NatAtMost";

const atMost = (a: Expression, b: Expression): Constraint => bound(combine(1n, b.form, -1n, a.form));
const less = (a: Expression, b: Expression): Constraint => bound(complement(combine(1n, a.form, -1n, b.form)));

function constraintsOf(comparison: Comparison, a: Expression, b: Expression): [Constraint, Constraint] {
  switch (comparison) {
    case "Equal":
    case "NatEqual":
      return [both(atMost(a, b), atMost(b, a)), either(less(a, b), less(b, a))];
    case "AtMost":
    case "NatAtMost":
      return [atMost(a, b), less(b, a)];
    case "Less":
      return [less(a, b), atMost(b, a)];
    case "AtLeast":
      return [atMost(b, a), less(a, b)];
    case "Greater":
      return [less(b, a), atMost(a, b)];
  }
}

export function compare(comparison: Comparison, a: Expression, b: Expression): Formula {
  const [ifTrue, ifFalse] = constraintsOf(comparison, a, b);
  return { syntax: node(comparison, a.syntax, b.syntax), ifTrue, ifFalse, foreign: undefined };
}

function connect(constructor: string, a: Formula, b: Formula, ifTrue: Constraint, ifFalse: Constraint): Formula {
  return { syntax: node(constructor, a.syntax, b.syntax), ifTrue, ifFalse, foreign: a.foreign ?? b.foreign };
}

export const conjunction = (a: Formula, b: Formula): Formula =>
  connect("Conjunction", a, b, both(a.ifTrue, b.ifTrue), either(a.ifFalse, b.ifFalse));

export const disjunction = (a: Formula, b: Formula): Formula =>
  connect("Disjunction", a, b, either(a.ifTrue, b.ifTrue), both(a.ifFalse, b.ifFalse));

export const implication = (a: Formula, b: Formula): Formula =>
  connect("Implication", a, b, either(a.ifFalse, b.ifTrue), both(a.ifTrue, b.ifFalse));

const settled = (holds: boolean): Constraint => bound(constantForm(holds ? 0n : -1n));

export function truthValue(value: boolean): Formula {
  const syntax = node(value ? "Truth" : "Falsity");
  return { syntax, ifTrue: settled(value), ifFalse: settled(!value), foreign: undefined };
}

export const negation = (formula: Formula): Formula => implication(formula, truthValue(false));

/** A proposition from which nothing follows, true or false. */
export function other(term: Term, foreign: Term | undefined): Formula {
  return { syntax: quoted("Other", term), ifTrue: settled(true), ifFalse: settled(true), foreign };
}
