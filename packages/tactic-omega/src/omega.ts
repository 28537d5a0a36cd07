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
import { type Problem, readProblem } from "./problem.ts";
import { productFacts } from "./products.ts";
import type { Refutation } from "./refutations.ts";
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

/** With products among the premises the cases can be very many, and a failure is often caught. */
const MOST_NONLINEAR_CASES = 1500;

/** A refutation that needs facts about products, if one is found. */
function refuteWithProducts(goal: Goal, problem: Problem, isFull: boolean): Refutation | undefined {
  if (problem.expressions.unknowns.monomials.every(({ length }) => length === 1)) return undefined;
  const [given, count] = [constraintsOf(problem), problem.premises.length];
  problem.assume(productFacts(goal, problem, given.toReversed(), isFull));
  // The goal's own disjunctions come last, and so are opened first: each case settles which products matter.
  const constraints = [...problem.premises.slice(count).map(({ formula }) => formula.ifTrue), ...given];
  let cases = 0;
  const outcome = decide(constraints, goal.workspace.poll, () => ++cases <= MOST_NONLINEAR_CASES);
  return outcome.kind === "model" ? undefined : outcome;
}

function prove(start: Goal, fragment: Fragment, tactic: "Omega" | "lia" | "nia" = "Omega"): readonly Goal[] {
  const { workspace } = start;
  const goal = introduceAll(start, fragment);
  const problem = readProblem(goal, fragment);
  if (fragment === "classic" && problem.conclusion.foreign) throw new Refusal("Omega needs a goal of arithmetic.");
  const messages = new Messages(goal, { ...problem, premises: [...problem.premises] });
  let outcome = decide(constraintsOf(problem), workspace.poll);
  if (outcome.kind === "model") {
    const { model } = outcome;
    const refutation = tactic === "Omega" ? undefined : refuteWithProducts(goal, problem, tactic === "nia");
    if (!refutation) throw new Refusal(() => messages.failure(tactic, model));
    outcome = refutation;
  }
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

export const lia: Tactic = (goal) => prove(goal, "extended", "lia");
export const nia: Tactic = (goal) => prove(goal, "extended", "nia");
