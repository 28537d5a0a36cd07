import { makeInductive, type Term } from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";
import { coerceTo, inherit } from "../elaboration/coerce.ts";
import { existentialTable, instantiate, newTypeExistential } from "../elaboration/existentials.ts";
import type { CasePattern, CasesExpression, Judgment, TypeExpression } from "../elaboration/expression.ts";
import { resolveInstancesIn } from "../elaboration/instances.ts";
import { settleChoices } from "../elaboration/unify.ts";
import { findInductive } from "../terms/families.ts";
import { compileOpening } from "./compile.ts";
import { inferredOpenings } from "./inferred-type.ts";
import { firstConstructorPattern, matchedInstance } from "./patterns.ts";
import { type Opening, openWithExpectation, openWithPredicate, type Subject } from "./result-type.ts";
import { openWithReturnType } from "./return-type.ts";

/** Types a `Cases` or a `match`, and coerces it to the expected type if there is one. */
export function compileCases(
  scope: Scope,
  source: CasesExpression,
  expected: Term | undefined,
  typeExpression: TypeExpression,
): Judgment {
  const { predicate, bindings, equations, span } = source;
  const subjects = source.subjects.map((expression, position): Subject => {
    const patterns = equations.map((equation) => equation.patterns[position]);
    const typed = typeExpression(scope, expression, undefined);
    const { term, type } = bindings ? fitSubject(scope, typed, patterns) : typed;
    const family = bindings?.[position].family;
    const find = (): Subject["instance"] => matchedInstance(scope, type, patterns, family);
    // The type of a later subject may become inductive only once an earlier one is analysed.
    const mayWait = bindings && !family && position > 0;
    return { term, type, instance: mayWait ? scope.workspace.attempt(find, () => undefined) : find() };
  });
  const compile = (opening: Opening): Judgment => compileOpening(scope, source, subjects, opening, typeExpression);
  const fit = (judgment: Judgment): Judgment => (expected ? coerceTo(scope, judgment, expected, span) : judgment);
  if (predicate) return fit(compile(openWithPredicate(scope, subjects, predicate, typeExpression)));
  if (!bindings) return fit(compile(openWithExpectation(scope, subjects, expected)));
  if (source.returnType) return fit(compile(openWithReturnType(scope, source, subjects, typeExpression)));
  return compileInferring(scope, source, subjects, expected, typeExpression);
}

/** A subject whose type is not inductive is coerced to that of its patterns. */
function fitSubject(scope: Scope, subject: Judgment, patterns: readonly CasePattern[]): Judgment {
  const pattern = firstConstructorPattern(patterns);
  const isInductive = (): boolean => findInductive(scope, subject.type) !== undefined;
  const fits = !pattern || isInductive() || (resolveInstancesIn(scope, [subject.type]) && isInductive());
  const { term, type } = fits
    ? subject
    : (inherit(scope, subject, makeInductive(pattern.constructor.inductive)) ?? subject);
  return { term: instantiate(scope, term), type: instantiate(scope, type) };
}

/** Tries each type that the result may have. If none serves, the refusal is that of the first. */
function compileInferring(
  scope: Scope,
  source: CasesExpression,
  subjects: readonly Subject[],
  expected: Term | undefined,
  typeExpression: TypeExpression,
): Judgment {
  const { workspace } = scope;
  const type = expected ? instantiate(scope, expected) : newTypeExistential(scope, source.span, RESULT_TYPE);
  const before = workspace.get(existentialTable);
  let firstRefusal: Refusal | undefined;
  for (const open of inferredOpenings(scope, source, subjects, type, typeExpression)) {
    const start = workspace.state;
    const compiled = workspace.attempt(
      () => {
        const opening = open();
        if (!opening) return undefined;
        const judgment = compileOpening(scope, source, subjects, opening, typeExpression);
        if (!opening.leavesChoices) return judgment.term;
        return settleChoices(scope, before) ? coerceTo(scope, judgment, type, source.span).term : undefined;
      },
      (refusal) => {
        firstRefusal ??= refusal;
        return undefined;
      },
    );
    if (compiled) return { term: compiled, type };
    workspace.state = start;
  }
  throw firstRefusal ?? new Refusal("The type of this match cannot be inferred. Give it after return.", source.span);
}

const RESULT_TYPE = { kind: "described", description: "the type of this match" } as const;
