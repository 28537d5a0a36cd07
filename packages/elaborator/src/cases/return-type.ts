// The type of the result of a `match`: that which follows `return`, or else one that gives the expected type.
import {
  type Binder,
  equalTerms,
  hasExistentials,
  lift,
  makeBound,
  makeVariable,
  mapChildrenInContext,
  type Context,
  type Name,
  occursVariable,
  productOver,
  spine,
  substituteInOrder,
  type Term,
} from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";
import { isVariable } from "../elaboration/assignment.ts";
import { declareExistential, instantiate } from "../elaboration/existentials.ts";
import type { CasePattern, CasesExpression, TypeExpression } from "../elaboration/expression.ts";
import { typeType } from "../elaboration/inference.ts";
import { isWellTyped } from "../elaboration/sorts.ts";
import { showTerm } from "../printing/show.ts";
import { liftFamily, memberBinders } from "../terms/families.ts";
import { freshName, initialOf, variableName } from "../terms/fresh-names.ts";
import { isWrittenIn, occursIn } from "../terms/occurrences.ts";
import { under } from "../terms/structure.ts";
import { typeOf } from "../terms/typing.ts";
import { invert, revealPattern } from "./inversion.ts";
import { admits, aliasOf, variablePattern } from "./patterns.ts";
import { type Column, newStandIn } from "./problem.ts";
import type { Opening, Subject } from "./result-type.ts";

/** The names under which the return type lies: for each subject, those of its indices and then its own. */
function namesOf({ bindings = [] }: CasesExpression, subjects: readonly Subject[]): Name[][] {
  return subjects.map(({ instance }, position) => {
    const { alias, family } = bindings[position];
    const indices = instance?.indices.map((_, at) => family?.indices.at(at)) ?? [];
    return [...indices.map((pattern) => pattern && aliasOf(pattern)), alias];
  });
}

function returnBinders(subjects: readonly Subject[], names: readonly Name[]): Binder[] {
  const binders: Binder[] = [];
  for (const { instance, type } of subjects) {
    const depth = binders.length;
    binders.push(
      ...(instance ? memberBinders(liftFamily(instance, depth)) : [{ name: undefined, type: lift(type, depth) }]),
    );
  }
  return binders.map((binder, position) => ({ ...binder, name: names.at(position) }));
}

/** What the binders of the return type stand for. */
const valuesOf = (subjects: readonly Subject[]): Term[] =>
  subjects.flatMap(({ term, instance }) => [...(instance?.indices ?? []), term]);

/** `close` gives the result type, given a stand-in for each binder of the return type. */
function open(
  scope: Scope,
  source: CasesExpression,
  subjects: readonly Subject[],
  close: (standIns: readonly Term[]) => Term,
): Opening {
  const standIns = subjects.map(({ instance }) =>
    Array.from({ length: (instance?.indices.length ?? 0) + 1 }, () => newStandIn(scope)),
  );
  const resultType = close(standIns.flat().map(makeVariable));
  const names = namesOf(source, subjects);
  const columns = subjects.map(({ term, type, instance }, position): Column => {
    const own = standIns[position];
    const standIn = own[own.length - 1];
    return {
      kind: "column",
      path: `${position}`,
      depth: scope.context.depth,
      subject: term,
      type,
      origin: "written",
      indexStandIns: instance?.indices.map((value, at) => ({ name: own[at], value })) ?? [],
      standIn: occursVariable(resultType, standIn) ? standIn : undefined,
      names: names[position],
    };
  });
  return { columns, resultType };
}

/** The result has the same type in every branch. */
export function openPlainly(scope: Scope, source: CasesExpression, subjects: readonly Subject[], type: Term): Opening {
  return open(scope, source, subjects, () => type);
}

function openUnderBinders(scope: Scope, source: CasesExpression, subjects: readonly Subject[], type: Term): Opening {
  return open(scope, source, subjects, (standIns) => substituteInOrder(instantiate(scope, type), standIns));
}

export function openWithReturnType(
  scope: Scope,
  source: CasesExpression,
  subjects: readonly Subject[],
  typeExpression: TypeExpression,
): Opening {
  const { bindings = [], returnType } = source;
  const patterns = subjects.flatMap(({ instance }, position): CasePattern[] => {
    const { family } = bindings[position];
    const count = instance?.indices.length ?? 0;
    if (family && instance && family.indices.length !== count)
      throw new Refusal(
        `${showTerm(scope, family.inductive)} has ${count} indices after its parameters, not ${family.indices.length}.`,
        family.span,
      );
    const tests = Array.from({ length: count + 1 }, (_, at) => family?.indices.at(at));
    return tests.map((pattern) => (pattern?.kind === "constructor" ? pattern : variablePattern(undefined)));
  });
  const inner = under(scope, returnBinders(subjects, namesOf(source, subjects).flat()));
  const body = returnType ?? { kind: "hole", role: { kind: "placeholder" }, span: source.span };
  const build = (where: Scope): Term => typeType(where, body).term;
  if (patterns.every(({ kind }) => kind === "variable")) return openUnderBinders(scope, source, subjects, build(inner));
  const { type, conclude } = invert(inner, patterns, { build, span: source.span }, typeExpression);
  return { ...openUnderBinders(scope, source, subjects, type), conclude };
}

/** A term that the type of the result may mention, and the binder that takes its place. Both are of one scope. */
interface Target {
  readonly term: Term;
  readonly binder: Term;
}

