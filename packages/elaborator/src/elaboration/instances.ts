// Holes whose type is a class are filled by a search, which a plugin offers.
import type { Term } from "@bantam/kernel";
import type { Collector, Scope } from "@bantam/kernel/host";
import { existentialDeclaration, openExistentials } from "./existentials.ts";
import { infersSimply } from "./simple-inference.ts";

export interface InstanceSearch {
  readonly name: string;
  readonly isClassType: (scope: Scope, type: Term) => boolean;
  /** Solves these existentials, whose types are classes. Where it cannot, it refuses if it must, and else leaves them. */
  readonly resolve: (scope: Scope, ids: readonly number[], mustSolve: boolean) => void;
}

declare module "@bantam/kernel/host" {
  interface Hooks {
    /** The search for instances of type classes. As unstable as `sdk/dialect`. */
    readonly instanceSearch: Collector<InstanceSearch>;
  }
}

function searchIn(scope: Scope): InstanceSearch | undefined {
  return infersSimply(scope) ? undefined : scope.workspace.state.plugins.collect("instanceSearch").at(-1);
}

export function isClassType(scope: Scope, type: Term): boolean {
  return searchIn(scope)?.isClassType(scope, type) ?? false;
}

/** Looks for instances for those of the existentials that are open and have a class as their type. It tells if any has. */
export function resolveInstances(scope: Scope, ids: readonly number[], { mustSolve = false } = {}): boolean {
  const search = ids.length > 0 ? searchIn(scope) : undefined;
  if (!search) return false;
  const wanted = ids.filter((id) => {
    const { context, type, solution, choices } = existentialDeclaration(scope, id);
    return !solution && !choices && search.isClassType({ workspace: scope.workspace, context }, type);
  });
  if (wanted.length > 0) search.resolve(scope, wanted, mustSolve);
  return wanted.length > 0;
}

/** Looks for the instances that some terms lack, and tells whether it found any. */
export function resolveInstancesIn(scope: Scope, terms: readonly Term[]): boolean {
  const before = scope.workspace.state;
  const ids = terms.flatMap((term) => openExistentials(scope, term).map(({ id }) => id));
  return resolveInstances(scope, [...new Set(ids)]) && scope.workspace.state !== before;
}
