import {
  clear,
  declarationMentions,
  type Goal,
  hypothesis,
  lastHypothesis,
  makeVariable,
  Refusal,
  sequence,
  type Tactic,
  times,
  variablesOf,
} from "@bantam/sdk";
import { type Branch, eliminateThen, introBranch } from "./branches.ts";
import { elim } from "./elimination.ts";
import { bringHypotheses } from "./generalize.ts";
import { hypothesisNames, onLastHypothesis } from "./hypotheses.ts";
import { intro } from "./intro.ts";

function respectsDependencies(goal: Goal, names: readonly string[]): boolean {
  return names.every((name, index) =>
    names.slice(index + 1).every((later) => !declarationMentions(goal, later, hypothesis(goal, name))),
  );
}

/**
 * The order in which the premises of the first induction are quantified again. Scripts expect them last to first,
 * in groups as large as the arguments have premises, taken first to last. Where that order is ill-formed, they keep theirs.
 */
function quantificationOrder(goal: Goal, branch: Branch, premises: readonly string[]): readonly string[] {
  const remaining = [...premises];
  const reordered = branch.inductive.flatMap((hasHypothesis) => remaining.splice(hasHypothesis ? -2 : -1));
  return respectsDependencies(goal, reordered) ? reordered : premises;
}

/** Induction on the last hypothesis, with the premises of the first induction and those in between generalised. */
function secondInduction(branch: Branch, premises: readonly string[], distance: number): Tactic {
  return (goal) => {
    const subject = lastHypothesis(goal);
    const fixed = variablesOf(goal, subject.type);
    const between = hypothesisNames(goal).slice(-distance, -1);
    const loaded = [...quantificationOrder(goal, branch, premises), ...between].filter((name) => !fixed.has(name));
    return sequence(bringHypotheses(loaded), clear(loaded.toReversed()), elim(makeVariable(subject.name)))(goal);
  };
}

/** Induction on two products of the conclusion, counted from 1, dependent or not. */
export function doubleInduction(outer: number, inner: number): Tactic {
  if (outer < 1 || inner <= outer)
    throw new Refusal("Double Induction takes two positions, counted from 1, the smaller one first.");
  const distance = inner - outer;
  const onBranch = (branch: Branch): Tactic =>
    introBranch(branch, (premises) => sequence(times(distance, intro), secondInduction(branch, premises, distance)));
  return sequence(
    times(outer, intro),
    onLastHypothesis((name) => eliminateThen(makeVariable(name), { principle: "induction" }, onBranch)),
  );
}
