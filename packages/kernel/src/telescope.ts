import { makeBound, makeLambda, makeLet, makeProduct } from "./builders.ts";
import { abstractVariables, lift, substitute, substituteInOrder } from "./substitution.ts";
import type { Binder, CoFix, Fix, Hypothesis, Name, Term } from "./term.ts";
import { stripCasts } from "./traversal.ts";

/** A term under binders. Here as everywhere, a list of binders starts with the outermost. */
export interface Telescope {
  readonly binders: Binder[];
  readonly body: Term;
}

function closeOver(binders: readonly Binder[], body: Term, bind: (name: Name, type: Term, body: Term) => Term): Term {
  return binders.reduceRight(
    (inner, { name, type, value }) =>
      value === undefined ? bind(name, type, inner) : makeLet(name, value, type, inner),
    body,
  );
}

/** The product of a body over binders, given outermost first. A binder with a value becomes a let. */
export function productOver(binders: readonly Binder[], body: Term): Term {
  return closeOver(binders, body, makeProduct);
}

/** The abstraction of a body over binders, given outermost first. A binder with a value becomes a let. */
export function lambdaOver(binders: readonly Binder[], body: Term): Term {
  return closeOver(binders, body, makeLambda);
}

/** Maps the type and the value of each binder; `depth` counts the binders before it. */
export function mapBinders<Entry extends Binder>(
  binders: readonly Entry[],
  map: (term: Term, depth: number) => Term,
): Entry[] {
  return binders.map((binder, depth) => ({
    ...binder,
    type: map(binder.type, depth),
    value: binder.value && map(binder.value, depth),
  }));
}

function abstractTelescope(variables: readonly Hypothesis[], body: Term): Telescope {
  const names = variables.map(({ name }) => name);
  const binders = mapBinders(variables, (term, depth) => abstractVariables(term, names.slice(0, depth)));
  return { binders, body: abstractVariables(body, names) };
}

/** The product of a term over hypotheses that it mentions by name, given outermost first. */
export function productOverVariables(variables: readonly Hypothesis[], term: Term): Term {
  const { binders, body } = abstractTelescope(variables, term);
  return productOver(binders, body);
}

/** The abstraction of a term over hypotheses that it mentions by name, given outermost first. */
export function lambdaOverVariables(variables: readonly Hypothesis[], term: Term): Term {
  const { binders, body } = abstractTelescope(variables, term);
  return lambdaOver(binders, body);
}

/** The indices of the binders that have no value, seen from under all of them and `extra` more. */
export function telescopeArguments(binders: readonly Binder[], extra = 0): Term[] {
  const indices = binders.map((_, at) => makeBound(extra + binders.length - 1 - at));
  return indices.filter((_, at) => binders[at].value === undefined);
}

/** The binders for the functions of a mutual fixpoint or co-fixpoint, under which their bodies lie. */
export function functionBinders({ functions }: Fix | CoFix): Binder[] {
  return functions.map(({ name, type }, at) => ({ name, type: lift(type, at) }));
}

/** The leading products and local definitions as they are written, up to `limit` products. */
export function splitProducts(type: Term, limit = Infinity): Telescope {
  const binders: Binder[] = [];
  let body = type;
  for (let products = 0; products < limit; ) {
    const bare = stripCasts(body);
    if (bare.kind === "let") {
      binders.push({ name: bare.name, type: bare.type, value: bare.value });
    } else if (bare.kind === "product") {
      binders.push({ name: bare.name, type: bare.domain });
      products++;
    } else {
      break;
    }
    body = bare.body;
  }
  return { binders, body };
}

/** What is left of a product type once `args` are given. The products must be written out. */
export function instantiateProducts(type: Term, args: readonly Term[]): Term {
  let body = type;
  let used = 0;
  while (used < args.length) {
    body = stripCasts(body);
    if (body.kind === "let") {
      body = substitute(body.body, [body.value]);
    } else if (body.kind === "product") {
      body = body.body;
      used++;
    } else if (used > 0) {
      return instantiateProducts(substituteInOrder(body, args.slice(0, used)), args.slice(used));
    } else {
      throw new RangeError("a type has fewer products than arguments");
    }
  }
  return substituteInOrder(body, args);
}
