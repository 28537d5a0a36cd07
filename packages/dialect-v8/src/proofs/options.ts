import { defineSlot, type OptionDefinition } from "@bantam/sdk";

export const bulletBehaviour = defineSlot("bullet behaviour", "Strict Subproofs");
export const defaultSelector = defineSlot("default goal selector", "1");
export const defaultProofUsing = defineSlot("default proof using", "");
export const allowsNestedProofs = defineSlot("nested proofs allowed", false);

export const proofOptions: readonly OptionDefinition[] = [
  { kind: "flag", name: "Nested Proofs Allowed", description: "nested proofs", slot: allowsNestedProofs },
];
