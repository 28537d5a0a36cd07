// A variable or an alias that names a whole term. It is a local definition while the rest of the match is typed.
import {
  type Binder,
  type InductiveInstance,
  lift,
  makeBound,
  makeLet,
  occursBound,
  substitute,
  type Term,
} from "@bantam/kernel";
import { isVariable } from "../elaboration/assignment.ts";
import { instantiate } from "../elaboration/existentials.ts";
import type { Judgment } from "../elaboration/expression.ts";
import { appliedConstructor, type ConstructorSignature } from "../terms/families.ts";
import { replaceTerm } from "../terms/occurrences.ts";
import { typeOf } from "../terms/typing.ts";
import type { Dependent } from "./dependents.ts";
import { aliasOf } from "./patterns.ts";
import { advance, type Column, extend, type Problem, relocate, type Task } from "./problem.ts";

type Compile = (problem: Problem) => Judgment;

const underAlias = (problem: Problem, binder: Binder): Problem =>
  advance(extend(problem, [binder], (row) => [aliasOf(row.patterns[0])]));

/**
 * In `Cases`, the matched term takes the place of the name, so that the guard condition and proofs see that term,
 * unless the types have told the two apart.
 */
export function bindAliasOfCases(problem: Problem, task: Task, name: string, compile: Compile): Judgment {
  const { scope } = problem;
  const subject = relocate(scope, task, task.subject);
  const isClosing = task.kind === "closing";
  const value = isClosing ? relocate(scope, task, task.rebuilt) : subject;
  const type = isClosing ? typeOf(scope, value) : relocate(scope, task, task.type);
  const body = compile(underAlias(problem, { name, type, value }));
  const isKept = value.kind !== "bound" && ((isClosing && task.isRefined) || occursBound(body.type, 0));
  return {
    term: isKept ? makeLet(name, value, type, body.term) : substitute(body.term, [subject]),
    type: substitute(body.type, [value]),
  };
}

/** In a `match`, the name stands for a matched variable if its type allows, and else for what the patterns found. */
export function bindAliasOfMatch(problem: Problem, task: Task, name: string, compile: Compile): Judgment {
  const { scope } = problem;
  const standingFor = (value: Term, type = typeOf(scope, value)): Judgment => {
    const body = compile(underAlias(problem, { name, type, value }));
    return { term: substitute(body.term, [value]), type: substitute(body.type, [value]) };
  };
  const subject = relocate(scope, task, task.subject);
  if (task.kind === "column") return standingFor(subject, relocate(scope, task, task.type));
  const asFound = (): Judgment => standingFor(relocate(scope, task, task.rebuilt));
  if (!isVariable(subject)) return asFound();
  return task.isRefined ? scope.workspace.attempt(() => standingFor(subject), asFound) : standingFor(subject);
}

/** The part of `whole` for one constructor of an argument, in which the constructors around it hold that one. */
export function refineAliases(
  whole: Problem,
  part: Problem,
  { column, instance, dependents }: { column: Column; instance: InductiveInstance; dependents: readonly Dependent[] },
  signature: ConstructorSignature,
): Problem {
  if (column.origin !== "argument") return part;
  const { scope, rows } = part;
  const added = scope.context.depth - whole.scope.context.depth;
  const count = dependents.length;
  const changes: [Term, Term][] = [
    [relocate(scope, column, column.subject), lift(appliedConstructor(signature), count)],
    ...instance.indices.map((index, at): [Term, Term] => [
      lift(instantiate(scope, index), added),
      lift(signature.indices[at], count),
    ]),
    ...dependents.map((dependent, at): [Term, Term] => [
      relocate(scope, dependent.column, dependent.column.subject),
      makeBound(count - 1 - at),
    ]),
  ];
  const isOwn = (term: Term): boolean => term.kind === "bound" && term.index < part.binders.length;
  const tasks = part.tasks.map((task, position) => {
    const isAround = task.kind === "closing" && position > signature.binders.length;
    if (!isAround || rows.every(({ patterns }) => aliasOf(patterns[position]) === undefined)) return task;
    const rebuilt = changes.reduce(
      (term, [variable, value]) => (isOwn(variable) ? replaceTerm(variable, value, term) : term),
      relocate(scope, task, task.rebuilt),
    );
    return { ...task, depth: scope.context.depth, subject: relocate(scope, task, task.subject), rebuilt };
  });
  return { ...part, tasks };
}
