import { apply, makeBound, makeCase } from "../builders.ts";
import type { Context } from "../context.ts";
import { equalTerms } from "../equality.ts";
import { lift } from "../substitution.ts";
import type { Telescope } from "../telescope.ts";
import type { Binder, Term } from "../term.ts";
import { grow, spine, stripCasts, transform, withChildren } from "../traversal.ts";
import { Machine, type ReductionOptions } from "./machine.ts";
import { type Bindings, freeBindings, type StuckCase, type Thunk, type Unfolded } from "./value.ts";

/** Reads a head normal form back. Whatever is not on the way to its head is given as it was written. */
class HeadReader {
  private readonly read = new Map<Thunk, Term>();

  constructor(private readonly machine: Machine) {}

  value(outermost: Unfolded): Term {
    const cases: StuckCase[] = [];
    let value = outermost;
    for (; value.kind === "case"; value = this.machine.unfoldAll(value.scrutinee)) cases.push(value);
    if (value.kind === "fresh") throw new RangeError("head reduction went under a binder");
    const innermost = this.applied(this.closure(value.term, freeBindings(value)), value.args);
    return cases.reduceRight((scrutinee, { term, bindings, args }) => {
      const predicate = this.closure(term.predicate, bindings);
      const branches = term.branches.map((branch) => this.closure(branch, bindings));
      return this.applied(makeCase({ ...term, predicate, scrutinee, branches }), args);
    }, innermost);
  }

  private applied(head: Term, args: readonly Thunk[]): Term {
    const terms = args.map((thunk) => this.read.get(thunk) ?? this.closure(thunk.term, thunk.bindings));
    return apply(head, terms);
  }

  /** Reads first the thunks that the term needs, with a stack: a chain of them can be as long as the computation. */
  private closure(term: Term, bindings: Bindings): Term {
    const needed: Thunk[] = [];
    const result = this.attempt(term, bindings, needed);
    if (needed.length === 0) return result;
    for (let thunk = needed.at(-1); thunk !== undefined; thunk = needed.at(-1)) {
      const count = needed.length;
      const known = this.read.get(thunk) ?? this.attempt(thunk.term, thunk.bindings, needed);
      if (needed.length > count) continue;
      this.read.set(thunk, known);
      needed.pop();
    }
    return this.attempt(term, bindings, needed);
  }

  /** The result is right only if nothing was added to `needed`. */
  private attempt(term: Term, bindings: Bindings, needed: Thunk[]): Term {
    if (bindings === undefined) return term;
    this.machine.tick();
    return transform(term, (subterm, depth) => {
      if (subterm.range <= depth) return subterm;
      if (subterm.kind !== "bound") return undefined;
      const thunk = this.machine.lookUp(subterm.index - depth, bindings);
      const known = thunk.bindings === undefined ? thunk.term : this.read.get(thunk);
      if (known === undefined) needed.push(thunk);
      return known === undefined ? subterm : lift(known, depth);
    });
  }
}

function mayReduce(context: Context, term: Term): boolean {
  const head = term.kind === "application" ? term.head : term;
  switch (head.kind) {
    case "constant":
      return context.environment.constant(head.name).kind === "definition";
    case "variable":
      return context.variable(head.name)?.value !== undefined;
    case "bound":
      return context.storedBinder(head.index)?.value !== undefined;
    case "lambda":
    case "fix":
      return head !== term;
    default:
      return head.kind === "case" || head.kind === "let" || head.kind === "cast";
  }
}

/** The weak head normal form by βδιζ; `term` itself if it is one. */
export function headNormalForm(context: Context, term: Term, options?: ReductionOptions): Term {
  if (!mayReduce(context, term)) return term;
  const machine = new Machine(context, options, true);
  const result = new HeadReader(machine).value(machine.unfoldAll(machine.force(machine.delay(term, undefined))));
  return spine(result).head.kind === spine(term).head.kind && equalTerms(result, term) ? term : result;
}

/** The normal form by βδιζ, computed lazily. */
export function normalForm(context: Context, term: Term, options?: ReductionOptions): Term {
  const machine = new Machine(context, options, false);
  return grow({ thunk: machine.delay(term, undefined), depth: 0 }, ({ thunk, depth }) => {
    machine.tick();
    const value = machine.unfoldAll(machine.force(thunk));
    const seeds: { thunk: Thunk; depth: number }[] = [];
    let node: Term;
    if (value.kind === "fresh") {
      node = makeBound(depth - 1 - value.level);
    } else {
      node = value.term.kind === "bound" ? lift(value.term, depth) : value.term;
      machine.open(value, depth, (child, binders) => seeds.push({ thunk: child, depth: depth + binders }));
    }
    const childCount = seeds.length;
    for (const argument of value.args) seeds.push({ thunk: argument, depth });
    return { seeds, join: (parts) => apply(withChildren(node, parts), parts.slice(childCount)) };
  });
}

/** The leading products, up to `limit` of them, reducing to find them. Written local definitions are kept. */
export function exposeProducts(context: Context, type: Term, limit = Infinity): Telescope {
  const binders: Binder[] = [];
  let inner = context;
  let body = type;
  for (let products = 0; ; ) {
    body = stripCasts(body);
    if (body.kind === "let" && products < limit) {
      binders.push({ name: body.name, type: body.type, value: body.value });
    } else {
      body = headNormalForm(inner, body);
      if (body.kind !== "product" || products++ === limit) return { binders, body };
      binders.push({ name: body.name, type: body.domain });
    }
    inner = inner.push(binders[binders.length - 1]);
    body = body.body;
  }
}

/** The same with every local definition expanded, so that none can hide an occurrence. */
export function expandProducts(context: Context, type: Term): Telescope {
  const binders: Binder[] = [];
  let inner = context;
  let body = headNormalForm(inner, type);
  for (; body.kind === "product"; body = headNormalForm(inner, body.body)) {
    binders.push({ name: body.name, type: body.domain });
    inner = inner.push(binders[binders.length - 1]);
  }
  return { binders, body };
}
