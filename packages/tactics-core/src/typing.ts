import {
  familyOf,
  headNormal,
  instantiate,
  normalBetaIota,
  Refusal,
  type Scope,
  type SortFamily,
  showTerm,
  type Term,
  typeOf,
} from "@bantam/sdk";

/** The type of a term as tactics see it: in βι-normal form. */
export function normalTypeOf(scope: Scope, term: Term): Term {
  return normalBetaIota(scope, instantiate(scope, typeOf(scope, term)));
}

/** The sort of a formula. Refuses a term that is no type. */
export function sortOfFormula(scope: Scope, formula: Term): SortFamily {
  const type = normalTypeOf(scope, formula);
  const family = familyOf(headNormal(scope, type));
  if (family) return family;
  throw new Refusal(
    () => `${showTerm(scope, formula)} is not a proposition or a type: it has type ${showTerm(scope, type)}.`,
  );
}
