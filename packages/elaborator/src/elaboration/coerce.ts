// Where a term does not have the type that its place needs, coercions are inserted (manual chapter 14).
import {
  apply,
  type Inductive,
  type Lambda,
  lift,
  makeBound,
  makeLambda,
  type Product,
  spine,
  substitute,
  type Term,
  TYPE,
} from "@bantam/kernel";
import type { Scope, Span } from "@bantam/kernel/host";
import { hnf } from "../reduction/simplify.ts";
import { under } from "../terms/structure.ts";
import { applyProductType, lowerTemplate, typeOf } from "../terms/typing.ts";
import { assignProduct } from "./assignment.ts";
import {
  classAtHead,
  type ClassInstance,
  type Coercion,
  type CoercionClass,
  type CoercionPath,
  findClass,
} from "./coercion-graph.ts";
import { findCoercionPath } from "./coercion-paths.ts";
import { notAType, typeMismatch } from "./errors.ts";
import { existentialDeclaration, instantiate, newExistential, newTypeExistential } from "./existentials.ts";
import type { CasePattern, Expression, Judgment, TypeExpression } from "./expression.ts";
import { blockerOf, headForm } from "./head-form.ts";
import { resolveInstancesIn } from "./instances.ts";
import { infersSimply } from "./simple-inference.ts";
import { lowerSort } from "./sorts.ts";
import { structureOfProjection } from "./structures.ts";
import { unify, unifySubtype } from "./unify.ts";

/** The class of a type as it is written if that one was declared, and otherwise that of its head normal form. */
function classOf(scope: Scope, type: Term): ClassInstance | undefined {
  const known = instantiate(scope, type);
  const written = classAtHead(scope, known);
  return written && findClass(scope.workspace.state, written.head) ? written : classAtHead(scope, hnf(scope, known));
}

/** Under the uniform inheritance condition, a coercion takes the parameters of its source class and then the term. */
function applyCoercion(scope: Scope, { term, type }: Judgment, coercion: Coercion): Judgment | undefined {
  const { reference, identity } = coercion;
  const parameters =
    coercion.isUniform === false ? inferParameters(scope, coercion, type) : (classOf(scope, type)?.args ?? []);
  if (!parameters) return undefined;
  const args = [...parameters, term];
  return {
    term: identity ? term : apply(reference, args),
    type: applyProductType(scope, typeOf(scope, reference), args),
  };
}

/** The arguments with which a coercion takes a term of this type. */
function inferParameters(scope: Scope, coercion: Coercion, type: Term): Term[] | undefined {
  const parameters: Term[] = [];
  for (let rest = headForm(scope, typeOf(scope, coercion.reference)); rest.kind === "product"; ) {
    if (parameters.length === coercion.parameterCount)
      return unifySubtype(scope, type, rest.domain, { postpones: true }) ? parameters : undefined;
    const parameter = newExistential(scope, rest.domain);
    parameters.push(parameter);
    rest = headForm(scope, substitute(rest.body, [parameter]));
  }
  return undefined;
}

/** The term as an object of another class, if its own inherits from that one. */
export function inherit(scope: Scope, judgment: Judgment, target: CoercionClass | undefined): Judgment | undefined {
  if (!target) return undefined;
  const pathFrom = (source: ClassInstance | undefined): CoercionPath | undefined =>
    source && findCoercionPath(scope.workspace.state, source.head, target);
  const reduced = (): ClassInstance | undefined => classAtHead(scope, hnf(scope, instantiate(scope, judgment.type)));
  const path = pathFrom(classOf(scope, judgment.type)) ?? (infersSimply(scope) ? undefined : pathFrom(reduced()));
  return path?.steps.reduce<Judgment | undefined>(
    (current, step) => current && applyCoercion(scope, current, step),
    judgment,
  );
}

/** The term at the expected type: as it is, through a path, or as a function. A failure may leave holes solved. */
function adapt(scope: Scope, judgment: Judgment, expected: Term, span?: Span): Term | undefined {
  const options = { postpones: true, span };
  if (unifySubtype(scope, judgment.type, expected, options)) return judgment.term;
  if (!infersSimply(scope) && lowerSort(scope, judgment.term, expected)) return judgment.term;
  const heir = inherit(scope, judgment, classOf(scope, expected)?.head);
  if (heir && unifySubtype(scope, heir.type, expected, options)) return heir.term;
  const [given, wanted] = [headForm(scope, judgment.type), headForm(scope, expected)];
  if (given.kind !== "product" || wanted.kind !== "product")
    return infersSimply(scope) ? undefined : reverse(scope, judgment, expected);
  const value = infersSimply(scope) ? headForm(scope, judgment.term) : judgment.term;
  return value.kind === "lambda" && unifySubtype(scope, wanted.domain, value.domain, options)
    ? adaptBody(scope, value, given, wanted)
    : adaptCall(scope, judgment.term, given, wanted);
}

/** The canonical structure of the expected type whose field is this term, if the field is a coercion. */
function reverse(scope: Scope, { term, type }: Judgment, expected: Term): Term | undefined {
  const { state } = scope.workspace;
  const [source, target] = [classOf(scope, expected), classOf(scope, type)];
  const path = source && target && findCoercionPath(state, source.head, target.head);
  if (!path?.steps.every(({ reference }) => structureOfProjection(state, reference))) return undefined;
  const structure = newExistential(scope, expected);
  const field = inherit(scope, { term: structure, type: expected }, path.target);
  return field && unify(scope, field.term, term) ? structure : undefined;
}

