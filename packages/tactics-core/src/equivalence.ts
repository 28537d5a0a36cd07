import {
  checkedType,
  apply,
  type Binding,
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
  times,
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

/** A law of a relation, such as its symmetry. */
interface Law {
  /** A lemma that states the law is named by this and the name of the relation: `sym_eq`. */
  readonly prefix: string;
  /** What the conclusion of that lemma does not determine. */
  readonly bindings: readonly Binding[];
  readonly premises: readonly Term[];
  /** Proves the goal once the sides of the last premise have been identified. */
  readonly finish: Tactic;
}

/** Leaves the premises of a law. It is proved on the spot if no lemma of the right name applies. */
function byLaw(relation: Term, { prefix, bindings, premises, finish }: Law): Tactic {
  return (goal) => {
    const lemma = resolveName(goal.workspace.state, `${prefix}${globalBaseName(goal, relation)}`);
    const subgoals =
      lemma && lemma.kind !== "abbreviation" && tentatively(goal, () => applyTheorem(lemma, bindings)(goal));
    if (subgoals) return subgoals;
    const analyseLast = onLastHypothesis((name) => caseAnalysis(makeVariable(name)));
    const proof = sequence(times(premises.length, intro), analyseLast, finish);
    return premises.reduce((rest, premise) => thenFirst(cutFormula(premise), rest), proof)(goal);
  };
}

export const reflexivity: Tactic = onEquation(() => constructorTactic(1));

export const symmetry: Tactic = onEquation(({ relation, left, right, between }) =>
  byLaw(relation, { prefix: "sym_", bindings: [], premises: [between(right, left)], finish: reflexivity }),
);

export function transitivity(middle: Term): Tactic {
  return onEquation(({ relation, left, right, between }) => (goal) => {
    const premises = [between(left, middle), between(middle, right)];
    checkedType(goal, premises[0]);
    const bindings = [{ kind: "positional", term: middle } as const];
    return byLaw(relation, { prefix: "trans_", bindings, premises, finish: assumption })(goal);
  });
}
