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
      { name: "proof", inProof: "step", run: beginProof },
      { name: "proof_term", inProof: "ending", run: proveByTerm },
      { name: "save", inProof: "ending", run: save },
      { name: "admitted", inProof: "ending", run: (workspace) => admitProof(workspace, keptVariables(workspace)) },
      { name: "collection", run: defineCollection },
      { name: "tactic_step", inProof: "step", run: tacticStep },
      { name: "Unshelve", inProof: "step", run: unshelveAll },
      { name: "bullet", inProof: "step", run: bullet },
      { name: "open_brace", inProof: "step", run: openBrace },
      { name: "close_brace", inProof: "step", run: closeBrace },
      { name: "focus", inProof: "step", run: focus },
      { name: "unfocus", inProof: "step", run: unfocus },
      { name: "unfocused", inProof: "step", run: expectUnfocused },
      { name: "ltac", run: defineLtac },
      { name: "tactic_notation", run: defineTacticNotation },
    ),
  );
  hooks.objects.tap("dialect-v8", (kinds) =>
    kinds.add(tacticBodyKind, tacticNameKind, redefinitionKind, tacticNotationKind),
  );
  hooks.options.tap("dialect-v8", (options) => options.add(...proofOptions));
}
