import {
  changeConclusion,
  clear,
  displayName,
  equalTerms,
  hasPolicy,
  hnf,
  occursBound,
  first,
  type Goal,
  type Hypothesis,
  hypotheses,
  introduce,
  lastHypothesis,
  type Let,
  makeVariable,
  mapChildren,
  move,
  nameOrInitial,
  normalBetaIota,
  onlyGoal,
  type Product,
  PROP,
  Refusal,
  red,
  sequence,
  showTerm,
  sortFamilyOf,
  stripCasts,
  substituteInOrder,
  type Tactic,
  type Term,
  tentatively,
  times,
} from "@bantam/sdk";
import { moveTo, positionOf } from "@bantam/sdk/dialect";
import {
  freshHypothesisName,
  hypothesisNames,
  isHypothesis,
  isSectionVariable,
  onLastHypothesis,
  stemForSort,
} from "./hypotheses.ts";

/** The product or local definition that a conclusion starts with. */
export function leadingBinder(conclusion: Term): Product | Let | undefined {
  const term = stripCasts(conclusion);
  return term.kind === "product" || term.kind === "let" ? term : undefined;
}

function nothingToIntroduce(goal: Goal): Refusal {
  return new Refusal(() => `Nothing to introduce: ${showTerm(goal, goal.conclusion)} is not a product.`);
}

export function suggestedName(goal: Goal): string {
  const binder = leadingBinder(goal.conclusion);
  if (!binder) throw nothingToIntroduce(goal);
  if (binder.kind === "let") return nameOrInitial(goal, binder.name, binder.value);
  return binder.name ?? stemForSort(sortFamilyOf(goal, binder.domain));
}

/** Introduces under `name`, which is free. With `before`, the hypothesis then moves up to just above that one. */
export function introAt(name: string, before: string | undefined): Tactic {
  if (before === undefined) return introduce(name);
  return sequence(introduce(name), move(name, before, { withDependents: true }));
}

/** Brings the last hypothesis up to just below `anchor`, or to the top. Those that it mentions come along. */
export function raiseBelow(goal: Goal, anchor: string | undefined): Goal {
  return moveTo(goal, lastHypothesis(goal).name, anchor === undefined ? 0 : positionOf(goal, anchor) + 1);
}

export interface Naming {
  /** What the name is made from. By default, the name of the binder. */
  readonly base?: string;
  readonly avoid?: readonly string[];
  readonly before?: string | undefined;
}

export function introFresh({ base, avoid, before }: Naming): Tactic {
  return (goal) => introAt(freshHypothesisName(goal, base ?? suggestedName(goal), avoid), before)(goal);
}

export const intro: Tactic = introFresh({});

/**
 * Introduces leading binders for as long as `nameAt` has a free name. Each step sees its binder alone, and the variables are
 * put into the rest of the conclusion once, at the end.
 */
export function introduceLeading(
  goal: Goal,
  nameAt: (position: number, current: Goal) => string | undefined,
): { introduced: Goal; count: number } {
  const variables: Term[] = [];
  let current = goal;
  let rest = goal.conclusion;
  for (let binder = leadingBinder(rest); binder; binder = leadingBinder(rest)) {
    const alone = mapChildren(binder, (child, binders) => (binders > 0 ? PROP : substituteInOrder(child, variables)));
    current = { ...current, conclusion: alone };
    const name = nameAt(variables.length, current);
    if (name === undefined) break;
    current = onlyGoal(introduce(name)(current));
    variables.push(makeVariable(name));
    rest = binder.body;
  }
  return { introduced: { ...current, conclusion: substituteInOrder(rest, variables) }, count: variables.length };
}

/** Introduces `count` binders, and tells `next` which hypotheses they became. */
export function introThen(count: number, next: (introduced: readonly Hypothesis[]) => Tactic): Tactic {
  return (goal) => {
    const { introduced, count: found } = introduceLeading(goal, (position, current) =>
      position < count ? freshHypothesisName(current, suggestedName(current)) : undefined,
    );
    if (found < count) throw nothingToIntroduce(introduced);
    return next(hypotheses(introduced).slice(hypotheses(goal).length))(introduced);
  };
}

export const intros: Tactic = (goal) => [
  introduceLeading(goal, (_, current) => freshHypothesisName(current, suggestedName(current))).introduced,
];

export function introLike(base: string): Tactic {
  return introFresh({ base });
}

