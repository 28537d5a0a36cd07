import {
  apply,
  checkGuard,
  lift,
  makeBound,
  makeCast,
  makeCoFix,
  makeFix,
  makeLambda,
  makeLet,
  makeProduct,
  sortOfFamily,
  stripCasts,
  substitute,
  substituteInOrder,
  type Term,
  TYPE,
} from "@bantam/kernel";
import { locating, Refusal, type Scope } from "@bantam/kernel/host";
import { compileCases } from "../cases/compile.ts";
import { wordKernelErrors } from "../printing/kernel-errors.ts";
import { under } from "../terms/structure.ts";
import { productSort, typeOf } from "../terms/typing.ts";
import { refreshUniverses } from "./assignment.ts";
import { typeCase } from "./case-analysis.ts";
import { asProduct, coerceTo, coerceToFunction, coerceToType } from "./coerce.ts";
import { notAFunction, unexpectedDomain, unexpectedFunction, unsolvedHole } from "./errors.ts";
import { instantiate, newExistential, newTypeExistential } from "./existentials.ts";
import type {
  ApplicationExpression,
  BinderExpression,
  Expression,
  Judgment,
  LetExpression,
  LocalExpression,
  RecursionExpression,
} from "./expression.ts";
import { unifySubtype } from "./unify.ts";

/** The forms that pass an expected type down to their parts. The others are inferred, and then coerced to it. */
export function typeExpression(scope: Scope, expression: Expression, expected: Term | undefined): Judgment {
  const { span } = expression;
  const fit = (judgment: Judgment): Judgment => (expected ? coerceTo(scope, judgment, expected, span) : judgment);
  switch (expression.kind) {
    case "hole":
      if (!expected) throw unsolvedHole(scope, expression.role, undefined, span);
      return { term: newExistential(scope, expected, span, expression.role), type: expected };
    case "lambda":
    case "let":
    case "product":
      return typeBinders(scope, expression, expected);
    case "cases":
      return locating(span, () => compileCases(scope, expression, expected, typeExpression));
    case "case":
      return fit(typeCase(scope, expression, expected, typeExpression));
    case "term":
      return fit({ term: expression.term, type: typeOf(scope, expression.term) });
    case "local":
      return fit(typeLocal(scope, expression));
    case "sort":
      return fit({ term: sortOfFamily(expression.sort), type: TYPE });
    case "application":
      return fit(typeApplication(scope, expression));
    case "cast": {
      const type = typeType(scope, expression.type).term;
      return fit({ term: makeCast(stripCasts(typeExpression(scope, expression.value, type).term), type), type });
    }
    case "fix":
    case "cofix":
      return fit(typeRecursion(scope, expression));
    case "if":
    case "destructuring":
    case "opaque":
    case "namedHole":
      throw new Refusal("This kind of term cannot be typed", span);
    case "metavariable":
      throw new Refusal(`The metavariable ?${expression.number} is not bound by any pattern`, span);
  }
}

/** Types an expression that stands where a type is needed. The judgment's type is a sort. */
export function typeType(scope: Scope, expression: Expression): Judgment {
  if (expression.kind === "hole")
    return { term: newTypeExistential(scope, expression.span, expression.role), type: TYPE };
  return coerceToType(scope, typeExpression(scope, expression, undefined), expression.span);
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
function typeApplication(scope: Scope, application: ApplicationExpression): Judgment {
  const waiting: Suspension[] = [];
  let step = startCall(scope, application);
  for (; "argument" in step; step = startCall(scope, step.argument)) waiting.push(step);
  return waiting.reduceRight((inner, { call, argument, domain }) => {
    scope.workspace.poll();
    call.pending.push(coerceTo(scope, inner, domain, argument.span).term);
    return resultOf(call);
  }, resultOf(step));
}

/** Arguments are substituted into the rest of the function's type all at once, when it shows no more products. */
function startCall(scope: Scope, application: ApplicationExpression): Call | Suspension {
  scope.workspace.poll();
  const head = typeExpression(scope, application.head, undefined);
  const call: Call = { term: head.term, type: head.type, pending: [] };
  for (const [index, argument] of application.arguments.entries()) {
    if (call.type.kind !== "product") {
      const applied = resultOf(call);
      const callable = coerceToFunction(scope, applied);
      if (!callable) throw notAFunction(scope, applied, argument.span ?? application.span);
      call.term = callable.term;
      call.type = callable.type;
      call.pending = [];
    }
    const domain = substituteInOrder(call.type.domain, call.pending);
    call.type = call.type.body;
    if (argument.kind === "application" && index === application.arguments.length - 1)
      return { call, argument, domain };
    call.pending.push(typeExpression(scope, argument, domain).term);
  }
  return call;
}

function resultOf({ term, type, pending }: Call): Judgment {
  return { term: apply(term, pending), type: substituteInOrder(type, pending) };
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
    const binder: OpenBinder =
      rest.kind === "let"
        ? openLet(scope, rest, expected)
        : (rest.kind === "lambda" ? openLambda : openProduct)(scope, rest, expected);
    open.push(binder);
    ({ scope, expected } = binder);
    isType = rest.kind === "product";
  }
  const body = isType && rest.kind === "hole" ? typeType(scope, rest) : typeExpression(scope, rest, expected);
  return open.reduceRight((judgment, { close }) => close(judgment), body);
}

