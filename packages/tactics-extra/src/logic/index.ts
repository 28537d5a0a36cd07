import { callTactic, hasTactic, type Tactic, type TacticDefinition } from "@bantam/sdk";
import { type Phrase, phraseTactic } from "@bantam/sdk/dialect";
import { auto } from "@bantam/tactics-core/parts";
import { intuition, tauto } from "./intuition.ts";

const USUAL_SOLVER = "intuition_solver";

/** The solver that is given, or else the prelude's `intuition_solver`, which users may redefine. */
function solverOf(call: Phrase): Tactic {
  const given = call.find("TACTIC")?.tactic();
  return given ?? ((goal) => (hasTactic(goal, USUAL_SOLVER) ? callTactic(USUAL_SOLVER) : auto("all"))(goal));
}

export const logicTactics: readonly TacticDefinition[] = [
  phraseTactic("tauto", () => tauto("binary")),
  phraseTactic("dtauto", () => tauto("any")),
  phraseTactic("intuition", (call) => intuition(solverOf(call))),
  phraseTactic("dintuition", (call) => intuition(solverOf(call), "any")),
];
