import { instantiate, metasOf, normalBetaIotaThroughout, replaceMetas } from "@bantam/elaborator";
import { hasMetas, type Term } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";

export type MetaTypes = ReadonlyMap<number, Term>;
/** A value may mention other metas, but never leads back to its own. */
export type MetaValues = ReadonlyMap<number, Term>;

export function expandMetas(term: Term, values: MetaValues): Term {
  if (!hasMetas(term) || values.size === 0) return term;
  return replaceMetas(term, (meta) => {
    const value = values.get(meta);
    return value && expandMetas(value, values);
  });
}

/**
 * Replaces the solved metas and existentials. A term that had a meta is then βι-normalised as a whole, even where
 * nothing was replaced: scripts depend on the shape that this gives to subgoals.
 */
export function instantiateMetas(scope: Scope, term: Term, values: MetaValues): Term {
  const expanded = instantiate(scope, expandMetas(term, values));
  return hasMetas(term) ? normalBetaIotaThroughout(scope, expanded) : expanded;
}

export function leadsTo(term: Term, meta: number, values: MetaValues): boolean {
  return hasMetas(term) && metasOf(expandMetas(term, values)).includes(meta);
}