export function introNamed(name: string, before?: string): Tactic {
  return (goal) => {
    if (isHypothesis(goal, name)) throw new Refusal(`${name} is already used as the name of a hypothesis.`);
    if (isSectionVariable(goal, name)) throw new Refusal(`${name} is already used as the name of a section variable.`);
    return introAt(name, before)(goal);
  };
}

/** Introduces a new version of a hypothesis that nothing mentions: where it was if its statement allows, or else last. */
export function introReplacing(name: string): Tactic {
  return first(introduce(name, "replacing"), sequence(clear([name]), introduce(name)));
}

/** Likewise, but a hypothesis that is still needed stays, and its new version gets a similar name. */
export function introInPlaceOf(name: string): Tactic {
  return first(introReplacing(name), introLike(name));
}

/** The conclusion after one more step of unfolding, or `undefined` if it allows none. */
function unfoldedFurther(goal: Goal, conclusion: Term): Term | undefined {
  if (leadingBinder(conclusion) || hasPolicy(goal.workspace.state, "introductions unfold by Red"))
    return red(goal, conclusion);
  const reduced = hnf(goal, conclusion);
  return equalTerms(reduced, conclusion) && reduced.kind === conclusion.kind
    ? undefined
    : normalBetaIota(goal, reduced);
}

/** Unfolds the conclusion until `find` has an answer for it. */
function reduceUntil<Found>(
  goal: Goal,
  find: (conclusion: Term) => Found | undefined,
  complaint: () => string,
): { reduced: Goal; found: Found } {
  for (let conclusion: Term | undefined = goal.conclusion; conclusion; conclusion = unfoldedFurther(goal, conclusion)) {
    const found = find(conclusion);
    if (found !== undefined) {
      const isUnchanged = conclusion === goal.conclusion;
      return { reduced: isUnchanged ? goal : onlyGoal(changeConclusion(conclusion, { check: false })(goal)), found };
    }
    goal.workspace.poll();
  }
  throw new Refusal(() => `${complaint()} in ${showTerm(goal, goal.conclusion)}, even after head-reduction.`);
}

/** Unfolds the head of the conclusion until there is something to introduce, and then runs the introduction. */
export function exposingProduct(introduction: Tactic): Tactic {
  return (goal) => introduction(reduceUntil(goal, leadingBinder, () => "No product").reduced);
}

export const introReducing: Tactic = exposingProduct(intro);

/** The names under which the leading binders of a conclusion are shown. A non-dependent one has none. */
function displayedBinderNames(goal: Goal, conclusion: Term): (string | undefined)[] {
  const taken = new Set(hypothesisNames(goal));
  const names: (string | undefined)[] = [];
  const countsOn = hasPolicy(goal.workspace.state, "quantified names count on");
  for (let binder = leadingBinder(conclusion); binder; binder = leadingBinder(binder.body)) {
    const base = binder.name && (countsOn ? binder.name : freshHypothesisName(goal, binder.name, [...taken]));
    const name = base && displayName(goal, base, taken, (index) => names.at(-1 - index), binder.body);
    if (name) taken.add(name);
    names.push(occursBound(binder.body, 0) ? (name ?? "_") : undefined);
  }
  return names;
}

/** How many introductions reach the binder that is shown with this name, or the non-dependent premise of this rank. */
function distanceTo(goal: Goal, target: string | number, conclusion: Term): number | undefined {
  const names = displayedBinderNames(goal, conclusion);
  const premises = names.flatMap((name, index) => (name === undefined ? [index] : []));
  const index = typeof target === "string" ? names.indexOf(target) : (premises[target - 1] ?? -1);
  return index < 0 ? undefined : index + 1;
}

export function introsUntil(target: string | number): Tactic {
  const complaint = (): string =>
    typeof target === "string" ? `No quantified variable ${target}` : `No non-dependent premise number ${target}`;
  return (goal) => {
    const { reduced, found } = reduceUntil(goal, (conclusion) => distanceTo(goal, target, conclusion), complaint);
    return times(found, intro)(reduced);
  };
}

/** Runs a tactic on a hypothesis that may still be quantified in the conclusion, given by its name or by its rank. */
export function onQuantified(target: string | number, use: (name: string) => Tactic): Tactic {
  if (typeof target === "number") return sequence(introsUntil(target), onLastHypothesis(use));
  return (goal) => {
    const introduced = isHypothesis(goal, target) ? undefined : tentatively(goal, () => introsUntil(target)(goal));
    return use(target)(introduced ? onlyGoal(introduced) : goal);
  };
}
