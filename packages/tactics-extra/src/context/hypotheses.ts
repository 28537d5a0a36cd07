import {
  apply,
  clear,
  type Goal,
  hypotheses,
  hypothesis,
  introduce,
  move,
  onlyGoal,
  productOverVariables,
  rename,
  type Tactic,
  type Term,
  tentatively,
  variablesOf,
} from "@bantam/sdk";
import { moveTo, newGoal, placeOf, positionOf, proveFrom } from "@bantam/sdk/dialect";
import {
  argumentsFor,
  freshHypothesisName,
  introLike,
  namesOf,
  raiseBelow,
  withDependents,
} from "@bantam/tactics-core/parts";

/** Clears hypotheses, in whatever order they are given. */
export function clearTogether(goal: Goal, names: readonly string[]): Goal {
  if (names.length === 0) return goal;
  const positions = new Map(names.map((name) => [name, positionOf(goal, name)]));
  const newestFirst = [...positions].sort(([, a], [, b]) => b - a).map(([name]) => name);
  return clear(newestFirst)(goal)[0];
}

/** Clears those of some hypotheses that nothing needs. They are given newest first. */
export function clearUnused(goal: Goal, names: readonly string[]): Goal {
  const without = (from: Goal, some: readonly string[]): Goal | undefined =>
    tentatively(from, () => clear(some)(from)[0]);
  return without(goal, names) ?? names.reduce((current, name) => without(current, [name]) ?? current, goal);
}

/** `clear - H`: it keeps these hypotheses, and those that they or the conclusion need. */
export function clearExcept(names: readonly string[]): Tactic {
  return (goal) => {
    const needed = new Set([
      ...names.map((name) => hypothesis(goal, name).name),
      ...variablesOf(goal, goal.conclusion),
    ]);
    for (const { name, type, value } of hypotheses(goal).toReversed()) {
      if (!needed.has(name)) continue;
      for (const used of [...variablesOf(goal, type), ...(value ? variablesOf(goal, value) : [])]) needed.add(used);
    }
    return [{ ...goal, context: goal.context.withVariables(hypotheses(goal).filter(({ name }) => needed.has(name))) }];
  };
}

export function clearDependent(target: string): Tactic {
  return (goal) => {
    const later = hypotheses(goal).slice(positionOf(goal, target));
    return clear(namesOf(withDependents(goal, later, ({ name }) => name === target)).reverse())(goal);
  };
}

/** Replaces the goal by a statement which, applied to the arguments, proves it. Nothing is checked. */
export function strengthen(goal: Goal, statement: Term, args: readonly Term[]): Goal {
  const stronger = newGoal(goal, statement);
  return proveFrom(goal, apply(placeOf(stronger), args), [{ goal: stronger }])[0];
}

/** Quantifies the conclusion over hypotheses, which stay in the context. */
export function quantifyOver(goal: Goal, names: readonly string[]): Goal {
  if (names.length === 0) return goal;
  const list = names.map((name) => hypothesis(goal, name));
  return strengthen(goal, productOverVariables(list, goal.conclusion), argumentsFor(list));
}

export function revertAll(goal: Goal, names: readonly string[]): Goal {
  return clearTogether(quantifyOver(goal, names), names);
}

/** Introduces a hypothesis just above another or, if it cannot do without that one, last. */
export function introAbove(goal: Goal, name: string, anchor: string | undefined): Goal {
  const [last] = introduce(name)(goal);
  return anchor === undefined
    ? last
    : (tentatively(last, () => move(name, anchor, { withDependents: true })(last)[0]) ?? last);
}

/** Introduces a new version of a hypothesis in its place. If the old one is still needed, the new one comes last. */
export function introInPlace(goal: Goal, name: string): Goal {
  const above = hypotheses(goal)[positionOf(goal, name) - 1]?.name;
  const cleared = tentatively(goal, () => clear([name])(goal)[0]);
  return cleared ? raiseBelow(onlyGoal(introduce(name)(cleared)), above) : onlyGoal(introLike(name)(goal));
}

/** All at once, so that names can be exchanged. */
export function renameAll(pairs: readonly (readonly [string, string])[]): Tactic {
  return (goal) => {
    const step = (current: Goal, [from, to]: readonly [string, string]): Goal =>
      from === to ? current : rename(from, to)(current)[0];
    for (const [from] of pairs) hypothesis(goal, from);
    if (pairs.length === 1) return [step(goal, pairs[0])];
    const parked = pairs.map((_, index) => freshHypothesisName(goal, `_renamed${index}_`));
    const away = pairs.map(([from], index) => [from, parked[index]] as const);
    const back = pairs.map(([, to], index) => [parked[index], to] as const);
    return [[...away, ...back].reduce(step, goal)];
  };
}

/** "After" and "before" are seen in the direction of the move. */
export type Destination = { readonly side: "after" | "before"; readonly anchor: string } | "top" | "bottom";

export function moveHypothesis(name: string, destination: Destination): Tactic {
  return (goal) => {
    if (typeof destination === "string")
      return [moveTo(goal, name, destination === "top" ? 0 : hypotheses(goal).length - 1)];
    if (destination.side === "after") return move(name, destination.anchor, { withDependents: true })(goal);
    const to = positionOf(goal, destination.anchor);
    return [moveTo(goal, name, to + Math.sign(positionOf(goal, name) - to))];
  };
}
