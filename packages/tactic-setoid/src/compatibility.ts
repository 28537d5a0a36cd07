import {
  apply,
  arrow,
  type Binder,
  lambdaOver,
  makeBound,
  nameBinders,
  productOver,
  renameBoundVariables,
  roles,
  type Scope,
  sortFamilyOf,
  type Term,
} from "@bantam/sdk";
import { findSetoid, law, type Setoid } from "./tables.ts";

export interface Signature {
  readonly operation: Term;
  readonly argumentTypes: readonly Term[];
  readonly domains: readonly (Setoid | undefined)[];
}

/** An argument of a morphism in its lemma: one variable, or two and the hypothesis that relates them. */
interface Place {
  readonly first: Term;
  readonly second: Term;
  readonly related?: { readonly setoid: Setoid; readonly proof: Term };
}

/** The binders of a lemma, all variables before all hypotheses, and its places as they read under those. */
function telescopeOf(scope: Scope, { argumentTypes, domains }: Signature): { binders: Binder[]; places: Place[] } {
  const variables = argumentTypes.flatMap((type, position) => (domains[position] ? [type, type] : [type]));
  const total = variables.length + domains.filter(Boolean).length;
  const binders = nameBinders(
    scope,
    variables.map((type) => ({ name: undefined, type })),
  );
  const seenFrom = (depth: number, level: number): Term => makeBound(depth - 1 - level);
  let next = 0;
  const places = domains.map((setoid): Place => {
    const level = next;
    next += setoid ? 2 : 1;
    if (!setoid) return { first: seenFrom(total, level), second: seenFrom(total, level) };
    const depth = binders.length;
    binders.push({
      name: undefined,
      type: apply(setoid.equivalence, [seenFrom(depth, level), seenFrom(depth, level + 1)]),
    });
    const related = { setoid, proof: seenFrom(total, depth) };
    return { first: seenFrom(total, level), second: seenFrom(total, level + 1), related };
  });
  return { binders, places };
}

function resultsOf(operation: Term, places: readonly Place[]): [Term, Term] {
  return [
    apply(
      operation,
      places.map(({ first }) => first),
    ),
    apply(
      operation,
      places.map(({ second }) => second),
    ),
  ];
}

export const isProp = (type: Term): boolean => type.kind === "sort" && type.sort.family === "Prop";

function relateResults(scope: Scope, type: Term, [first, second]: readonly Term[]): Term {
  if (isProp(type)) return arrow(first, second);
  const equivalence = findSetoid(scope, type)?.equivalence;
  if (equivalence) return apply(equivalence, [first, second]);
  const equality = sortFamilyOf(scope, type) === "Set" ? roles.equality : roles.largeEquality;
  return equality.type.term(scope, type, first, second);
}

/** What `Add Morphism` asks to prove. */
export function compatibilityStatement(scope: Scope, signature: Signature, resultType: Term): Term {
  const { binders, places } = telescopeOf(scope, signature);
  const conclusion = relateResults(scope, resultType, resultsOf(signature.operation, places));
  return renameBoundVariables(scope, productOver(binders, conclusion));
}

/** From the lemma of a predicate, which ends in `->`, the one that ends in `<->`. */
export function proveBothWays(scope: Scope, signature: Signature, lemma: Term): { type: Term; body: Term } {
  const { binders, places } = telescopeOf(scope, signature);
  const instance = (chosen: readonly Place[]): Term =>
    apply(lemma, [
      ...chosen.flatMap(({ first, second, related }) => (related ? [first, second] : [first])),
      ...chosen.flatMap(({ related }) => related?.proof ?? []),
    ]);
  const reversed = places.map(({ first, second, related }) => ({
    first: second,
    second: first,
    ...(related && { related: { ...related, proof: law(scope, related.setoid, "sym", first, second, related.proof) } }),
  }));
  const [first, second] = resultsOf(signature.operation, places);
  const implications = [arrow(first, second), arrow(second, first)];
  const proof = roles.logic.conj.term(scope, ...implications, instance(places), instance(reversed));
  const type = productOver(binders, roles.logic.iff.term(scope, first, second));
  return { type, body: lambdaOver(nameBinders(scope, binders), proof) };
}

/** An equivalence respects itself: from a~b, c~d and a~c, it follows that b~d. */
export function proveSelfCompatible(scope: Scope, setoid: Setoid, signature: Signature): Term {
  const { binders } = telescopeOf(scope, signature);
  const premise = { name: undefined, type: apply(setoid.equivalence, [makeBound(5), makeBound(3)]) };
  const [a, b, c, d, ab, cd, ac] = [6, 5, 4, 3, 2, 1, 0].map(makeBound);
  const ad = law(scope, setoid, "trans", a, c, d, ac, cd);
  const proof = law(scope, setoid, "trans", b, a, d, law(scope, setoid, "sym", a, b, ab), ad);
  return lambdaOver(nameBinders(scope, [...binders, premise]), proof);
}
