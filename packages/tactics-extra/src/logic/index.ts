import {
  callTactic,
  complete,
  defineSlot,
  first,
  hasTactic,
  type OptionDefinition,
  type Term,
  type Tactic,
  type TacticDefinition,
} from "@bantam/sdk";
import { type Phrase, phraseTactic } from "@bantam/sdk/dialect";
import { auto } from "@bantam/tactics-core/parts";
import { firstorder } from "./firstorder.ts";
import { intuition, tauto, unfoldsNegations } from "./intuition.ts";

const USUAL_SOLVER = "intuition_solver";

/** The solver that is given, or else the prelude's `intuition_solver`, which users may redefine. */
function solverOf(call: Phrase): Tactic {
  const given = call.find("TACTIC")?.tactic();
  return given ?? ((goal) => (hasTactic(goal, USUAL_SOLVER) ? callTactic(USUAL_SOLVER) : auto("all"))(goal));
}

/** How many rounds of instances `firstorder` tries. */
const searchDepth = defineSlot<number | undefined>("firstorder depth", undefined);
const USUAL_DEPTH = 3;

export const logicOptions: readonly OptionDefinition[] = [
  { kind: "number", name: "Firstorder Depth", description: "depth of firstorder", slot: searchDepth },
  {
    kind: "flag",
    name: "Intuition Negation Unfolding",
    description: "unfolding of negations by intuition",
    slot: unfoldsNegations,
  },
];

/** An inductive type after `using` stands for its constructors. */
function readFirstorder(call: Phrase): Tactic {
  return (goal) => {
    const lemmas = (call.find("USING")?.children ?? []).flatMap((name): Term[] => {
      const reference = name.reference(goal);
      if (reference.kind !== "inductive") return [reference];
      return goal.context.environment.inductive(reference.name).constructors.map(({ term }) => term);
    });
    const bases = call.find("BASES")?.children.map((name) => name.identifier()) ?? [];
    const byHints = auto(call.has("ALL_DATABASES") ? "all" : bases);
    const given = call.find("TACTIC")?.tactic();
    const solver = given && bases.length > 0 ? first(complete(byHints), given) : (given ?? byHints);
    return firstorder(solver, lemmas, goal.workspace.get(searchDepth) ?? USUAL_DEPTH)(goal);
  };
}

export const logicTactics: readonly TacticDefinition[] = [
  phraseTactic("firstorder", readFirstorder),
  phraseTactic("tauto", () => tauto("binary")),
  phraseTactic("dtauto", () => tauto("any")),
  phraseTactic("intuition", (call) => intuition(solverOf(call))),
  phraseTactic("dintuition", (call) => intuition(solverOf(call), "any")),
];
