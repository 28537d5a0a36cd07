import {
  declarationMentions,
  fail,
  type Goal,
  hypothesis,
  idtac,
  lastHypothesis,
  makeVariable,
  sequence,
  type Tactic,
  times,
} from "@bantam/sdk";
import { type Branch, byBranches, premisesOf } from "./branches.ts";
import { elim } from "./elimination.ts";
import { revert } from "./generalize.ts";
import { namesOf, onLastHypothesis, supportOf } from "./hypotheses.ts";
import { intro, introThen } from "./intro.ts";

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
  const reordered = branch.flatMap((kind) => remaining.splice(kind === "plain" ? -1 : -2));
  return respectsDependencies(goal, reordered) ? reordered : premises;
}

/**
 * In a case of the first induction, eliminates the product that comes `distance` after the premises. What has to be
 * introduced to reach it is quantified again, unless its type needs that.
 */
function eliminateFurther(branch: Branch, distance: number): Tactic {
  const premiseCount = premisesOf(branch).length;
  return introThen(premiseCount + distance, (introduced) => (goal) => {
    const subject = lastHypothesis(goal);
    const needed = supportOf(goal, subject, introduced.slice(0, -1));
    const names = namesOf(introduced);
    const passed = [
      ...quantificationOrder(goal, branch, names.slice(0, premiseCount)),
      ...names.slice(premiseCount, -1),
    ];
    const returning = passed.filter((name) => !needed.has(name)).map((name) => hypothesis(goal, name));
    return sequence(revert(returning), elim(makeVariable(subject.name)))(goal);
  });
}

/** The positions count every product of the conclusion, dependent or not. */
export function doubleInduction(outer: number, inner: number): Tactic {
  if (outer < 1 || inner <= outer)
    return fail("Double Induction takes two positions, counted from 1, the smaller one first.");
  return sequence(
    times(outer, intro),
    onLastHypothesis((name) =>
      byBranches(name, "induction", idtac, (branch) => eliminateFurther(branch, inner - outer)),
    ),
  );
}
