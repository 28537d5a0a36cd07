import {
  checkedType,
  apply,
  type Binding,
  type Goal,
  globalBaseName,
  makeVariable,
  Refusal,
  resolveName,
  sequence,
  showTerm,
  type Tactic,
  type Term,
  tentatively,
  thenFirst,
} from "@bantam/sdk";
import { applyTheorem } from "./apply.ts";
import { matchEquation } from "./connectives.ts";
import { constructorTactic } from "./constructor.ts";
import { cutFormula } from "./cut.ts";
import { caseAnalysis } from "./elimination.ts";
import { assumption } from "./exact.ts";
import { onLastHypothesis } from "./hypotheses.ts";
import { intro, intros } from "./intro.ts";

interface Equation {
  readonly relation: Term;
  readonly left: Term;
  readonly right: Term;
  /** The same relation between two other terms. */
  readonly between: (left: Term, right: Term) => Term;
}

function onEquation(use: (equation: Equation) => Tactic): Tactic {
  return sequence(intros, (goal) => {
    const found = matchEquation(goal, goal.conclusion);
    const [type, left, right] = found?.args ?? [];
    if (!found || !type || !left || !right)
      throw new Refusal(() => `The conclusion ${showTerm(goal, goal.conclusion)} is not an equation.`);
    return use({ relation: found.head, left, right, between: (a, b) => apply(found.head, [type, a, b]) })(goal);
  });
}

/** Applies the lemma that is named after the relation, such as `sym_eq`, if there is one and it fits. */
function applyLaw(goal: Goal, law: string, relation: Term, bindings: readonly Binding[]): readonly Goal[] | undefined {
  const lemma = resolveName(goal.workspace.state, `${law}_${globalBaseName(goal, relation)}`);
  if (lemma?.kind !== "constant" && lemma?.kind !== "variable") return undefined;
  return tentatively(goal, () => applyTheorem(lemma, bindings)(goal));
}

const analysePremise: Tactic = sequence(
  intro,
  onLastHypothesis((name) => caseAnalysis(makeVariable(name))),
);

export const reflexivity: Tactic = onEquation(() => constructorTactic(1));

export const symmetry: Tactic = onEquation(({ relation, left, right, between }) => {
  const byCases = thenFirst(cutFormula(between(right, left)), sequence(analysePremise, constructorTactic(1)));
  return (goal) => applyLaw(goal, "sym", relation, []) ?? byCases(goal);
});

export function transitivity(middle: Term): Tactic {
  return onEquation(({ relation, left, right, between }) => (goal) => {
    checkedType(goal, between(left, middle));
    const premises = thenFirst(cutFormula(between(middle, right)), cutFormula(between(left, middle)));
    const byCases = thenFirst(premises, sequence(intro, analysePremise, assumption));
    return applyLaw(goal, "trans", relation, [{ kind: "positional", term: middle }]) ?? byCases(goal);
  });
}
