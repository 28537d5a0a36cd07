// The type of the result of a `match` without `return`: one that gives the expected type, and fits every branch.
import {
  type Binder,
  type Context,
  equalTerms,
  hasExistentials,
  lift,
  makeBound,
  mapChildrenInContext,
  productOver,
  spine,
  type Term,
} from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";
import { isVariable } from "../elaboration/assignment.ts";
import { declareExistential, instantiate } from "../elaboration/existentials.ts";
import type { CasePattern, CasesExpression, TypeExpression } from "../elaboration/expression.ts";
import { isWellTyped } from "../elaboration/sorts.ts";
import { freshName, initialOf, variableName } from "../terms/fresh-names.ts";
import { isWrittenIn, occursIn } from "../terms/occurrences.ts";
import { under } from "../terms/structure.ts";
import { typeOf } from "../terms/typing.ts";
import { invert, revealPattern } from "./inversion.ts";
import { admits, variablePattern } from "./patterns.ts";
import type { Opening, Subject } from "./result-type.ts";
import { openPlainly, openUnderBinders, openWithReturnType, returnBinders, valuesOf } from "./return-type.ts";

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

/** The ways to open a match without a return type, the likeliest first. Each gives a type that fits the expected one, or nothing. */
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
    // A term may be both a subject and an index of a later one.
    for (const order of [chosen, chosen.toReversed()]) {
      const type = abstractTargets(under(scope, binders), lift(expected, count), order, occurrences);
      if (occurrences !== "written" || isWellTyped(scope, productOver(binders, type)))
        return { ...openUnderBinders(scope, source, subjects, type), leavesChoices: occurrences !== "written" };
    }
    return undefined;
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
  if (expected.kind === "existential") yield () => openFreely(scope, source, subjects, typeExpression);
  else if (hasExistentials(expected) && values.some((value) => value.kind === "bound" && occursIn(value, expected)))
    yield dependently("all");
  if (isInvertible && !needsInversion) yield inverted("written");
}

/** Where nothing is expected, the type may depend on all that the branches learn: it is a hole that sees every part. */
function openFreely(
  scope: Scope,
  source: CasesExpression,
  subjects: readonly Subject[],
  typeExpression: TypeExpression,
): Opening {
  const { span } = source;
  const bindings = subjects.map(({ instance }) => ({
    alias: undefined,
    family: instance && {
      inductive: instance.inductive.term,
      indices: instance.indices.map((index) => revealPattern(scope, index, () => variablePattern(undefined))),
      span,
    },
  }));
  return { ...openWithReturnType(scope, { ...source, bindings }, subjects, typeExpression), leavesChoices: true };
}

function leavesOutConstructor({ equations }: CasesExpression, subjects: readonly Subject[]): boolean {
  return subjects.some(({ instance }, position) =>
    instance?.inductive.constructors.some(
      (_, index) => !equations.some(({ patterns }) => admits(patterns[position], index)),
    ),
  );
}
