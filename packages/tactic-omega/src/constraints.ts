import { evaluate, type Linear, type Model } from "./linear.ts";

/** Says that `0 <= form`. */
export interface Bound {
  readonly kind: "bound";
  readonly form: Linear;
}

export interface Pair<Kind> {
  readonly kind: Kind;
  readonly left: Constraint;
  readonly right: Constraint;
}

export type Either = Pair<"either">;

/** The twin of the checker's type `constraint`. Certificates point into it, so the two must have the same shape. */
export type Constraint = Bound | Pair<"both"> | Either;

export type Conjunct = Bound | Either;

export const bound = (form: Linear): Bound => ({ kind: "bound", form });
export const both = (left: Constraint, right: Constraint): Constraint => ({ kind: "both", left, right });
export const either = (left: Constraint, right: Constraint): Constraint => ({ kind: "either", left, right });

export function conjunctsOf(constraint: Constraint): Conjunct[] {
  return constraint.kind === "both"
    ? [...conjunctsOf(constraint.left), ...conjunctsOf(constraint.right)]
    : [constraint];
}

export function isSatisfied(constraint: Constraint, model: Model): boolean {
  switch (constraint.kind) {
    case "bound":
      return evaluate(constraint.form, model) >= 0n;
    case "both":
      return isSatisfied(constraint.left, model) && isSatisfied(constraint.right, model);
    case "either":
      return isSatisfied(constraint.left, model) || isSatisfied(constraint.right, model);
  }
}
