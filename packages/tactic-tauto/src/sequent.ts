import { type Goal, hypotheses } from "@bantam/sdk";
import { type Formula, Formulas, type Side, type Unfolding } from "./formulas.ts";

/** A goal, read as a problem of propositional logic. */
export interface Sequent {
  readonly formulas: Formulas;
  /** The name of the last hypothesis that states each formula. */
  readonly assumptions: ReadonlyMap<Formula, string>;
  readonly conclusion: Formula;
}

export function readSequent(goal: Goal, unfolding: Unfolding): Sequent {
  const formulas = new Formulas(goal, unfolding);
  const assumptions = new Map(hypotheses(goal).map(({ name, type }) => [formulas.read(type), name]));
  return { formulas, assumptions, conclusion: formulas.read(goal.conclusion) };
}

/** The subformulas that may become hypotheses, and those that may become goals. */
export function subformulasBySide({ assumptions, conclusion }: Sequent): Readonly<Record<Side, ReadonlySet<Formula>>> {
  const sides = { hypothesis: new Set<Formula>(), goal: new Set<Formula>() };
  const visit = (formula: Formula, side: Side): void => {
    if (sides[side].has(formula)) return;
    sides[side].add(formula);
    if (formula.kind === "sum") for (const part of formula.cases.flat()) visit(part, side);
    if (formula.kind !== "implication") return;
    visit(formula.premise, side === "goal" ? "hypothesis" : "goal");
    visit(formula.conclusion, side);
  };
  for (const formula of assumptions.keys()) visit(formula, "hypothesis");
  visit(conclusion, "goal");
  return sides;
}
