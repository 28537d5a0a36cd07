// Clears the validation's own hypotheses from an obligation, and proves it if it is routine.
import {
  applyLibrary,
  argument,
  callTactic,
  clear,
  exact,
  type Goal,
  hypotheses,
  isConvertible,
  library,
  makeVariable,
  matchLibrary,
  occursVariable,
  onlyGoal,
  optionally,
  sequence,
  type Tactic,
  type Term,
} from "@bantam/sdk";
import { LIBRARY } from "./library.ts";
import { TEST_OUTCOME } from "./propagation.ts";
import { NEXT_TURN } from "./validation/translation.ts";

/** The name that a hypothesis was given, without the number that set it apart. */
const stemOf = (name: string): string => name.replace(/\d+$/, "");

/** A conclusion speaks of the variant itself, and not of the name that the induction gives to its value. */
function withoutScaffolding(start: Goal): Goal {
  return hypotheses(start).reduceRight((goal, { name, type }) => {
    const stem = stemOf(name);
    if (stem === NEXT_TURN || stem === TEST_OUTCOME) return onlyGoal(optionally(clear([name]))(goal));
    const value = stem === "Variant" ? matchLibrary(type, LIBRARY.eq, 3)?.[1] : undefined;
    if (value?.kind !== "variable" || !occursVariable(goal.conclusion, value.name)) return goal;
    return onlyGoal(callTactic("RewriteLR", argument.term(makeVariable(name)), argument.bindings())(goal));
  }, start);
}

function wellFoundedness(goal: Goal): Term | undefined {
  const relation = matchLibrary(goal.conclusion, LIBRARY.wellFounded, 2)?.[1];
  if (!relation) return undefined;
  const bound = matchLibrary(relation, LIBRARY.Zwf, 1);
  if (bound) return applyLibrary(goal, LIBRARY.ZwfIsWellFounded, ...bound);
  return isConvertible(goal.context, relation, library(goal, LIBRARY.lt))
    ? library(goal, LIBRARY.ltIsWellFounded)
    : undefined;
}

/** A hypothesis, or one half of a hypothesis that is a conjunction. */
function knownProof(goal: Goal): Term | undefined {
  const fits = (statement: Term): boolean => isConvertible(goal.context, statement, goal.conclusion);
  for (const { name, type } of hypotheses(goal).toReversed()) {
    if (fits(type)) return makeVariable(name);
    const halves = matchLibrary(type, LIBRARY.and, 2) ?? [];
    const side = halves.findIndex(fits);
    if (side >= 0) return applyLibrary(goal, LIBRARY.projections[side], ...halves, makeVariable(name));
  }
  return undefined;
}

export const settleObligation: Tactic = (start) => {
  const goal = withoutScaffolding(start);
  const proof = wellFoundedness(goal) ?? knownProof(goal);
  if (proof) return exact(proof)(goal);
  if (matchLibrary(goal.conclusion, LIBRARY.eq, 3)) return optionally(callTactic("Reflexivity"))(goal);
  if (!matchLibrary(goal.conclusion, LIBRARY.and, 2)) return [goal];
  return optionally(sequence(callTactic("Split", argument.bindings()), callTactic("Assumption")))(goal);
};
