import { type Goal, makeLet, makeVariable, type Scope, type Term, typeOf } from "@bantam/sdk";
import type { Problem } from "./problem.ts";
import { readSuccessors, vocabulary, type Word } from "./vocabulary.ts";

const OPERATORS: readonly (Word | undefined)[] = ["plus", "mult", "minus", "pred"];

function hasNaturalOperator(scope: Scope, term: Term): boolean {
  const { count, rest } = readSuccessors(scope, term);
  const { word } = vocabulary.read(scope, rest);
  return OPERATORS.includes(word) || (count > 0 && word !== "O");
}

/** Whether Coq 7.2 splits this arithmetic hypothesis, or rewrites it on the way from `nat` to `Z`. */
function isTakenApart(scope: Scope, statement: Term): boolean {
  const { word, args } = vocabulary.read(scope, statement);
  if (word === "not") return isTakenApart(scope, args[0]);
  return (
    statement.kind === "product" ||
    word === "and" ||
    word === "or" ||
    args.some((part) => hasNaturalOperator(scope, part))
  );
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
    return type && assumptions.get(name)?.syntax.kind === "node" && isTakenApart(goal, type);
  });
  const named = expressions.unknowns.monomials
    .flat()
    .filter(({ domain, term }) => domain === "natural" || term.kind !== "variable");
  return [...takenApart.map(({ name }) => makeVariable(name)), ...named.map(({ term }) => term)].reduce(
    (body, term) => makeLet("kept", term, typeOf(goal, term), body),
    proof,
  );
}
