import {
  clear,
  type IntroPattern,
  idtac,
  makeVariable,
  mustStayNarrow,
  Refusal,
  refreshGoal,
  sequence,
  type Tactic,
} from "@bantam/sdk";
import { caseAnalysis } from "./elimination.ts";
import { isHypothesis, isSectionVariable, onLastHypothesis } from "./hypotheses.ts";
import { exposingProduct, intro, introduceLeading, introNamed, introReducing } from "./intro.ts";

const introAndAnalyse: Tactic = sequence(
  introReducing,
  onLastHypothesis((name) => sequence(caseAnalysis(makeVariable(name)), clear([name]))),
);

/** Coq 7.2 unfolds nothing here, and a script may count on that: `Try Intros H` leaves a negation alone. */
function unfoldingUnlessCaught(introduction: Tactic): Tactic {
  return (goal) => (mustStayNarrow(goal) ? introduction : exposingProduct(introduction))(goal);
}

function introCases(patterns: readonly IntroPattern[]): Tactic {
  return (goal) => {
    const cases = introAndAnalyse(goal);
    if (cases.length !== patterns.length)
      throw new Refusal(`The pattern has ${patterns.length} alternatives, but case analysis gives ${cases.length}.`);
    return cases.flatMap((subgoal, index) => introsPatterns(patterns.slice(index, index + 1))(refreshGoal(subgoal)));
  };
}

function introsPatterns(patterns: readonly IntroPattern[]): Tactic {
  return (goal) => {
    const { introduced, count } = introduceLeading(goal, (position, current) => {
      const pattern = patterns.at(position);
      if (pattern?.kind !== "name") return undefined;
      return isHypothesis(current, pattern.name) || isSectionVariable(current, pattern.name) ? undefined : pattern.name;
    });
    return sequence(idtac, ...patterns.slice(count).map(introsPattern))(introduced);
  };
}

export function introsPattern(pattern: IntroPattern): Tactic {
  switch (pattern.kind) {
    case "wildcard":
      return sequence(
        unfoldingUnlessCaught(intro),
        onLastHypothesis((name) => clear([name])),
      );
    case "name":
      return unfoldingUnlessCaught(introNamed(pattern.name));
    case "list":
      return introsPatterns(pattern.patterns);
    case "conjunction":
      return sequence(introAndAnalyse, introsPatterns(pattern.patterns));
    case "disjunction":
      return introCases(pattern.patterns);
  }
}
