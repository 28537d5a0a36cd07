import {
  apply,
  type InductiveInstance,
  lambdaOver,
  lift,
  makeCase,
  makeLet,
  occursBound,
  substitute,
  type Term,
} from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";
import { coerceTo } from "../elaboration/coerce.ts";
import { instantiate, newTypeExistential } from "../elaboration/existentials.ts";
import type { CasesExpression, Equation, Judgment, TypeExpression } from "../elaboration/expression.ts";
import { headBeta } from "../reduction/rules.ts";
import { constructorsOf, memberBinders } from "../terms/families.ts";
import { under } from "../terms/structure.ts";
import { typeOf } from "../terms/typing.ts";
import { type Dependent, dependentsOf, overDependents, rebindDependents } from "./dependents.ts";
import { callFallback, compileWithFallback, firstRedundant, needsFallback, withCatchAll } from "./fallback.ts";
import { ledByFirstRow, wastesMoreThan, withoutDeadRows } from "./order.ts";
import {
  adaptPattern,
  aliasOf,
  describeDecisions,
  describePattern,
  firstConstructorPattern,
  matchedInstance,
  preferredName,
} from "./patterns.ts";
import {
  advance,
  type Column,
  extend,
  fillStandIns,
  newStandIn,
  type Problem,
  relocate,
  type Task,
} from "./problem.ts";
import {
  type Branch,
  commonType,
  openWithExpectation,
  openWithPredicate,
  predicateFor,
  type Subject,
} from "./result-type.ts";
import { specialise } from "./specialise.ts";

type Order = "from left" | "by first row";

/** How many needless analyses a match may make from left to right, and how many if no other order types it. */
const USUAL_WASTE = 512;
const GREATEST_WASTE = 16384;

/**
 * Compiles `Cases` (manual chapter 13) into primitive case analyses. The columns are analysed from left to right,
 * each before the arguments of its constructors, or else as the first row needs them. A right-hand side
 * is typed once for each leaf that it reaches.
 */
class Compiler {
  private readonly reached = new Set<Equation>();
  private hasFallback = false;
  private hasAdaptedPattern = false;
  private readonly outside: Scope;
  private readonly source: CasesExpression;
  private readonly typeExpression: TypeExpression;
  private readonly order: Order;

  constructor(outside: Scope, source: CasesExpression, typeExpression: TypeExpression, order: Order) {
    this.order = order;
    this.outside = outside;
    this.source = source;
    this.typeExpression = typeExpression;
  }

  /** Once the match is compiled: a clause that no value reaches. */
  unusedEquation(): Equation | undefined {
    const { equations } = this.source;
    // Patterns can only be compared as they are written if they fit their types as they are written.
    if (this.hasFallback && !this.hasAdaptedPattern) return firstRedundant(this.outside, equations);
    return equations.find((equation) => !this.reached.has(equation));
  }

  compile(problem: Problem): Judgment {
    this.outside.workspace.poll();
    if (this.order === "from left") return this.compileFirstTask(problem);
    const live = withoutDeadRows(problem);
    if (!needsFallback(live)) return this.compileFirstTask(ledByFirstRow(live));
    this.hasFallback = true;
    return compileWithFallback(live, (part) => this.compile(part));
  }

  private compileFirstTask(problem: Problem): Judgment {
    const { scope, rows } = problem;
    const task = problem.tasks.at(0);
    if (!task) return this.compileLeaf(problem);
    if (task.kind === "closing") return this.bindAlias(problem, task);
    const patterns = rows.map((row) => row.patterns[0]);
    const tested = firstConstructorPattern(patterns);
    if (tested && task.origin === "definition") {
      throw new Refusal("A local definition of a constructor can only be matched by a variable.", tested.span);
    }
    const instance =
      tested || rows.length === 0 ? matchedInstance(scope, relocate(scope, task, task.type), patterns) : undefined;
    if (instance && (tested || instance.inductive.constructors.length === 0))
      return this.analyseAsNeeded(problem, task, instance);
    const resultType = problem.resultType && fillStandIns(scope, problem.resultType, [task]);
    const skipped = { ...problem, resultType };
    // The rows have named a constructor's binder already.
    return task.origin === "written" ? this.bindAlias(skipped, task) : this.compile(advance(skipped));
  }

  private compileLeaf(problem: Problem): Judgment {
    const { binders, resultType } = problem;
    const { equation, names, fallbackDepth } = problem.rows.at(0) ?? this.refuseMissing(problem);
    if (fallbackDepth !== undefined) return callFallback(problem.scope, fallbackDepth);
    this.reached.add(equation);
    const scope = under(
      this.outside,
      binders.map((binder, position) => ({ ...binder, name: names[position] })),
    );
    const { term, type } = this.typeExpression(scope, equation.body, resultType);
    return { term, type: resultType ?? type };
  }

  /**
   * A name for a whole term is a local definition while the rest is typed. The matched term then takes its place,
   * so that the guard condition and proofs see that term, unless the types have told the two apart.
   */
  private bindAlias(problem: Problem, task: Task): Judgment {
    const { scope, rows } = problem;
    const name = preferredName(rows, 0);
    if (name === undefined) return this.compile(advance(problem));
    const subject = relocate(scope, task, task.subject);
    const isClosing = task.kind === "closing";
    const value = isClosing ? relocate(scope, task, task.rebuilt) : subject;
    const type = isClosing ? typeOf(scope, value) : relocate(scope, task, task.type);
    const body = this.compile(advance(extend(problem, [{ name, type, value }], (row) => [aliasOf(row.patterns[0])])));
    const isKept = value.kind !== "bound" && ((isClosing && task.isRefined) || occursBound(body.type, 0));
    return {
      term: isKept ? makeLet(name, value, type, body.term) : substitute(body.term, [subject]),
      type: substitute(body.type, [value]),
    };
  }

