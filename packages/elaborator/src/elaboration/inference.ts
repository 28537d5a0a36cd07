import {
  apply,
  lift,
  makeBound,
  makeCast,
  makeExistential,
  makeLambda,
  makeLet,
  makeProduct,
  makeVariable,
  type Name,
  sortOfFamily,
  stripCasts,
  substitute,
  substituteInOrder,
  type Term,
  TYPE,
} from "@bantam/kernel";
import { locating, Refusal, type Scope } from "@bantam/kernel/host";
import { compileCases } from "../cases/match.ts";
import { compileShortForm } from "../cases/short-forms.ts";
import { initialOf } from "../terms/fresh-names.ts";
import { under } from "../terms/structure.ts";
import { lowerTemplate, productSort, typeOf } from "../terms/typing.ts";
import { argumentsOf } from "./arguments.ts";
import { refreshUniverses } from "./assignment.ts";
import { typeCase } from "./case-analysis.ts";
import { asProduct, coerceTo, coerceToFunction, coerceToType, typeAsType } from "./coerce.ts";
import { notAFunction, unexpectedDomain, unexpectedFunction, unsolvedHole } from "./errors.ts";
import {
  declareExistential,
  existentialDeclaration,
  findExistential,
  instantiate,
  newExistential,
  newTypeExistential,
} from "./existentials.ts";
import type {
  ApplicationExpression,
  BinderExpression,
  Expression,
  HoleExpression,
  Judgment,
  LetExpression,
  LocalExpression,
  NamedHoleExpression,
} from "./expression.ts";
import { headForm } from "./head-form.ts";
import { typeRecursion } from "./recursion.ts";
import { isReference } from "./references.ts";
import { infersSimply } from "./simple-inference.ts";
import { unifySubtype } from "./unify.ts";

/** The forms that pass an expected type down to their parts. The others are inferred, and then coerced to it. */
export function typeExpression(scope: Scope, expression: Expression, expected: Term | undefined): Judgment {
  const { span } = expression;
  const fit = (judgment: Judgment): Judgment => (expected ? coerceTo(scope, judgment, expected, span) : judgment);
  switch (expression.kind) {
    case "hole":
      return typeHole(scope, expression, expected);
    case "namedHole":
      return fit(typeNamedHole(scope, expression));
    case "opaque": {
      const type = expected ?? newTypeExistential(scope, span);
      return { term: locating(span, () => expression.build(scope, instantiate(scope, type))), type };
    }
    case "lambda":
    case "let":
    case "product":
      return isArrow(expression) && !infersSimply(scope)
        ? fit(typeArrows(scope, expression))
        : typeBinders(scope, expression, expected);
    case "cases":
      return locating(span, () => compileCases(scope, expression, expected, typeExpression));
    case "if":
    case "destructuring":
      return locating(span, () => compileShortForm(scope, expression, expected, typeExpression));
    case "case":
      return fit(typeCase(scope, expression, expected, typeExpression));
    case "term":
      return fit({ term: expression.term, type: typeOf(scope, expression.term) });
    case "local":
      return fit(typeLocal(scope, expression));
    case "sort":
      return fit({ term: sortOfFamily(expression.sort), type: TYPE });
    case "application":
      return fit(typeApplication(scope, expression, expected));
    case "cast": {
      const type = typeType(scope, expression.type).term;
      const { term } = typeExpression(scope, expression.value, type);
      return fit({ term: makeCast(infersSimply(scope) ? stripCasts(term) : term, type), type });
    }
    case "fix":
    case "cofix":
      return fit(typeRecursion(scope, expression, expected, typeExpression));
    case "metavariable":
      throw new Refusal(`The metavariable ?${expression.number} is not bound by any pattern`, span);
  }
}

/** Types an expression that stands where a type is needed. The judgment's type is a sort. */
export function typeType(scope: Scope, expression: Expression): Judgment {
  return typeAsType(scope, expression, typeExpression);
}

/** `parameter` is the name of the argument that the hole stands for. */
function typeHole(scope: Scope, hole: HoleExpression, expected: Term | undefined, parameter?: Name): Judgment {
  const { role, span } = hole;
  if (!expected && infersSimply(scope)) throw unsolvedHole(scope, role, undefined, span);
  const type = expected ?? newTypeExistential(scope, span, role);
  const name = hole.name ?? (role.kind === "implicit" ? role.name : undefined) ?? parameter;
  const isNamed = hole.name !== undefined;
  return {
    term: declareExistential(scope.workspace, { context: scope.context, type, span, role, name, isNamed }),
    type,
  };
}

