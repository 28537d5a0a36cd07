// How a proof of one relation between two terms gives a proof of another.
import {
  apply,
  arrow,
  headBetaIota,
  instantiate,
  lambdaOverVariables,
  makeBound,
  makeLambda,
  makeVariable,
  red,
  roles,
  type Scope,
  type Term,
  typeOf,
} from "@bantam/sdk";
import { unify } from "@bantam/sdk/dialect";
import { assuming, variableFor } from "./changes.ts";
import { instanceOf, relationRoles } from "./relations.ts";

/** A relation that is to hold from a term to what replaces it or, if it is flipped, the other way. */
export interface Oriented {
  readonly relation: Term;
  readonly isFlipped: boolean;
}

export function orient(scope: Scope, written: Term, isFlipped: boolean): Oriented {
  const relation = headBetaIota(scope, instantiate(scope, written));
  const inner = relationRoles.flip.match(scope, relation, 4)?.[3];
  return inner ? orient(scope, inner, !isFlipped) : { relation, isFlipped };
}

export function inOrder({ isFlipped }: Oriented, before: Term, after: Term): Term[] {
  return isFlipped ? [after, before] : [before, after];
}

/** A relation between functions: the one that their arguments must be in, if they may differ, and that of the results. */
export interface Signature {
  readonly argument: Oriented | undefined;
  readonly result: Oriented;
}

export function asSignature(scope: Scope, { relation, isFlipped }: Oriented): Signature | undefined {
  const respectful = relationRoles.respectful.match(scope, relation, 4);
  if (respectful)
    return { argument: orient(scope, respectful[2], isFlipped), result: orient(scope, respectful[3], isFlipped) };
  const pointwise = relationRoles.pointwise.match(scope, relation, 3);
  if (pointwise) return { argument: undefined, result: orient(scope, pointwise[2], isFlipped) };
  const unfolded = red(scope, relation);
  return unfolded && asSignature(scope, orient(scope, unfolded, isFlipped));
}

const equalityOn = (scope: Scope, term: Term): Term => roles.equality.type.term(scope, typeOf(scope, term));

const isEquality = (scope: Scope, relation: Term): boolean =>
  roles.equality.type.match(scope, relation, 1) !== undefined;

/** A proof that a term is related to itself. A relation that nothing has determined is taken to be equality. */
export function selfRelated(scope: Scope, written: Term, term: Term): Term | undefined {
  if (instantiate(scope, written).kind === "existential") unify(scope, written, equalityOn(scope, term));
  const { relation } = orient(scope, written, false);
  const carrier = typeOf(scope, term);
  if (isEquality(scope, relation)) return roles.equality.refl.term(scope, carrier, term);
  if (relationRoles.impl.isPlayedBy(scope, relation)) return makeLambda("p", term, makeBound(0));
  const reflexive = instanceOf(scope, relationRoles.Reflexive, carrier, relation);
  return reflexive ? apply(reflexive, [term]) : instanceOf(scope, relationRoles.Proper, carrier, relation, term);
}

/** Applies a proof that two functions are related to one argument, the same for both. */
export function atArgument(scope: Scope, known: Known, argument: Term): Known | undefined {
  const [before, after] = [known.before, known.after].map((side) => apply(side, [argument]));
  const signature = asSignature(scope, known);
  if (signature) {
    const related = signature.argument && selfRelated(scope, signature.argument.relation, argument);
    if (signature.argument && !related) return undefined;
    return {
      ...signature.result,
      before,
      after,
      proof: apply(known.proof, related ? [argument, argument, related] : [argument]),
    };
  }
  if (!isEquality(scope, known.relation)) return undefined;
  const [domain, range] = [typeOf(scope, known.before), typeOf(scope, before)];
  const application = makeLambda("f", domain, apply(makeBound(0), [argument]));
  const sides = inOrder(known, known.before, known.after);
  const proof = roles.equality.congruence.term(scope, domain, range, application, ...sides, known.proof);
  return { relation: equalityOn(scope, before), isFlipped: known.isFlipped, before, after, proof };
}

export interface Known extends Oriented {
  readonly before: Term;
  readonly after: Term;
  readonly proof: Term;
}

/** The proof of the same relation the other way, if it is symmetric. */
function reversed(scope: Scope, known: Known): Known | undefined {
  const carrier = typeOf(scope, known.before);
  const symmetric = isEquality(scope, known.relation)
    ? roles.equality.sym.term(scope, carrier)
    : instanceOf(scope, relationRoles.Symmetric, carrier, known.relation);
  const proof = symmetric && apply(symmetric, [...inOrder(known, known.before, known.after), known.proof]);
  return proof && { ...known, isFlipped: !known.isFlipped, proof };
}

function fromEquality(scope: Scope, known: Known, wanted: Oriented): Term | undefined {
  const equation = known.isFlipped === wanted.isFlipped ? known : (reversed(scope, known) as Known);
  const [left, right] = inOrder(wanted, known.before, known.after);
  const base = selfRelated(scope, wanted.relation, left);
  const carrier = typeOf(scope, left);
  const property = makeLambda("x", carrier, apply(wanted.relation, [left, makeBound(0)]));
  return base && roles.equality.ind.term(scope, carrier, left, property, base, right, equation.proof);
}

function fromEquivalence(scope: Scope, known: Known, wanted: Oriented): Term {
  const [left, right] = inOrder(known, known.before, known.after);
  const projection = known.isFlipped === wanted.isFlipped ? roles.logic.proj1 : roles.logic.proj2;
  return projection.term(scope, arrow(left, right), arrow(right, left), known.proof);
}

function pointByPoint(scope: Scope, known: Known, wanted: Oriented): Term | undefined {
  const [domain, , result] = relationRoles.pointwise.match(scope, wanted.relation, 3) ?? [];
  if (!result) return undefined;
  const variable = variableFor(scope, domain);
  const inner = assuming(scope, variable);
  const applied = atArgument(inner, known, makeVariable(variable.name));
  const proof = applied && weaken(inner, applied, orient(scope, result, wanted.isFlipped));
  return proof && lambdaOverVariables([variable], instantiate(scope, proof));
}

function bySubrelation(scope: Scope, known: Known, wanted: Oriented): Term | undefined {
  const carrier = typeOf(scope, known.before);
  const inclusion = instanceOf(scope, relationRoles.subrelation, carrier, known.relation, wanted.relation);
  if (!inclusion) return undefined;
  const include = (each: Known): Known => ({
    ...each,
    relation: wanted.relation,
    proof: apply(inclusion, [...inOrder(each, each.before, each.after), each.proof]),
  });
  if (known.isFlipped === wanted.isFlipped) return include(known).proof;
  const turned = reversed(scope, known);
  return (turned ? include(turned) : reversed(scope, include(known)))?.proof;
}

/** A proof of the wanted relation between the same two terms, if the known one implies it. */
export function weaken(scope: Scope, known: Known, wanted: Oriented): Term | undefined {
  if (roles.logic.iff.isPlayedBy(scope, known.relation) && relationRoles.impl.isPlayedBy(scope, wanted.relation))
    return fromEquivalence(scope, known, wanted);
  if (unify(scope, known.relation, wanted.relation))
    return (
      known.isFlipped === wanted.isFlipped
        ? known
        : reversed(scope, { ...known, ...orient(scope, known.relation, known.isFlipped) })
    )?.proof;
  if (isEquality(scope, known.relation)) return fromEquality(scope, known, wanted);
  return pointByPoint(scope, known, wanted) ?? bySubrelation(scope, known, wanted);
}
