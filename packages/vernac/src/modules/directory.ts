import { baseName, type ModuleNames } from "@bantam/elaborator";
import { Deferred, type LibraryObject, type State } from "@bantam/kernel/host";
import { normalName } from "@bantam/syntax";
import type { Entry } from "../declarations/entries.ts";
import { abbreviationKind, aliasKind, entriesOf, globalKind, type Lent, namesOf } from "../declarations/naming.ts";

/** What a compiled module lends by name. Most of it is never looked up, and so never decoded. */
export interface Directory {
  readonly bases: readonly string[];
  readonly contents: Deferred<readonly Lent[]>;
}

const basesOf = (lent: Lent): readonly string[] => ("reference" in lent ? lent.names : [baseName(lent.name)]);

export function lentsIn(objects: readonly LibraryObject[]): Lent[] {
  return objects
    .filter(({ kind }) => kind === globalKind.name || kind === abbreviationKind.name || kind === aliasKind.name)
    .map(({ data }) => data as Lent);
}

export function directoryOf(contents: readonly Lent[]): Directory {
  return { bases: contents.flatMap(basesOf), contents: Deferred.of(contents) };
}

export const entriesIn = ({ contents }: Directory): Deferred<Entry[]> =>
  new Deferred(() => contents.value.flatMap(entriesOf));

export function namesIn(state: State, { bases, contents }: Directory): ModuleNames {
  const byBase = new Deferred(() => {
    const groups = new Map<string, Set<Lent>>();
    for (const lent of contents.value) {
      for (const base of basesOf(lent).map(normalName)) groups.set(base, (groups.get(base) ?? new Set()).add(lent));
    }
    return groups;
  });
  return {
    bases: new Set(bases.map(normalName)),
    withBase: (base) =>
      [...(byBase.value.get(base) ?? [])]
        .flatMap((lent) => namesOf(state, lent))
        .filter(({ fullName }) => normalName(baseName(fullName)) === base),
  };
}
