// In `(consn O a y)`, the type of `y` mentions the argument that is matched against `O`. For that type to follow the
// match, the case analysis on the argument returns a function of `y`, and each branch binds `y` anew.
import { abstractVariables, type Binder, lift, makeBound, makeVariable, productOver, type Term } from "@bantam/kernel";
import { occursIn, replaceTerm } from "../terms/occurrences.ts";
import { type Column, extend, fillColumn, newStandIn, type Problem, relocate } from "./problem.ts";

/** A later argument whose type depends on the analysed one, directly or through other dependents. */
export interface Dependent {
  readonly column: Column;
  readonly standIn: string;
  /** Its place among the binders that the match has introduced. */
  readonly position: number;
  /** With stand-ins for the analysed argument and for the dependents before it. */
  readonly binder: Binder;
}

/** `standIn` is to stand for `analysed`, the problem's first column. */
export function dependentsOf({ scope, tasks, binders }: Problem, analysed: Column, standIn: string): Dependent[] {
  const changing = [{ subject: relocate(scope, analysed, analysed.subject), standIn }];
  const dependents: Dependent[] = [];
  for (const column of tasks.slice(1)) {
    if (column.kind !== "column" || column.origin !== "argument") continue;
    const subject = relocate(scope, column, column.subject);
    const declared = relocate(scope, column, column.type);
    if (subject.kind !== "bound" || !changing.some((other) => occursIn(other.subject, declared))) continue;
    const type = changing.reduce(
      (term, other) => replaceTerm(other.subject, makeVariable(other.standIn), term),
      declared,
    );
    const position = binders.length - 1 - subject.index;
    const own = column.standIn ?? newStandIn(scope);
    dependents.push({ column, standIn: own, position, binder: { ...binders[position], type } });
    changing.push({ subject, standIn: own });
  }
  return dependents;
}

function telescopeOf(dependents: readonly Dependent[], adapt: (type: Term) => Term): Binder[] {
  const standIns = dependents.map(({ standIn }) => standIn);
  return dependents.map(({ binder }, count) => ({
    ...binder,
    type: abstractVariables(adapt(binder.type), standIns.slice(0, count)),
  }));
}

/** The type of the functions from the dependents to the result. */
export function overDependents(dependents: readonly Dependent[], resultType: Term): Term {
  const standIns = dependents.map(({ standIn }) => standIn);
  return productOver(
    telescopeOf(dependents, (type) => type),
    abstractVariables(resultType, standIns),
  );
}

/** The part of `whole` for one constructor, under new binders for the dependents, which hide the old ones. */
export function rebindDependents(
  whole: Problem,
  part: Problem,
  analysed: Column,
  dependents: readonly Dependent[],
): Problem {
  const closing = part.tasks.find((task) => task.kind === "closing");
  if (!closing || dependents.length === 0) return part;
  const added = part.scope.context.depth - whole.scope.context.depth;
  const binders = telescopeOf(dependents, (type) => fillColumn(lift(type, added), analysed, [], closing.rebuilt));
  const inner = extend(part, binders, ({ names }) => dependents.map(({ position }) => names[position]));
  const { context } = inner.scope;
  const tasks = inner.tasks.map((task) => {
    const rank = dependents.findIndex(({ column }) => column === task);
    if (rank < 0) return task;
    const index = dependents.length - 1 - rank;
    return {
      ...dependents[rank].column,
      depth: context.depth,
      subject: makeBound(index),
      type: context.binder(index).type,
    };
  });
  return { ...inner, tasks };
}
