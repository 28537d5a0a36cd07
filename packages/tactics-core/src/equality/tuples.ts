import {
  abstractTerm,
  apply,
  bareSpine,
  betaApply,
  freeIndices,
  headNormal,
  makeBound,
  makeLambda,
  normalBetaIota,
  normalForm,
  Refusal,
  type Role,
  roles,
  type Scope,
  showTerm,
  sortFamilyOf,
  type Term,
  typeOf,
} from "@bantam/sdk";

/** The dependent pairs, by the sort of their second component. */
const pairs = { Set: roles.pair, Type: roles.largePair };

/** A way to give values of a type that depends on bound variables one closed type, so that they can be equated. */
export interface Packing {
  readonly type: Term;
  /** The value paired with the variables that its type depends on, the outermost first. */
  readonly pack: (value: Term) => Term;
}

/** The normal form of a type if that has lost a dependency, else the type as it is. */
function withFewestDependencies(scope: Scope, type: Term): Term {
  if (type.range === 0) return type;
  const normal = normalForm(scope.context, type);
  return freeIndices(normal).size < freeIndices(type).size ? normal : type;
}

export function packingFor(scope: Scope, dependentType: Term): Packing {
  let type = withFewestDependencies(scope, dependentType);
  const layers: Term[] = [];
  while (type.range > 0) {
    const sort = sortFamilyOf(scope, type);
    if (sort === "Prop")
      throw new Refusal(() => `There is no equality on the proofs of ${showTerm(scope, dependentType)}.`);
    const index = Math.min(...freeIndices(type));
    const binder = scope.context.binder(index);
    const domain = normalBetaIota(scope, binder.type);
    const family = makeLambda(binder.name, domain, abstractTerm(makeBound(index), type));
    layers.push(pairs[sort].pair.term(scope, domain, family, makeBound(index)));
    type = pairs[sort].type.term(scope, domain, family);
  }
  return { type, pack: (value) => layers.reduce((inner, layer) => apply(layer, [inner]), value) };
}

export interface Component {
  readonly value: Term;
  readonly type: Term;
  /** The same component of another tuple. */
  readonly projection: Term;
}

/** The components of nested dependent pairs, each with its projection out of `other`. Any other term is its only one. */
export function componentsOf(scope: Scope, tuple: Term, other: Term): Component[] {
  const split = (value: Term, type: Term, projection: Term, projectionType: Term | undefined): Component[] => {
    const { head, args } = bareSpine(value);
    const pair = Object.values(pairs).find((candidate) => candidate.pair.isPlayedBy(scope, head));
    if (!pair || args.length !== 4) return [{ value, type, projection }];
    const [domain, family, first, second] = args;
    // In the other tuple, the type of an inner pair depends on that tuple's own first components.
    const parameters = projectionType ? bareSpine(headNormal(scope, projectionType)).args : [domain, family];
    const project = (component: Role): Term => component.term(scope, ...parameters, projection);
    const restType = betaApply(parameters[1], [project(pair.first)]);
    return [
      { value: first, type: domain, projection: project(pair.first) },
      ...split(second, betaApply(family, [first]), project(pair.second), restType),
    ];
  };
  return split(tuple, typeOf(scope, tuple), other, undefined);
}
