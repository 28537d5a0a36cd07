import {
  type Expression,
  mapSubexpressions,
  matchPattern,
  type Pattern,
  patternOfExpression,
} from "@bantam/elaborator";
import type { Term } from "@bantam/kernel";
import { locating, type Scope } from "@bantam/kernel/host";
import type { Tree } from "@bantam/syntax";
import { expressionAt, isConstant, storedExpression } from "./terms.ts";
import { freshBindings, type Reading } from "./values.ts";

/** A pattern whose variables are written `?x`. That of number `i` is `names[i]`. */
export interface NamedPattern {
  readonly pattern: Pattern;
  readonly names: readonly string[];
}

/** Leaves `?x` as it is, where it would otherwise be the existential variable of that name. */
export const keepingNamedHoles = {
  namedHole: (name: string, args: readonly Expression[] | undefined, span: Expression["span"]): Expression => ({
    kind: "namedHole",
    name,
    arguments: args?.length ? args : undefined,
    span,
  }),
};

/** A memo, for the patterns of definitions that mention no variable. The others have `undefined`. */
const constantPatterns = new WeakMap<Expression, NamedPattern | undefined>();

export function readNamedPattern(at: Reading, tree: Tree): NamedPattern {
  const stored = storedExpression(tree);
  if (!stored) return buildPattern(at, tree);
  if (!constantPatterns.has(stored))
    constantPatterns.set(stored, isConstant(stored) ? buildPattern(at, tree) : undefined);
  return constantPatterns.get(stored) ?? buildPattern(at, tree);
}

function buildPattern(at: Reading, tree: Tree): NamedPattern {
  const names: string[] = [];
  const numbered = (expression: Expression): Expression => {
    if (expression.kind !== "namedHole") return mapSubexpressions(expression, numbered);
    if (!names.includes(expression.name)) names.push(expression.name);
    const { name, arguments: args, span } = expression;
    return { kind: "metavariable", number: names.indexOf(name), arguments: args, span };
  };
  const expression = numbered(expressionAt(at, tree, keepingNamedHoles));
  return { pattern: locating(tree.span, () => patternOfExpression(at.goal, expression)), names };
}

export function namedPattern(scope: Scope, tree: Tree): NamedPattern {
  return readNamedPattern({ goal: scope, bindings: freshBindings(undefined) }, tree);
}

/** The values of a pattern's variables by their names, or `undefined` if the term does not match. */
export function matchNamed(_scope: Scope, { pattern, names }: NamedPattern, term: Term): Map<string, Term> | undefined {
  const found = matchPattern(pattern, term, { headsTakeArguments: true });
  return found && new Map([...found].flatMap(([number, value]) => (number in names ? [[names[number], value]] : [])));
}
