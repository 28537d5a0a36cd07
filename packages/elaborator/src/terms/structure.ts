import {
  apply,
  type Binder,
  lift,
  makeBound,
  makeProduct,
  mapBinders,
  occursBound,
  stripCasts,
  substitute,
  type Telescope,
  type Term,
} from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";

export interface Spine {
  readonly head: Term;
  readonly args: readonly Term[];
}

/** The head and the arguments of a term, looking through the casts around the head. */
export function bareSpine(term: Term): Spine {
  let head = stripCasts(term);
  let args: readonly Term[] = [];
  while (head.kind === "application") {
    args = args.length === 0 ? head.args : [...head.args, ...args];
    head = stripCasts(head.head);
  }
  return { head, args };
}

/** The head of an application, or else the term itself, without the casts around it. */
export function headOf(term: Term): Term {
  return bareSpine(term).head;
}

function splitBinders(kind: "product" | "lambda", term: Term, limit: number): Telescope {
  const binders: Binder[] = [];
  let body = term;
  while (binders.length < limit) {
    const bare = stripCasts(body);
    if (bare.kind !== kind) break;
    binders.push({ name: bare.name, type: bare.domain });
    body = bare.body;
  }
  return { binders, body };
}

/** The leading products of a type as binders, with the body under them. It stops at a let, and does not reduce. */
export function splitAssumptions(type: Term, limit = Infinity): Telescope {
  return splitBinders("product", type, limit);
}

/** The leading abstractions of a term as binders, with the body under them. It does not reduce. */
export function splitLambdas(term: Term, limit = Infinity): Telescope {
  return splitBinders("lambda", term, limit);
}

/** The number of leading products of a type, up to its first let. It does not reduce. */
export function countProducts(type: Term): number {
  return splitAssumptions(type).binders.length;
}

/** The type `domain -> codomain`, for two types of one context. */
export function arrow(domain: Term, codomain: Term): Term {
  return makeProduct(undefined, domain, lift(codomain, 1));
}

/** The `count` binders just outside the innermost `offset`, outermost first. */
export function boundVariables(count: number, offset = 0): Term[] {
  const variables: Term[] = [];
  for (let index = offset + count - 1; index >= offset; index--) variables.push(makeBound(index));
  return variables;
}

/** `values[0]` replaces the innermost binder outside the telescope. */
export function substituteBinders(binders: readonly Binder[], values: readonly Term[]): Binder[] {
  return mapBinders(binders, (term, position) => substitute(term, values, position));
}

/** `f`, if the abstraction is `[x](f x)` once `body` stands for its body. */
export function etaContract(body: Term): Term | undefined {
  if (body.kind !== "application") return undefined;
  const last = body.args.at(-1);
  if (last?.kind !== "bound" || last.index !== 0) return undefined;
  const rest = apply(body.head, body.args.slice(0, -1));
  return occursBound(rest, 0) ? undefined : lift(rest, -1);
}

/** The scope under one more de Bruijn binder, or under several, given outermost first. */
export function under({ workspace, context }: Scope, binders: Binder | readonly Binder[]): Scope {
  return { workspace, context: "type" in binders ? context.push(binders) : context.pushAll(binders) };
}
