// How an expression uses a variable.
import {
  countUses,
  type Expression,
  isUseOf,
  mentions,
  type Of,
  partsOf,
  subexpressions,
  type Variable,
} from "../expressions.ts";

/** The most times that one evaluation can need the variable. */
export function mostUses(expression: Expression, variable: Variable): number {
  const inside = (part: Expression): number => mostUses(part, variable);
  switch (expression.kind) {
    case "variable":
      return Number(expression.variable === variable);
    case "function":
      return mentions(expression, variable) ? Infinity : 0;
    case "match":
      return inside(expression.subject) + Math.max(...expression.branches.map(({ body }) => inside(body)));
    default:
      return partsOf(expression).reduce((sum, part) => sum + inside(part), 0);
  }
}

/** Whether every evaluation needs the variable. */
export function isAlwaysUsed(expression: Expression, variable: Variable): boolean {
  const inside = (part: Expression): boolean => isAlwaysUsed(part, variable);
  if (expression.kind === "match")
    return inside(expression.subject) || expression.branches.every(({ body }) => inside(body));
  return expression.kind === "absurd" || isUseOf(expression, variable) || partsOf(expression).some(inside);
}

export function isOnlyApplied(expression: Expression, variable: Variable): boolean {
  const calls = subexpressions(expression).filter((part) => part.kind === "apply" && isUseOf(part.head, variable));
  return calls.length === countUses(expression, variable);
}

/** Equality, for expressions that bind nothing. */
export function isSame(first: Expression, second: Expression): boolean {
  const labelOf = (expression: Expression): unknown => {
    switch (expression.kind) {
      case "variable":
        return expression.variable;
      case "call":
        return expression.name;
      case "construct":
        return `${expression.inductive} ${expression.index}`;
      case "foreign":
        return expression.code;
      case "apply":
      case "cast":
      case "erased":
      case "absurd":
        return expression.kind;
      default:
        return expression;
    }
  };
  const [left, right] = [partsOf(first), partsOf(second)];
  return (
    labelOf(first) === labelOf(second) &&
    left.length === right.length &&
    left.every((part, at) => isSame(part, right[at]))
  );
}

/** Whether each branch builds again what it took apart. */
export function rebuildsSubject({ inductive, branches }: Of<"match">): boolean {
  return branches.every(
    ({ fields, body }, index) =>
      body.kind === "construct" &&
      body.inductive === inductive &&
      body.index === index &&
      body.args.every((arg, at) => isUseOf(arg, fields[at])),
  );
}
