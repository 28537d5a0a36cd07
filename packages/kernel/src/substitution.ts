import { apply, makeBound, makeLambda, makeProduct, selectFunction } from "./builders.ts";
import { type CoFix, type Fix, hasVariables, type Term } from "./term.ts";
import { NATIVE_DEPTH, search, transform } from "./traversal.ts";

/** What becomes of a loose index that lies under `depth` binders, which stay. */
type OnIndex = (index: number, depth: number) => Term;

/** Replaces the indices from `depth` on, of which the term has one. The common nodes do without `transform`. */
function mapLoose(term: Term, depth: number, map: OnIndex, nesting: number): Term {
  const { kind } = term;
  if (kind === "bound") return map(term.index, depth);
  if (kind === "application" && nesting < NATIVE_DEPTH) {
    const head = term.head.range > depth ? mapLoose(term.head, depth, map, nesting + 1) : term.head;
    const args = term.args.slice();
    for (let at = 0; at < args.length; at++) {
      if (args[at].range > depth) args[at] = mapLoose(args[at], depth, map, nesting + 1);
    }
    return apply(head, args);
  }
  if ((kind === "product" || kind === "lambda") && nesting < NATIVE_DEPTH) {
    const domain = term.domain.range > depth ? mapLoose(term.domain, depth, map, nesting + 1) : term.domain;
    const body = term.body.range > depth + 1 ? mapLoose(term.body, depth + 1, map, nesting + 1) : term.body;
    return kind === "product" ? makeProduct(term.name, domain, body) : makeLambda(term.name, domain, body);
  }
  return mapLooseAnywhere(term, depth, map);
}

function mapLooseAnywhere(term: Term, from: number, map: OnIndex): Term {
  return transform(term, (subterm, depth) => {
    if (subterm.range <= from + depth) return subterm;
    return subterm.kind === "bound" ? map(subterm.index, from + depth) : undefined;
  });
}

/** Adds `amount` to the loose indices that are at least `from`. */
export function lift(term: Term, amount: number, from = 0): Term {
  if (amount === 0 || term.range <= from) return term;
  return mapLoose(term, from, (index) => makeBound(index + amount), 0);
}

/** Removes `count` binders that lie above the innermost `from`; `valueOf(0)` stands for the innermost of them. */
export function substituteWith(term: Term, count: number, valueOf: (index: number) => Term, from = 0): Term {
  if (count === 0 || term.range <= from) return term;
  const map: OnIndex = (index, kept) =>
    index - kept < count ? lift(valueOf(index - kept), kept) : makeBound(index - count);
  return mapLoose(term, from, map, 0);
}

/** `values[0]` stands for the innermost binder. */
export function substitute(term: Term, values: readonly Term[], from = 0): Term {
  return substituteWith(term, values.length, (index) => values[index], from);
}

/** `values[0]` stands for the outermost binder, as in an application. */
export function substituteInOrder(term: Term, values: readonly Term[], from = 0): Term {
  return substituteWith(term, values.length, (index) => values[values.length - 1 - index], from);
}

/** Turns variables into indices, for binders to be put around the result; `names[0]` is the outermost. */
export function abstractVariables(term: Term, names: readonly string[]): Term {
  if (names.length === 0) return term;
  return transform(term, (subterm, depth) => {
    if (!hasVariables(subterm)) return lift(subterm, names.length, depth);
    if (subterm.kind !== "variable") return undefined;
    const position = names.lastIndexOf(subterm.name);
    return position < 0 ? subterm : makeBound(depth + names.length - 1 - position);
  });
}

export function replaceVariables(term: Term, values: ReadonlyMap<string, Term>): Term {
  return transform(term, (subterm, depth) => {
    if (!hasVariables(subterm)) return subterm;
    return subterm.kind === "variable" ? lift(values.get(subterm.name) ?? subterm, depth) : undefined;
  });
}

/** (head args), with the leading abstractions of `head` contracted and nothing else. */
export function betaApply(head: Term, args: readonly Term[]): Term {
  let body = head;
  let used = 0;
  for (; used < args.length && body.kind === "lambda"; used++) body = body.body;
  const contracted = substituteWith(body, used, (index) => args[used - 1 - index]);
  return apply(contracted, args.slice(used));
}

/** The body of the chosen function, in which the block stands for its functions. */
export function unfoldFixpoint(term: Fix | CoFix): Term {
  const functions = term.functions.map((_, index) => selectFunction(term, index));
  return substituteInOrder(term.functions[term.index].body, functions);
}

/** Whether one of the `count` loose indices that start at `index` occurs. */
export function occursBound(term: Term, index: number, count = 1): boolean {
  if (term.range <= index) return false;
  if (term.range <= index + count) return true;
  return search(term, (subterm, depth) => {
    if (subterm.range <= index + depth) return false;
    if (subterm.range <= index + depth + count) return true;
    return undefined;
  });
}

export function occursVariable(term: Term, name: string): boolean {
  return search(term, (subterm) => {
    if (!hasVariables(subterm)) return false;
    return subterm.kind === "variable" ? subterm.name === name : undefined;
  });
}

export function freeVariables(term: Term): Set<string> {
  const names = new Set<string>();
  search(term, (subterm) => {
    if (subterm.kind === "variable") names.add(subterm.name);
    return hasVariables(subterm) ? undefined : false;
  });
  return names;
}
