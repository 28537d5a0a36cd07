import { defineSlot, type OptionDefinition, type Slot, type State } from "@bantam/sdk";
import type { PageSetup } from "@bantam/sdk/dialect";

/** The flags `Printing …` with their initial values. */
const FLAGS = {
  All: false,
  Notations: true,
  Implicit: false,
  "Implicit Defensive": true,
  Parentheses: false,
  Records: true,
  Projections: false,
  Matching: true,
  "Factorizable Match Patterns": true,
  "Allow Match Default Clause": true,
  "Raw Literals": false,
  Unfocused: false,
} as const;

type Flag = keyof typeof FLAGS;

const flagSlots = Object.fromEntries(
  Object.entries(FLAGS).map(([name, initial]) => [name, defineSlot<boolean>(`Printing ${name}`, initial)]),
) as Record<Flag, Slot<boolean>>;

export const isSet = (state: State, flag: Flag): boolean => state.get(flagSlots[flag]);

/** Whether a short form is in use: its flag is on, and `Printing All` is off. */
export const abridges = (state: State, flag: Flag): boolean => isSet(state, flag) && !isSet(state, "All");

const printingWidth = defineSlot<number | undefined>("Printing Width", undefined);

const DEFAULT_WIDTH = 78;
const DEFAULT_DEPTH = 50;

export function page(state: State): PageSetup {
  const width = state.get(printingWidth) ?? DEFAULT_WIDTH;
  const deepestIndent = Math.max(Math.floor(0.64 * width), width - 30);
  return {
    width,
    deepestIndent,
    keepsParenthesis: false,
    countsNextBlank: false,
    depth: DEFAULT_DEPTH,
    ellipsis: "...",
  };
}

export const printingOptions: readonly OptionDefinition[] = [
  ...Object.entries(flagSlots).map(
    ([name, slot]): OptionDefinition => ({
      kind: "flag",
      name: `Printing ${name}`,
      description: `Printing ${name}`,
      slot,
    }),
  ),
  { kind: "number", name: "Printing Width", description: "the printing width", slot: printingWidth },
];