/** A hole for an argument without a name is named after its type. */
function anonymousName(scope: Scope, type: Term): Name {
  if (type.kind === "existential") return existentialDeclaration(scope, type.id).name?.[0].toLowerCase();
  return type.kind === "sort" ? undefined : initialOf(scope, type);
}

/** The binders of the existential's context are sought by their names. */
function typeNamedHole(scope: Scope, { name, arguments: args, span }: NamedHoleExpression): Judgment {
  const id = args ? undefined : findExistential(scope.workspace, name);
  if (id === undefined) throw new Refusal(`Unknown existential variable ?${name}.`, span);
  const instance = existentialDeclaration(scope, id)
    .context.binders()
    .map(({ name: local = "_" }) => {
      const index = scope.context.indexOf(local);
      if (index !== undefined) return makeBound(index);
      if (scope.context.variable(local)) return makeVariable(local);
      throw new Refusal(`?${name} may depend on ${local}, which is not bound here.`, span);
    });
  const term = makeExistential(id, instance);
  return { term, type: typeOf(scope, term) };
}

function typeLocal({ context }: Scope, { name, span }: LocalExpression): Judgment {
  const index = context.indexOf(name);
  if (index === undefined) throw new Refusal(`The variable ${name} is not bound here`, span);
  return { term: makeBound(index), type: context.binder(index).type };
}

/** A function with the arguments typed so far, which are not yet substituted into `type`. */
interface Call {
  term: Term;
  type: Term;
  pending: Term[];
}

/** A call that waits for its last argument, which is itself an application. */
interface Suspension {
  readonly call: Call;
  readonly argument: ApplicationExpression;
  readonly domain: Term;
}

/** A numeral is a chain of applications through their last arguments, of any length, so that chain is a loop. */
function typeApplication(scope: Scope, application: ApplicationExpression, expected: Term | undefined): Judgment {
  const waiting: Suspension[] = [];
  let step = startCall(scope, application, expected);
  for (; "argument" in step; step = startCall(scope, step.argument, step.domain)) waiting.push(step);
  return waiting.reduceRight(
    (inner, { call, argument, domain }) => {
      scope.workspace.poll();
      call.pending.push(coerceTo(scope, inner, domain, argument.span).term);
      return resultOf(scope, call);
    },
    resultOf(scope, step),
  );
}

/** Arguments are substituted into the rest of the function's type all at once, when it shows no more products. */
function startCall(scope: Scope, application: ApplicationExpression, expected: Term | undefined): Call | Suspension {
  scope.workspace.poll();
  const head = typeExpression(scope, application.head, undefined);
  const call: Call = { term: head.term, type: head.type, pending: [] };
  const hint =
    expected && isReference(head.term) ? argumentsOf(scope.workspace.state, head.term).bidirectional : undefined;
  for (const [index, argument] of application.arguments.entries()) {
    if (index === hint && expected)
      anticipate(scope, resultOf(scope, call).type, application.arguments.length - index, expected);
    if (call.type.kind !== "product") {
      const applied = resultOf(scope, call);
      const callable = coerceToFunction(scope, applied);
      if (!callable) throw notAFunction(scope, applied, argument.span ?? application.span);
      call.term = callable.term;
      call.type = callable.type;
      call.pending = [];
    }
    const domain = substituteInOrder(call.type.domain, call.pending);
    const parameter = call.type.name;
    call.type = call.type.body;
    if (argument.kind === "application" && index === application.arguments.length - 1)
      return { call, argument, domain };
    const typed =
      argument.kind === "hole"
        ? typeHole(scope, argument, domain, parameter ?? anonymousName(scope, domain))
        : typeExpression(scope, argument, domain);
    call.pending.push(typed.term);
  }
  return call;
}

function resultOf(scope: Scope, call: Call): Judgment {
  const term = apply(call.term, call.pending);
  return { term, type: lowerTemplate(scope, term, substituteInOrder(call.type, call.pending)) };
}

/** The mark `&` of `Arguments`: the expected type fills the holes among the first arguments before the others are typed. */
function anticipate(scope: Scope, type: Term, count: number, expected: Term): void {
  let rest = type;
  for (let left = count; left > 0; left--) {
    const product = headForm(scope, rest);
    if (product.kind !== "product") return;
    rest = substitute(product.body, [newExistential(scope, product.domain)]);
  }
  unifySubtype(scope, rest, expected, { postpones: true });
}

