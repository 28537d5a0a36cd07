import { type Binder, lift, type Name, replaceVariables, type Term } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import type { CasePattern, Equation } from "../elaboration/expression.ts";
import type { ConstructorSignature } from "../terms/families.ts";
import { under } from "../terms/structure.ts";

/**
 * A term to match against the first pattern of every row.
 *
 * The result type of a dependent match changes as the terms are matched. It therefore mentions them, and the
 * indices of their types, through stand-ins: named variables that no source text can spell.
 */
export interface Column {
  readonly kind: "column";
  /** Its position among the matched terms, then among the arguments of each constructor around it, as in `0.2`. */
  readonly path: string;
  /** The depth of the context that its terms belong to. */
  readonly depth: number;
  readonly subject: Term;
  readonly type: Term;
  /** One that the user wrote after `Cases`, or an argument or a local definition of a constructor. */
  readonly origin: "written" | "argument" | "definition";
  /** Empty, or one for each index of the type. */
  readonly indexStandIns: readonly StandIn[];
  readonly standIn: string | undefined;
  /** In a `match`: what the return type calls the last indices, and then the term. */
  readonly names?: readonly Name[];
}

export interface StandIn {
  readonly name: string;
  readonly value: Term;
}

/** The end of a constructor's pattern, where its alias comes into scope. Each row has that alias as its pattern. */
export interface Closing {
  readonly kind: "closing";
  readonly depth: number;
  readonly subject: Term;
  /** The constructor applied to its arguments. */
  readonly rebuilt: Term;
  /** Whether `rebuilt` may have another type than `subject`, or is told apart from it by the result type. */
  readonly isRefined: boolean;
}

export type Task = Column | Closing;

/** An equation that may still apply, with one pattern for each task. */
export interface Row {
  readonly equation: Equation;
  readonly patterns: readonly CasePattern[];
  /** What the equation calls the binders that the match has introduced, by their position. */
  readonly names: readonly Name[];
  /** For a row that stands for several, which were compiled apart: the depth of the context that binds them last. */
  readonly fallbackDepth?: number;
}

export interface Problem {
  readonly scope: Scope;
  /** The binders that the match has introduced, which end the scope. */
  readonly binders: readonly Binder[];
  readonly tasks: readonly Task[];
  readonly rows: readonly Row[];
  /** With stand-ins; `undefined` when it is to be inferred from the right-hand sides. */
  readonly resultType: Term | undefined;
  /** The constructor that each analysed column was found to be. */
  readonly decisions: readonly { readonly path: string; readonly signature: ConstructorSignature }[];
}

export function newStandIn({ workspace }: Scope): string {
  return `%${workspace.freshNumber()}`;
}

/** A term of a task, as it reads in a later scope. */
export function relocate(scope: Scope, task: Task, term: Term): Term {
  return lift(term, scope.context.depth - task.depth);
}

/** The problem under more binders, which the rows call by the names that `namesIn` gives. */
export function extend(problem: Problem, binders: readonly Binder[], namesIn: (row: Row) => readonly Name[]): Problem {
  return {
    ...problem,
    scope: under(problem.scope, binders),
    binders: [...problem.binders, ...binders],
    rows: problem.rows.map((row) => ({ ...row, names: [...row.names, ...namesIn(row)] })),
    resultType: problem.resultType && lift(problem.resultType, binders.length),
  };
}

/** The problem without its first task. */
export function advance(problem: Problem): Problem {
  const rows = problem.rows.map((row) => ({ ...row, patterns: row.patterns.slice(1) }));
  return { ...problem, tasks: problem.tasks.slice(1), rows };
}

/** Gives values to a column's stand-ins in a type. */
export function fillColumn(type: Term, column: Column, indices: readonly Term[], subject: Term): Term {
  const values = new Map(column.indexStandIns.map(({ name }, position) => [name, indices[position]]));
  if (column.standIn !== undefined) values.set(column.standIn, subject);
  return values.size === 0 ? type : replaceVariables(type, values);
}

/** Replaces the stand-ins of these tasks by the terms that they stand for. */
export function fillStandIns(scope: Scope, type: Term, tasks: readonly Task[]): Term {
  return tasks.reduce((filled, task) => {
    if (task.kind === "closing") return filled;
    const indices = task.indexStandIns.map(({ value }) => relocate(scope, task, value));
    return fillColumn(filled, task, indices, relocate(scope, task, task.subject));
  }, type);
}
