// Views of expressions that the matching of notations needs.
import { equalTerms, type Reference } from "@bantam/sdk";
import {
  type CasePattern,
  type Equation,
  type Expression,
  isReference,
  mapSubexpressions,
  type Name,
} from "@bantam/sdk/dialect";

const span = undefined;

export interface Call {
  readonly head: Expression;
  readonly args: readonly Expression[];
}

/** The head of an expression and all its arguments, also where it holds them as one term. */
export function callOf(expression: Expression): Call {
  let head = expression;
  let args: readonly Expression[] = [];
  for (; head.kind === "application"; head = head.head)
    args = args.length === 0 ? head.arguments : [...head.arguments, ...args];
  if (head.kind !== "term" || head.term.kind !== "application") return { head, args };
  const own = head.term.args.map((term): Expression => ({ kind: "term", term, span }));
  return { head: { kind: "term", term: head.term.head, span }, args: [...own, ...args] };
}

export const applied = (head: Expression, args: readonly Expression[]): Expression =>
  args.length === 0 ? head : { kind: "application", head, arguments: args, span };

export function referenceOf(expression: Expression): Reference | undefined {
  return expression.kind === "term" && isReference(expression.term) ? expression.term : undefined;
}

/** Whether a name occurs free, as a local or as a hypothesis. */
export function mentionsName(whole: Expression, name: string): boolean {
  const pending = [whole];
  const visit = (part: Expression, bound: readonly Name[]): Expression => {
    if (!bound.includes(name)) pending.push(part);
    return part;
  };
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (variableName(next) === name) return true;
    mapSubexpressions(next, visit);
  }
  return false;
}

export function variableName(expression: Expression): Name {
  if (expression.kind === "local") return expression.name;
  return expression.kind === "term" && expression.term.kind === "variable" ? expression.term.name : undefined;
}

/** The clause of `fun x => let 'p := x in body`, which is written `fun 'p => body`. */
export function patternClause({
  name,
  body,
}: {
  readonly name: Name;
  readonly body: Expression;
}): Equation | undefined {
  if (body.kind !== "cases" || body.style !== "pattern" || body.returnType || name === undefined) return undefined;
  const [[subject], [clause]] = [body.subjects, body.equations];
  const isOnlyUse = subject.kind === "local" && subject.name === name && !mentionsName(clause.body, name);
  return isOnlyUse ? clause : undefined;
}

interface Renaming {
  readonly left: readonly Name[];
  readonly right: readonly Name[];
  readonly outer: Renaming | undefined;
}

function areSameLocal(left: string, right: string, renaming: Renaming | undefined): boolean {
  for (let link = renaming; link; link = link.outer) {
    const [own, other] = [link.left.lastIndexOf(left), link.right.lastIndexOf(right)];
    if (own >= 0 || other >= 0) return own === other;
  }
  return left === right;
}

function patternShape(pattern: CasePattern): string {
  return pattern.kind === "variable"
    ? "_"
    : `(${pattern.constructor.index} ${pattern.arguments.map(patternShape).join(" ")})`;
}

/** Compares two expressions but for their parts. */
function haveSameRoot(left: Expression, right: Expression, renaming: Renaming | undefined): boolean {
  if (left.kind === "term") return right.kind === "term" && equalTerms(left.term, right.term);
  if (left.kind === "local") return right.kind === "local" && areSameLocal(left.name, right.name, renaming);
  if (left.kind === "sort") return right.kind === "sort" && left.sort === right.sort;
  if (left.kind === "metavariable") return right.kind === "metavariable" && left.number === right.number;
  if (left.kind === "namedHole") return right.kind === "namedHole" && left.name === right.name;
  if (left.kind !== "cases" || right.kind !== "cases") return left.kind === right.kind;
  const shape = ({ equations }: typeof left): string =>
    equations.flatMap(({ patterns }) => patterns.map(patternShape)).join();
  return shape(left) === shape(right);
}

function partsOf(expression: Expression): (readonly [Expression, readonly Name[]])[] {
  const parts: (readonly [Expression, readonly Name[]])[] = [];
  mapSubexpressions(expression, (part, bound) => {
    parts.push([part, bound]);
    return part;
  });
  return parts;
}

/** Up to the names of bound variables. A hole is the same as anything. */
export function areSameExpression(first: Expression, second: Expression): boolean {
  const pending: (readonly [Expression, Expression, Renaming | undefined])[] = [[first, second, undefined]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [left, right, outer] = next;
    if (left.kind === "hole" || right.kind === "hole") continue;
    if (!haveSameRoot(left, right, outer)) return false;
    const [own, other] = [partsOf(left), partsOf(right)];
    if (own.length !== other.length) return false;
    own.forEach(([part, bound], index) => {
      const renaming = bound.length === 0 ? outer : { left: bound, right: other[index][1], outer };
      pending.push([part, other[index][0], renaming]);
    });
  }
  return true;
}
