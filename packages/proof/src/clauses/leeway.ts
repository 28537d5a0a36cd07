import { hasPolicy } from "@bantam/elaborator";
import type { Scope } from "@bantam/kernel/host";

/** What unification may do to terms that differ as written. Parts without a meta are always compared by conversion. */
export interface Leeway {
  /** Whether a constant or a local definition may be unfolded in a part that has unknowns. By default, none may. */
  readonly unfolds?: (name: string) => boolean;
  /** Whether β and ι are tried on such a part. */
  readonly reduces?: boolean;
  /** Whether a meta that an earlier argument has determined counts as known in the later ones. */
  readonly isEager?: boolean;
  /** Whether an existential that is applied to variables may become a function of them. */
  readonly abstracts?: boolean;
  /** Whether existentials count as constants, so that none is solved. */
  readonly isFrozen?: boolean;
}

/** The leeway of `apply`, that of `simple apply` and `rewrite`, and that of `auto`. */
export const LEEWAY = {
  full: { unfolds: () => true, reduces: true, isEager: true, abstracts: true },
  simple: { isEager: true },
  search: {},
} as const satisfies Record<string, Leeway>;

/** Coq 7.2 has no leeway at all: it does not even look at the types of the values that it finds. */
export function usualLeeway({ workspace }: Scope): Leeway | undefined {
  return hasPolicy(workspace.state, "unification as written") ? undefined : LEEWAY.full;
}