/** A binder that is typed but for its body: where that lies, the type it must have, and what to make of it. */
interface OpenBinder {
  readonly scope: Scope;
  readonly expected: Term | undefined;
  readonly close: (body: Judgment) => Judgment;
}

/** Generated files nest thousands of binders, so a chain of them is a loop. */
function typeBinders(outer: Scope, root: Expression, outerExpected: Term | undefined): Judgment {
  const open: OpenBinder[] = [];
  let [scope, expected, rest] = [outer, outerExpected, root];
  let isType = false;
  for (; rest.kind === "lambda" || rest.kind === "product" || rest.kind === "let"; rest = rest.body) {
    if (isArrow(rest) && !infersSimply(scope)) break;
    const binder: OpenBinder =
      rest.kind === "let"
        ? openLet(scope, rest, expected)
        : (rest.kind === "lambda" ? openLambda : openProduct)(scope, rest, expected);
    open.push(binder);
    ({ scope, expected } = binder);
    isType = rest.kind === "product";
  }
  const body = isType && isUntyped(rest) ? typeType(scope, rest) : typeExpression(scope, rest, expected);
  return open.reduceRight((judgment, { close }) => close(judgment), body);
}

const isUntyped = ({ kind }: Expression): boolean => kind === "hole" || kind === "opaque";

/** Where the expected type shows no product yet, the function is inferred, and then coerced to it. */
function openLambda(scope: Scope, lambda: BinderExpression, expected: Term | undefined): OpenBinder {
  const { name, span } = lambda;
  const isSimple = expected !== undefined && infersSimply(scope);
  const shape = expected && (isSimple ? asProduct(scope, expected) : headForm(scope, expected));
  const product = shape?.kind === "product" ? shape : undefined;
  if (expected && !product && isSimple) throw unexpectedFunction(scope, expected, span);
  const domain = typeDomain(scope, lambda.domain, product?.domain);
  const close = (body: Judgment): Judgment => {
    const whole = { term: makeLambda(name, domain, body.term), type: makeProduct(name, domain, body.type) };
    return expected && !product ? coerceTo(scope, whole, expected, span) : whole;
  };
  return { scope: under(scope, { name, type: domain }), expected: product?.body, close };
}

function typeDomain(scope: Scope, domain: Expression, expected: Term | undefined): Term {
  if (expected && domain.kind === "hole") return instantiate(scope, expected);
  const given = typeType(scope, domain).term;
  if (expected && !unifySubtype(scope, expected, given, { postpones: true, span: domain.span }))
    throw unexpectedDomain(scope, given, expected, domain.span);
  return given;
}

function openProduct(scope: Scope, product: BinderExpression, expected: Term | undefined): OpenBinder {
  const { name, body, span } = product;
  const domain = typeDomain(scope, product.domain, undefined);
  const inner = under(scope, { name, type: domain });
  const close = (judgment: Judgment): Judgment => {
    const conclusion = isUntyped(body) ? judgment : coerceToType(inner, judgment, body.span);
    const whole = {
      term: makeProduct(name, domain, conclusion.term),
      type: productSort(scope, domain, conclusion.type),
    };
    return expected ? coerceTo(scope, whole, expected, span) : whole;
  };
  return { scope: inner, expected: undefined, close };
}

const isArrow = (expression: Expression): boolean => expression.kind === "product" && expression.name === undefined;

/** All the parts of `A -> B -> C` are typed in one scope, since their holes cannot depend on the premises. */
function typeArrows(scope: Scope, root: Expression): Judgment {
  const premises: Term[] = [];
  let rest = root;
  for (; rest.kind === "product" && isArrow(rest); rest = rest.body) premises.push(typeType(scope, rest.domain).term);
  const conclusion = typeType(scope, rest);
  return premises.reduceRight(
    ({ term, type }, premise, depth) => ({
      term: makeProduct(undefined, lift(premise, depth), term),
      type: productSort(scope, premise, type),
    }),
    { term: lift(conclusion.term, premises.length), type: conclusion.type },
  );
}

function openLet(scope: Scope, source: LetExpression, expected: Term | undefined): OpenBinder {
  const { name } = source;
  const declared = source.type && typeType(scope, source.type).term;
  const defined = typeExpression(scope, source.value, declared);
  const value = instantiate(scope, defined.term);
  const type = refreshUniverses(instantiate(scope, declared ?? defined.type));
  return {
    scope: under(scope, { name, type, value }),
    expected: expected && lift(expected, 1),
    close: (body) => ({ term: makeLet(name, value, type, body.term), type: substitute(body.type, [value]) }),
  };
}
