import type { Name } from "@bantam/kernel";
import type { Span } from "@bantam/kernel/host";
import type { CasePattern, Expression, SubjectBinding } from "./expression.ts";

/** The names that a pattern binds, from left to right. */
export function patternNames(pattern: CasePattern): string[] {
  const [own, parts] = pattern.kind === "variable" ? [pattern.name, []] : [pattern.alias, pattern.arguments];
  return [...parts.flatMap(patternNames), ...(own === undefined ? [] : [own])];
}

function bindingNames({ alias, family }: SubjectBinding): Name[] {
  return [...(family?.indices.flatMap(patternNames) ?? []), alias];
}

/** The expression with each of its immediate parts replaced. `map` is told the names that are bound around a part. */
export function mapSubexpressions(
  expression: Expression,
  map: (part: Expression, bound: readonly Name[]) => Expression,
): Expression {
  const here = (part: Expression): Expression => map(part, []);
  switch (expression.kind) {
    case "term":
    case "local":
    case "hole":
    case "sort":
    case "opaque":
      return expression;
    case "metavariable":
    case "namedHole":
      return expression.arguments ? { ...expression, arguments: expression.arguments.map(here) } : expression;
    case "application":
      return { ...expression, head: here(expression.head), arguments: expression.arguments.map(here) };
    case "lambda":
    case "product":
      return { ...expression, domain: here(expression.domain), body: map(expression.body, [expression.name]) };
    case "let": {
      const { name, type, value, body } = expression;
      return { ...expression, type: type && here(type), value: here(value), body: map(body, [name]) };
    }
    case "cast":
      return { ...expression, value: here(expression.value), type: here(expression.type) };
    case "cases": {
      const { predicate, subjects, bindings = [], returnType, equations } = expression;
      return {
        ...expression,
        predicate: predicate && here(predicate),
        subjects: subjects.map(here),
        returnType: returnType && map(returnType, bindings.flatMap(bindingNames)),
        equations: equations.map((equation) => ({ ...equation, body: map(equation.body, equation.names) })),
      };
    }
    case "case": {
      const { predicate, subject, branches } = expression;
      return {
        ...expression,
        predicate: predicate && here(predicate),
        subject: here(subject),
        branches: branches.map(here),
      };
    }
    case "if":
    case "destructuring": {
      const { subject, alias, returnType } = expression;
      const shared = { subject: here(subject), returnType: returnType && map(returnType, [alias]) };
      return expression.kind === "if"
        ? { ...expression, ...shared, whenTrue: here(expression.whenTrue), whenFalse: here(expression.whenFalse) }
        : { ...expression, ...shared, body: map(expression.body, expression.names) };
    }
    case "fix":
    case "cofix": {
      const names = expression.functions.map(({ name }) => name);
      const functions = expression.functions.map(({ name, type, body }) => ({
        name,
        type: here(type),
        body: map(body, names),
      }));
      return { ...expression, functions };
    }
  }
}

/** Whether an expression may use a binder of this name from around it. With `inHoles`, a placeholder may use any. */
export function mentionsLocal(expression: Expression, name: string, inHoles: boolean): boolean {
  if (expression.kind === "local") return expression.name === name;
  if (expression.kind === "opaque") return true;
  if (expression.kind === "hole") return inHoles && expression.role.kind === "placeholder";
  let isFound = false;
  mapSubexpressions(expression, (part, bound) => {
    isFound ||= !bound.includes(name) && mentionsLocal(part, name, inHoles);
    return part;
  });
  return isFound;
}

/** A pattern that may hold alternatives, as in `S (0 | 1)`. */
export type WrittenPattern =
  | Extract<CasePattern, { kind: "variable" }>
  | (Omit<Extract<CasePattern, { kind: "constructor" }>, "arguments"> & {
      readonly arguments: readonly WrittenPattern[];
    })
  | { readonly kind: "or"; readonly alternatives: readonly WrittenPattern[]; readonly span: Span | undefined };

/** The rows without alternatives that a row of patterns stands for, in the order in which they are tried. */
export function expandAlternatives(row: readonly WrittenPattern[]): CasePattern[][] {
  return row.reduce<CasePattern[][]>(
    (starts, pattern) => {
      const choices = alternativesOf(pattern);
      return starts.flatMap((start) => choices.map((choice) => [...start, choice]));
    },
    [[]],
  );
}

function alternativesOf(pattern: WrittenPattern): CasePattern[] {
  if (pattern.kind === "variable") return [pattern];
  if (pattern.kind === "or") return pattern.alternatives.flatMap(alternativesOf);
  return expandAlternatives(pattern.arguments).map((parts) => ({ ...pattern, arguments: parts }));
}
