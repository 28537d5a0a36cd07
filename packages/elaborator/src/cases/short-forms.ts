import { familyOf, type InductiveInfo, type Term } from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";
import { coerceTo } from "../elaboration/coerce.ts";
import { describeJudgment, refusalIn } from "../elaboration/errors.ts";
import { instantiate, newTypeExistential } from "../elaboration/existentials.ts";
import type {
  CasesExpression,
  DestructuringExpression,
  Equation,
  IfExpression,
  Judgment,
  TypeExpression,
} from "../elaboration/expression.ts";
import { headForm } from "../elaboration/head-form.ts";
import { resolveInstancesIn } from "../elaboration/instances.ts";
import { showTerm } from "../printing/show.ts";
import { findInductive } from "../terms/families.ts";
import { compileOpening } from "./compile.ts";
import { variablePattern } from "./patterns.ts";
import { openPlainly, openWithReturnType } from "./return-type.ts";

type ShortForm = IfExpression | DestructuringExpression;

/** `if` and `let (x, y)` are matches whose constructors the subject's type gives. No dependent type is inferred for them. */
export function compileShortForm(
  scope: Scope,
  form: ShortForm,
  expected: Term | undefined,
  typeExpression: TypeExpression,
): Judgment {
  const { alias, returnType, span } = form;
  const typed = typeExpression(scope, form.subject, undefined);
  const find = (): ReturnType<typeof findInductive> => findInductive(scope, instantiate(scope, typed.type));
  const instance = find() ?? (resolveInstancesIn(scope, [typed.type]) ? find() : undefined);
  if (!instance)
    throw refusalIn(scope, form.subject.span, (at) =>
      instantiate(at, typed.type).kind === "existential"
        ? `The type of ${showTerm(at, typed.term)} is not known here, so its constructors are not. Give that type.`
        : `${describeJudgment(at, typed)}, which is not an inductive type.${adviceOn(at, form, typed.type)}`,
    );
  const source: CasesExpression = {
    kind: "cases",
    predicate: undefined,
    subjects: [form.subject],
    bindings: [{ alias }],
    returnType,
    equations: equationsOf(scope, form, instance.inductive),
    style: form.kind === "if" ? "if" : "let",
    span,
  };
  const subjects = [{ ...typed, instance }];
  const opening = returnType
    ? openWithReturnType(scope, source, subjects, typeExpression)
    : openPlainly(scope, source, subjects, expected ?? newTypeExistential(scope, span));
  const judgment = compileOpening(scope, source, subjects, opening, typeExpression);
  return expected ? coerceTo(scope, judgment, expected, span) : judgment;
}

const adviceOn = (scope: Scope, { kind }: ShortForm, type: Term): string =>
  kind === "if" && familyOf(headForm(scope, type)) === "Prop"
    ? "\nA proposition cannot be tested. Use a function that decides it, as a boolean or as {P} + {~ P}."
    : "";

function equationsOf(scope: Scope, form: ShortForm, { term, constructors }: InductiveInfo): Equation[] {
  const { span } = form;
  const bodies = form.kind === "if" ? [form.whenTrue, form.whenFalse] : [form.body];
  if (constructors.length !== bodies.length) {
    const rule =
      form.kind === "if"
        ? "If is only for inductive types with two constructors"
        : "Destructuring let is only for inductive types with one constructor";
    throw new Refusal(`${rule}, and ${showTerm(scope, term)} has ${constructors.length}.`, form.subject.span);
  }
  return constructors.map(({ term: constructor, argumentCount, arguments: binders }, position) => {
    const names = form.kind === "if" ? binders.map(() => undefined) : form.names;
    if (names.length !== argumentCount && names.length !== binders.length)
      throw new Refusal(
        `Destructuring let on ${showTerm(scope, term)} expects ${argumentCount} variables, not ${names.length}.`,
        span,
      );
    return {
      names: names.filter((name) => name !== undefined),
      patterns: [{ kind: "constructor", constructor, arguments: names.map(variablePattern), alias: undefined, span }],
      body: bodies[position],
      span,
    };
  });
}
