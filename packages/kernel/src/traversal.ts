import {
  apply,
  makeCase,
  makeCast,
  makeCoFix,
  makeExistential,
  makeFix,
  makeLambda,
  makeLet,
  makeProduct,
} from "./builders.ts";
import type { CoFix, Fix, Term } from "./term.ts";

/** Called on the children of a node, left to right, with the number of binders that the node puts over each. */
type OnChild<Result> = (child: Term, binders: number) => Result;

const NO_TERMS: readonly Term[] = Object.freeze([]);

/** The head and the arguments of an application. Any other term is its own head, with no argument. */
export function spine(term: Term): { readonly head: Term; readonly args: readonly Term[] } {
  return term.kind === "application" ? term : { head: term, args: NO_TERMS };
}

/** The term without the casts around it. */
export function stripCasts(term: Term): Term {
  let bare = term;
  while (bare.kind === "cast") bare = bare.term;
  return bare;
}

/** The constant or inductive type that the root of a term names. */
export function globalNameOf(node: Term): string | undefined {
  if (node.kind === "constant" || node.kind === "inductive") return node.name;
  return node.kind === "constructor" || node.kind === "case" ? node.inductive : undefined;
}

function mapList(terms: readonly Term[], map: OnChild<Term>): readonly Term[] {
  let copy: Term[] | undefined;
  for (let position = 0; position < terms.length; position++) {
    const mapped = map(terms[position], 0);
    if (mapped !== terms[position]) (copy ??= terms.slice())[position] = mapped;
  }
  return copy ?? terms;
}

function mapBlock(term: Fix | CoFix, map: OnChild<Term>): Term {
  const types = term.functions.map(({ type }) => map(type, 0));
  const functions = term.functions.map(({ name, body }, at) => ({
    name,
    type: types[at],
    body: map(body, types.length),
  }));
  if (term.functions.every(({ type, body }, at) => type === types[at] && body === functions[at].body)) return term;
  return term.kind === "fix" ? makeFix(functions, term.decreasing, term.index) : makeCoFix(functions, term.index);
}

/** The term with `map` applied to each direct subterm; `term` itself if none changes. */
export function mapChildren(term: Term, map: OnChild<Term>): Term {
  switch (term.kind) {
    case "application": {
      const head = map(term.head, 0);
      const args = mapList(term.args, map);
      return head === term.head && args === term.args ? term : apply(head, args);
    }
    case "product":
    case "lambda": {
      const domain = map(term.domain, 0);
      const body = map(term.body, 1);
      if (domain === term.domain && body === term.body) return term;
      return term.kind === "product" ? makeProduct(term.name, domain, body) : makeLambda(term.name, domain, body);
    }
    case "let": {
      const value = map(term.value, 0);
      const type = map(term.type, 0);
      const body = map(term.body, 1);
      const same = value === term.value && type === term.type && body === term.body;
      return same ? term : makeLet(term.name, value, type, body);
    }
    case "cast": {
      const inner = map(term.term, 0);
      const type = map(term.type, 0);
      return inner === term.term && type === term.type ? term : makeCast(inner, type);
    }
    case "case": {
      const predicate = map(term.predicate, 0);
      const scrutinee = map(term.scrutinee, 0);
      const branches = mapList(term.branches, map);
      if (predicate === term.predicate && scrutinee === term.scrutinee && branches === term.branches) return term;
      return makeCase({ inductive: term.inductive, predicate, scrutinee, branches, display: term.display });
    }
    case "fix":
    case "cofix":
      return mapBlock(term, map);
    case "existential": {
      const instance = mapList(term.instance, map);
      return instance === term.instance ? term : makeExistential(term.id, instance);
    }
    default:
      return term;
  }
}

/** Calls `visit` on each direct subterm, with the number of binders that the term puts around it. */
export function forEachChild(term: Term, visit: OnChild<void>): void {
  if (term.kind === "application") {
    visit(term.head, 0);
    for (let at = 0; at < term.args.length; at++) visit(term.args[at], 0);
  } else if (term.kind === "product" || term.kind === "lambda") {
    visit(term.domain, 0);
    visit(term.body, 1);
  } else {
    mapChildren(term, (child, binders) => {
      visit(child, binders);
      return child;
    });
  }
}

/** The term with the first of `children` in place of its direct subterms, in the order of `forEachChild`. */
export function withChildren(term: Term, children: readonly Term[]): Term {
  let next = 0;
  return mapChildren(term, () => children[next++]);
}

/** One level of a term under construction: what its parts grow from, and how to join them. */
export interface Growth<Seed> {
  readonly seeds: readonly Seed[];
  readonly join: (parts: readonly Term[]) => Term;
}

/** A term of any depth, built from the top down: `expand` gives a term, or seeds for subterms and how to join them. */
export function grow<Seed>(root: Seed, expand: (seed: Seed) => Term | Growth<Seed>): Term {
  const open: { growth: Growth<Seed>; start: number }[] = [];
  const built: Term[] = [];
  for (let seed = root; ; ) {
    const step = expand(seed);
    if ("seeds" in step) open.push({ growth: step, start: built.length });
    else built.push(step);
    for (;;) {
      const top = open.at(-1);
      if (top === undefined) return built[0];
      if (built.length - top.start < top.growth.seeds.length) {
        seed = top.growth.seeds[built.length - top.start];
        break;
      }
      open.pop();
      built.push(top.growth.join(built.splice(top.start)));
    }
  }
}

type Replacer = (subterm: Term, depth: number) => Term | undefined;
type Finisher = (rebuilt: Term, original: Term, depth: number) => Term;

