// The type of the result of a `match`, where `return` gives it. It lies under binders for the subjects and their indices.
import { type Binder, lift, type Name, occursVariable, substituteInOrder, type Term, TYPE } from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";
import { typeAsType } from "../elaboration/coerce.ts";
import { instantiate } from "../elaboration/existentials.ts";
import type { CasePattern, CasesExpression, Expression, TypeExpression } from "../elaboration/expression.ts";
import { showTerm } from "../printing/show.ts";
import { liftFamily, memberBinders } from "../terms/families.ts";
import { under } from "../terms/structure.ts";
import { invert } from "./inversion.ts";
import { aliasOf, variablePattern } from "./patterns.ts";
import { columnsOf, type Opening, standInsOf, type Subject } from "./result-type.ts";

/** The names under which the return type lies: for each subject, those of its indices and then its own. */
function namesOf({ bindings = [] }: CasesExpression, subjects: readonly Subject[]): Name[][] {
  return subjects.map(({ instance }, position) => {
    const { alias, family } = bindings[position];
    const indices = instance?.indices.map((_, at) => family?.indices.at(at)) ?? [];
    return [...indices.map((pattern) => pattern && aliasOf(pattern)), alias];
  });
}

export function returnBinders(subjects: readonly Subject[], names: readonly Name[]): Binder[] {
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
export const valuesOf = (subjects: readonly Subject[]): Term[] =>
  subjects.flatMap(({ term, instance }) => [...(instance?.indices ?? []), term]);

/** `close` gives the result type, given a stand-in for each binder of the return type. */
function open(
  scope: Scope,
  source: CasesExpression,
  subjects: readonly Subject[],
  close: (standIns: readonly Term[]) => Term,
): Opening {
  const abstracted = columnsOf(scope, subjects, () => true);
  const resultType = close(standInsOf(abstracted));
  const names = namesOf(source, subjects);
  const columns = abstracted.map(({ standIn, ...column }, position) => ({
    ...column,
    standIn: standIn !== undefined && occursVariable(resultType, standIn) ? standIn : undefined,
    names: names[position],
  }));
  return { columns, resultType };
}

/** The result has the same type in every branch. */
export function openPlainly(scope: Scope, source: CasesExpression, subjects: readonly Subject[], type: Term): Opening {
  return open(scope, source, subjects, () => type);
}

export function openUnderBinders(
  scope: Scope,
  source: CasesExpression,
  subjects: readonly Subject[],
  type: Term,
): Opening {
  return open(scope, source, subjects, (standIns) => substituteInOrder(instantiate(scope, type), standIns));
}

/** A return type that is itself a `match` may have a branch in a higher sort than its first. */
function typeReturnType(scope: Scope, body: Expression, typeExpression: TypeExpression): Term {
  const inOwnSort = (): Term => typeAsType(scope, body, typeExpression).term;
  if (body.kind !== "cases") return inOwnSort();
  return scope.workspace.attempt(inOwnSort, () => typeExpression(scope, body, TYPE).term);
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
  const build = (where: Scope): Term => typeReturnType(where, body, typeExpression);
  if (patterns.every(({ kind }) => kind === "variable")) return openUnderBinders(scope, source, subjects, build(inner));
  const { type, conclude } = invert(inner, patterns, { build, span: source.span }, typeExpression);
  return { ...openUnderBinders(scope, source, subjects, type), conclude };
}
