import type { TacticDefinition } from "@bantam/sdk";

/** The tactics of this package hand the user's own terms to the engine, so a term that does not fit is not their fault. */
export const blameless = (tactics: readonly TacticDefinition[]): TacticDefinition[] =>
  tactics.map((tactic) => ({ ...tactic, isBlameless: true }));
