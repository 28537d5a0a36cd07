import {
  abstractTerm,
  apply,
  bareSpine,
  freeIndices,
  headNormal,
  makeBound,
  makeLambda,
  normalForm,
  Refusal,
  roles,
  type Scope,
  showTerm,
  sortFamilyOf,
  substitute,
  type Term,
  typeOf,
  under,
} from "@bantam/sdk";
import { normalTypeOf } from "../typing.ts";

/** The dependent pairs, by the sort of their second component. */
const pairs = { Set: roles.pair, Type: roles.largePair };

/** A way to give values of a type that depends on bound variables one closed type, so that they can be equated. */
export interface Packing {
  readonly type: Term;
  /** The value paired with the variables that its type depends on, the outermost first. */
  readonly pack: (value: Term) => Term;
}

/** A type is kept as it is written, unless computing rids it of a bound variable. */
function withoutIdleVariables(scope: Scope, type: Term): Term {
  if (type.range === 0) return type;
  const computed = normalForm(scope.context, type);
  return freeIndices(computed).size < freeIndices(type).size ? computed : type;
}

/** Each round pairs the value with the innermost variable left in its type. A closed type needs no pair. */
export function packingFor(scope: Scope, dependentType: Term): Packing {
  const layers: Term[] = [];
  let type = withoutIdleVariables(scope, dependentType);
  while (type.range > 0) {
    const size = sortFamilyOf(scope, type);
    if (size === "Prop" && !scope.context.environment.logic.propInSet)
      throw new Refusal(() => `There is no equality on the proofs of ${showTerm(scope, type)}.`);
    const sort = size === "Set" ? "Set" : "Type";
    const index = Math.min(...freeIndices(type));
    const variable = makeBound(index);
    const domain = normalTypeOf(scope, variable);
    const family = makeLambda(scope.context.binder(index).name, domain, abstractTerm(variable, type));
    layers.push(pairs[sort].pair.term(scope, domain, family, variable));
    type = withoutIdleVariables(scope, pairs[sort].type.term(scope, domain, family));
  }
  return { type, pack: (value) => layers.reduce((inner, layer) => apply(layer, [inner]), value) };
}

/** The two halves of a term that is written as a dependent pair. */
function readPair(scope: Scope, term: Term): { kind: typeof roles.pair; halves: readonly Term[] } | undefined {
  for (const kind of Object.values(pairs)) {
    const args = kind.pair.match(scope, term, 4);
    if (args) return { kind, halves: args.slice(2) };
  }
  return undefined;
}

/**
 * A statement as a property of a tuple, under one binder: each component of the tuple becomes the matching projection
 * of the bound variable. A term that is no pair is its own only component.
 */
export function abstractTuple(scope: Scope, tuple: Term, statement: Term): Term {
  const inner = under(scope, { name: undefined, type: typeOf(scope, tuple) });
  const components: Term[] = [];
  const projections: Term[] = [];
  let rest = tuple;
  let image: Term = makeBound(0);
  for (let pair = readPair(scope, rest); pair; pair = readPair(scope, rest)) {
    const { args } = bareSpine(headNormal(inner, normalTypeOf(inner, image)));
    components.push(pair.halves[0]);
    projections.push(pair.kind.first.term(scope, ...args, image));
    rest = pair.halves[1];
    image = pair.kind.second.term(scope, ...args, image);
  }
  // A later component may contain an earlier one, so it is looked for first.
  const body = components.reduceRight((term, each) => abstractTerm(each, term), abstractTerm(rest, statement));
  return components.length === 0 ? body : substitute(body, [...projections, image]);
}
