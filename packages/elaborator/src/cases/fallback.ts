// A row that can fail in several places would copy the rows after it into each. Those are compiled once instead, into a
// local function that each such place calls. It is a function so that a strict language does not compute it in advance.
import {
  apply,
  type Environment,
  equalTerms,
  lift,
  makeBound,
  makeLambda,
  makeLet,
  makeProduct,
  PROP,
  substitute,
} from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { instantiate } from "../elaboration/existentials.ts";
import type { CasePattern, Equation, Judgment } from "../elaboration/expression.ts";
import { applyProductType } from "../terms/typing.ts";
import { aliasOf, variablePattern } from "./patterns.ts";
import { extend, fillStandIns, type Problem } from "./problem.ts";
import type { Subject } from "./result-type.ts";

/** That the part of the matched terms at `place` is built by constructor `index`, out of `choices`. */
interface Test {
  readonly place: string;
  readonly index: number;
  readonly choices: number;
}

/** Each test comes before those of its arguments. */
function testsOf(environment: Environment, patterns: readonly CasePattern[]): Test[] {
  const tests: Test[] = [];
  const visit = (pattern: CasePattern, place: string): void => {
    if (pattern.kind === "variable") return;
    const { inductive, index } = pattern.constructor;
    const choices = environment.inductive(inductive).constructors.length;
    if (choices > 1) tests.push({ place, index, choices });
    pattern.arguments.forEach((argument, position) => visit(argument, `${place}:${index}.${position}`));
  };
  patterns.forEach((pattern, position) => visit(pattern, `${position}`));
  return tests;
}

const isDependent = ({ scope, tasks, resultType }: Problem): boolean =>
  resultType !== undefined && !equalTerms(resultType, fillStandIns(scope, resultType, tasks));

/** The later rows must match everything by themselves, and have a type that the first row's tests do not refine. */
export function needsFallback(problem: Problem): boolean {
  const { scope, rows } = problem;
  if (rows.length < 3) return false;
  const failuresOf = (patterns: readonly CasePattern[]): number =>
    testsOf(scope.context.environment, patterns).reduce((sum, { choices }) => sum + choices - 1, 0);
  if (failuresOf(rows[0].patterns) < 2 || failuresOf(rows[rows.length - 1].patterns) > 0) return false;
  return !isDependent(problem);
}

export function compileWithFallback(problem: Problem, compile: (problem: Problem) => Judgment): Judgment {
  const { scope } = problem;
  const [first, ...later] = problem.rows;
  const rest = compile({ ...problem, rows: later });
  const value = makeLambda(undefined, PROP, lift(rest.term, 1));
  const type = makeProduct(undefined, PROP, lift(instantiate(scope, rest.type), 1));
  const fallback = {
    ...later[later.length - 1],
    patterns: first.patterns.map(() => variablePattern(undefined)),
    fallbackDepth: scope.context.depth + 1,
  };
  const name = "otherwise";
  const body = compile(extend({ ...problem, rows: [first, fallback] }, [{ name, type }], () => [undefined]));
  return { term: makeLet(name, value, type, body.term), type: substitute(instantiate(scope, body.type), [value]) };
}

/** Calls the function that was bound last when the context had this depth. Any proposition will do as its argument. */
export function callFallback(scope: Scope, depth: number): Judgment {
  const index = scope.context.depth - depth;
  const args = [makeProduct("P", PROP, makeBound(0))];
  return { term: apply(makeBound(index), args), type: applyProductType(scope, scope.context.binder(index).type, args) };
}

/** Whether some value passes the tests `own`, and fails each of the `earlier` rows. */
function isReachable(poll: () => void, own: readonly Test[], earlier: readonly Test[][]): boolean {
  const known = new Map(own.map(({ place, index }) => [place, index]));
  const fails = ({ place, index }: Test): boolean => (known.get(place) ?? index) !== index;
  const isOpen = ({ place }: Test): boolean => !known.has(place);
  /** Whether the unknown parts can be chosen so that every one of these rows fails. */
  const escapes = (rivals: readonly Test[][]): boolean => {
    poll();
    const alive = rivals.filter((tests) => !tests.some(fails)).map((tests) => tests.filter(isOpen));
    if (alive.length === 0) return true;
    // The row with the fewest tests left leaves the fewest choices.
    const open = alive.reduce((fewest, tests) => (tests.length < fewest.length ? tests : fewest)).at(0);
    if (!open) return false;
    for (let shift = 1; shift <= open.choices; shift++) {
      known.set(open.place, (open.index + shift) % open.choices);
      if (escapes(alive)) return true;
    }
    known.delete(open.place);
    return false;
  };
  return escapes(earlier);
}

/** The first clause that those before it leave no value to. A fallback hides this, since it forgets why it was called. */
export function firstRedundant({ workspace, context }: Scope, equations: readonly Equation[]): Equation | undefined {
  const rows = equations.map(({ patterns }) => testsOf(context.environment, patterns));
  return equations.find((_, position) => !isReachable(workspace.poll, rows[position], rows.slice(0, position)));
}

/** Whether a pattern is a variable, or a constructor without arguments of the subject's type, which has no indices. */
function isFlat(pattern: CasePattern, { instance }: Subject): boolean {
  if (pattern.kind === "variable") return true;
  const { inductive, index } = pattern.constructor;
  if (instance?.inductive.name !== inductive || instance.indices.length > 0) return false;
  return pattern.arguments.length === 0 && instance.inductive.constructors[index].arguments.length === 0;
}

/** If the rows cover every value, the last one need test nothing, and then the rows before it can fall back on it. */
export function withCatchAll(problem: Problem, subjects: readonly Subject[]): Problem {
  const { scope, rows } = problem;
  const isTable = rows.every(({ patterns }) => patterns.every((pattern, at) => isFlat(pattern, subjects[at])));
  if (!isTable || isDependent(problem)) return problem;
  const tests = rows.map(({ patterns }) => testsOf(scope.context.environment, patterns));
  if (isReachable(scope.workspace.poll, [], tests)) return problem;
  const last = rows[rows.length - 1];
  const patterns = last.patterns.map((pattern) => variablePattern(aliasOf(pattern)));
  return { ...problem, rows: rows.with(-1, { ...last, patterns }) };
}
