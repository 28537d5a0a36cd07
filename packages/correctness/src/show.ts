import { betaApply, makeVariable, type Scope, showTerm, stripCasts, type Term } from "@bantam/sdk";
import { mention, replaceMentions } from "./dates.ts";
import { type FunctionType, hideEffect, type ValueType, type Variable } from "./types.ts";

/** A type in the syntax of `Global Variable`. */
export function showType(scope: Scope, type: ValueType, bound: readonly Variable[] = []): string {
  switch (type.kind) {
    case "pure":
      return showWithNames(scope, type.term, bound);
    case "reference":
      return `${showWithNames(scope, type.content, bound)} ref`;
    case "array":
      return `array ${showWithNames(scope, type.size, bound)} of ${showWithNames(scope, type.element, bound)}`;
    case "function":
      return showFunctionType(scope, type, [...bound, ...type.parameters]);
  }
}

function showWithNames(scope: Scope, term: Term, bound: readonly Variable[]): string {
  const named = replaceMentions(term, ({ key, date }) =>
    mention(bound.find((variable) => variable.key === key)?.name ?? key, date),
  );
  return showTerm(scope, named).replaceAll(/\s*\n\s*/g, " ");
}

function showFunctionType(scope: Scope, { parameters, body }: FunctionType, bound: readonly Variable[]): string {
  const predicate = body.postcondition && stripCasts(body.postcondition.term);
  const result = (predicate?.kind === "lambda" && predicate.name) || "result";
  const clause = (keyword: string, variables: readonly Variable[]): string[] => {
    const names = variables.map(({ name }) => name).sort();
    return names.length > 0 ? [`${keyword} ${names.join(",")}`] : [];
  };
  return [
    `fun ${parameters.map(({ name, type }) => `(${name}:${showType(scope, type, bound)})`).join("")}`,
    `returns ${result}:${showType(scope, body.result, bound)}`,
    ...clause("reads", hideEffect(body.effect, body.effect.outputs).inputs),
    ...clause("writes", body.effect.outputs),
    ...body.preconditions.map(({ term }) => `pre ${showWithNames(scope, term, bound)}`),
    ...(predicate ? [`post ${showWithNames(scope, betaApply(predicate, [makeVariable(result)]), bound)}`] : []),
    "end",
  ].join(" ");
}
