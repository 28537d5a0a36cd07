import {
  existentialType,
  inferType,
  type Scope,
  type Term,
  typeOf,
  wordKernelErrors,
  normalBetaIota,
} from "@bantam/sdk";

/** Refuses a term that is ill typed, as one built by abstraction or from the user's parts may be. */
export function requireWellTyped(scope: Scope, term: Term): void {
  wordKernelErrors(scope, () =>
    inferType(scope.context, term, (hole) => (hole.kind === "existential" ? existentialType(scope, hole) : hole)),
  );
}

/** The type of a term, as it is shown in goals: without βι-redexes. */
export function reducedTypeOf(scope: Scope, term: Term): Term {
  return normalBetaIota(scope, typeOf(scope, term));
}
