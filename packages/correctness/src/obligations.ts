// Clears the validation's own hypotheses from an obligation, and proves it if it is routine.
import {
  argument,
  callTactic,
  clear,
  exact,
  type Goal,
  hypotheses,
  isConvertible,
  makeVariable,
  occursVariable,
  onlyGoal,
  optionally,
  roles,
  sequence,
  type Tactic,
  type Term,
} from "@bantam/sdk";
import { theory } from "./library.ts";
import { TEST_OUTCOME } from "./propagation.ts";
import { NEXT_TURN } from "./validation/translation.ts";

/** The name that a hypothesis was given, without the number that set it apart. */
const stemOf = (name: string): string => name.replace(/\d+$/, "");

/** A conclusion speaks of the variant itself, and not of the name that the induction gives to its value. */
function withoutScaffolding(start: Goal): Goal {
  return hypotheses(start).reduceRight((goal, { name, type }) => {
    const stem = stemOf(name);
    if (stem === NEXT_TURN || stem === TEST_OUTCOME) return onlyGoal(optionally(clear([name]))(goal));
    const value = stem === "Variant" ? roles.equality.type.match(goal, type, 3)?.[1] : undefined;
    if (value?.kind !== "variable" || !occursVariable(goal.conclusion, value.name)) return goal;
    return onlyGoal(callTactic("RewriteLR", argument.term(makeVariable(name)), argument.bindings())(goal));
  }, start);
}

function wellFoundedness(goal: Goal): Term | undefined {
  const relation = theory.wellFounded.match(goal, goal.conclusion, 2)?.[1];
  if (!relation) return undefined;
  const bound = theory.Zwf.match(goal, relation, 1);
  if (bound) return theory.ZwfIsWellFounded.term(goal, ...bound);
  return isConvertible(goal.context, relation, roles.nat.lt.term(goal)) ? theory.ltIsWellFounded.term(goal) : undefined;
}

/** A hypothesis, or one half of a hypothesis that is a conjunction. */
function knownProof(goal: Goal): Term | undefined {
  const fits = (statement: Term): boolean => isConvertible(goal.context, statement, goal.conclusion);
  for (const { name, type } of hypotheses(goal).toReversed()) {
    if (fits(type)) return makeVariable(name);
    const halves = roles.logic.and.match(goal, type, 2) ?? [];
    const side = halves.findIndex(fits);
    if (side >= 0) return [roles.logic.proj1, roles.logic.proj2][side].term(goal, ...halves, makeVariable(name));
  }
  return undefined;
}

export const settleObligation: Tactic = (start) => {
  const goal = withoutScaffolding(start);
  const proof = wellFoundedness(goal) ?? knownProof(goal);
  if (proof) return exact(proof)(goal);
  if (roles.equality.type.match(goal, goal.conclusion, 3)) return optionally(callTactic("Reflexivity"))(goal);
  if (!roles.logic.and.match(goal, goal.conclusion, 2)) return [goal];
  return optionally(sequence(callTactic("Split", argument.bindings()), callTactic("Assumption")))(goal);
};
