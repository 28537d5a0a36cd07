import type { State } from "@bantam/sdk";

/** A further line for an error, if an adviser knows where to find the key of a notation, `%key`, or `""` for strings. */
export function adviceOn(state: State, missing: string): string {
  for (const adviser of state.plugins.collect("advisers")) {
    const advice = adviser.advise(state, missing);
    if (advice) return `\n${advice}`;
  }
  return "";
}
