import {
  apply,
  bareSpine,
  countProducts,
  headNormal,
  hypothesis,
  lift,
  makeBound,
  makeLambda,
  namedLambda,
  Refusal,
  roles,
  type Scope,
  showTerm,
  type SortFamily,
  splitAssumptions,
  type Term,
  typeOf,
} from "@bantam/sdk";

/** One of the library's three equalities, with its lemmas. */
export type Equality = typeof roles.equality;

export const { equality: eq, largeEquality: eqT, identity: identityT } = roles;

export interface Equation {
  readonly equality: Equality;
  readonly type: Term;
  readonly left: Term;
  readonly right: Term;
}

/** `forward` replaces the left side by the right one, as `->` asks. */
export type Direction = "forward" | "backward";

/** Reads a statement as it stands, without reducing it. */
export function readEquation(scope: Scope, statement: Term): Equation | undefined {
  const { head, args } = bareSpine(statement);
  // An object that plays both of the first two roles is not confined to sets.
  const equality = [eqT, eq, identityT].find(({ type }) => type.isPlayedBy(scope, head));
  const [type, left, right] = args;
  return equality && type && left && right && { equality, type, left, right };
}

export function expectEquation(scope: Scope, statement: Term): Equation {
  const equation = readEquation(scope, statement);
  if (!equation) throw new Refusal(() => `${showTerm(scope, statement)} is not an equation.`);
  return equation;
}

/** The equation that a hypothesis states, perhaps behind definitions. */
export function equationIn(scope: Scope, name: string): Equation {
  const { type } = hypothesis(scope, name);
  const equation = readEquation(scope, headNormal(scope, type));
  if (!equation) throw new Refusal(() => `${name} is not an equation: its type is ${showTerm(scope, type)}.`);
  return equation;
}

export function statementOf(scope: Scope, { equality, type, left, right }: Equation): Term {
  return equality.type.term(scope, type, left, right);
}

export function swapSides(equation: Equation): Equation {
  return { ...equation, left: equation.right, right: equation.left };
}

/** From a proof of the equation, a proof of it with its sides swapped. */
export function symmetricProof(scope: Scope, { equality, type, left, right }: Equation, proof: Term): Term {
  return equality.sym.term(scope, type, left, right, proof);
}

/** A property of one term: `body` is a type of sort `sort`, under one binder for that term. */
export interface Property {
  readonly body: Term;
  readonly sort: SortFamily;
}

/** Whether the predicate of an elimination principle also takes the proof of the equation. */
function takesProof(scope: Scope, principle: Term): boolean {
  const [, , predicate] = splitAssumptions(typeOf(scope, principle), 3).binders;
  return countProducts(predicate.type) === 2;
}

/** A proof of the property at the right side, from `proof` of the equation and `known` of it at the left side. */
export function transport(scope: Scope, equation: Equation, proof: Term, property: Property, known: Term): Term {
  const { equality, type, left, right } = equation;
  const role = { Prop: equality.ind, Set: equality.rec, Type: equality.rect }[property.sort];
  if (role.player(scope.workspace.state) === undefined)
    throw new Refusal(
      () => `${showTerm(scope, statementOf(scope, equation))} cannot be used in a goal of sort ${property.sort}.`,
    );
  const principle = role.term(scope);
  const body = takesProof(scope, principle)
    ? makeLambda(undefined, statementOf(scope, { ...equation, right: makeBound(0) }), lift(property.body, 1))
    : property.body;
  return apply(principle, [type, left, namedLambda(scope, undefined, type, body), known, right, proof]);
}
