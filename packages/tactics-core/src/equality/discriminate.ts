import {
  bareSpine,
  betaApply,
  changeConclusion,
  exact,
  fail,
  first,
  type Goal,
  hnf,
  makeBound,
  makeVariable,
  PROP,
  Refusal,
  roles,
  type Scope,
  sequence,
  showTerm,
  sortFamilyOf,
  stripCasts,
  type Tactic,
  type Term,
  baseName,
} from "@bantam/sdk";
import { hypothesisNames, onLastHypothesis } from "../hypotheses.ts";
import { intro } from "../intro.ts";
import { type Clash, compareSides, type Path } from "./differences.ts";
import { type Equation, equationIn, statementOf, transport } from "./equations.ts";
import { Selector } from "./selectors.ts";

const { logic } = roles;

const falseEliminators = { Prop: logic.False_ind, Set: logic.False_rec, Type: logic.False_rect };

/** Telling constructors apart takes a case analysis that returns a proposition. */
function requireLargeElimination(scope: Scope, clash: Clash): void {
  for (let step: Clash | Path | undefined = clash; step; step = "kind" in step ? step.path : step.outer) {
    const { name, family, eliminations } = scope.context.environment.inductive(step.constructor.inductive);
    if (eliminations.includes("Type")) continue;
    const reason = family === "Prop" ? "they build proofs" : "no proposition can be defined by cases on them";
    throw new Refusal(`The constructors of ${baseName(name)} cannot be told apart: ${reason}.`);
  }
}

/** Proves any goal: a property that is `True` of the left side is `False` of the right one. */
export function refuteByClash(equation: Equation, proof: Term, clash: Clash): Tactic {
  return (goal) => {
    requireLargeElimination(goal, clash);
    const selector = new Selector(goal, equation.type, equation.left, clash.path);
    selector.enter(clash.constructor);
    const test = selector.finish({ found: logic.True.term(goal), otherwise: logic.False.term(goal), type: PROP });
    const absurdity = transport(
      goal,
      equation,
      proof,
      { body: betaApply(test, [makeBound(0)]), sort: "Prop" },
      logic.I.term(goal),
    );
    const eliminator = falseEliminators[sortFamilyOf(goal, goal.conclusion)];
    return exact(eliminator.term(goal, goal.conclusion, absurdity))(goal);
  };
}

export function discriminate(name: string): Tactic {
  return (goal) => {
    const equation = equationIn(goal, name);
    const disagreement = compareSides(goal, equation.left, equation.right);
    if (disagreement.kind === "clash") return refuteByClash(equation, makeVariable(name), disagreement)(goal);
    throw new Refusal(
      () =>
        `The sides of ${showTerm(goal, statementOf(goal, equation))} have no place where they have different constructors.`,
    );
  };
}

function isNegation(goal: Goal): boolean {
  const { head, args } = bareSpine(goal.conclusion);
  if (head.kind === "product") return logic.False.isPlayedBy(goal, stripCasts(head.body));
  return logic.not.isPlayedBy(goal, head) && args.length === 1;
}

/** In a goal `~a=b`, introduces the equation and uses it. */
export function onNegatedEquation(use: (name: string) => Tactic): Tactic {
  return (goal) => {
    if (!isNegation(goal))
      throw new Refusal(() => `The goal ${showTerm(goal, goal.conclusion)} is not the negation of an equation.`);
    return sequence(changeConclusion(hnf(goal, goal.conclusion), { check: false }), intro, onLastHypothesis(use))(goal);
  };
}

/** Tries the conclusion, then the hypotheses from the last to the first. */
export const discriminateAnywhere: Tactic = (goal) =>
  first(
    onNegatedEquation(discriminate),
    ...hypothesisNames(goal).toReversed().map(discriminate),
    fail("Neither the goal nor a hypothesis has an equation between different constructors."),
  )(goal);