function openLambda(scope: Scope, lambda: BinderExpression, expected: Term | undefined): OpenBinder {
  const { name } = lambda;
  const product = expected && asProduct(scope, expected);
  if (expected && !product) throw unexpectedFunction(scope, expected, lambda.span);
  const domain = typeDomain(scope, lambda.domain, product?.domain);
  return {
    scope: under(scope, { name, type: domain }),
    expected: product?.body,
    close: (body) => ({ term: makeLambda(name, domain, body.term), type: makeProduct(name, domain, body.type) }),
  };
}

function typeDomain(scope: Scope, domain: Expression, expected: Term | undefined): Term {
  if (expected && domain.kind === "hole") return instantiate(scope, expected);
  const given = typeType(scope, domain).term;
  if (expected && !unifySubtype(scope, expected, given)) throw unexpectedDomain(scope, given, expected, domain.span);
  return given;
}

function openProduct(scope: Scope, product: BinderExpression, expected: Term | undefined): OpenBinder {
  const { name, body, span } = product;
  const domain = typeDomain(scope, product.domain, undefined);
  const inner = under(scope, { name, type: domain });
  const close = (judgment: Judgment): Judgment => {
    const conclusion = body.kind === "hole" ? judgment : coerceToType(inner, judgment, body.span);
    const whole = {
      term: makeProduct(name, domain, conclusion.term),
      type: productSort(scope, domain, conclusion.type),
    };
    return expected ? coerceTo(scope, whole, expected, span) : whole;
  };
  return { scope: inner, expected: undefined, close };
}

function openLet(scope: Scope, source: LetExpression, expected: Term | undefined): OpenBinder {
  const { name } = source;
  const defined = typeExpression(scope, source.value, undefined);
  const value = instantiate(scope, defined.term);
  const type = refreshUniverses(instantiate(scope, defined.type));
  return {
    scope: under(scope, { name, type, value }),
    expected: expected && lift(expected, 1),
    close: (body) => ({ term: makeLet(name, value, type, body.term), type: substitute(body.type, [value]) }),
  };
}

function typeRecursion(scope: Scope, block: RecursionExpression): Judgment {
  const types = block.functions.map(({ type }) => typeType(scope, type).term);
  const binders = block.functions.map(({ name }, position) => ({ name, type: lift(types[position], position) }));
  const inner = under(scope, binders);
  const bodies = block.functions.map(
    ({ body }, position) => typeExpression(inner, body, lift(types[position], types.length)).term,
  );
  const functions = block.functions.map(({ name }, position) => ({
    name,
    type: instantiate(scope, types[position]),
    body: instantiate(scope, bodies[position]),
  }));
  const term =
    block.kind === "fix"
      ? makeFix(
          functions,
          block.decreasing.map((position) => position ?? 0),
          block.index,
        )
      : makeCoFix(functions, block.index);
  wordKernelErrors(scope, () => checkGuard(scope.context, term), block.span);
  return { term, type: functions[block.index].type };
}
