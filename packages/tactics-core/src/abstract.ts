import {
  apply,
  declareConstant,
  exact,
  type Goal,
  type Hypothesis,
  hasExistentials,
  hypotheses,
  instantiate,
  isConvertible,
  lambdaOverVariables,
  productOverVariables,
  proveApart,
  Refusal,
  type Tactic,
} from "@bantam/sdk";
import { argumentsFor, freshHypothesisName } from "./hypotheses.ts";

/** The hypotheses that belong to the proof. A lemma uses the variables of the sections as they are. */
function ownHypotheses(goal: Goal): Hypothesis[] {
  const sections = goal.workspace.scope().context;
  return hypotheses(goal).filter(({ name, type }) => {
    const variable = sections.variable(name);
    return !variable || !isConvertible(goal.context, variable.type, type);
  });
}

/** Solves the goal by a tactic, and saves that proof as an opaque lemma over the goal's hypotheses. */
export function abstractProof(base: string, tactic: Tactic): Tactic {
  return (goal) => {
    const own = ownHypotheses(goal);
    const type = productOverVariables(own, goal.conclusion);
    if (hasExistentials(type)) throw new Refusal("A goal with existential variables cannot become a lemma.");
    const body = lambdaOverVariables(own, instantiate(goal, proveApart(goal, goal.conclusion, tactic)));
    const lemma = declareConstant(goal.workspace, { name: freshHypothesisName(goal, base), body, type, opaque: true });
    return exact(apply(lemma, argumentsFor(own)))(goal);
  };
}
