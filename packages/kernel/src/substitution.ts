import { apply, makeBound, makeLambda, makeProduct, selectFunction } from "./builders.ts";
import { type CoFix, type Fix, hasVariables, type Term } from "./term.ts";
import { NATIVE_DEPTH, SMALL_TRAVERSAL, searchShared, transformShared } from "./traversal.ts";

/** What becomes of a loose index that lies under `depth` binders, which stay. */
type OnIndex = (index: number, depth: number) => Term;

/** The quick way through a small term. It gives up, with undefined, when its fuel is spent. */
interface Walk {
  readonly map: OnIndex;
  fuel: number;
}

function mapLooseQuickly(term: Term, depth: number, walk: Walk, nesting: number): Term | undefined {
  if (term.range <= depth) return term;
  const { kind } = term;
  if (kind === "bound") return walk.map(term.index, depth);
  if (--walk.fuel < 0) return undefined;
  if (kind === "application" && nesting < NATIVE_DEPTH) {
    const head = mapLooseQuickly(term.head, depth, walk, nesting + 1);
    // oxlint-disable-next-line no-new-array -- V8 is slow to slice the frozen arrays of checked terms
    const args = new Array<Term>(term.args.length);
    for (let at = 0; at < args.length; at++) {
      const argument = mapLooseQuickly(term.args[at], depth, walk, nesting + 1);
      if (argument === undefined) return undefined;
      args[at] = argument;
    }
    return head && apply(head, args);
  }
  if ((kind === "product" || kind === "lambda") && nesting < NATIVE_DEPTH) {
    const domain = mapLooseQuickly(term.domain, depth, walk, nesting + 1);
    const body = mapLooseQuickly(term.body, depth + 1, walk, nesting + 1);
    return domain && body && (kind === "product" ? makeProduct : makeLambda)(term.name, domain, body);
  }
  return mapLooseAnywhere(term, depth, walk);
}

function mapLooseAnywhere(term: Term, from: number, walk: Walk): Term {
  return transformShared(term, (subterm, depth) => {
    if (subterm.range <= from + depth) return subterm;
    walk.fuel--;
    return subterm.kind === "bound" ? walk.map(subterm.index, from + depth) : undefined;
  });
}

/** Replaces the indices from `from` on. */
function mapLoose(term: Term, from: number, map: OnIndex): Term {
  const walk = { map, fuel: SMALL_TRAVERSAL };
  return mapLooseQuickly(term, from, walk, 0) ?? mapLooseAnywhere(term, from, walk);
}

/** The term with `amount` added to its free de Bruijn indices that are at least `from`. */
export function lift(term: Term, amount: number, from = 0): Term {
  if (amount === 0 || term.range <= from) return term;
  return mapLoose(term, from, (index) => makeBound(index + amount));
}

/** Removes `count` binders that lie above the innermost `from`; `valueOf(0)` stands for the innermost of them. */
export function substituteWith(term: Term, count: number, valueOf: (index: number) => Term, from = 0): Term {
  if (count === 0 || term.range <= from) return term;
  const map: OnIndex = (index, kept) =>
    index - kept < count ? lift(valueOf(index - kept), kept) : makeBound(index - count);
  return mapLoose(term, from, map);
}

/** The term with values for its first free indices, and the rest lowered. `values[0]` is for the innermost binder. */
export function substitute(term: Term, values: readonly Term[], from = 0): Term {
  return substituteWith(term, values.length, (index) => values[index], from);
}

/** `substitute` with `values[0]` for the outermost binder, as the arguments of an application are. */
export function substituteInOrder(term: Term, values: readonly Term[], from = 0): Term {
  return substituteWith(term, values.length, (index) => values[values.length - 1 - index], from);
}

/** The term with named variables turned into indices, for binders to be put around it; `names[0]` is the outermost. */
export function abstractVariables(term: Term, names: readonly string[]): Term {
  if (names.length === 0) return term;
  return transformShared(term, (subterm, depth) => {
    if (!hasVariables(subterm)) return lift(subterm, names.length, depth);
    if (subterm.kind !== "variable") return undefined;
    const position = names.lastIndexOf(subterm.name);
    return position < 0 ? subterm : makeBound(depth + names.length - 1 - position);
  });
}

/** The term with values in place of some named variables. */
export function replaceVariables(term: Term, values: ReadonlyMap<string, Term>): Term {
  return transformShared(term, (subterm, depth) => {
    if (!hasVariables(subterm)) return subterm;
    return subterm.kind === "variable" ? lift(values.get(subterm.name) ?? subterm, depth) : undefined;
  });
}

/** The application `(head args)`, with the leading abstractions of `head` contracted and nothing else. */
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

/** Whether one of the `count` free de Bruijn indices that start at `index` occurs in the term. */
export function occursBound(term: Term, index: number, count = 1): boolean {
  if (term.range <= index) return false;
  if (term.range <= index + count) return true;
  return searchShared(term, (subterm, depth) => {
    if (subterm.range <= index + depth) return false;
    if (subterm.range <= index + depth + count) return true;
    return undefined;
  });
}

/** Whether a hypothesis or a section variable occurs in the term as it is written. */
export function occursVariable(term: Term, name: string): boolean {
  // `Clear` asks this of every later hypothesis, so the common answers come without a search.
  if (!hasVariables(term) || term.kind === "variable") return term.kind === "variable" && term.name === name;
  return searchShared(term, (subterm) => {
    if (!hasVariables(subterm)) return false;
    return subterm.kind === "variable" ? subterm.name === name : undefined;
  });
}

/** The names of the hypotheses and section variables that occur in the term as it is written. */
export function freeVariables(term: Term): Set<string> {
  const names = new Set<string>();
  searchShared(term, (subterm) => {
    if (subterm.kind === "variable") names.add(subterm.name);
    return hasVariables(subterm) ? undefined : false;
  });
  return names;
}
