import {
  existentialType,
  familyOf,
  headNormal,
  inferType,
  instantiate,
  normalBetaIota,
  Refusal,
  type Scope,
  type SortFamily,
  showTerm,
  type Term,
  typeOf,
  wordKernelErrors,
} from "@bantam/sdk";

/** The type of a term as tactics see it: in βι-normal form. */
export function normalTypeOf(scope: Scope, term: Term): Term {
  return normalBetaIota(scope, instantiate(scope, typeOf(scope, term)));
}

/** Checks a term that a tactic has made up, and that may therefore be ill-typed. */
export function checkTyped(scope: Scope, term: Term): void {
  wordKernelErrors(scope, () =>
    inferType(scope.context, term, (hole, context) => {
      if (hole.kind !== "existential") throw new Refusal("The term still has a hole in it.");
      return instantiate(scope, existentialType({ workspace: scope.workspace, context }, hole));
    }),
  );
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
