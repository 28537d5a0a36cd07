import type { Hooks } from "@bantam/sdk";
import { rewritingTactics } from "../rewriting/definitions.ts";
import { declareStep, step, stepLemmas } from "../rewriting/steps.ts";
import { searchTactics } from "../search/definitions.ts";
import { hintCommands } from "../search/hint-commands.ts";
import { hintQueries } from "../search/hint-queries.ts";
import { applyingTactics } from "./definitions.ts";

/** The tactics that unify a lemma with something, and the commands on their hints. */
export function addLemmaTactics(hooks: Hooks): void {
  hooks.tactics.tap("tactics-extra", (tactics) =>
    tactics.add(...applyingTactics, ...rewritingTactics, ...searchTactics, step),
  );
  hooks.commands.tap("tactics-extra", (commands) => commands.add(...hintCommands, ...hintQueries, declareStep));
  hooks.objects.tap("tactics-extra", (kinds) => kinds.add(stepLemmas));
}
