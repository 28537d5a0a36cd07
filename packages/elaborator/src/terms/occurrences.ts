import {
  apply,
  equalTerms,
  hasMetas,
  type Hypothesis,
  lift,
  makeBound,
  search,
  searchShared,
  type Term,
  transform,
  transformShared,
} from "@bantam/kernel";
import { Refusal } from "@bantam/kernel/host";

/** The free de Bruijn indices of a term, as seen from outside it. */
export function freeIndices(term: Term): Set<number> {
  const indices = new Set<number>();
  searchShared(term, (subterm, depth) => {
    if (subterm.range <= depth) return false;
    if (subterm.kind === "bound") indices.add(subterm.index - depth);
    return undefined;
  });
  return indices;
}

/** A term as it reads under any number of binders. */
function liftsOf(term: Term): (depth: number) => Term {
  if (term.range === 0) return () => term;
  const lifted: Term[] = [];
  return (depth) => (lifted[depth] ??= lift(term, depth));
}

/** Whether `needle` is a subterm of `haystack`, also under binders. */
export function occursIn(needle: Term, haystack: Term): boolean {
  const needleAt = liftsOf(needle);
  return searchShared(haystack, (subterm, depth) => equalTerms(needleAt(depth), subterm) || undefined);
}

/** The metas of a term, each once, from left to right. */
export function metasOf(term: Term): number[] {
  if (!hasMetas(term)) return [];
  const ids = new Set<number>();
  search(term, (subterm) => {
    if (subterm.kind === "meta") ids.add(subterm.id);
    return hasMetas(subterm) && undefined;
  });
  return [...ids];
}

/**
 * The term with each meta replaced by its value, if it has one. The values are neither lifted nor searched for metas.
 */
export function replaceMetas(term: Term, valueOf: (id: number) => Term | undefined): Term {
  return transform(term, (subterm) => {
    if (subterm.kind === "meta") return valueOf(subterm.id) ?? subterm;
    return hasMetas(subterm) ? undefined : subterm;
  });
}

/** The arguments that `term` applies `target` to: none if the two are equal, `undefined` if it is something else. */
function argumentsBeyond(target: Term, term: Term): readonly Term[] | undefined {
  if (equalTerms(target, term)) return [];
  if (target.kind !== "application" || term.kind !== "application") return undefined;
  const isPrefix =
    target.args.length < term.args.length &&
    equalTerms(target.head, term.head) &&
    target.args.every((argument, position) => equalTerms(argument, term.args[position]));
  return isPrefix ? term.args.slice(target.args.length) : undefined;
}

/**
 * Replaces every outermost occurrence of `target`. `(f a)` occurs in `(f a b)`; as in Coq 7.2, `b` is then
 * left as it is, unless the replacement `isThorough`.
 */
export function replaceTerm(target: Term, replacement: Term, term: Term, isThorough = false): Term {
  const targetAt = liftsOf(target);
  return transformShared(term, (subterm, depth) => {
    const rest = argumentsBeyond(targetAt(depth), subterm);
    if (!rest) return undefined;
    const value = lift(replacement, depth);
    return apply(value, isThorough ? rest.map((each) => replaceTerm(targetAt(depth), value, each, true)) : rest);
  });
}

/** Abstracts the chosen occurrences in several terms, numbering them through all the terms from 1. */
function abstractInAll(
  target: Term,
  terms: readonly Term[],
  occurrences: readonly number[],
  poll?: () => void,
): Term[] {
  const liftedTarget = lift(target, 1);
  const bodies = terms.map((term) => lift(term, 1));
  if (occurrences.length === 0) return bodies.map((body) => replaceTerm(liftedTarget, makeBound(0), body));
  if (occurrences.includes(0)) return bodies;
  const excludes = occurrences[0] < 0;
  if (occurrences.some((number) => number < 0 !== excludes)) {
    throw new Refusal("Occurrence numbers must be all positive (these ones) or all negative (all but these).");
  }
  const listed = occurrences.map(Math.abs);
  const targetAt = liftsOf(liftedTarget);
  let count = 0;
  const results = bodies.map((body) =>
    transform(body, (subterm, depth) => {
      poll?.();
      if (!equalTerms(subterm, targetAt(depth))) return undefined;
      count += 1;
      return listed.includes(count) === excludes ? subterm : makeBound(depth);
    }),
  );
  checkOccurrences("the term", listed, count);
  return results;
}

/** Refuses an occurrence number that is not among the `count` that were found. */
export function checkOccurrences(subject: string, occurrences: readonly number[], count: number): void {
  const missing = occurrences.find((number) => number < 1 || number > count);
  if (missing === undefined) return;
  const found = count === 0 ? "does not occur" : count === 1 ? "occurs only once" : `occurs ${count} times`;
  throw new Refusal(`There is no occurrence number ${missing}: ${subject} ${found}.`);
}

/**
 * The body of an abstraction: `term` lifted by one, with index 0 for the chosen occurrences of `target`.
 * No number chooses all of them, and negative numbers all but those. Counting visits what the term shares many times, and calls `poll`.
 */
export function abstractTerm(target: Term, term: Term, occurrences: readonly number[] = [], poll?: () => void): Term {
  return abstractInAll(target, [term], occurrences, poll)[0];
}

/** `abstractTerm` for a hypothesis. The occurrences in its value are counted before those in its type. */
export function abstractTermInVariable(
  target: Term,
  { name, type, value }: Hypothesis,
  occurrences: readonly number[] = [],
  poll?: () => void,
): Hypothesis {
  if (!value) return { name, type: abstractTerm(target, type, occurrences, poll) };
  const [abstractedValue, abstractedType] = abstractInAll(target, [value, type], occurrences, poll);
  return { name, type: abstractedType, value: abstractedValue };
}

/** Whether `needle` occurs in `haystack`, other than among the variables that a hole may use. */
export function isWrittenIn(haystack: Term, needle: Term): boolean {
  const needleAt = liftsOf(needle);
  return searchShared(
    haystack,
    (subterm, depth) => equalTerms(needleAt(depth), subterm) || (subterm.kind === "existential" ? false : undefined),
  );
}