/** A function whose argument needs no coercion, and whose definition is known, has its result coerced in its body. */
function adaptBody(scope: Scope, { name, domain, body }: Lambda, given: Product, wanted: Product): Term | undefined {
  const adapted = adapt(under(scope, { name, type: domain }), { term: body, type: given.body }, wanted.body);
  return adapted && makeLambda(name, domain, adapted);
}

/** Any other `f : (x:A)B` is seen at `(x:A')B'` as `[x:A'](f x)`, where `x` is coerced to `A` and the result to `B'`. */
function adaptCall(scope: Scope, term: Term, given: Product, wanted: Product): Term | undefined {
  const { name = "x", domain } = wanted;
  const inner = under(scope, { name, type: domain });
  const argument = adapt(inner, { term: makeBound(0), type: lift(domain, 1) }, lift(given.domain, 1));
  if (!argument) return undefined;
  const call = apply(lift(term, 1), [argument]);
  const type = lowerTemplate(inner, call, substitute(lift(given.body, 1, 1), [argument]));
  const body = adapt(inner, { term: call, type }, wanted.body);
  return body && makeLambda(name, domain, body);
}

/** Makes a term fit the type that is expected of it, or refuses it. */
export function coerceTo(scope: Scope, judgment: Judgment, expected: Term, span: Span | undefined): Judgment {
  const before = scope.workspace.state;
  const term = adapt(scope, judgment, expected, span);
  if (term) return { term, type: expected };
  scope.workspace.state = before;
  // An instance may tell what a type is.
  if (resolveInstancesIn(scope, [judgment.type, expected])) return coerceTo(scope, judgment, expected, span);
  throw typeMismatch(scope, judgment, expected, span);
}

/** The product that a type reduces to. A type that is still unknown becomes one. */
export function asProduct(scope: Scope, type: Term): Product | undefined {
  const reduced = headForm(scope, type);
  if (reduced.kind === "existential" && !existentialDeclaration(scope, reduced.id).choices)
    return assignProduct(scope, reduced, infersSimply(scope) ? undefined : "x");
  if (reduced.kind !== "product" && !infersSimply(scope) && blockerOf(scope, reduced)) {
    const product = assignProduct(scope, newTypeExistential(scope), "x");
    return unify(scope, type, product, { postpones: true }) ? product : undefined;
  }
  return reduced.kind === "product" ? reduced : undefined;
}

/** The sort that a type reduces to. A type that is still unknown becomes `Type`. */
function asSort(scope: Scope, type: Term): Term | undefined {
  const reduced = headForm(scope, type);
  if (reduced.kind === "existential" || (!infersSimply(scope) && spine(reduced).head.kind === "existential"))
    return unify(scope, reduced, TYPE, { postpones: true }) ? TYPE : undefined;
  return reduced.kind === "sort" ? reduced : undefined;
}

/** The term as an object of one of the two abstract classes, with its type in the form that `expose` looks for. */
function coerceToClass<Type>(
  scope: Scope,
  judgment: Judgment,
  target: CoercionClass,
  expose: (scope: Scope, type: Term) => Type | undefined,
): { term: Term; type: Type } | undefined {
  const own = expose(scope, judgment.type);
  if (own) return { term: judgment.term, type: own };
  const heir = inherit(scope, judgment, target);
  const type = heir && expose(scope, heir.type);
  if (type) return { term: heir.term, type };
  return resolveInstancesIn(scope, [judgment.type]) ? coerceToClass(scope, judgment, target, expose) : undefined;
}

/** Makes a term one that can be applied. */
export function coerceToFunction(scope: Scope, judgment: Judgment): { term: Term; type: Product } | undefined {
  return coerceToClass(scope, judgment, "FUNCLASS", asProduct);
}

/** Makes a term a type, or refuses it. The type of the result is a sort. */
export function coerceToType(scope: Scope, judgment: Judgment, span: Span | undefined): Judgment {
  const type = coerceToClass(scope, judgment, "SORTCLASS", asSort);
  if (type) return type;
  throw notAType(scope, judgment, span);
}

/** Types an expression that stands where a type is needed. */
export function typeAsType(scope: Scope, expression: Expression, typeExpression: TypeExpression): Judgment {
  if (expression.kind === "hole" || expression.kind === "opaque") return typeExpression(scope, expression, TYPE);
  return coerceToType(scope, typeExpression(scope, expression, undefined), expression.span);
}

/**
 * A pattern of one inductive type as a pattern of another. Each coercion between the two must be a constructor, or
 * be defined as one.
 */
export function coercePattern(
  scope: Scope,
  pattern: CasePattern,
  from: Inductive,
  to: Inductive,
): CasePattern | undefined {
  const path = findCoercionPath(scope.workspace.state, from, to);
  if (!path) return undefined;
  const { span } = pattern;
  const wildcard: CasePattern = { kind: "variable", name: undefined, span };
  let wrapped = pattern;
  for (const { reference, parameterCount } of path.steps) {
    const { head, args: given } = spine(headForm(scope, reference));
    if (head.kind !== "constructor") return undefined;
    // A pattern leaves out the parameters of its type, and has no way to fix any other argument.
    const unwritten = scope.context.environment.inductive(head.inductive).parameterCount - given.length;
    const skipped = parameterCount - unwritten;
    if (unwritten < 0 || skipped < 0) return undefined;
    const args = [...Array.from({ length: skipped }, () => wildcard), wrapped];
    wrapped = { kind: "constructor", constructor: head, arguments: args, alias: undefined, span };
  }
  return wrapped;
}
