// In `(consn O a y)`, the type of `y` mentions the argument that is matched against `O`. For that type to follow the
// match, the case analysis on the argument returns a function of `y`, and each branch binds `y` anew.
import {
  abstractVariables,
  type Binder,
  type InductiveInstance,
  lift,
  makeBound,
  makeVariable,
  type Name,
  occursVariable,
  productOver,
  type Term,
} from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { isVariable } from "../elaboration/assignment.ts";
import { instantiate } from "../elaboration/existentials.ts";
import { mentionsLocal } from "../elaboration/subexpressions.ts";
import { findInductive } from "../terms/families.ts";
import { isWrittenIn, occursIn, replaceTerm } from "../terms/occurrences.ts";
import { aliasOf } from "./patterns.ts";
import { type Column, extend, fillColumn, newStandIn, type Problem, relocate, type Row } from "./problem.ts";

/** A later column whose type depends on the analysed one, directly or through other dependents. */
export interface Dependent {
  readonly column: Column;
  readonly standIn: string;
  /** Its place among the binders that the match has introduced; negative for one from outside. */
  readonly position: number;
  /** With stand-ins for the analysed term and for the dependents before it. */
  readonly binder: Binder;
}

/** A term that an analysis refines, and what stands for it. */
export interface Refined {
  readonly subject: Term;
  readonly standIn: string;
}

/** Those of the later columns that are variables. `Cases` counts only the arguments of constructors. */
export function dependentsOf(
  { scope, tasks, binders }: Problem,
  refined: readonly Refined[],
  isMatch: boolean,
): Dependent[] {
  const changing = [...refined];
  const dependents: Dependent[] = [];
  for (const column of tasks.slice(1)) {
    if (column.kind !== "column" || column.origin === "definition" || (!isMatch && column.origin === "written"))
      continue;
    const subject = relocate(scope, column, column.subject);
    const declared = relocate(scope, column, isMatch ? instantiate(scope, column.type) : column.type);
    const isChanged = (other: Refined): boolean =>
      isMatch ? isWrittenIn(declared, other.subject) : occursIn(other.subject, declared);
    if (subject.kind !== "bound" || !changing.some(isChanged)) continue;
    const type = changing.reduce(
      (term, other) => replaceTerm(other.subject, makeVariable(other.standIn), term),
      declared,
    );
    const position = binders.length - 1 - subject.index;
    const standIn = column.standIn ?? newStandIn(scope);
    dependents.push({
      column,
      standIn,
      position,
      binder: { name: scope.context.storedBinder(subject.index)?.name, type },
    });
    changing.push({ subject, standIn });
  }
  return dependents;
}

/** The first column of a `match`, with stand-ins for what its analysis refines, and the dependents that are used. */
export function usedDependents(
  problem: Problem,
  first: Column,
  { indices }: InductiveInstance,
): { column: Column; dependents: Dependent[] } {
  const { scope, tasks, rows, resultType } = problem;
  if (!tasks.some((task) => task !== first && task.kind === "column" && task.type.range > 0))
    return { column: first, dependents: [] };
  const standIn = first.standIn ?? newStandIn(scope);
  const indexStandIns =
    first.indexStandIns.length > 0
      ? first.indexStandIns
      : indices.map((value) => ({ name: newStandIn(scope), value: lift(value, first.depth - scope.context.depth) }));
  const refined = [
    { subject: relocate(scope, first, first.subject), standIn },
    ...indices.map((index, at) => ({ subject: instantiate(scope, index), standIn: indexStandIns[at].name })),
  ].filter(({ subject }) => subject.kind === "bound");
  const isUsed = ({ column, position, binder: { name } }: Dependent): boolean =>
    rows.some(({ patterns, equation }) => {
      const pattern = patterns[tasks.indexOf(column)];
      if (pattern.kind === "constructor") return true;
      // The name of a whole pattern may come to stand for its parts.
      const aliases = tasks.flatMap((task, at) =>
        task.kind === "closing" && (task.isRefined || !isVariable(task.subject)) ? [aliasOf(patterns[at])] : [],
      );
      const names = [pattern.name, ...(position < 0 ? [name] : aliases)];
      return names.some((local) => local !== undefined && mentionsLocal(equation.body, local, position < 0));
    });
  const dependents = dependentsOf(problem, refined, true).reduceRight<Dependent[]>((later, dependent) => {
    const types = [...later.map(({ binder }) => binder.type), ...(resultType ? [resultType] : [])];
    return isUsed(dependent) || types.some((type) => occursVariable(type, dependent.standIn))
      ? [dependent, ...later]
      : later;
  }, []);
  return { column: dependents.length > 0 ? { ...first, standIn, indexStandIns } : first, dependents };
}

function telescopeOf(dependents: readonly Dependent[], adapt: (type: Term) => Term): Binder[] {
  const standIns = dependents.map(({ standIn }) => standIn);
  return dependents.map(({ binder }, count) => ({
    ...binder,
    type: abstractVariables(adapt(binder.type), standIns.slice(0, count)),
  }));
}

const indicesOf = (scope: Scope, column: Column, type: Term): readonly Term[] =>
  (column.indexStandIns.length > 0 ? findInductive(scope, type)?.indices : undefined) ?? [];

/** The type of the functions from the dependents to the result. */
export function overDependents(scope: Scope, dependents: readonly Dependent[], resultType: Term): Term {
  const standIns = dependents.map(({ standIn }) => standIn);
  const result = dependents.reduce(
    (type, { column, binder, standIn }) =>
      fillColumn(type, column, indicesOf(scope, column, binder.type), makeVariable(standIn)),
    resultType,
  );
  return productOver(
    telescopeOf(dependents, (type) => type),
    abstractVariables(result, standIns),
  );
}

/** The part of `whole` for one constructor, under new binders for the dependents, which hide the old ones. */
export function rebindDependents(
  whole: Problem,
  part: Problem,
  analysed: Column,
  indices: readonly Term[],
  dependents: readonly Dependent[],
): Problem {
  const closing = part.tasks.find((task) => task.kind === "closing");
  if (!closing || dependents.length === 0) return part;
  const added = part.scope.context.depth - whole.scope.context.depth;
  const binders = telescopeOf(dependents, (type) => fillColumn(lift(type, added), analysed, indices, closing.rebuilt));
  const nameIn = ({ names }: Row, { position, binder: { name } }: Dependent): Name =>
    position >= 0 ? names[position] : names.includes(name) ? undefined : name;
  const inner = extend(part, binders, (row) => dependents.map((dependent) => nameIn(row, dependent)));
  const { context } = inner.scope;
  const tasks = inner.tasks.map((task) => {
    const rank = dependents.findIndex(({ column }) => column === task);
    if (rank < 0) return task;
    const { column } = dependents[rank];
    const index = dependents.length - 1 - rank;
    const { type } = context.binder(index);
    const values = indicesOf(inner.scope, column, type);
    const indexStandIns = column.indexStandIns.map(({ name }, at) => ({ name, value: values[at] }));
    return { ...column, depth: context.depth, subject: makeBound(index), type, indexStandIns };
  });
  return { ...inner, tasks };
}
