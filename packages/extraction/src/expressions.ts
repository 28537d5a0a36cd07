// The language between Coq's and the three targets: an ML in which a variable is known by its identity.
import type { Scheme } from "./types.ts";

export interface Variable {
  /** Only a suggestion for the printer. */
  readonly name: string;
  readonly isRecursive?: boolean;
}

export interface Branch {
  readonly fields: readonly Variable[];
  readonly body: Expression;
}

export interface Binding {
  readonly variable: Variable;
  readonly value: Expression;
}

/** Parameters with their body. */
export interface Routine {
  readonly name: string;
  readonly parameters: readonly Variable[];
  readonly body: Expression;
}

type Args = readonly Expression[];

export type Expression =
  | { readonly kind: "variable"; readonly variable: Variable }
  /** Stands for a proof or a type. */
  | { readonly kind: "erased" }
  /** Proved never to be reached. */
  | { readonly kind: "absurd" }
  | { readonly kind: "function"; readonly parameter: Variable; readonly body: Expression }
  | { readonly kind: "apply"; readonly head: Expression; readonly args: Args }
  /** A constant, with exactly the arguments of its signature. */
  | { readonly kind: "call"; readonly name: string; readonly args: Args }
  | { readonly kind: "construct"; readonly inductive: string; readonly index: number; readonly args: Args }
  | {
      readonly kind: "match";
      readonly inductive: string;
      readonly subject: Expression;
      readonly branches: readonly Branch[];
    }
  | { readonly kind: "let"; readonly variable: Variable; readonly value: Expression; readonly body: Expression }
  | { readonly kind: "fix"; readonly bindings: readonly Binding[]; readonly body: Expression }
  /** A co-inductive value that is not computed until it is matched. */
  | { readonly kind: "delay"; readonly inductive: string; readonly body: Expression }
  /** A long chain of one constructor, which no compiler would read if it were written out. */
  | { readonly kind: "repeat"; readonly count: number; readonly step: Expression; readonly base: Expression }
  // The rest appear only after simplification.
  /** Code that the user gave. */
  | { readonly kind: "foreign"; readonly code: string; readonly scheme: Scheme; readonly args: Args }
  | { readonly kind: "conditional"; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
  /** It starts at its first entry. */
  | { readonly kind: "loop"; readonly label: Variable; readonly entries: readonly Routine[]; readonly args: Args }
  | { readonly kind: "jump"; readonly label: Variable; readonly entry: number; readonly args: Args }
  | { readonly kind: "cast"; readonly body: Expression };

export type Of<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

export const ERASED: Expression = { kind: "erased" };
export const ABSURD: Expression = { kind: "absurd" };

export const use = (variable: Variable): Expression => ({ kind: "variable", variable });

export const isUseOf = (expression: Expression, variable: Variable): boolean =>
  expression.kind === "variable" && expression.variable === variable;

export const functionOf = (parameters: readonly Variable[], last: Expression): Expression =>
  parameters.reduceRight<Expression>((body, parameter) => ({ kind: "function", parameter, body }), last);

export function applied(head: Expression, args: Args): Expression {
  if (args.length === 0) return head;
  return head.kind === "apply" ? { ...head, args: [...head.args, ...args] } : { kind: "apply", head, args };
}

export function splitFunction(expression: Expression): { parameters: Variable[]; body: Expression } {
  const parameters: Variable[] = [];
  let body = expression;
  for (; body.kind === "function"; body = body.body) parameters.push(body.parameter);
  return { parameters, body };
}

type Rewrite = (expression: Expression) => Expression;

export function mapParts(expression: Expression, map: Rewrite): Expression {
  const each = (args: Args): Args => args.map((arg) => map(arg));
  const inside = <Part extends { body: Expression }>(part: Part): Part => ({ ...part, body: map(part.body) });
  switch (expression.kind) {
    case "variable":
    case "erased":
    case "absurd":
      return expression;
    case "function":
    case "delay":
    case "cast":
      return inside(expression);
    case "apply":
      return { ...expression, head: map(expression.head), args: each(expression.args) };
    case "call":
    case "construct":
    case "foreign":
    case "jump":
      return { ...expression, args: each(expression.args) };
    case "match":
      return { ...expression, subject: map(expression.subject), branches: expression.branches.map(inside) };
    case "let":
      return inside({ ...expression, value: map(expression.value) });
    case "fix":
      return inside({
        ...expression,
        bindings: expression.bindings.map(({ variable, value }) => ({ variable, value: map(value) })),
      });
    case "repeat":
      return { ...expression, step: map(expression.step), base: map(expression.base) };
    case "conditional":
      return { ...expression, test: map(expression.test), yes: map(expression.yes), no: map(expression.no) };
    case "loop":
      return { ...expression, args: each(expression.args), entries: expression.entries.map(inside) };
  }
}

export function partsOf(expression: Expression): Expression[] {
  const parts: Expression[] = [];
  mapParts(expression, (part) => {
    parts.push(part);
    return part;
  });
  return parts;
}

/** An expression and all that it holds. */
export function subexpressions(expression: Expression): Expression[] {
  const found = [expression];
  for (const each of found) found.push(...partsOf(each));
  return found;
}

export const sizeOf = (expression: Expression): number => subexpressions(expression).length;

export const countUses = (expression: Expression, variable: Variable): number =>
  subexpressions(expression).filter((part) => isUseOf(part, variable)).length;

export const mentions = (expression: Expression, variable: Variable): boolean =>
  isUseOf(expression, variable) || partsOf(expression).some((part) => mentions(part, variable));

/** Rewrites the places whose value is the value of the whole. */
export function mapTails(expression: Expression, map: Rewrite): Expression {
  const inside = <Part extends { body: Expression }>(part: Part): Part => ({ ...part, body: mapTails(part.body, map) });
  switch (expression.kind) {
    case "let":
    case "fix":
      return inside(expression);
    case "match":
      return { ...expression, branches: expression.branches.map(inside) };
    case "conditional":
      return { ...expression, yes: mapTails(expression.yes, map), no: mapTails(expression.no, map) };
    case "loop":
      return { ...expression, entries: expression.entries.map(inside) };
    default:
      return map(expression);
  }
}

export function tailsOf(expression: Expression): Expression[] {
  const tails: Expression[] = [];
  mapTails(expression, (tail) => {
    tails.push(tail);
    return tail;
  });
  return tails;
}

/** What costs nothing to compute again. */
export function isAtom(expression: Expression): boolean {
  const { kind } = expression;
  if (kind === "construct" || kind === "call") return expression.args.length === 0;
  return kind === "variable" || kind === "erased" || kind === "absurd";
}
