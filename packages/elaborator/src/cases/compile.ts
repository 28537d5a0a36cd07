import {
  apply,
  type InductiveInfo,
  type InductiveInstance,
  lambdaOver,
  lift,
  makeCase,
  mapBinders,
  PROP,
  spine,
  type Term,
} from "@bantam/kernel";
import { Refusal, type Scope, type Span } from "@bantam/kernel/host";
import { refusalIn } from "../elaboration/errors.ts";
import { instantiate, newTypeExistential } from "../elaboration/existentials.ts";
import type { CasesExpression, Equation, Judgment, TypeExpression } from "../elaboration/expression.ts";
import { headForm } from "../elaboration/head-form.ts";
import { lowerSort } from "../elaboration/sorts.ts";
import { showTerm } from "../printing/show.ts";
import { headBeta, headBetaIota, normalBeta } from "../reduction/rules.ts";
import { constructorsOf, memberBinders } from "../terms/families.ts";
import { under } from "../terms/structure.ts";
import { sortFamilyOf } from "../terms/typing.ts";
import { bindAliasOfCases, bindAliasOfMatch, refineAliases } from "./aliases.ts";
import { type Dependent, dependentsOf, overDependents, rebindDependents, usedDependents } from "./dependents.ts";
import { callFallback, compileWithFallback, firstRedundant, needsFallback, withCatchAll } from "./fallback.ts";
import { impossibleBranch } from "./inversion.ts";
import { ledByFirstRow, wastesMoreThan, withoutDeadRows } from "./order.ts";
import {
  adaptPattern,
  describeDecisions,
  describePattern,
  firstConstructorPattern,
  matchedInstance,
  preferredName,
} from "./patterns.ts";
import { advance, type Column, fillStandIns, newStandIn, type Problem, relocate, type Task } from "./problem.ts";
import { type Branch, commonType, type Opening, predicateFor, type Subject } from "./result-type.ts";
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
  /** Whether the source is a `match`, which has its own rules for aliases, dependents and missing clauses. */
  private readonly isMatch: boolean;

  constructor(outside: Scope, source: CasesExpression, typeExpression: TypeExpression, order: Order) {
    this.order = order;
    this.isMatch = source.bindings !== undefined;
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
    const live = withoutDeadRows(problem);
    // A `match` tests nothing more once its first row takes everything.
    if (this.order === "from left")
      return this.compileFirstTask(this.isMatch && live.rows.length === 1 ? live : problem);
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
    if (instance && (tested || this.isMatch || instance.inductive.constructors.length === 0))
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
    const expected = resultType && this.isMatch ? headBetaIota(scope, resultType) : resultType;
    const { term, type } = this.typeExpression(scope, equation.body, expected);
    return { term, type: resultType ?? type };
  }

  private bindAlias(problem: Problem, task: Task): Judgment {
    const name = preferredName(problem.rows, 0);
    if (name === undefined) return this.compile(advance(problem));
    return (this.isMatch ? bindAliasOfMatch : bindAliasOfCases)(problem, task, name, (rest) => this.compile(rest));
  }

  /** The types of later arguments follow the match only if the clauses need it, since that makes a larger term. */
  private analyseAsNeeded(problem: Problem, column: Column, instance: InductiveInstance): Judgment {
    const { scope } = problem;
    if (this.isMatch) {
      const used = usedDependents(problem, column, instance);
      return this.analyse(problem, used.column, instance, used.dependents);
    }
    const plainly = (): Judgment => this.analyse(problem, column, instance);
    if (column.origin !== "argument" || instance.indices.length > 0) return plainly();
    const standIn = column.standIn ?? newStandIn(scope);
    const dependents = dependentsOf(problem, [{ subject: relocate(scope, column, column.subject), standIn }], false);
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
    const scrutinee = relocate(scope, column, column.subject);
    if (this.isMatch) checkElimination(scope, instance.inductive, scrutinee, type, this.source.span);
    const { style } = this.source;
    const term = makeCase({
      inductive: instance.inductive.name,
      predicate: resultType
        ? predicateFor(problem, column, instance, overDependents(scope, dependents, resultType))
        : lambdaOver(memberBinders(instance), lift(type, instance.indices.length + 1)),
      scrutinee,
      branches: branches.map(({ binders, term: body }) => lambdaOver(binders, body)),
      display: style && this.isMatch ? { style, defaults: [] } : undefined,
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
    const signatures = constructorsOf(instance).map((signature) =>
      this.isMatch
        ? { ...signature, binders: mapBinders(signature.binders, (type) => normalBeta(problem.scope, type)) }
        : signature,
    );
    const parts = signatures.map((signature, position) => {
      const specialised = specialise({ ...problem, rows }, column, signature, position);
      const part = rebindDependents(problem, specialised, column, signature.indices, dependents);
      return this.isMatch ? refineAliases(problem, part, { column, instance, dependents }, signature) : part;
    });
    const unwritten = parts.map((part) => (part.rows.length === 0 ? this.fillMissing(part) : undefined));
    return parts.map((part, position) => ({
      name: signatures[position].name,
      binders: part.binders.slice(problem.binders.length),
      ...(unwritten[position] ?? this.compile(part)),
    }));
  }

  private fillMissing(problem: Problem): Judgment {
    const { scope, resultType, tasks } = problem;
    const type = this.isMatch ? resultType && fillStandIns(scope, resultType, tasks) : undefined;
    const term = type && impossibleBranch(scope, type);
    return term ? { term, type } : this.refuseMissing(problem);
  }

  private refuseMissing({ decisions }: Problem): never {
    const missing = listed(this.source, describeDecisions(decisions, this.source.subjects.length));
    throw new Refusal(`This pattern-matching is not exhaustive: no clause matches ${missing}`, this.source.span);
  }
}

/** A proof can be analysed only to build a proof, unless it has one constructor at most and holds nothing but proofs. */
function checkElimination(
  scope: Scope,
  inductive: InductiveInfo,
  subject: Term,
  result: Term,
  span: Span | undefined,
): void {
  if (inductive.eliminations.includes("Type")) return;
  const written = instantiate(scope, result);
  const type = spine(written).head.kind === "case" ? headForm(scope, written) : written;
  const family = sortFamilyOf(scope, type);
  if (inductive.eliminations.includes(family) || lowerSort(scope, type, PROP)) return;
  throw refusalIn(
    scope,
    span,
    (at) =>
      `Incorrect elimination of ${showTerm(at, subject)} in the inductive type ${showTerm(at, inductive.term)}: ` +
      `the result has type ${showTerm(at, type)}, which is in ${family}. Such a proof can be analysed only to build another proof.`,
  );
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

/** Compiles a match whose subjects are typed, and whose result type is chosen. */
export function compileOpening(
  scope: Scope,
  source: CasesExpression,
  subjects: readonly Subject[],
  { columns, resultType, conclude }: Opening,
  typeExpression: TypeExpression,
): Judgment {
  const { equations } = source;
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
    const shown = listed(
      source,
      unused.patterns.map((pattern) => describePattern(scope, pattern)),
    );
    throw new Refusal(
      `The clause for ${shown} is redundant: the clauses before it match all that it does.${blameVariable(source, unused)}`,
      unused.span,
    );
  }
  conclude?.();
  return judgment;
}

/** A constructor that is misspelt is a variable, and takes everything. */
function blameVariable({ bindings, equations }: CasesExpression, unused: Equation): string {
  const earlier = bindings ? equations.slice(0, equations.indexOf(unused)) : [];
  const takesAll = earlier.find(({ patterns }) => patterns.every(({ kind }) => kind === "variable"));
  const name = takesAll?.names.at(0);
  return name === undefined ? "" : `\n${name} is not a constructor, so it is a variable that matches anything.`;
}

const listed = ({ bindings }: CasesExpression, patterns: readonly string[]): string =>
  bindings ? patterns.map((pattern) => pattern.replace(/^\((.*)\)$/, "$1")).join(", ") : patterns.join(" ");
