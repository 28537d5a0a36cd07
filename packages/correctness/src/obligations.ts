// A validation has a hole for every proof. Those that only repeat what is known are filled here, and the user never sees them.
import {
  argument,
  callTactic,
  clear,
  exact,
  type Goal,
  hypotheses,
  isConvertible,
  makeVariable,
  occursIn,
  optionally,
  roles,
  sequence,
  type Tactic,
  type Term,
  typeOf,
} from "@bantam/sdk";
import { theory } from "./library.ts";
import { TEST_OUTCOME } from "./propagation.ts";
import { NEXT_TURN } from "./validation/translation.ts";

const { logic, equality } = roles;

const SCAFFOLDING = new RegExp(`^(${NEXT_TURN}|${TEST_OUTCOME})\\d*$`);
const VARIANT_EQUATION = /^Variant\d+$/;

/** The newest goes first, since it may mention an older one. */
const clearScaffolding: Tactic = (goal) => {
  const hidden = hypotheses(goal).filter(({ name }) => SCAFFOLDING.test(name));
  return sequence(...hidden.toReversed().map(({ name }) => optionally(clear([name]))))(goal);
};

/** An induction knows its variant by a name, such as `phi0`. The user is shown the variant as it was written. */
const spellOutVariants: Tactic = (goal) => {
  const equations = hypotheses(goal).filter(({ name, type }) => {
    const value = VARIANT_EQUATION.test(name) ? equality.type.match(goal, type, 3)?.[1] : undefined;
    return value !== undefined && occursIn(value, goal.conclusion);
  });
  const rewrite = (name: string): Tactic =>
    callTactic("RewriteLR", argument.term(makeVariable(name)), argument.bindings());
  return sequence(...equations.map(({ name }) => optionally(rewrite(name))))(goal);
};

function assumed(goal: Goal, statement: Term): Term | undefined {
  const found = hypotheses(goal).findLast(({ type }) => isConvertible(goal.context, type, statement));
  return found && makeVariable(found.name);
}

function halfOfHypothesis(goal: Goal): Term | undefined {
  for (const { name, type } of hypotheses(goal).toReversed()) {
    const halves = logic.and.match(goal, type, 2) ?? [];
    const side = halves.findIndex((half) => isConvertible(goal.context, half, goal.conclusion));
    if (side >= 0) return [logic.proj1, logic.proj2][side].term(goal, ...halves, makeVariable(name));
  }
  return undefined;
}

function pairOfHypotheses(goal: Goal): Term | undefined {
  const halves = logic.and.match(goal, goal.conclusion, 2);
  const [left, right] = halves?.map((half) => assumed(goal, half)) ?? [];
  return halves && left && right && logic.conj.term(goal, ...halves, left, right);
}

function byComputation(goal: Goal): Term | undefined {
  const equation = equality.type.match(goal, goal.conclusion, 3);
  if (!equation) return undefined;
  const [type, left, right] = equation;
  return isConvertible(goal.context, left, right) ? equality.refl.term(goal, type, left) : undefined;
}

function usualOrderIsWellFounded(goal: Goal): Term | undefined {
  const order = theory.wellFounded.match(goal, goal.conclusion, 2)?.[1];
  if (!order) return undefined;
  const floor = theory.Zwf.match(goal, order, 1);
  const proof = floor ? theory.ZwfIsWellFounded.term(goal, ...floor) : theory.ltIsWellFounded.term(goal);
  return isConvertible(goal.context, typeOf(goal, proof), goal.conclusion) ? proof : undefined;
}

const closeIfEvident: Tactic = (goal) => {
  const proof =
    byComputation(goal) ??
    usualOrderIsWellFounded(goal) ??
    assumed(goal, goal.conclusion) ??
    halfOfHypothesis(goal) ??
    pairOfHypotheses(goal);
  return proof ? exact(proof)(goal) : [goal];
};

export const settleObligation: Tactic = sequence(clearScaffolding, spellOutVariants, closeIfEvident);
