import { defineSlot, type State } from "@bantam/kernel/host";

/** By the way in which Coq 7.2 writes them, a dialect's own spellings of the phrases that messages quote. */
export type Spellings = Readonly<Record<string, string>>;

export const spellingsInForce = defineSlot<Spellings>("spellings", {});

/** A phrase of Coq 7.2, such as `Inversion`, as the user's dialect writes it. */
export function spelled(state: State, phrase: string): string {
  const spellings = state.get(spellingsInForce);
  return Object.hasOwn(spellings, phrase) ? spellings[phrase] : phrase;
}
