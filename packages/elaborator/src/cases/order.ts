// Coq 7.2 analyses a column as soon as any row tests it, and scripts see the term that results. But the term doubles with
// each column that the first row does not test. Past a limit, a match only makes the tests that its first row needs.
import type { Environment } from "@bantam/kernel";
import type { CasePattern } from "../elaboration/expression.ts";
import { occursIn } from "../terms/occurrences.ts";
import { admits, variablePattern } from "./patterns.ts";
import { type Problem, relocate } from "./problem.ts";

type Matrix = readonly (readonly CasePattern[])[];

const isTest = (pattern: CasePattern): boolean => pattern.kind === "constructor";

/** The matrix of each constructor of the first column, before types are known. Those that no row names share one. */
function splitMatrix(environment: Environment, matrix: Matrix): { part: Matrix; copies: number }[] {
  const tests = matrix.map(([first]) => first).filter((first) => first.kind === "constructor");
  const arities = new Map<number, number>();
  for (const { constructor, arguments: parts } of tests)
    arities.set(constructor.index, Math.max(parts.length, arities.get(constructor.index) ?? 0));
  const partFor = (index: number | undefined, arity: number): Matrix =>
    matrix
      .filter((row) => admits(row[0], index))
      .map(([first, ...rest]) => {
        const given = first.kind === "constructor" ? first.arguments : [];
        return [...Array.from({ length: arity }, (_, at) => given.at(at) ?? variablePattern(undefined)), ...rest];
      });
  const others = environment.inductive(tests[0].constructor.inductive).constructors.length - arities.size;
  const named = [...arities].map(([index, arity]) => ({ part: partFor(index, arity), copies: 1 }));
  return others > 0 ? [...named, { part: partFor(undefined, 0), copies: others }] : named;
}

/** Whether a match makes more than `limit` analyses, from left to right, that the first row there has no use for. */
export function wastesMoreThan(limit: number, environment: Environment, whole: Matrix): boolean {
  const pending = [{ part: whole, copies: 1 }];
  let idle = 0;
  for (let next = pending.pop(); next && idle <= limit; next = pending.pop()) {
    const { part, copies } = next;
    if (part.length < 2) continue;
    const column = part[0].findIndex((_, at) => part.some((row) => isTest(row[at])));
    if (column < 0) continue;
    if (!isTest(part[0][column])) idle += copies;
    const rest = column === 0 ? part : part.map((row) => row.slice(column));
    for (const inner of splitMatrix(environment, rest)) pending.push({ ...inner, copies: copies * inner.copies });
  }
  return idle > limit;
}

/** The task at `position`, or else the earliest column that must be analysed before it because its type depends on that. */
function firstPrerequisite(problem: Problem, position: number): number {
  const { scope, tasks, rows } = problem;
  const task = tasks[position];
  if (task.kind === "closing") return position;
  const type = relocate(scope, task, task.type);
  const earlier = tasks.findIndex(
    (other, at) =>
      at < position &&
      other.kind === "column" &&
      occursIn(relocate(scope, other, other.subject), type) &&
      rows.some(({ patterns }) => isTest(patterns[at])),
  );
  return earlier < 0 ? position : firstPrerequisite(problem, earlier);
}

/** The match without the rows after one that takes everything. */
export function withoutDeadRows(problem: Problem): Problem {
  const last = problem.rows.findIndex(({ patterns }) => !patterns.some(isTest));
  return last < 0 ? problem : { ...problem, rows: problem.rows.slice(0, last + 1) };
}

/** The match reordered to test first what its first clause needs next. */
export function ledByFirstRow(problem: Problem): Problem {
  const { rows, tasks } = problem;
  if (rows.length < 2) return problem;
  const needed = rows[0].patterns.findIndex(isTest);
  if (needed <= 0 || !rows.some(({ patterns }) => isTest(patterns[0]))) return problem;
  const position = firstPrerequisite(problem, needed);
  const inFront = <Item>(items: readonly Item[]): Item[] => [items[position], ...items.toSpliced(position, 1)];
  return { ...problem, tasks: inFront(tasks), rows: rows.map((row) => ({ ...row, patterns: inFront(row.patterns) })) };
}
