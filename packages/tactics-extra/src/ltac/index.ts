import type { Hooks } from "@bantam/sdk";
import { conversionTactics } from "./conversion.ts";
import { goalTactics } from "./goals.ts";
import { resolveTacticTerm } from "./in-terms.ts";
import { inspectionTactics } from "./inspection.ts";
import { letForm } from "./let.ts";
import { matchForms } from "./matching.ts";
import { tacticals } from "./tacticals.ts";
import { valueForms } from "./values.ts";

/** Adds what today's tactic language has beyond Coq 7.2's. */
export function addLtac(hooks: Hooks): void {
  hooks.tactics.tap("tactics-extra", (tactics) =>
    tactics.add(
      ...tacticals,
      ...valueForms,
      letForm,
      ...matchForms,
      ...goalTactics,
      ...inspectionTactics,
      ...conversionTactics,
    ),
  );
  hooks.resolveNode.tap("tactics-extra", (node, { place }) =>
    node.name === "LTAC" ? resolveTacticTerm(node, place.options) : undefined,
  );
}
