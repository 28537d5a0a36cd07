import {
  abstractVariables,
  betaApply,
  type Binder,
  type Context,
  equalTerms,
  familyOf,
  type InductiveInstance,
  lambdaOver,
  lift,
  makeVariable,
  mapChildrenInContext,
  normalForm,
  productOver,
  substituteInOrder,
  type Term,
  TYPE,
} from "@bantam/kernel";
import { Refusal, type Scope, type Span } from "@bantam/kernel/host";
import { instantiate, newExistential, newTypeExistential } from "../elaboration/existentials.ts";
import type { Expression, Judgment, TypeExpression } from "../elaboration/expression.ts";
import { unifySubtype } from "../elaboration/unify.ts";
import { showTerm } from "../printing/show.ts";
import { normalBeta, normalBetaIota } from "../reduction/rules.ts";
import { indexBinders, liftFamily, memberBinders, predicateBinders } from "../terms/families.ts";
import { nameBinders } from "../terms/fresh-names.ts";
import { under } from "../terms/structure.ts";
import { typeOf } from "../terms/typing.ts";
import { type Column, fillStandIns, newStandIn, type Problem } from "./problem.ts";

/** A term after `Cases`, with its inductive type if it has one. */
export interface Subject extends Judgment {
  readonly instance: InductiveInstance | undefined;
}

/** Where a match starts from: its columns, and its result type over their stand-ins. */
export interface Opening {
  readonly columns: readonly Column[];
  readonly resultType: Term | undefined;
}

/** What a predicate abstracts: the indices of each inductive subject, and then the subject too if it is dependent. */
function abstractedBinders(scope: Scope, subjects: readonly Subject[], dependent: boolean): Binder[] {
  const binders: Binder[] = [];
  for (const { instance } of subjects) {
    if (!instance) continue;
    const family = liftFamily(instance, binders.length);
    binders.push(...(dependent ? memberBinders(family) : indexBinders(family)));
  }
  return nameBinders(scope, binders);
}

/** `close` gets the stand-ins in the order of `abstractedBinders`. */
function open(
  scope: Scope,
  subjects: readonly Subject[],
  dependent: boolean,
  close: (standIns: readonly Term[]) => Term | undefined,
): Opening {
  const columns = subjects.map(
    ({ term, type, instance }, position): Column => ({
      kind: "column",
      path: `${position}`,
      depth: scope.context.depth,
      subject: term,
      type,
      origin: "written",
      indexStandIns: instance?.indices.map((value) => ({ name: newStandIn(scope), value })) ?? [],
      standIn: instance && dependent ? newStandIn(scope) : undefined,
    }),
  );
  const names = columns.flatMap(({ indexStandIns, standIn }) =>
    indexStandIns.map(({ name }) => name).concat(standIn ?? []),
  );
  return { columns, resultType: close(names.map(makeVariable)) };
}

/** A predicate given between `<` and `>` is read as non-dependent if it can be. */
export function openWithPredicate(
  scope: Scope,
  subjects: readonly Subject[],
  predicate: Expression,
  typeExpression: TypeExpression,
): Opening {
  const arity = (dependent: boolean): Term => productOver(abstractedBinders(scope, subjects, dependent), TYPE);
  const readAs = (dependent: boolean): Opening => {
    const { term } = typeExpression(scope, predicate, arity(dependent));
    return open(scope, subjects, dependent, (standIns) => betaApply(term, standIns));
  };
  const refuse = (): never => {
    const { term, type } = typeExpression(scope, predicate, undefined);
    const show = (shown: Term): string => showTerm(scope, instantiate(scope, shown));
    throw new Refusal(
      `The elimination predicate ${show(term)} has type ${show(type)}.\nIt should have type ${show(arity(false))}, ` +
        `or ${show(arity(true))} to depend on what is matched (with any sort for Type).`,
      predicate.span,
    );
  };
  const { workspace } = scope;
  return workspace.attempt(
    () => readAs(false),
    () => workspace.attempt(() => readAs(true), refuse),
  );
}

/** The expected type under binders for the indices, with a hole wherever it might depend on them. */
function withHolesForIndices(scope: Scope, subjects: readonly Subject[], expected: Term): Term {
  const binders = abstractedBinders(scope, subjects, false);
  const indices = subjects
    .flatMap(({ instance }) => instance?.indices ?? [])
    .map((index) => lift(normalForm(scope.context, instantiate(scope, index)), binders.length));
  const top = under(scope, binders);
  const visit = (context: Context, term: Term): Term => {
    const isComparable = term.range === 0 || context.depth === top.context.depth;
    const isIndex = isComparable && indices.some((index) => equalTerms(index, term));
    if (!isIndex && term.kind !== "existential") return mapChildrenInContext(context, term, visit);
    const inner = { workspace: scope.workspace, context };
    return newExistential(inner, typeOf(inner, term));
  };
  return binders.length === 0 ? expected : visit(top.context, lift(expected, binders.length));
}

export function openWithExpectation(scope: Scope, subjects: readonly Subject[], expected: Term | undefined): Opening {
  const pattern = expected && withHolesForIndices(scope, subjects, instantiate(scope, expected));
  return open(scope, subjects, false, (standIns) => pattern && substituteInOrder(pattern, standIns));
}

/** The predicate of the case analysis on a problem's first column. It always abstracts the analysed term. */
export function predicateFor(
  { scope, tasks }: Problem,
  column: Column,
  instance: InductiveInstance,
  resultType: Term,
): Term {
  const names = instance.indices.map((_, position) => column.indexStandIns.at(position)?.name ?? newStandIn(scope));
  const body = fillStandIns(scope, resultType, tasks.slice(1));
  const abstracted = abstractVariables(body, [...names, column.standIn ?? newStandIn(scope)]);
  return normalBetaIota(scope, lambdaOver(predicateBinders(scope, instance, true), abstracted));
}

/** A compiled branch. Its term and type are under the binders of its constructor. */
export interface Branch extends Judgment {
  readonly name: string;
  readonly binders: readonly Binder[];
}

/** The one type that all the branches have. */
export function commonType(scope: Scope, branches: readonly Branch[], span: Span | undefined): Term {
  const advice = "Give the type of the result, as in <T>Cases … end.";
  if (branches.length === 0)
    throw new Refusal(`The type of a Cases with no branch cannot be inferred. ${advice}`, span);
  const types = branches.map(({ type }) => normalBeta(scope, instantiate(scope, type)));
  const common = types.some((type) => familyOf(type) === "Type") ? TYPE : newTypeExistential(scope);
  const agree = branches.every(({ binders }, position) =>
    unifySubtype(under(scope, binders), types[position], lift(common, binders.length)),
  );
  if (agree) return common;
  const lines = branches.map(
    ({ name, binders }, position) => `  for ${name}: ${showTerm(under(scope, binders), types[position])}`,
  );
  throw new Refusal(
    `The branches have no common type that is free of their pattern variables:\n${lines.join("\n")}\n${advice}`,
    span,
  );
}
