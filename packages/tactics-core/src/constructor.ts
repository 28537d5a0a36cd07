import {
  type Binding,
  baseName,
  changeConclusion,
  type Goal,
  type InductiveInfo,
  makeConstructor,
  onlyGoal,
  Refusal,
  reduceToQuantifiedInductive,
  showTerm,
  type Tactic,
  type Term,
  tentatively,
} from "@bantam/sdk";
import { type ApplyOptions, applyTheorem } from "./apply.ts";
import { intros } from "./intro.ts";

/** The inductive type that the conclusion ends in, and the conclusion reduced so far as to show it. */
export function inductiveOfGoal(goal: Goal): { inductive: InductiveInfo; type: Term } {
  const found = reduceToQuantifiedInductive(goal, goal.conclusion);
  if (found) return found;
  throw new Refusal(() => `The goal ${showTerm(goal, goal.conclusion)} does not end in an inductive type.`);
}

/** Reduces the conclusion to a quantified inductive type, and introduces the quantifiers. */
function exposeInductive(goal: Goal): { inductive: InductiveInfo; exposed: Goal } {
  const found = inductiveOfGoal(goal);
  const reduced = onlyGoal(changeConclusion(found.type, { check: false })(goal));
  return { inductive: found.inductive, exposed: onlyGoal(intros(reduced)) };
}

export function describeCount({ name, constructors }: InductiveInfo): string {
  return `${baseName(name)} has ${constructors.length} constructor${constructors.length === 1 ? "" : "s"}`;
}

export function applyConstructor(
  position: number,
  bindings: readonly Binding[],
  expectedCount?: number,
  options?: ApplyOptions,
): Tactic {
  return (goal) => {
    const { inductive, exposed } = exposeInductive(goal);
    const count = inductive.constructors.length;
    if (expectedCount !== undefined && count !== expectedCount)
      throw new Refusal(`${describeCount(inductive)}, where this tactic needs exactly ${expectedCount}.`);
    if (position < 1 || position > count)
      throw new Refusal(`There is no constructor number ${position}: ${describeCount(inductive)}, numbered from 1.`);
    return applyTheorem(makeConstructor(inductive.name, position - 1), bindings, options)(exposed);
  };
}

export function constructorTactic(position: number, bindings: readonly Binding[] = []): Tactic {
  return applyConstructor(position, bindings);
}

export function split(bindings: readonly Binding[] = []): Tactic {
  return applyConstructor(1, bindings, 1);
}

export function left(bindings: readonly Binding[] = []): Tactic {
  return applyConstructor(1, bindings, 2);
}

export function right(bindings: readonly Binding[] = []): Tactic {
  return applyConstructor(2, bindings, 2);
}

export const anyConstructor: Tactic = (goal) => {
  const { inductive, exposed } = exposeInductive(goal);
  for (const { term } of inductive.constructors) {
    const subgoals = tentatively(goal, () => applyTheorem(term)(exposed));
    if (subgoals) return subgoals;
  }
  throw new Refusal(() => `${describeCount(inductive)}, and none applies to ${showTerm(exposed, exposed.conclusion)}.`);
};
