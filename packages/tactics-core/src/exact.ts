import {
  areApart,
  exact,
  type Goal,
  hasExistentials,
  hypotheses,
  instantiate,
  isSubtype,
  makeVariable,
  Refusal,
  showMismatch,
  showTerm,
  type Tactic,
  type Term,
  typeOf,
  unifyTerms,
} from "@bantam/sdk";

function provesGoal(goal: Goal, type: Term): boolean {
  if (areApart(goal.context, type, goal.conclusion)) return false;
  return isSubtype(goal.context, instantiate(goal, type), instantiate(goal, goal.conclusion));
}

export function exactProof(proof: Term): Tactic {
  return (goal) => {
    const type = typeOf(goal, proof);
    if (!provesGoal(goal, type)) throw new Refusal(() => showMismatch(goal, proof, type, goal.conclusion));
    return exact(proof)(goal);
  };
}

/** `EExact`: the existential variables of the proof's type and of the conclusion may be solved on the way. */
export function exactUnifying(proof: Term): Tactic {
  return (goal) => {
    const type = instantiate(goal, typeOf(goal, proof));
    if (hasExistentials(type) || hasExistentials(goal.conclusion)) unifyTerms(goal, type, goal.conclusion);
    return exactProof(proof)(goal);
  };
}

/** Closes the goal by the latest hypothesis that proves it, and says whether there was one. */
export function closeByAssumption(goal: Goal): boolean {
  const found = hypotheses(goal).findLast(({ type }) => provesGoal(goal, type));
  if (found) exact(makeVariable(found.name))(goal);
  return found !== undefined;
}

export const assumption: Tactic = (goal) => {
  if (closeByAssumption(goal)) return [];
  throw new Refusal(() => `No such assumption: no hypothesis has type ${showTerm(goal, goal.conclusion)}.`);
};
