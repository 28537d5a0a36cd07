import {
  checkedType,
  apply,
  arrow,
  type Binding,
  Clause,
  clear,
  cut,
  exact,
  hasMetas,
  makeVariable,
  Refusal,
  sequence,
  spine,
  type Tactic,
  type Term,
  thenFirst,
  thenLast,
} from "@bantam/sdk";
import { applyStatement } from "./generalize.ts";
import { isHypothesis, stemForSort, unusedName } from "./hypotheses.ts";
import { introInPlaceOf } from "./intro.ts";
import { normalTypeOf, sortOfFormula } from "./typing.ts";

/** Leaves the formula, then the goal with the formula as a hypothesis. */
export function assertFormula(formula: Term, name?: string): Tactic {
  return (goal) => {
    const stem = stemForSort(sortOfFormula(goal, formula));
    if (name !== undefined && isHypothesis(goal, name))
      throw new Refusal(`${name} is already used as the name of a hypothesis.`);
    return cut(name ?? unusedName(goal, stem), formula)(goal);
  };
}

/** Leaves `formula -> G`, then the formula. */
export function cutFormula(formula: Term): Tactic {
  return (goal) => {
    sortOfFormula(goal, formula);
    const name = unusedName(goal, "H");
    const discharge = sequence(applyStatement(arrow(formula, goal.conclusion), [makeVariable(name)]), clear([name]));
    return thenFirst(cut(name, formula, "lemmaLast"), discharge)(goal);
  };
}

export function cutReplacing(name: string, formula: Term): Tactic {
  return thenFirst(cutFormula(formula), introInPlaceOf(name));
}

/** Adds an instance of a theorem as a premise of the goal. It takes `count` arguments, or all that the bindings give. */
export function specialize(theorem: Term, bindings: readonly Binding[], count: number | undefined): Tactic {
  return (goal) => {
    const { head, args } = spine(
      Clause.of(goal, theorem, normalTypeOf(goal, theorem)).bind(bindings, "dependent").term,
    );
    const given = args.slice(0, count ?? args.findLastIndex((argument) => argument.kind !== "meta") + 1);
    const unknown = given.findIndex(hasMetas);
    if (unknown >= 0) throw new Refusal(`Its argument number ${unknown + 1} is neither given nor inferred.`);
    const instance = apply(head, given);
    checkedType(goal, instance);
    return thenLast(cutFormula(normalTypeOf(goal, instance)), exact(instance))(goal);
  };
}