const asRebuilt: Finisher = (rebuilt) => rebuilt;

/** How deep a traversal goes on the engine's stack, which is quicker, before it changes to its own. */
export const NATIVE_DEPTH = 200;

/** The subterms that a traversal has still to visit, each with the number of binders above it. The next is last. */
class Agenda {
  readonly terms: Term[] = [];
  readonly depths: number[] = [];
  private depth = 0;

  /** Returns how many children there are. */
  addChildren(term: Term, depth: number): number {
    const { terms, depths } = this;
    const start = terms.length;
    this.depth = depth;
    forEachChild(term, this.add);
    for (let low = start, high = terms.length - 1; low < high; low++, high--) {
      swap(terms, low, high);
      swap(depths, low, high);
    }
    return terms.length - start;
  }

  private readonly add: OnChild<void> = (child, binders) => {
    this.terms.push(child);
    this.depths.push(this.depth + binders);
  };
}

function swap<Item>(items: Item[], low: number, high: number): void {
  const item = items[low];
  items[low] = items[high];
  items[high] = item;
}

function transformDeep(root: Term, rootDepth: number, replace: Replacer, finish: Finisher): Term {
  const agenda = new Agenda();
  const built: Term[] = [];
  /** The nodes that wait for their children, and the length of `built` at which each has them all. */
  const open: { readonly term: Term; readonly depth: number; readonly start: number; readonly end: number }[] = [];
  let next = 0;
  const takeBuilt = (): Term => built[next++];
  for (let term: Term | undefined = root; term !== undefined; term = agenda.terms.pop()) {
    const depth = agenda.depths.pop() ?? rootDepth;
    const replaced = replace(term, depth);
    if (replaced !== undefined) built.push(replaced);
    else open.push({ term, depth, start: built.length, end: built.length + agenda.addChildren(term, depth) });
    while (open.length > 0 && open[open.length - 1].end === built.length) {
      const node = open.pop() as (typeof open)[number];
      next = node.start;
      const result = finish(mapChildren(node.term, takeBuilt), node.term, node.depth);
      while (built.length > node.start) built.pop();
      built.push(result);
    }
  }
  return built[0];
}

/**
 * Rewrites a term of any depth. `replace` gives the result for a subterm under `depth` binders, or leaves it to be
 * rebuilt from its rewritten children, and then passed through `finish`.
 */
export function transform(root: Term, replace: Replacer, finish: Finisher = asRebuilt): Term {
  let depth = 0;
  let nesting = 0;
  const visit = (term: Term, binders: number): Term => {
    if (nesting === NATIVE_DEPTH) return transformDeep(term, depth + binders, replace, finish);
    depth += binders;
    nesting++;
    const result = replace(term, depth) ?? finish(mapChildren(term, visit), term, depth);
    nesting--;
    depth -= binders;
    return result;
  };
  return visit(root, 0);
}

/** Until it has visited so many nodes, a traversal is quicker without a memory of them. */
export const SMALL_TRAVERSAL = 20_000;

/**
 * Like `transform`, for rules that depend on their arguments alone. A large term is then rewritten once for each shared
 * subterm and depth, so that one which is exponential as a tree stays small.
 */
export function transformShared(root: Term, replace: Replacer, finish: Finisher = asRebuilt): Term {
  let fuel = SMALL_TRAVERSAL;
  const done: Map<Term, Term>[] = [];
  return transform(
    root,
    (term, depth) => replace(term, depth) ?? (--fuel < 0 ? done[depth]?.get(term) : undefined),
    (rebuilt, original, depth) => {
      const result = finish(rebuilt, original, depth);
      if (fuel < 0) (done[depth] ??= new Map()).set(original, result);
      return result;
    },
  );
}

type Test = (subterm: Term, depth: number) => boolean | undefined;

/** Whether a subterm passes `test`, which answers true for "found", false to skip it, undefined to look inside. */
export function search(root: Term, test: (subterm: Term, depth: number) => boolean | undefined): boolean {
  return test(root, 0) ?? searchInside(root, 0, test, 0);
}

function searchInside(term: Term, depth: number, test: Test, nesting: number): boolean {
  if (nesting === NATIVE_DEPTH) return searchDeep(term, depth, test);
  let isFound = false;
  forEachChild(term, (child, binders) => {
    isFound ||= test(child, depth + binders) ?? searchInside(child, depth + binders, test, nesting + 1);
  });
  return isFound;
}

function searchDeep(root: Term, outer: number, test: Test): boolean {
  const agenda = new Agenda();
  agenda.addChildren(root, outer);
  for (let term = agenda.terms.pop(); term !== undefined; term = agenda.terms.pop()) {
    const depth = agenda.depths.pop() as number;
    const verdict = test(term, depth);
    if (verdict === true) return true;
    if (verdict === undefined) agenda.addChildren(term, depth);
  }
  return false;
}

/** Like `search`, for a test that depends on its arguments alone. In a large term, it looks once at what is shared. */
export function searchShared(root: Term, test: (subterm: Term, depth: number) => boolean | undefined): boolean {
  const first = test(root, 0);
  if (first !== undefined) return first;
  let fuel = SMALL_TRAVERSAL;
  const seen: Set<Term>[] = [];
  return search(root, (term, depth) => {
    const verdict = test(term, depth);
    if (verdict !== undefined || --fuel >= 0) return verdict;
    if ((seen[depth] ??= new Set()).has(term)) return false;
    seen[depth].add(term);
    return undefined;
  });
}
