import { freshMeta, Refusal, roles, sequence, showTerm, type Tactic, type Term } from "@bantam/sdk";
import { elimType } from "./elimination.ts";
import { assumption } from "./exact.ts";
import { applyStatement } from "./generalize.ts";
import { intros } from "./intro.ts";
import { sortOfFormula } from "./typing.ts";

export const exFalso: Tactic = (goal) => elimType(roles.logic.False.term(goal))(goal);

/** Leaves `~formula` and `formula`. */
export function absurd(formula: Term): Tactic {
  return (goal) => {
    if (sortOfFormula(goal, formula) !== "Prop")
      throw new Refusal(() => `${showTerm(goal, formula)} is not of sort Prop, so it has no negation.`);
    const negation = roles.logic.not.term(goal, formula);
    return sequence(exFalso, applyStatement(negation, [freshMeta(goal)]))(goal);
  };
}

export const contradiction: Tactic = sequence(intros, exFalso, assumption);
