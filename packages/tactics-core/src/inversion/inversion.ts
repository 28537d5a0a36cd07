import {
  clear,
  countProducts,
  findInductive,
  type Goal,
  hypotheses,
  hypothesis,
  idtac,
  makeVariable,
  mentionsVariable,
  optionally,
  Refusal,
  refine,
  sequence,
  showTerm,
  sortFamilyOf,
  stripCasts,
  type Tactic,
  thenEach,
  times,
} from "@bantam/sdk";
import { type Direction, expectEquation, identityT } from "../equality/equations.ts";
import { simplifyEquation } from "../equality/injection.ts";
import { dependentRewrite } from "../equality/replace.ts";
import { normalTypeOf } from "../typing.ts";
import { bringHypotheses } from "../generalize.ts";
import { hypothesisNames, onLastHypothesis } from "../hypotheses.ts";
import { intro, introInPlaceOf } from "../intro.ts";
import { analyseWithEquations, type Dependency } from "./analysis.ts";

/** What becomes of the equations on the indices: `Simple Inversion`, `Inversion` and `Inversion_clear`. */
export type Treatment = "introduce" | "substitute" | "substitute and clear";

interface Branch {
  readonly clears: boolean;
  /** The constructor's arguments on which something depends. They are rewritten along with the conclusion. */
  readonly variables: readonly string[];
}

export function invert(name: string, treatment: Treatment, dependency: Dependency = "none"): Tactic {
  return (goal) => {
    const { type } = hypothesis(goal, name);
    const instance = findInductive(goal, normalTypeOf(goal, makeVariable(name)));
    if (!instance) throw new Refusal(() => `Cannot invert ${name}: its type ${showTerm(goal, type)} is not inductive.`);
    const { constructors } = instance.inductive;
    const cases = thenEach(refine(analyseWithEquations(goal, name, instance, dependency)), (index) =>
      introducing(constructors[index]?.argumentCount ?? 0, (names) =>
        treatBranch(names, instance.indices.length, treatment),
      ),
    );
    return sequence(cases, treatment === "substitute and clear" ? optionally(clear([name])) : idtac)(goal);
  };
}

function introducing(count: number, next: (names: readonly string[]) => Tactic): Tactic {
  return sequence(times(count, intro), (goal) => next(count === 0 ? [] : hypothesisNames(goal).slice(-count))(goal));
}

/** Moves hypotheses back into the conclusion, where they keep their names for a later `Intro`. */
function revert(names: readonly string[]): Tactic {
  return names.length === 0 ? idtac : sequence(bringHypotheses(names), clear(names.toReversed()));
}

function isMentioned(goal: Goal, name: string): boolean {
  return (
    mentionsVariable(goal, name, goal.conclusion) ||
    hypotheses(goal).some(({ type }) => mentionsVariable(goal, name, type))
  );
}

/** The constructor's premises wait in the conclusion, so that the equations are substituted in them too. */
function treatBranch(names: readonly string[], equationCount: number, treatment: Treatment): Tactic {
  return (goal) => {
    const variables = names.filter((name) => isMentioned(goal, name));
    const premises = names.filter((name) => !variables.includes(name));
    const branch = { clears: treatment === "substitute and clear", variables };
    const useEquations = (equations: readonly string[]): Tactic =>
      sequence(
        revert(equations),
        times(equationCount, sequence(intro, optionally(onLastHypothesis((name) => useEquation(name, branch))))),
        times(premises.length, intro),
        ...variables.map((name) => optionally(clear([name]))),
      );
    return introducing(equationCount, (equations) =>
      sequence(revert(premises), treatment === "introduce" ? idtac : useEquations(equations)),
    )(goal);
  };
}

/** An equation with a variable for a side is substituted. Any other is first refuted, or split into smaller ones. */
function useEquation(name: string, branch: Branch): Tactic {
  return (goal) => {
    const forget = branch.clears ? onLastHypothesis((last) => clear([last])) : idtac;
    if (variableSide(goal, name)) return substituteEquation(name, branch, branch.clears ? clear([name]) : idtac)(goal);
    const usePart = sequence(
      intro,
      onLastHypothesis((part) => substituteEquation(part, branch, idtac)),
      forget,
    );
    const split = simplifyEquation(name, (count) => times(count, usePart));
    return sequence(branch.clears ? optionally(split) : split, clear([name]))(goal);
  };
}

function variableSide(goal: Goal, name: string): { variable: string; direction: Direction } | undefined {
  const equation = expectEquation(goal, hypothesis(goal, name).type);
  const left = stripCasts(equation.left);
  const right = stripCasts(equation.right);
  if (left.kind === "variable") return { variable: left.name, direction: "forward" };
  return right.kind === "variable" ? { variable: right.name, direction: "backward" } : undefined;
}

/** Replaces the side that is a variable, or else the right side. `meanwhile` runs before the variables come back. */
function substituteEquation(name: string, { variables }: Branch, meanwhile: Tactic): Tactic {
  return (goal) => {
    const side = variableSide(goal, name);
    const dependents = variables.filter(
      (other) => side && mentionsVariable(goal, side.variable, hypothesis(goal, other).type),
    );
    return sequence(
      dependents.length === 0 ? idtac : bringHypotheses(dependents),
      optionally(substituteInGoal(name, side?.direction ?? "backward")),
      meanwhile,
      ...dependents.map(introInPlaceOf),
    )(goal);
  };
}

/** In a goal of sort Type, scripts expect to find the equations on sets unused. */
function substituteInGoal(name: string, direction: Direction): Tactic {
  return (goal) => {
    const { equality } = expectEquation(goal, hypothesis(goal, name).type);
    const isLeftUnused = equality !== identityT && sortFamilyOf(goal, goal.conclusion) === "Type";
    return isLeftUnused ? [goal] : dependentRewrite(name, direction)(goal);
  };
}

/** Runs an inversion with some hypotheses in the conclusion, and puts them back in their places. */
export function including(names: readonly string[], inversion: Tactic, ownProducts: number): Tactic {
  const restore: Tactic = (goal) => {
    const added = Math.max(0, countProducts(goal.conclusion) - names.length - ownProducts);
    return sequence(times(added, intro), ...names.map(introInPlaceOf))(goal);
  };
  return sequence(bringHypotheses(names), inversion, restore);
}
