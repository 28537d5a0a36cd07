import {
  exact,
  freshName,
  type Goal,
  hasPolicy,
  instantiate,
  introduce,
  mustStayNarrow,
  Refusal,
  stripCasts,
  type Tactic,
  tentatively,
} from "@bantam/sdk";
import { proofTerm } from "./certificate.ts";
import { constraintsOf, Messages } from "./messages.ts";
import { flags } from "./options.ts";
import { readProblem } from "./problem.ts";
import { decide } from "./search.ts";
import { withSectionVariables } from "./sections.ts";
import { type Fragment } from "./vocabulary.ts";

/** Introduces the premises of the conclusion and, in the extended fragment, its variables and definitions. */
function introduceAll(start: Goal, fragment: Fragment): Goal {
  for (let goal = start; ; ) {
    const { context } = goal;
    const binding = stripCasts(instantiate(goal, goal.conclusion));
    if (binding.kind !== "product" && binding.kind !== "let") return goal;
    if (fragment === "classic" && binding.name !== undefined) return goal;
    [goal] = introduce(freshName(binding.name ?? "H", (name) => context.variable(name) !== undefined))(goal);
  }
}

function prove(start: Goal, fragment: Fragment): readonly Goal[] {
  const { workspace } = start;
  const goal = introduceAll(start, fragment);
  const problem = readProblem(goal, fragment);
  if (fragment === "classic" && problem.conclusion.foreign) throw new Refusal("Omega needs a goal of arithmetic.");
  const outcome = decide(constraintsOf(problem), workspace.poll);
  const messages = new Messages(goal, problem);
  if (outcome.kind === "model") throw new Refusal(() => messages.failure(outcome.model));
  if (workspace.get(flags.system.slot)) workspace.say(messages.system());
  if (workspace.get(flags.action.slot)) workspace.say(messages.steps(outcome));
  const proof = proofTerm(goal, problem, outcome);
  return exact(fragment === "classic" && keepsVariables(goal) ? withSectionVariables(goal, problem, proof) : proof)(
    goal,
  );
}

/** Whether a goal that Coq 7.2 proves must use the section variables that it did there. */
const keepsVariables = ({ workspace }: Goal): boolean =>
  hasPolicy(workspace.state, "arithmetic keeps section variables");

function proveInEither(goal: Goal): readonly Goal[] {
  if (mustStayNarrow(goal) && !goal.workspace.get(flags.extended.slot)) return prove(goal, "classic");
  const classic = keepsVariables(goal) ? tentatively(goal, () => prove(goal, "classic")) : undefined;
  return classic ?? prove(goal, "extended");
}

export const omega: Tactic = (goal) => {
  const start = Date.now();
  const subgoals = proveInEither(goal);
  if (goal.workspace.get(flags.time.slot)) goal.workspace.say(`Omega took ${Date.now() - start} ms.`);
  return subgoals;
};
