import {
  apply,
  bareSpine,
  headNormal,
  hypothesis,
  lift,
  library,
  makeBound,
  makeLambda,
  namedLambda,
  Refusal,
  type Scope,
  showTerm,
  type SortFamily,
  type Term,
} from "@bantam/sdk";

/** One of the prelude's three equalities, with the full names of its lemmas. */
export interface Equality {
  readonly name: string;
  readonly reflexivity: string;
  readonly symmetry: string;
  readonly congruence: string;
  /** The sorts of the goals in which equals can be put for equals. */
  readonly sorts: readonly SortFamily[];
  /** Whether the predicates of its elimination principles also take the proof of the equation. */
  readonly dependent: boolean;
}

export const eq: Equality = {
  name: "Coq.Init.Logic.eq",
  reflexivity: "Coq.Init.Logic.refl_equal",
  symmetry: "Coq.Init.Logic.sym_eq",
  congruence: "Coq.Init.Logic.f_equal",
  sorts: ["Prop", "Set", "Type"],
  dependent: false,
};

export const eqT: Equality = {
  name: "Coq.Init.Logic_Type.eqT",
  reflexivity: "Coq.Init.Logic_Type.refl_eqT",
  symmetry: "Coq.Init.Logic_Type.sym_eqT",
  congruence: "Coq.Init.Logic_Type.congr_eqT",
  sorts: ["Prop"],
  dependent: false,
};

export const identityT: Equality = {
  name: "Coq.Init.Logic_Type.identityT",
  reflexivity: "Coq.Init.Logic_Type.refl_identityT",
  symmetry: "Coq.Init.Logic_Type.sym_idT",
  congruence: "Coq.Init.Logic_Type.congr_idT",
  sorts: ["Prop", "Set", "Type"],
  dependent: true,
};

export const principleSuffixes: Readonly<Record<SortFamily, string>> = { Prop: "_ind", Set: "_rec", Type: "_rect" };

export interface Equation {
  readonly equality: Equality;
  readonly type: Term;
  readonly left: Term;
  readonly right: Term;
}

/** `forward` replaces the left side by the right one, as `->` asks. */
export type Direction = "forward" | "backward";

/** Reads a statement as it stands, without reducing it. */
export function readEquation(statement: Term): Equation | undefined {
  const { head, args } = bareSpine(statement);
  const equality = [eq, eqT, identityT].find(({ name }) => head.kind === "inductive" && head.name === name);
  const [type, left, right] = args;
  return equality && type && left && right && { equality, type, left, right };
}

export function expectEquation(scope: Scope, statement: Term): Equation {
  const equation = readEquation(statement);
  if (!equation) throw new Refusal(() => `${showTerm(scope, statement)} is not an equation.`);
  return equation;
}

/** The equation that a hypothesis states, perhaps behind definitions. */
export function equationIn(scope: Scope, name: string): Equation {
  const { type } = hypothesis(scope, name);
  const equation = readEquation(headNormal(scope, type));
  if (!equation) throw new Refusal(() => `${name} is not an equation: its type is ${showTerm(scope, type)}.`);
  return equation;
}

export function statementOf(scope: Scope, { equality, type, left, right }: Equation): Term {
  return apply(library(scope, equality.name), [type, left, right]);
}

export function swapSides(equation: Equation): Equation {
  return { ...equation, left: equation.right, right: equation.left };
}

/** From a proof of the equation, a proof of it with its sides swapped. */
export function symmetricProof(scope: Scope, { equality, type, left, right }: Equation, proof: Term): Term {
  return apply(library(scope, equality.symmetry), [type, left, right, proof]);
}

/** A property of one term: `body` is a type of sort `sort`, under one binder for that term. */
export interface Property {
  readonly body: Term;
  readonly sort: SortFamily;
}

/** A proof of the property at the right side, from `proof` of the equation and `known` of it at the left side. */
export function transport(scope: Scope, equation: Equation, proof: Term, property: Property, known: Term): Term {
  const { equality, type, left, right } = equation;
  if (!equality.sorts.includes(property.sort))
    throw new Refusal(
      () => `${showTerm(scope, statementOf(scope, equation))} cannot be used in a goal of sort ${property.sort}.`,
    );
  const body = equality.dependent
    ? makeLambda(undefined, statementOf(scope, { ...equation, right: makeBound(0) }), lift(property.body, 1))
    : property.body;
  const principle = library(scope, equality.name + principleSuffixes[property.sort]);
  return apply(principle, [type, left, namedLambda(scope, undefined, type, body), known, right, proof]);
}
