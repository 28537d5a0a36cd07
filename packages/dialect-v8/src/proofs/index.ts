import type { Hooks } from "@bantam/sdk";
import { admitProof } from "@bantam/sdk/dialect";
import { defineLtac, redefinitionKind, tacticBodyKind, tacticNameKind } from "./definitions.ts";
import { bullet, closeBrace, expectUnfocused, focus, openBrace, unfocus } from "./focus.ts";
import { proofOptions } from "./options.ts";
import { beginProof, defineCollection, keptVariables } from "./settings.ts";
import { proveByTerm, save, stateGoal, stateTheorem } from "./statements.ts";
import { tacticStep, unshelveAll } from "./steps.ts";
import { defineTacticNotation, tacticNotationKind } from "./tactic-notations.ts";

/** Adds the proof mode, and the commands that define tactics. */
export function addProofMode(hooks: Hooks): void {
  hooks.commands.tap("dialect-v8", (commands) =>
    commands.add(
      { name: "theorem", opensProof: true, run: stateTheorem },
      { name: "goal", opensProof: true, run: stateGoal },
      { name: "proof", run: beginProof },
      { name: "proof_term", run: proveByTerm },
      { name: "save", run: save },
      { name: "Admitted", run: (workspace) => admitProof(workspace, keptVariables(workspace)) },
      { name: "collection", run: defineCollection },
      { name: "tactic_step", run: tacticStep },
      { name: "Unshelve", run: unshelveAll },
      { name: "bullet", run: bullet },
      { name: "open_brace", run: openBrace },
      { name: "close_brace", run: closeBrace },
      { name: "focus", run: focus },
      { name: "unfocus", run: unfocus },
      { name: "unfocused", run: expectUnfocused },
      { name: "ltac", run: defineLtac },
      { name: "tactic_notation", run: defineTacticNotation },
    ),
  );
  hooks.objects.tap("dialect-v8", (kinds) =>
    kinds.add(tacticBodyKind, tacticNameKind, redefinitionKind, tacticNotationKind),
  );
  hooks.options.tap("dialect-v8", (options) => options.add(...proofOptions));
}
