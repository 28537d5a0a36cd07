import { type Goal, makeLet, makeVariable, type Term, typeOf } from "@bantam/sdk";
import type { Problem } from "./problem.ts";
import { names, readCall, readSuccessors } from "./vocabulary.ts";

const OPERATORS: readonly (string | undefined)[] = [names.plus, names.mult, names.minus, names.pred];

function hasNaturalOperator(term: Term): boolean {
  const { count, rest } = readSuccessors(term);
  const { name } = readCall(rest);
  return OPERATORS.includes(name) || (count > 0 && name !== names.O);
}

/** Whether Coq 7.2 splits this arithmetic hypothesis, or rewrites it on the way from `nat` to `Z`. */
function isTakenApart(statement: Term): boolean {
  const { name, args } = readCall(statement);
  if (name === names.not) return isTakenApart(args[0]);
  return statement.kind === "product" || name === names.and || name === names.or || args.some(hasNaturalOperator);
}

/**
 * Coq 7.2's proofs mention every hypothesis that they take apart and every unknown that they name, needed or not.
 * At the end of a section these become premises of the theorem, and scripts count on them.
 */
export function withSectionVariables(goal: Goal, { assumptions, expressions }: Problem, proof: Term): Term {
  const variables = goal.context.environment.sectionVariables();
  if (variables.length === 0) return proof;
  const takenApart = variables.filter(({ name }) => {
    const type = goal.context.variable(name)?.type;
    return type && assumptions.get(name)?.syntax.kind === "node" && isTakenApart(type);
  });
  const named = expressions.unknowns.monomials
    .flat()
    .filter(({ domain, term }) => domain === "natural" || term.kind !== "variable");
  return [...takenApart.map(({ name }) => makeVariable(name)), ...named.map(({ term }) => term)].reduce(
    (body, term) => makeLet("kept", term, typeOf(goal, term), body),
    proof,
  );
}
