import {
  declarationMentions,
  freshNameFrom,
  type Goal,
  type Hypothesis,
  hypotheses,
  lastHypothesis,
  makeVariable,
  type Scope,
  type SortFamily,
  splitSubscript,
  type Tactic,
  type Term,
} from "@bantam/sdk";
import { isProtectedName } from "@bantam/sdk/dialect";

export function hypothesisNames(goal: Goal): string[] {
  return namesOf(hypotheses(goal));
}

export function namesOf(list: readonly Hypothesis[]): string[] {
  return list.map(({ name }) => name);
}

export function isHypothesis(scope: Scope, name: string): boolean {
  return scope.context.variable(name) !== undefined;
}

export function isSectionVariable(scope: Scope, name: string): boolean {
  return scope.workspace.environment.hypotheses.find(name) !== undefined;
}

export function onLastHypothesis(use: (name: string) => Tactic): Tactic {
  return (goal) => use(lastHypothesis(goal).name)(goal);
}

/** The arguments that instantiate a quantification over these hypotheses. A local definition takes none. */
export function argumentsFor(list: readonly Hypothesis[]): Term[] {
  return list.filter(({ value }) => value === undefined).map(({ name }) => makeVariable(name));
}

/** What an unnamed hypothesis is called, by the sort of its statement. */
export function stemForSort(family: SortFamily): string {
  return family === "Type" ? "X" : "H";
}

/** The name itself if it is free; otherwise its stem with the lowest subscript that is. */
export function unusedName(goal: Goal, base: string, avoid: readonly string[] = []): string {
  const isTaken = (name: string): boolean => isHypothesis(goal, name) || avoid.includes(name);
  if (!isTaken(base)) return base;
  const { stem } = splitSubscript(base);
  // A stem that ends in a zero counts otherwise: `x010` follows `x009`.
  return freshNameFrom(stem + (stem.endsWith("0") ? 0 : goal.context.firstFreeSubscript(stem)), isTaken);
}

export function freshHypothesisName(goal: Goal, base: string, avoid: readonly string[] = []): string {
  const isTaken = (name: string): boolean =>
    isHypothesis(goal, name) || avoid.includes(name) || isProtectedName(goal.workspace.state, name);
  return freshNameFrom(unusedName(goal, base, avoid), isTaken);
}

/** The names of the candidates that a hypothesis mentions, directly or through one another. */
export function supportOf(goal: Goal, user: Hypothesis, candidates: readonly Hypothesis[]): Set<string> {
  const users = [user];
  for (const candidate of candidates.toReversed()) {
    if (users.some((each) => declarationMentions(goal, candidate.name, each))) users.push(candidate);
  }
  return new Set(namesOf(users.slice(1)));
}
