import { describeKernelError, existentialType, instantiate } from "@bantam/elaborator";
import { inferType, KernelError, type Term } from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";

/** For a tactic, an ill-typed term is an ordinary failure. Search meets many, so the wording is put off. */
export function refusalOf(scope: Scope, error: KernelError): Refusal {
  return new Refusal(() => describeKernelError(scope.workspace, error));
}

export function refusingKernelErrors<Result>(scope: Scope, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof KernelError ? refusalOf(scope, error) : error;
  }
}

/** The type of a term, which is checked throughout. It refuses an ill-typed term, where `typeOf` trusts it. */
export function checkedType(scope: Scope, term: Term): Term {
  const typeOfHole = (hole: Term): Term => {
    if (hole.kind !== "existential") throw new Refusal("A part of the term could not be inferred");
    return instantiate(scope, existentialType(scope, hole));
  };
  return refusingKernelErrors(scope, () => inferType(scope.context, instantiate(scope, term), typeOfHole));
}
