import {
  complete,
  declarationMentions,
  exact,
  first,
  type Goal,
  hypotheses,
  mentionsVariable,
  Refusal,
  sequence,
  showTerm,
  type Tactic,
} from "@bantam/sdk";
import { spelled } from "@bantam/sdk/dialect";
import { findCountermodel } from "./countermodels.ts";
import { proofTerm } from "./derivations.ts";
import { exposure } from "./exposure.ts";
import { contains, type Formula, type Side, type Unfolding } from "./formulas.ts";
import { findDerivation } from "./search.ts";
import { readSequent, type Sequent, subformulasBySide } from "./sequent.ts";
import { backtrack, closeAtOnce, introduceStatement, simplify } from "./steps.ts";

/** The steps granted to the search for a countermodel that explains a failure. */
const EXPLAINING_EFFORT = 200_000;

function hasQuantifierToOpen(sequent: Sequent): boolean {
  const sides = subformulasBySide(sequent);
  const opensAs = (side: Side): boolean =>
    [...sides[side]].some((formula) => formula.kind === "atom" && formula.opensAs.includes(side));
  return opensAs("hypothesis") || opensAs("goal");
}

/**
 * Whether the steps on goals may use up a section variable. They do so even if the proof has no need of it,
 * and scripts count on the extra premise that the theorem then has outside the section.
 */
export function mayConsumeSectionVariable(goal: Goal, sequent: Sequent): boolean {
  const sectionVariables = new Set(goal.context.environment.sectionVariables().map(({ name }) => name));
  if (sectionVariables.size === 0) return false;
  const obtainable = subformulasBySide(sequent).hypothesis;
  const isReducible = (formula: Formula): boolean =>
    formula.kind === "implication"
      ? formula.premise.kind !== "atom" || obtainable.has(formula.premise) || !!formula.premise.trivialProof()
      : formula.kind === "sum" || formula.opensAs.includes("hypothesis");
  const all = hypotheses(goal);
  const canBeCleared = (name: string): boolean =>
    !mentionsVariable(goal, name, goal.conclusion) && !all.some((other) => declarationMentions(goal, name, other));
  return all.some(
    ({ name, type }) => sectionVariables.has(name) && isReducible(sequent.formulas.read(type)) && canBeCleared(name),
  );
}

/** Decides the goal as a formula, and turns to `steps` only where a formula does not tell the whole story. */
function decideOr(unfolding: Unfolding, steps: Tactic): Tactic {
  return (goal) => {
    const sequent = readSequent(goal, unfolding);
    const derivation = findDerivation(sequent, goal.workspace.poll);
    if (!derivation) {
      if (hasQuantifierToOpen(sequent)) return complete(steps)(goal);
      throw new Refusal("The goal is not an intuitionistic tautology.");
    }
    const conclude: Tactic = (same) => exact(proofTerm(same, sequent.assumptions, derivation))(same);
    return mayConsumeSectionVariable(goal, sequent) ? first(complete(steps), conclude)(goal) : conclude(goal);
  };
}

/** Any step on goals may open the quantifier that stood in the way, so the formula is decided again after each stage. */
function prove(unfolding: Unfolding): Tactic {
  return (root) => {
    const takeApart = simplify(exposure(unfolding));
    const finish: Tactic = (goal) => decideOr(unfolding, sequence(takeApart, finishSimplified))(goal);
    const finishSimplified = decideOr(unfolding, first(closeAtOnce, backtrack(finish)));
    return finish(root);
  };
}

export function explainFailure(goal: Goal, unfolding: Unfolding = "everything"): string {
  const { formulas, assumptions, conclusion } = readSequent(goal, unfolding);
  const outcome = findCountermodel([...assumptions.keys()], conclusion, EXPLAINING_EFFORT);
  const failed = `${spelled(goal.workspace.state, "Tauto")} failed`;
  if (outcome.kind === "none") {
    const reason = formulas.all.every(({ kind, sort }) => kind === "atom" || sort === "Prop")
      ? "it needs the excluded middle"
      : "it needs the excluded middle, or a case analysis on a proof to build a set";
    return `${failed}: the goal holds only classically (${reason}).`;
  }
  if (outcome.kind !== "found") return `${failed}: the goal is not an intuitionistic tautology.`;
  const atoms = (set: bigint, value: string): string[] =>
    formulas.all
      .filter((formula) => formula.kind === "atom" && contains(set, formula) && !assumptions.has(formula))
      .map(({ term }) => `${showTerm(goal, term)} is ${value}`);
  const values = [...atoms(outcome.truths, "true"), ...atoms(outcome.falsehoods, "false")];
  return `${failed}: the goal is not a tautology.${values.length > 0 ? ` It is false when ${values.join(", ")}.` : ""}`;
}

export const tauto: Tactic = sequence(
  introduceStatement,
  first(prove("not and iff"), prove("everything"), (goal) => {
    throw new Refusal(() => explainFailure(goal));
  }),
);
