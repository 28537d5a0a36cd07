// How the tactics of logic read a statement.
import {
  arrow,
  headOf,
  hnf,
  normalBetaIota,
  type Goal,
  hypotheses,
  type InductiveInstance,
  isRecursive,
  occursBound,
  roles,
  type Scope,
  type Term,
} from "@bantam/sdk";
import { isEmpty, isUnit, readImplication, readInductive } from "@bantam/tactic-tauto/parts";

const { logic } = roles;

/** Which inductive types are connectives: those shaped like `and` and `or`, or records and all sums too. */
export type Connectives = "binary" | "any";

/** The constructors of a conjunction take one parameter each after the other; so do those of a disjunction, together. */
function isConnective({ inductive, indices }: InductiveInstance, connectives: Connectives): boolean {
  const { constructors, parameterCount } = inductive;
  if (indices.length > 0 || inductive.indices.length > 0 || isRecursive(inductive)) return false;
  if (constructors.length > 1 && constructors.some(({ argumentCount }) => argumentCount !== 1)) return false;
  if (connectives === "any") return constructors.length > 0 && !constructors.some((each) => each.argumentCount === 0);
  const parameters = constructors.flatMap((each) =>
    each.arguments.map(({ type }, earlier) => (type.kind === "bound" ? parameterCount - 1 - type.index + earlier : -1)),
  );
  return parameterCount === 2 && parameters.join() === "0,1";
}

/** The instance that a statement is, if it is a conjunction or a disjunction as `wanted` says. */
export function readConnective(
  scope: Scope,
  type: Term,
  wanted: "conjunction" | "disjunction",
  connectives: Connectives,
): InductiveInstance | undefined {
  const instance = readInductive(scope, type);
  if (!instance || (instance.inductive.constructors.length === 1) !== (wanted === "conjunction")) return undefined;
  return isConnective(instance, connectives) ? instance : undefined;
}

export function unfoldedNegation(scope: Scope, type: Term): Term | undefined {
  const [negated] = logic.not.match(scope, type, 1) ?? [];
  return negated && arrow(negated, logic.False.term(scope));
}

export function unfoldedEquivalence(scope: Scope, type: Term): Term | undefined {
  const [a, b] = logic.iff.match(scope, type, 2) ?? [];
  return a && logic.and.term(scope, arrow(a, b), arrow(b, a));
}

export interface Conditional {
  readonly name: string;
  readonly premise: Term;
  readonly conclusion: Term;
}

export function conditionalsOf(goal: Goal): Conditional[] {
  return hypotheses(goal).flatMap(({ name, type }) => {
    const parts = readImplication(type);
    return parts ? [{ name, ...parts }] : [];
  });
}

/** A statement with its definitions unfolded, if that shows a connective or a quantifier. */
export function exposedFormula(scope: Scope, statement: Term): Term {
  const { kind } = headOf(statement);
  if (kind === "product" || kind === "inductive" || kind === "sort") return statement;
  const reduced = hnf(scope, statement);
  const instance = readInductive(scope, reduced);
  const isFormula =
    reduced.kind === "product" ||
    (instance && (isEmpty(instance) || isUnit(instance) || isConnective(instance, "any")));
  return isFormula ? normalBetaIota(scope, reduced) : statement;
}

export function isSum(scope: Scope, statement: Term): boolean {
  const instance = readInductive(scope, statement);
  return instance !== undefined && isConnective(instance, "any");
}

/** Whether a later part of a conjunction speaks of an earlier one. */
export function isExistential({ inductive }: InductiveInstance): boolean {
  return inductive.constructors[0].arguments.some(({ type }, earlier) => earlier > 0 && occursBound(type, 0, earlier));
}
