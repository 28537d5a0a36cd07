// What must be written around a notation for it to be read back: a delimiter, or the way into its custom entry.
import type { State } from "@bantam/sdk";
import type { Literal } from "../literal-terms.ts";
import { literalNotations } from "../literals.ts";
import { CONSTR, type Notation, variablesOf } from "../notation.ts";
import { delimiterOf } from "../scopes.ts";
import { candidatesFor, chooseByScope, entryCoercions } from "../table.ts";

/** The scope to open, with its key; or neither, if the scopes in force will do. */
export type Delimiter = { readonly scope: string; readonly key: string } | "none";

function delimiterOfScope(state: State, scope: string | undefined): Delimiter | undefined {
  const key = scope === undefined ? undefined : delimiterOf(state, scope);
  return scope === undefined || key === undefined ? undefined : { scope, key };
}

/** It gives nothing for a notation that cannot be reached. `scopes` are the local ones, innermost first. */
export function delimiterForNotation(
  state: State,
  notation: Notation,
  moment: number,
  scopes: readonly string[],
): Delimiter | undefined {
  const { syntax, scope, isOnlyPrinting } = notation;
  const candidates = candidatesFor(state, syntax.entry, syntax.key);
  const rival = candidates.find((candidate) => candidate.scope === scope);
  const isOverridden =
    !isOnlyPrinting &&
    typeof rival?.notation === "object" &&
    rival.notation !== notation &&
    !rival.notation.isOnlyParsing;
  if (isOverridden) return undefined;
  const chosen = chooseByScope(state, rival ? candidates : [{ scope, moment }, ...candidates], undefined, scopes);
  return chosen && chosen.scope === scope ? "none" : delimiterOfScope(state, scope);
}

export function delimiterForLiteral(
  state: State,
  { kind, text, scope }: Literal,
  scopes: readonly string[],
): Delimiter | undefined {
  const notations = kind === "number" ? candidatesFor(state, CONSTR, text.replace("-", "- ")) : [];
  const literals = literalNotations(state).flatMap((each) =>
    each.kind === kind ? [{ scope: each.scope, moment: 0 }] : [],
  );
  const chosen = chooseByScope<{ scope: string | undefined; moment: number }>(
    state,
    [...notations, ...literals],
    undefined,
    scopes,
  );
  return chosen?.scope === scope ? "none" : delimiterOfScope(state, scope);
}

/** An entry, and a level in it. */
export interface EntryLevel {
  readonly entry: string;
  readonly level: number;
}

/** In ordinary terms, parentheses make any level fit. */
const admits = (place: EntryLevel, phrase: EntryLevel): boolean =>
  place.entry === phrase.entry && (place.entry === CONSTR || phrase.level <= place.level);

/**
 * The fewest notations such as `( x )` that let a phrase stand at a place, the outermost first. Of two that do, the
 * tighter counts, and then the later. With `isName`, one that only takes a name will do as the innermost.
 */
export function wayInto(
  state: State,
  place: EntryLevel,
  phrase: EntryLevel,
  isName = false,
): readonly Notation[] | undefined {
  if (admits(place, phrase)) return [];
  const unused = new Set(entryCoercions(state).toSorted((first, second) => first.syntax.level - second.syntax.level));
  const ways: { end: EntryLevel; steps: readonly Notation[] }[] = [{ end: place, steps: [] }];
  for (const { end, steps } of ways) {
    for (const step of unused) {
      if (!admits(end, step.syntax)) continue;
      unused.delete(step);
      const [inner] = variablesOf(step.syntax);
      if (inner.reads === "term" ? admits(inner, phrase) : isName) return [...steps, step];
      // A phrase that is too loose for its place does not get there by way of another entry.
      const isDetour = place.entry === phrase.entry && inner.entry !== place.entry;
      if (inner.reads === "term" && !isDetour) ways.push({ end: inner, steps: [...steps, step] });
    }
  }
  return undefined;
}
