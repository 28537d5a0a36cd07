import type { ConstructorInfo, Reference } from "@bantam/kernel";
import {
  defineSlot,
  type OptionDefinition,
  Refusal,
  type Scope,
  type Slot,
  type State,
  type TableDefinition,
} from "@bantam/kernel/host";
import { shortestName } from "../names/table.ts";
import { hasPolicy } from "../policies.ts";

/** Whether a pattern's unused variables are shown as `_`. */
export const printsWildcards = defineSlot("Printing Wildcard", true);
/** Whether a `Cases` predicate that can be inferred is left out. */
export const hidesInferablePredicates = defineSlot("Printing Synth", true);
export const printingDepth = defineSlot<number | undefined>("Printing Depth", undefined);

const printedWithIf = defineSlot<readonly Reference[]>("Printing If", []);
const printedWithLet = defineSlot<readonly Reference[]>("Printing Let", []);

export const printingOptions: readonly OptionDefinition[] = [
  { kind: "flag", name: "Printing Wildcard", description: "forced wildcard", slot: printsWildcards },
  { kind: "flag", name: "Printing Synth", description: "synthesizability", slot: hidesInferablePredicates },
  { kind: "number", name: "Printing Depth", description: "the printing depth", slot: printingDepth },
];

/** The short form, if any, that shows a case analysis on this type (manual 2.2.4). */
export function casesStyle(state: State, inductive: string): "let" | "if" | undefined {
  const isIn = (table: Slot<readonly Reference[]>): boolean =>
    state.get(table).some((member) => member.kind === "inductive" && member.name === inductive);
  if (isIn(printedWithLet)) return "let";
  return isIn(printedWithIf) ? "if" : undefined;
}

function requireShape(
  hasShape: (constructors: readonly ConstructorInfo[], state: State) => boolean,
  complaint: string,
): TableDefinition["check"] {
  return ({ workspace }: Scope, reference: Reference) => {
    const name = shortestName(workspace.state, reference);
    if (reference.kind !== "inductive") throw new Refusal(`${name} is not an inductive type.`);
    if (!hasShape(workspace.environment.inductive(reference.name).constructors, workspace.state)) {
      throw new Refusal(`${name} cannot be seen as a ${complaint}.`);
    }
  };
}

export const printingTables: readonly TableDefinition[] = [
  {
    name: "Printing If",
    description: "Types leading to pretty-printing of Cases using a `if' form:",
    slot: printedWithIf,
    check: requireShape(
      (constructors, state) =>
        constructors.length === 2 &&
        (!hasPolicy(state, "if prints booleans") || constructors.every((each) => each.arguments.length === 0)),
      "boolean type: it must have exactly two constructors, without arguments",
    ),
    describe: (name, isMember) =>
      `Cases on elements of ${name} are ${isMember ? "printed using a" : "not printed using"} \`if' form`,
  },
  {
    name: "Printing Let",
    description: "Types leading to a pretty-printing of Cases using a `let' form:",
    slot: printedWithLet,
    check: requireShape(
      (constructors) => constructors.length === 1,
      "tuple type: it must have exactly one constructor",
    ),
    describe: (name, isMember) =>
      `Cases on elements of ${name} are ${isMember ? "printed" : "not printed"} using a \`let' form`,
  },
];