  /** The types of later arguments follow the match only if the clauses need it, since that makes a larger term. */
  private analyseAsNeeded(problem: Problem, column: Column, instance: InductiveInstance): Judgment {
    const { scope } = problem;
    const plainly = (): Judgment => this.analyse(problem, column, instance);
    if (column.origin !== "argument" || instance.indices.length > 0) return plainly();
    const standIn = column.standIn ?? newStandIn(scope);
    const dependents = dependentsOf(problem, column, standIn);
    if (dependents.length === 0) return plainly();
    return scope.workspace.attempt(plainly, () => {
      const resultType = problem.resultType ?? newTypeExistential(scope);
      return this.analyse({ ...problem, resultType }, { ...column, standIn }, instance, dependents);
    });
  }

  private analyse(
    problem: Problem,
    column: Column,
    instance: InductiveInstance,
    dependents: readonly Dependent[] = [],
  ): Judgment {
    const { scope, resultType } = problem;
    const branches = this.compileBranches(problem, column, instance, dependents);
    const type = resultType
      ? fillStandIns(scope, resultType, problem.tasks)
      : commonType(scope, branches, this.source.span);
    const term = makeCase({
      inductive: instance.inductive.name,
      predicate: resultType
        ? predicateFor(problem, column, instance, overDependents(dependents, resultType))
        : lambdaOver(memberBinders(instance), lift(type, instance.indices.length + 1)),
      scrutinee: relocate(scope, column, column.subject),
      branches: branches.map(({ binders, term: body }) => lambdaOver(binders, body)),
      display: undefined,
    });
    const args = dependents.map((dependent) => relocate(scope, dependent.column, dependent.column.subject));
    return { term: apply(term, args), type: headBeta(type) };
  }

  private compileBranches(
    problem: Problem,
    column: Column,
    instance: InductiveInstance,
    dependents: readonly Dependent[],
  ): Branch[] {
    const rows = problem.rows.map((row) => ({
      ...row,
      patterns: row.patterns.with(0, adaptPattern(problem.scope, instance.inductive, row.patterns[0])),
    }));
    this.hasAdaptedPattern ||= rows.some(({ patterns }, at) => patterns[0] !== problem.rows[at].patterns[0]);
    const signatures = constructorsOf(instance);
    const parts = signatures.map((signature, position) =>
      rebindDependents(problem, specialise({ ...problem, rows }, column, signature, position), column, dependents),
    );
    for (const part of parts) if (part.rows.length === 0) this.refuseMissing(part);
    return parts.map((part, position) => ({
      name: signatures[position].name,
      binders: part.binders.slice(problem.binders.length),
      ...this.compile(part),
    }));
  }

  private refuseMissing({ decisions }: Problem): never {
    const missing = describeDecisions(decisions, this.source.subjects.length);
    throw new Refusal(`This pattern-matching is not exhaustive: no clause matches ${missing}`, this.source.span);
  }
}

function inBestOrder<Result>(
  { workspace, context }: Scope,
  equations: readonly Equation[],
  compileIn: (order: Order) => Result,
): Result {
  const matrix = equations.map(({ patterns }) => patterns);
  if (!wastesMoreThan(USUAL_WASTE, context.environment, matrix)) return compileIn("from left");
  return workspace.attempt(
    () => compileIn("by first row"),
    (refusal) => {
      // Where types follow the match, a right-hand side may only be well typed after the tests of other rows.
      if (wastesMoreThan(GREATEST_WASTE, context.environment, matrix)) throw refusal;
      return compileIn("from left");
    },
  );
}

/** Types a `Cases` expression, and coerces it to the expected type if there is one. */
export function compileCases(
  scope: Scope,
  source: CasesExpression,
  expected: Term | undefined,
  typeExpression: TypeExpression,
): Judgment {
  const { predicate, equations, span } = source;
  const subjects = source.subjects.map((expression, position): Subject => {
    const { term, type } = typeExpression(scope, expression, undefined);
    return {
      term,
      type,
      instance: matchedInstance(
        scope,
        type,
        equations.map(({ patterns }) => patterns[position]),
      ),
    };
  });
  const { columns, resultType } = predicate
    ? openWithPredicate(scope, subjects, predicate, typeExpression)
    : openWithExpectation(scope, subjects, expected);
  const rows = equations.map((equation) => ({ equation, patterns: equation.patterns, names: [] }));
  const { judgment, unused } = inBestOrder(scope, equations, (order) => {
    const compiler = new Compiler(scope, source, typeExpression, order);
    const problem = { scope, binders: [], tasks: columns, rows, resultType, decisions: [] };
    // A solved hole of the predicate would make it seem to depend on every column.
    const compiled = compiler.compile(
      order === "from left"
        ? problem
        : withCatchAll({ ...problem, resultType: resultType && instantiate(scope, resultType) }, subjects),
    );
    return { judgment: compiled, unused: compiler.unusedEquation() };
  });
  if (unused) {
    const shown = unused.patterns.map((pattern) => describePattern(scope, pattern)).join(" ");
    throw new Refusal(
      `The clause for ${shown} is redundant: the clauses before it match all that it does.`,
      unused.span,
    );
  }
  return expected ? coerceTo(scope, judgment, expected, span) : judgment;
}