/** Which occurrences of a target are abstracted: all but those that holes see, those that the branches need, or all. */
type Occurrences = "written" | "chosen" | "all";

function abstractTargets(scope: Scope, type: Term, targets: readonly Target[], occurrences: Occurrences): Term {
  const { workspace } = scope;
  const visit = (context: Context, term: Term): Term => {
    const depth = context.depth - scope.context.depth;
    const found = targets.filter((target) => equalTerms(lift(target.term, depth), term));
    if (found.length > 0 && occurrences !== "chosen") return lift(found[0].binder, depth);
    if (found.length > 0) {
      const choices = [...found.map(({ binder }) => binder), found[0].term];
      return lift(
        declareExistential(workspace, { context: scope.context, type: typeOf(scope, found[0].term), choices }),
        depth,
      );
    }
    return term.kind === "existential" && occurrences !== "all" ? term : mapChildrenInContext(context, term, visit);
  };
  return visit(scope.context, type);
}

/** The ways to open a match without a return type, the likeliest first. Each gives the expected type, or nothing. */
export function* inferredOpenings(
  scope: Scope,
  source: CasesExpression,
  subjects: readonly Subject[],
  expected: Term,
  typeExpression: TypeExpression,
): Generator<() => Opening | undefined> {
  const values = valuesOf(subjects).map((value) => instantiate(scope, value));
  const isIndex = subjects.flatMap(({ instance }) => [...(instance?.indices.map(() => true) ?? []), false]);
  const count = values.length;
  const isAbstractable = (value: Term, at: number): boolean => !isIndex[at] || spine(value).head.kind !== "constructor";
  const isMentioned = values.some((value, at) => isAbstractable(value, at) && isWrittenIn(expected, value));
  const targets = values.flatMap((value, at) =>
    isAbstractable(value, at) ? { term: lift(value, count), binder: makeBound(count - 1 - at) } : [],
  );

  /** The type of a later subject follows the earlier ones, as it does when the match is compiled. */
  const bindersOver = (): Binder[] =>
    returnBinders(subjects, []).reduce<Binder[]>((binders, binder, position) => {
      const earlier = values
        .slice(0, position)
        .flatMap((value, at) =>
          value.kind === "bound" && isIndex.slice(at, position).includes(false)
            ? { term: lift(value, position), binder: makeBound(position - 1 - at) }
            : [],
        );
      return [...binders, { ...binder, type: abstractTargets(under(scope, binders), binder.type, earlier, "written") }];
    }, []);

  const dependently = (occurrences: Occurrences) => (): Opening | undefined => {
    const binders = bindersOver();
    const chosen = occurrences === "all" ? targets.filter(({ term }) => isVariable(term)) : targets;
    const type = abstractTargets(under(scope, binders), lift(expected, count), chosen, occurrences);
    if (occurrences === "written" && !isWellTyped(scope, productOver(binders, type))) return undefined;
    return { ...openUnderBinders(scope, source, subjects, type), leavesChoices: occurrences !== "written" };
  };

  const leaves = new Map<string, Term>();
  const nameLeaf = (term: Term): CasePattern => {
    if (!isWrittenIn(expected, term)) return variablePattern(undefined);
    const name = freshName(variableName(scope, term) ?? initialOf(scope, typeOf(scope, term)), (taken) =>
      leaves.has(taken),
    );
    leaves.set(name, term);
    return variablePattern(name);
  };
  const patterns = isIndex.includes(true)
    ? values.map((value, at) => (isIndex[at] ? revealPattern(scope, value, nameLeaf) : nameLeaf(value)))
    : [];
  const isInvertible = patterns.some(({ kind }) => kind === "constructor");

  const inverted = (occurrences: Occurrences) => (): Opening => {
    const build = (inner: Scope): Term => {
      const depth = inner.context.depth - scope.context.depth;
      const found = [...leaves].map(([name, term]) => ({
        term: lift(term, depth),
        binder: makeBound(inner.context.indexOf(name) ?? 0),
      }));
      const type = abstractTargets(inner, lift(expected, depth), found, occurrences);
      if (occurrences === "chosen" || found.length === 0 || isWellTyped(inner, type)) return type;
      throw new Refusal("The type of this match cannot be inferred. Give it after return.", source.span);
    };
    const outer = under(scope, returnBinders(subjects, []));
    const { type, conclude } = invert(outer, patterns, { build, span: source.span }, typeExpression);
    return { ...openUnderBinders(scope, source, subjects, type), conclude, leavesChoices: occurrences === "chosen" };
  };

  const needsInversion = isInvertible && (leaves.size > 0 || leavesOutConstructor(source, subjects));
  if (needsInversion) yield inverted("written");
  if (needsInversion && leaves.size > 0) yield inverted("chosen");
  if (isMentioned) yield dependently("written");
  yield () => openPlainly(scope, source, subjects, expected);
  if (isMentioned) yield dependently("chosen");
  if (hasExistentials(expected) && values.some((value) => value.kind === "bound" && occursIn(value, expected)))
    yield dependently("all");
  if (isInvertible && !needsInversion) yield inverted("written");
}

function leavesOutConstructor({ equations }: CasesExpression, subjects: readonly Subject[]): boolean {
  return subjects.some(({ instance }, position) =>
    instance?.inductive.constructors.some(
      (_, index) => !equations.some(({ patterns }) => admits(patterns[position], index)),
    ),
  );
}
