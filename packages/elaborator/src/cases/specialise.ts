import { type Binder, lift, makeBound, makeVariable, occursBound, substituteInOrder, type Term } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { infersSimply } from "../elaboration/simple-inference.ts";
import { appliedConstructor, type ConstructorSignature } from "../terms/families.ts";
import { freshName, nameBinders } from "../terms/fresh-names.ts";
import { admits, aliasOf, preferredName, variablePattern } from "./patterns.ts";
import {
  type Closing,
  type Column,
  extend,
  fillColumn,
  newStandIn,
  type Problem,
  relocate,
  type Row,
} from "./problem.ts";

/** The rows that accept constructor `position`, with its subpatterns and its alias in place of their first pattern. */
function rowsFor(rows: readonly Row[], position: number, arity: number): Row[] {
  return rows
    .filter((row) => admits(row.patterns[0], position))
    .map((row) => {
      const [first, ...rest] = row.patterns;
      const parts =
        first.kind === "constructor"
          ? first.arguments
          : Array.from({ length: arity }, () => variablePattern(undefined));
      return { ...row, patterns: [...parts, variablePattern(aliasOf(first)), ...rest] };
    });
}

/** An argument that no row names is named after its declaration or its type, apart from the user's variables. */
function nameArguments(scope: Scope, rows: readonly Row[], binders: readonly Binder[]): Binder[] {
  const taken = new Set(rows.flatMap(({ equation }) => equation.names));
  const { context } = scope;
  const avoidsBinders = !infersSimply(scope);
  const isTaken = (name: string): boolean =>
    taken.has(name) || context.variable(name) !== undefined || (avoidsBinders && context.indexOf(name) !== undefined);
  return nameBinders(scope, binders).map((binder, position) => {
    const name = preferredName(rows, position) ?? freshName(binder.name ?? "x", isTaken);
    taken.add(name);
    return { ...binder, name };
  });
}

/** A column for each binder of a constructor. It has a stand-in if the result type or a later binder depends on it. */
function argumentColumns(inner: Scope, outer: Column, count: number, resultType: Term | undefined): Column[] {
  const indices = Array.from({ length: count }, (_, position) => count - 1 - position);
  const binders = indices.map((index) => inner.context.binder(index));
  return indices.map((index, position) => {
    const { name, type, value } = binders[position];
    const matters =
      resultType &&
      !value &&
      [resultType, ...binders.map((other) => other.type)].some((term) => occursBound(term, index));
    return {
      kind: "column",
      path: `${outer.path}.${position}`,
      depth: inner.context.depth,
      subject: makeBound(index),
      type,
      origin: value ? "definition" : "argument",
      indexStandIns: [],
      standIn: matters ? newStandIn(inner) : undefined,
      ...(outer.names && { names: [name] }),
    };
  });
}

function withStandIns(type: Term, columns: readonly Column[]): Term {
  if (columns.every(({ standIn }) => standIn === undefined)) return type;
  const values = columns.map(({ subject, standIn }) => (standIn === undefined ? subject : makeVariable(standIn)));
  return substituteInOrder(lift(type, columns.length, columns.length), values);
}

/** What is left of a problem once its first column is known to be built by constructor `position`. */
export function specialise(
  problem: Problem,
  column: Column,
  signature: ConstructorSignature,
  position: number,
): Problem {
  const count = signature.binders.length;
  const rows = rowsFor(problem.rows, position, count);
  const binders = nameArguments(problem.scope, rows, signature.binders);
  const extended = extend({ ...problem, rows }, binders, ({ patterns }) => patterns.slice(0, count).map(aliasOf));
  const { scope } = extended;
  const rebuilt = appliedConstructor(signature);
  const resultType = extended.resultType && fillColumn(extended.resultType, column, signature.indices, rebuilt);
  const columns = argumentColumns(scope, column, count, resultType);
  const closing: Closing = {
    kind: "closing",
    depth: scope.context.depth,
    subject: relocate(scope, column, column.subject),
    rebuilt,
    isRefined: signature.indices.length > 0 || column.standIn !== undefined,
  };
  return {
    ...extended,
    tasks: [...columns, closing, ...problem.tasks.slice(1)],
    resultType: resultType && withStandIns(resultType, columns),
    decisions: [...problem.decisions, { path: column.path, signature }],
  };
}
