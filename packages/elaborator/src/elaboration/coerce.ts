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
import { applyProductType, typeOf } from "../terms/typing.ts";
import { assign, assignProduct } from "./assignment.ts";
import { classAtHead, type ClassInstance, type Coercion, type CoercionClass, findClass } from "./coercion-graph.ts";
import { findCoercionPath } from "./coercion-paths.ts";
import { notAType, typeMismatch } from "./errors.ts";
import { instantiate } from "./existentials.ts";
import type { CasePattern, Judgment } from "./expression.ts";
import { headForm } from "./head-form.ts";
import { unifySubtype } from "./unify.ts";

/** The class of a type as it is written if that one was declared, and otherwise that of its head normal form. */
function classOf(scope: Scope, type: Term): ClassInstance | undefined {
  const known = instantiate(scope, type);
  const written = classAtHead(scope, known);
  return written && findClass(scope.workspace.state, written.head) ? written : classAtHead(scope, hnf(scope, known));
}

/** By the uniform inheritance condition, a coercion takes the parameters of its source class and then the term. */
function applyCoercion(scope: Scope, { term, type }: Judgment, { reference, identity }: Coercion): Judgment {
  const args = [...(classOf(scope, type)?.args ?? []), term];
  return {
    term: identity ? term : apply(reference, args),
    type: applyProductType(scope, typeOf(scope, reference), args),
  };
}

/** The term as an object of another class, if its own inherits from that one. */
function inherit(scope: Scope, judgment: Judgment, target: CoercionClass | undefined): Judgment | undefined {
  const source = target && classOf(scope, judgment.type)?.head;
  const path = target && source && findCoercionPath(scope.workspace.state, source, target);
  return path?.steps.reduce((current, step) => applyCoercion(scope, current, step), judgment);
}

/** The term at the expected type: as it is, through a path, or as a function. A failure may leave holes solved. */
function adapt(scope: Scope, judgment: Judgment, expected: Term): Term | undefined {
  if (unifySubtype(scope, judgment.type, expected)) return judgment.term;
  const heir = inherit(scope, judgment, classOf(scope, expected)?.head);
  if (heir && unifySubtype(scope, heir.type, expected)) return heir.term;
  const [given, wanted] = [headForm(scope, judgment.type), headForm(scope, expected)];
  if (given.kind !== "product" || wanted.kind !== "product") return undefined;
  const value = headForm(scope, judgment.term);
  return value.kind === "lambda" && unifySubtype(scope, wanted.domain, value.domain)
    ? adaptBody(scope, value, given, wanted)
    : adaptCall(scope, judgment.term, given, wanted);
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
  const call = { term: apply(lift(term, 1), [argument]), type: substitute(lift(given.body, 1, 1), [argument]) };
  const body = adapt(inner, call, wanted.body);
  return body && makeLambda(name, domain, body);
}

/** Makes a term fit the type that is expected of it, or refuses it. */
export function coerceTo(scope: Scope, judgment: Judgment, expected: Term, span: Span | undefined): Judgment {
  const before = scope.workspace.state;
  const term = adapt(scope, judgment, expected);
  if (term) return { term, type: expected };
  scope.workspace.state = before;
  throw typeMismatch(scope, judgment, expected, span);
}

/** The product that a type reduces to. A type that is still unknown becomes one. */
export function asProduct(scope: Scope, type: Term): Product | undefined {
  const reduced = headForm(scope, type);
  if (reduced.kind === "existential") return assignProduct(scope, reduced);
  return reduced.kind === "product" ? reduced : undefined;
}

/** The sort that a type reduces to. A type that is still unknown becomes `Type`. */
function asSort(scope: Scope, type: Term): Term | undefined {
  const reduced = headForm(scope, type);
  if (reduced.kind === "existential") return assign(scope, reduced, TYPE) ? TYPE : undefined;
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
  return type ? { term: heir.term, type } : undefined;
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
