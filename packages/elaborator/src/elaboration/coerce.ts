import {
  apply,
  type Inductive,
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
import { assignProduct } from "./assignment.ts";
import { classAtHead, type ClassInstance, type CoercionClass, findClass, inheritanceGraph } from "./coercion-graph.ts";
import { findCoercionPath } from "./coercion-paths.ts";
import { notAType, typeMismatch } from "./errors.ts";
import { instantiate, solveExistential } from "./existentials.ts";
import type { CasePattern, Judgment } from "./expression.ts";
import { headForm } from "./head-form.ts";
import { unify, unifySubtype } from "./unify.ts";

/** Brings a term to the expected type, by unification or else by coercions. */
export function coerceTo(scope: Scope, judgment: Judgment, expected: Term, span: Span | undefined): Judgment {
  const before = scope.workspace.state;
  const term = convert(scope, judgment, expected);
  if (term) return { term, type: expected };
  scope.workspace.state = before;
  throw typeMismatch(scope, judgment, expected, span);
}

function convert(scope: Scope, judgment: Judgment, expected: Term): Term | undefined {
  if (unifySubtype(scope, judgment.type, expected)) return judgment.term;
  const target = hasCoercions(scope) ? declaredClassOf(scope, expected) : undefined;
  const coerced = target && coerceToClass(scope, judgment, target.head);
  if (coerced && unifySubtype(scope, coerced.type, expected)) return coerced.term;
  const from = headForm(scope, judgment.type);
  const to = headForm(scope, expected);
  return from.kind === "product" && to.kind === "product" ? convertFunction(scope, judgment.term, from, to) : undefined;
}

/** A function is coerced pointwise: its argument one way, and its result the other. */
function convertFunction(scope: Scope, term: Term, from: Product, to: Product): Term | undefined {
  const value = headForm(scope, term);
  if (value.kind === "lambda" && unify(scope, value.domain, to.domain)) {
    const inner = under(scope, { name: value.name, type: value.domain });
    const body = convert(inner, { term: value.body, type: from.body }, to.body);
    return body && makeLambda(value.name, value.domain, body);
  }
  const name = to.name ?? "x";
  const inner = under(scope, { name, type: to.domain });
  const argument = convert(inner, { term: makeBound(0), type: lift(to.domain, 1) }, lift(from.domain, 1));
  if (!argument) return undefined;
  const result = { term: apply(lift(term, 1), [argument]), type: substitute(lift(from.body, 1, 1), [argument]) };
  const body = convert(inner, result, to.body);
  return body && makeLambda(name, to.domain, body);
}

function hasCoercions({ workspace }: Scope): boolean {
  return workspace.get(inheritanceGraph).edges.size > 0;
}

/** The class at the head of a type, or else at the head of its `Hnf`. */
function declaredClassOf(scope: Scope, type: Term): ClassInstance | undefined {
  const { state } = scope.workspace;
  const written = classAtHead(scope, instantiate(scope, type));
  const found =
    written && findClass(state, written.head) ? written : classAtHead(scope, hnf(scope, instantiate(scope, type)));
  return found && findClass(state, found.head)?.parameterCount === found.args.length ? found : undefined;
}

function coerceToClass(scope: Scope, judgment: Judgment, target: CoercionClass): Judgment | undefined {
  const source = hasCoercions(scope) ? declaredClassOf(scope, judgment.type) : undefined;
  const path = source && findCoercionPath(scope.workspace.state, source.head, target);
  if (!path) return undefined;
  let { term, type } = judgment;
  let parameters = source.args;
  for (const { reference, identity, parameterCount } of path.steps) {
    if (parameters.length !== parameterCount) return undefined;
    const args = [...parameters, term];
    type = applyProductType(scope, typeOf(scope, reference), args);
    if (!identity) term = apply(reference, args);
    parameters = classAtHead(scope, type)?.args ?? [];
  }
  return { term, type };
}

/** A type as a product, which an unknown type becomes. */
export function asProduct(scope: Scope, type: Term): Product | undefined {
  const form = headForm(scope, type);
  if (form.kind === "existential") return assignProduct(scope, form);
  return form.kind === "product" ? form : undefined;
}

/** A term that can be applied, through a coercion to FUNCLASS if need be. */
export function coerceToFunction(scope: Scope, judgment: Judgment): { term: Term; type: Product } | undefined {
  const direct = asProduct(scope, judgment.type);
  if (direct) return { term: judgment.term, type: direct };
  const coerced = coerceToClass(scope, judgment, "FUNCLASS");
  const type = coerced && asProduct(scope, coerced.type);
  return type && { term: coerced.term, type };
}

/** A type with its sort, through a coercion to SORTCLASS if need be. */
export function coerceToType(scope: Scope, judgment: Judgment, span: Span | undefined): Judgment {
  const sort = headForm(scope, judgment.type);
  if (sort.kind === "sort") return { term: judgment.term, type: sort };
  if (sort.kind === "existential") {
    solveExistential(scope, sort.id, TYPE);
    return { term: judgment.term, type: TYPE };
  }
  const coerced = coerceToClass(scope, judgment, "SORTCLASS");
  if (!coerced) throw notAType(scope, judgment, span);
  return { term: coerced.term, type: headForm(scope, coerced.type) };
}

/** A pattern of one inductive type as a pattern of another, when the coercions between them are constructors. */
export function coercePattern(
  scope: Scope,
  pattern: CasePattern,
  from: Inductive,
  to: Inductive,
): CasePattern | undefined {
  const path = findCoercionPath(scope.workspace.state, from, to);
  if (!path) return undefined;
  const { span } = pattern;
  let wrapped = pattern;
  for (const { reference, parameterCount } of path.steps) {
    const { head } = spine(headForm(scope, reference));
    if (head.kind !== "constructor") return undefined;
    const skipped = parameterCount - scope.context.environment.inductive(head.inductive).parameterCount;
    const wildcards = Array.from({ length: skipped }, (): CasePattern => ({ kind: "variable", name: undefined, span }));
    wrapped = { kind: "constructor", constructor: head, arguments: [...wildcards, wrapped], alias: undefined, span };
  }
  return wrapped;
}
