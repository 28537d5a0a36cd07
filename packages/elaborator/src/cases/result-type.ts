import {
  abstractVariables,
  betaApply,
  type Binder,
  type Context,
  equalTerms,
  type InductiveInstance,
  lambdaOver,
  lift,
  makeVariable,
  mapChildrenInContext,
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
import { spelled } from "../printing/spelling.ts";

/** A term after `Cases`, with its inductive type if it has one. */
export interface Subject extends Judgment {
  readonly instance: InductiveInstance | undefined;
}

/** Where a match starts from: its columns, and its result type over their stand-ins. */
export interface Opening {
  readonly columns: readonly Column[];
  readonly resultType: Term | undefined;
  /** Whether the branches may leave existentials that have choices. */
  readonly leavesChoices?: boolean;
  /** Fills what the result type left open, once the branches are typed. */
  readonly conclude?: (() => void) | undefined;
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

/** A column for each subject, with stand-ins for its indices, and one for itself if `isAbstracted`. */
export function columnsOf(
  scope: Scope,
  subjects: readonly Subject[],
  isAbstracted: (subject: Subject) => boolean,
): Column[] {
  return subjects.map((subject, position) => ({
    kind: "column",
    path: `${position}`,
    depth: scope.context.depth,
    subject: subject.term,
    type: subject.type,
    origin: "written",
    indexStandIns: subject.instance?.indices.map((value) => ({ name: newStandIn(scope), value })) ?? [],
    standIn: isAbstracted(subject) ? newStandIn(scope) : undefined,
  }));
}

/** Those of each column's indices, and then its own. */
export const standInsOf = (columns: readonly Column[]): Term[] =>
  columns
    .flatMap(({ indexStandIns, standIn }) => indexStandIns.map(({ name }) => name).concat(standIn ?? []))
    .map(makeVariable);

/** `close` gets the stand-ins in the order of `abstractedBinders`. */
function open(
  scope: Scope,
  subjects: readonly Subject[],
  dependent: boolean,
  close: (standIns: readonly Term[]) => Term | undefined,
): Opening {
  const columns = columnsOf(scope, subjects, ({ instance }) => dependent && instance !== undefined);
  return { columns, resultType: close(standInsOf(columns)) };
}

/** A written predicate takes the indices alone if it can be typed so, and otherwise the subjects too. */
export function openWithPredicate(
  scope: Scope,
  subjects: readonly Subject[],
  predicate: Expression,
  typeExpression: TypeExpression,
): Opening {
  const arity = (dependent: boolean): Term => productOver(abstractedBinders(scope, subjects, dependent), TYPE);
  const read = (dependent: boolean): Opening => {
    const { term } = typeExpression(scope, predicate, arity(dependent));
    return open(scope, subjects, dependent, (standIns) => betaApply(term, standIns));
  };
  const refuse = (): never => {
    // A fault inside the predicate is reported as it is, by this last typing.
    const { term, type } = typeExpression(scope, predicate, undefined);
    const [shown, actual, plain, dependent] = [term, type, arity(false), arity(true)].map((part) =>
      showTerm(scope, part),
    );
    throw new Refusal(
      `The elimination predicate ${shown} has type ${actual}. It should have type ${plain}, ` +
        `or ${dependent} to depend on what is matched (with any sort for Type).`,
      predicate.span,
    );
  };
  const { workspace } = scope;
  return workspace.attempt(
    () => read(false),
    () => workspace.attempt(() => read(true), refuse),
  );
}

/**
 * The expected type under the binders of the indices, with a hole wherever it has one of the subjects' indices. The
 * branches then decide whether that place follows the match. An index with a bound variable is not sought under binders.
 */
function withHolesForIndices(scope: Scope, subjects: readonly Subject[], expected: Term): Term {
  const binders = abstractedBinders(scope, subjects, false);
  if (binders.length === 0) return expected;
  const top = scope.context.pushAll(binders);
  const indices = subjects.flatMap(({ instance }) => instance?.indices ?? []);
  const sought = indices.map((index) => lift(instantiate(scope, index), binders.length));
  const punch = (context: Context, term: Term): Term => {
    const isIndex = (context === top || term.range === 0) && sought.some((index) => equalTerms(index, term));
    // The instance of an unknown must remain variables, or it could not be solved.
    if (!isIndex) return term.kind === "existential" ? term : mapChildrenInContext(context, term, punch);
    const here = { ...scope, context };
    return newExistential(here, typeOf(here, term));
  };
  return punch(top, lift(expected, binders.length));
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
  const binders = predicateBinders(scope, instance, true).map((binder, at) => ({
    ...binder,
    name: column.names?.at(at - instance.indices.length - 1) ?? binder.name,
  }));
  return column.names ? lambdaOver(binders, abstracted) : normalBetaIota(scope, lambdaOver(binders, abstracted));
}

/** A compiled branch. Its term and type are under the binders of its constructor. */
export interface Branch extends Judgment {
  readonly name: string;
  readonly binders: readonly Binder[];
}

const annotationAdvice = ({ workspace }: Scope): string =>
  `Give the type of the result, as in ${spelled(workspace.state, "<T>Cases … end")}.`;

/** An unknown that is solved by the type of one branch, the first in which those of all the others fit. */
export function commonType(scope: Scope, branches: readonly Branch[], span: Span | undefined): Term {
  if (branches.length === 0)
    throw new Refusal(
      `The type of ${spelled(scope.workspace.state, "a Cases")} with no branch cannot be inferred. ${annotationAdvice(scope)}`,
      span,
    );
  const results = branches.map(({ name, binders, type }) => ({
    name,
    inner: under(scope, binders),
    depth: binders.length,
    type: normalBeta(scope, instantiate(scope, type)),
  }));
  const common = newTypeExistential(scope, span);
  const fits = ({ inner, depth, type }: (typeof results)[number]): boolean =>
    unifySubtype(inner, type, lift(common, depth));
  const unsolved = scope.workspace.state;
  for (const candidate of results) {
    if (fits(candidate) && results.every(fits)) return common;
    scope.workspace.state = unsolved;
  }
  const lines = results.map(({ name, inner, type }) => `  for ${name}: ${showTerm(inner, type)}`);
  const complaint = "The branches have no common type that is free of their pattern variables:";
  throw new Refusal([complaint, ...lines, annotationAdvice(scope)].join("\n"), span);
}
