import { apply, makeBound, makeCase } from "../builders.ts";
import type { Context } from "../context.ts";
import { equalTerms } from "../equality.ts";
import { lift } from "../substitution.ts";
import type { Telescope } from "../telescope.ts";
import type { Binder, Case, Term } from "../term.ts";
import { grow, spine, stripCasts, transform, withChildren } from "../traversal.ts";
import { Machine } from "./machine.ts";
import type { ReductionOptions } from "./preparation.ts";
import { type Closure, freeBindings, Operation, type Thunk, type Thunks, toArray } from "./thunk.ts";

const sourceOf = (thunk: Thunk): Closure => (thunk.note as Closure | undefined) ?? thunk;

/** Reads a head normal form back. Whatever is not on the way to its head is given as it was written. */
class HeadReader {
  private readonly read = new Map<Thunk, Term>();

  constructor(private readonly machine: Machine) {}

  value(outermost: Thunk): Term {
    const cases: Thunk[] = [];
    let value = outermost;
    for (; value.code.operation === Operation.Stuck; value = this.machine.lookUp(0, value.bindings)) cases.push(value);
    const innermost = this.applied(this.closure(value.code.term, freeBindings(value)), value.args);
    return cases.reduceRight((scrutinee, stuck) => {
      const term = stuck.code.term as Case;
      const predicate = this.closure(term.predicate, freeBindings(stuck));
      const branches = term.branches.map((branch) => this.closure(branch, freeBindings(stuck)));
      return this.applied(makeCase({ ...term, predicate, scrutinee, branches }), stuck.args);
    }, innermost);
  }

  private applied(head: Term, args: Thunks): Term {
    const terms = toArray(args).map((thunk) => {
      const source = sourceOf(thunk);
      return this.read.get(thunk) ?? this.closure(source.code.term, freeBindings(source));
    });
    return apply(head, terms);
  }

  /** Reads first the thunks that the term needs, with a stack: a chain of them can be as long as the computation. */
  private closure(term: Term, bindings: Thunks): Term {
    const needed: Thunk[] = [];
    const result = this.attempt(term, bindings, needed);
    if (needed.length === 0) return result;
    for (let thunk = needed.at(-1); thunk !== undefined; thunk = needed.at(-1)) {
      const count = needed.length;
      const source = sourceOf(thunk);
      const known = this.read.get(thunk) ?? this.attempt(source.code.term, freeBindings(source), needed);
      if (needed.length > count) continue;
      this.read.set(thunk, known);
      needed.pop();
    }
    return this.attempt(term, bindings, needed);
  }

  /** The result is right only if nothing was added to `needed`. */
  private attempt(term: Term, bindings: Thunks, needed: Thunk[]): Term {
    if (bindings === undefined) return term;
    this.machine.tick();
    return transform(term, (subterm, depth) => {
      if (subterm.range <= depth) return subterm;
      if (subterm.kind !== "bound") return undefined;
      const thunk = this.machine.lookUp(subterm.index - depth, bindings);
      const source = sourceOf(thunk);
      const known = freeBindings(source) === undefined ? source.code.term : this.read.get(thunk);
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
  const result = new HeadReader(machine).value(machine.normalize(machine.delay(term, undefined)));
  return spine(result).head.kind === spine(term).head.kind && equalTerms(result, term) ? term : result;
}

/** The normal form by βδιζ, computed lazily. */
export function normalForm(context: Context, term: Term, options?: ReductionOptions): Term {
  const machine = new Machine(context, options, false);
  return grow({ thunk: machine.delay(term, undefined), depth: 0 }, ({ thunk, depth }) => {
    machine.tick();
    const value = machine.normalize(thunk);
    const seeds: { thunk: Thunk; depth: number }[] = [];
    const { operation, number } = value.code;
    let node = value.code.term;
    if (operation === Operation.Fresh) {
      node = makeBound(depth - 1 - number);
    } else if (node.kind === "bound") {
      node = lift(node, depth);
    } else {
      machine.open(value, depth, (child, binders) => seeds.push({ thunk: child, depth: depth + binders }));
    }
    const childCount = seeds.length;
    for (const argument of toArray(value.args)) seeds.push({ thunk: argument, depth });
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
