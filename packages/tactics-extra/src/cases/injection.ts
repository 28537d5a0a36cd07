// `discriminate`, `injection` and `simplify_eq`.
import {
  clear,
  hypotheses,
  lastHypothesis,
  makeVariable,
  onlyGoal,
  refreshGoal,
  Refusal,
  repeat,
  sequence,
  showTerm,
  type Tactic,
  tentatively,
} from "@bantam/sdk";
import {
  compareSides,
  freshHypothesisName,
  introReducing,
  intros,
  isSectionVariable,
  refuteByClash,
  statementOf,
} from "@bantam/tactics-core/parts";
import { clearUnused } from "../context/hypotheses.ts";
import { assumeConclusion, settle } from "../context/instances.ts";
import { namesIn, type Pattern } from "../context/pattern.ts";
import { finish, introduceAll, namesBelow } from "../context/patterns.ts";
import { clauseToEliminate } from "./analysis.ts";
import { assumeConsequences, consequencesOf, equationBehind, equationOf, splitEquation } from "./consequences.ts";
import type { Subject } from "./subjects.ts";

/** A tactic on the equation that a hypothesis states. */
export type OnEquation = (name: string) => Tactic;

/** Any other proof than a hypothesis is named for the time being. Its premises are the last goals. */
export function onEquation(subject: Subject, existentials: boolean, use: OnEquation): Tactic {
  return (goal) => {
    if (subject.name !== undefined && equationBehind(goal, subject.type)) return use(subject.name)(goal);
    const clause = settle(
      goal,
      clauseToEliminate(goal, subject.term, subject.type, subject.bindings),
      subject.since,
      existentials,
    );
    const name = freshHypothesisName(goal, "_H");
    const { main, conditions } = assumeConclusion(goal, name, clause);
    const forget: Tactic = (left) => (left.context.variable(name) ? clear([name])(left) : [left]);
    return [...use(name)(refreshGoal(main)).flatMap(forget), ...conditions];
  };
}

/** In a goal `a <> b`, introduces the equation and uses it. */
export function onNegatedEquation(use: OnEquation): Tactic {
  return (goal) => {
    const introduced = tentatively(goal, () => onlyGoal(introReducing(goal)));
    if (introduced && equationBehind(introduced, lastHypothesis(introduced).type))
      return use(lastHypothesis(introduced).name)(introduced);
    throw new Refusal(() => `Not a negated primitive equality: ${showTerm(goal, goal.conclusion)}.`);
  };
}

export const discriminate: OnEquation = (name) => (goal) => {
  const equation = equationOf(goal, name);
  const disagreement = compareSides(goal, equation.left, equation.right);
  if (disagreement.kind === "clash") return refuteByClash(equation, makeVariable(name), disagreement)(goal);
  throw new Refusal(() => `Not a discriminable equality: ${showTerm(goal, statementOf(goal, equation))}.`);
};

export const discriminateAnywhere: Tactic = (start) => {
  const goal = onlyGoal(sequence(intros, repeat(introReducing))(start));
  for (const { name, type } of hypotheses(goal).toReversed()) {
    const equation = equationBehind(goal, type);
    const disagreement = equation && compareSides(goal, equation.left, equation.right);
    if (equation && disagreement?.kind === "clash")
      return refuteByClash(equation, makeVariable(name), disagreement)(goal);
  }
  throw new Refusal("No primitive equality found whose sides have different constructors.");
};

/** Without patterns, the equations become premises, the last one first. With them, they replace the hypothesis. */
export function injection(patterns: readonly Pattern[] | undefined): OnEquation {
  return (name) => (goal) => {
    const equation = equationOf(goal, name);
    const disagreement = compareSides(goal, equation.left, equation.right);
    const refuse = (reason: string): Refusal =>
      new Refusal(() => `Nothing to inject: the sides of ${showTerm(goal, statementOf(goal, equation))} ${reason}.`);
    if (disagreement.kind === "clash") throw refuse("have different constructors. Use discriminate");
    const { differences } = disagreement;
    if (differences.length === 0) throw refuse("are convertible, or differ only in proofs");
    if (!differences[0].path) throw refuse("do not both start with a constructor");
    const consequences = consequencesOf(goal, equation, makeVariable(name), differences);
    if (!patterns) return [assumeConsequences(goal, consequences.toReversed())];
    const setting = { avoid: namesIn(patterns), below: namesBelow(goal, name) };
    const assuming = clearUnused(assumeConsequences(goal, consequences), isSectionVariable(goal, name) ? [] : [name]);
    return introduceAll({ goal: assuming, discarded: [] }, patterns, setting, consequences.length).map(finish);
  };
}

export const simplifyEquation: OnEquation = (name) => (goal) => {
  const split = splitEquation(goal, name);
  return split ? [split.goal] : [];
};
