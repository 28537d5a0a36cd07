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
import { variablePattern } from "./patterns.ts";
import { extend, fillStandIns, type Problem } from "./problem.ts";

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

/** The later rows must match everything by themselves, and have a type that the first row's tests do not refine. */
export function needsFallback({ scope, rows, tasks, resultType }: Problem): boolean {
  if (rows.length < 3) return false;
  const failuresOf = (patterns: readonly CasePattern[]): number =>
    testsOf(scope.context.environment, patterns).reduce((sum, { choices }) => sum + choices - 1, 0);
  if (failuresOf(rows[0].patterns) < 2 || failuresOf(rows[rows.length - 1].patterns) > 0) return false;
  return !resultType || equalTerms(resultType, fillStandIns(scope, resultType, tasks));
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

/** The first clause that those before it leave no value to. A fallback hides this, since it forgets why it was called. */
export function firstRedundant({ workspace, context }: Scope, equations: readonly Equation[]): Equation | undefined {
  const rows = equations.map(({ patterns }) => testsOf(context.environment, patterns));
  const isReachable = (own: readonly Test[], earlier: readonly Test[][]): boolean => {
    const known = new Map(own.map(({ place, index }) => [place, index]));
    const fails = ({ place, index }: Test): boolean => (known.get(place) ?? index) !== index;
    const holds = ({ place, index }: Test): boolean => known.get(place) === index;
    /** Whether the unknown parts can be chosen so that every one of these rows fails. */
    const escapes = (rivals: readonly Test[][]): boolean => {
      workspace.poll();
      const alive = rivals.filter((tests) => !tests.some(fails));
      if (alive.some((tests) => tests.every(holds))) return false;
      const open = alive.at(0)?.find((test) => !holds(test));
      if (!open) return true;
      for (let shift = 1; shift <= open.choices; shift++) {
        known.set(open.place, (open.index + shift) % open.choices);
        if (escapes(alive)) return true;
      }
      known.delete(open.place);
      return false;
    };
    return escapes(earlier);
  };
  return equations.find((_, position) => !isReachable(rows[position], rows.slice(0, position)));
}
