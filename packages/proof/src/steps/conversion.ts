import { instantiate, showTerm, variablesOf } from "@bantam/elaborator";
import { type Hypothesis, isConvertible, isSubtype, type Term } from "@bantam/kernel";
import { Refusal } from "@bantam/kernel/host";
import { checkedType } from "../goals/checking.ts";
import { type Goal, hypotheses, restate, type Tactic } from "../goals/goal.ts";
import { positionOf } from "./hypotheses.ts";
import { argument } from "../language/arguments.ts";
import { shownAs } from "../language/info.ts";

function notConvertible(goal: Goal, changed: Term, original: Term): Refusal {
  return new Refusal(() => `${showTerm(goal, changed)} is not convertible with ${showTerm(goal, original)}`);
}

/** The tactic `Change`: it replaces the conclusion by a convertible one. The result of a reduction needs no check. */
export function changeConclusion(conclusion: Term, options = { check: true }): Tactic {
  const step: Tactic = (goal) => {
    if (options.check) {
      checkedType(goal, conclusion);
      const convertible = isSubtype(goal.context, instantiate(goal, conclusion), instantiate(goal, goal.conclusion));
      if (!convertible) throw notConvertible(goal, conclusion, goal.conclusion);
    }
    return [restate(goal, goal.context, conclusion)];
  };
  return shownAs("Change", () => [argument.term(conclusion), argument.locations()], step);
}

function checkChange(goal: Goal, position: number, changed: Term | undefined, original: Term | undefined): void {
  if (changed === original) return;
  const all = hypotheses(goal);
  const { name } = all[position];
  if (!changed || !original) throw new Refusal(`A conversion cannot add or remove the body of ${name}`);
  const used = variablesOf(goal, changed);
  const later = all.slice(position).find((variable) => used.has(variable.name));
  if (later) throw new Refusal(`The hypothesis ${name} cannot mention ${later.name}, which does not come before it`);
  if (!isConvertible(goal.context, instantiate(goal, changed), original)) throw notConvertible(goal, changed, original);
}

/** The tactic `Change … in`: it replaces the hypothesis of the same name by one with a convertible type and value. */
export function changeHypothesis(changed: Hypothesis, options = { check: true }): Tactic {
  const step: Tactic = (goal) => {
    const all = hypotheses(goal);
    const position = positionOf(goal, changed.name);
    if (options.check) {
      checkChange(goal, position, changed.type, all[position].type);
      checkChange(goal, position, changed.value, all[position].value);
    }
    return [restate(goal, goal.context.withVariables(all.with(position, changed)))];
  };
  return shownAs(
    "Change",
    () => [argument.term(changed.value ?? changed.type), argument.locations(changed.name)],
    step,
  );
}
