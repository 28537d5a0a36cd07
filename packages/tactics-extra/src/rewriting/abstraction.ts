import {
  apply,
  type Binder,
  type Goal,
  lambdaOver,
  mapChildren,
  occursIn,
  splitProducts,
  equalTerms,
  makeBound,
  makeLambda,
  occursBound,
  Refusal,
  type Scope,
  type Term,
  transform,
  typeOf,
} from "@bantam/sdk";
import { replaceTerm } from "@bantam/sdk/dialect";
import { checkAbstraction } from "../context/abstraction.ts";

const DEEPEST = 500;

/** Whether the type of a function says nothing of the argument at a position, as far as it shows without reduction. */
export function ignoresArgument(type: Term, position: number): boolean {
  let rest = type;
  for (let at = 0; at < position && rest.kind === "product"; at++) rest = rest.body;
  return rest.kind === "product" && !occursBound(rest.body, 0);
}

/**
 * A quick test that every part of a term keeps its type, whatever the variable at `index` is: no type that matters
 * mentions it. Only `true` is certain.
 */
function isPlain(scope: Scope, term: Term, index: number, depth: number): boolean {
  if (term.range <= index || term.kind === "bound") return true;
  if (depth > DEEPEST) return false;
  const isPlainPart = (part: Term, binders = 0): boolean => isPlain(scope, part, index + binders, depth + 1);
  switch (term.kind) {
    case "application": {
      const { head, args } = term;
      const type = head.range === 0 && head.kind !== "lambda" ? typeOf(scope, head) : undefined;
      const isFree = (argument: Term, at: number): boolean =>
        !occursBound(argument, index) || (type !== undefined && ignoresArgument(type, at) && isPlainPart(argument));
      return isPlainPart(head) && args.every(isFree);
    }
    case "product":
      return (
        (!occursBound(term.domain, index) || (!occursBound(term.body, 0) && isPlainPart(term.domain))) &&
        isPlainPart(term.body, 1)
      );
    case "lambda":
      return !occursBound(term.domain, index) && isPlainPart(term.body, 1);
    case "case": {
      const { predicate, scrutinee, branches } = term;
      const isConstant = predicate.kind === "lambda" && predicate.range === 0 && predicate.body.range === 0;
      return isConstant && isPlainPart(scrutinee) && branches.every((branch) => isPlainPart(branch));
    }
    default:
      return !occursBound(term, index);
  }
}

/** `(f a)` also occurs in `(f a b)`. */
function abstractEverywhere(subterm: Term, statement: Term): Term {
  const count = subterm.kind === "application" ? subterm.args.length : Infinity;
  const abstractAt = (outer: number, term: Term): Term =>
    transform(term, (part, depth) => {
      if (equalTerms(part, subterm)) return makeBound(outer + depth);
      if (part.kind !== "application" || part.args.length <= count || subterm.kind !== "application") return undefined;
      if (part.head.hash !== subterm.head.hash || !equalTerms(apply(part.head, part.args.slice(0, count)), subterm))
        return undefined;
      const rest = part.args.slice(count).map((argument) => abstractAt(outer + depth, argument));
      return apply(makeBound(outer + depth), rest);
    });
  return abstractAt(0, statement);
}

/** No number chooses every occurrence, and negative numbers all but those. */
export function isChosen(occurrences: readonly number[], number: number): boolean {
  if (occurrences.length === 0) return true;
  return occurrences[0] < 0 ? !occurrences.includes(-number) : occurrences.includes(number);
}

export function expectOccurrences(occurrences: readonly number[], count: number): void {
  const missing = occurrences.map(Math.abs).find((number) => number === 0 || number > count);
  if (missing !== undefined) throw new Refusal(`Invalid occurrence number: ${missing}.`);
}

/** As in generalised rewriting, occurrences under a function or a quantifier are not counted. */
function abstractChosen(subterm: Term, statement: Term, occurrences: readonly number[]): Term {
  let count = 0;
  const body = transform(statement, (part, depth) => {
    if (equalTerms(part, subterm)) return isChosen(occurrences, ++count) ? makeBound(depth) : part;
    return part.kind === "lambda" || (part.kind === "product" && occursBound(part.body, 0)) ? part : undefined;
  });
  expectOccurrences(occurrences, count);
  return body;
}

/** The statement as a property of one of its closed subterms, of type `domain`. It refuses one that is ill-typed. */
export function propertyOf(
  scope: Goal,
  statement: Term,
  subterm: Term,
  domain: Term,
  occurrences: readonly number[] = [],
): Term {
  const body =
    occurrences.length === 0 ? abstractEverywhere(subterm, statement) : abstractChosen(subterm, statement, occurrences);
  const property = makeLambda("x", domain, body);
  if (!isPlain(scope, body, 0, 0)) checkAbstraction(scope, property, [subterm]);
  return property;
}

/** Whether the type of a function's argument at `position` mentions the one at `earlier`. */
function dependsOn(type: Term, position: number, earlier: number): boolean {
  const binder = splitProducts(type).binders.at(position);
  return binder !== undefined && occursBound(binder.type, position - 1 - earlier);
}

/**
 * The statement as a property of several terms, of which each may occur in the types of the next. If abstracting all
 * their occurrences is ill-typed, the earlier terms are abstracted only where the type of the last one asks for it.
 */
export function propertyOfSeveral(
  scope: Goal,
  statement: Term,
  terms: readonly Term[],
  binders: readonly Binder[],
): Term {
  const everywhere = (term: Term, depth: number): Term =>
    terms.reduceRight((body, each, at) => replaceTerm(each, makeBound(depth + terms.length - 1 - at), body), term);
  const last = terms[terms.length - 1];
  const sparingly = (term: Term, depth: number): Term => {
    if (!occursIn(last, term)) return term;
    if (equalTerms(term, last)) return makeBound(depth);
    if (term.kind !== "application" || term.head.range > 0)
      return mapChildren(term, (child, crossed) => sparingly(child, depth + crossed));
    const type = typeOf(scope, term.head);
    const isNeeded = (at: number): boolean =>
      term.args.some((later, position) => position > at && occursIn(last, later) && dependsOn(type, position, at));
    return apply(
      term.head,
      term.args.map((argument, at) => (isNeeded(at) ? everywhere : sparingly)(argument, depth)),
    );
  };
  const checked = (body: Term): Term => {
    const property = lambdaOver(binders, body);
    checkAbstraction(scope, property, terms);
    return property;
  };
  return scope.workspace.attempt(
    () => checked(everywhere(statement, 0)),
    () => checked(sparingly(statement, 0)),
  );
}
