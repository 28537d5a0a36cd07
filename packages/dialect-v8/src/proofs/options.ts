import { defineSlot, type OptionDefinition, type Slot } from "@bantam/sdk";

export const bulletBehaviour = defineSlot("bullet behaviour", "Strict Subproofs");
export const defaultSelector = defineSlot("default goal selector", "1");
export const defaultProofUsing = defineSlot("default proof using", "");
export const allowsNestedProofs = defineSlot("nested proofs allowed", false);

function text(name: string, slot: Slot<string>, shape: RegExp, wanted: string): OptionDefinition {
  return { kind: "text", name, description: name.toLowerCase(), slot, shape, wanted };
}

export const proofOptions: readonly OptionDefinition[] = [
  { kind: "flag", name: "Nested Proofs Allowed", description: "nested proofs", slot: allowsNestedProofs },
  text("Bullet Behavior", bulletBehaviour, /^(None|Strict Subproofs)$/, '"None" or "Strict Subproofs"'),
  text("Default Goal Selector", defaultSelector, /^(\d+|all|!)$/, '"!", "all" or a number in quotes'),
  text("Default Proof Using", defaultProofUsing, /^/, "a string"),
];
