import {
  type Goal,
  headOf,
  type InductiveInfo,
  Refusal,
  refreshGoal,
  sequence,
  type Tactic,
  type Term,
  times,
} from "@bantam/sdk";
import { applyElimination, eliminationClause, type PrincipleKind, principleFor, subjectOf } from "./elimination.ts";
import { hypothesisNames } from "./hypotheses.ts";
import { intro } from "./intro.ts";

/** The subgoal of an elimination that belongs to one constructor. */
export interface Branch {
  /** The constructor's position, from 0. */
  readonly position: number;
  /** For each argument of the constructor, whether an induction hypothesis follows it. */
  readonly inductive: readonly boolean[];
  /** Arguments and induction hypotheses together. */
  readonly premiseCount: number;
}

function branchesOf(type: InductiveInfo, kind: PrincipleKind): Branch[] {
  return type.constructors.map(({ shapes }, position) => {
    const inductive = shapes.map(
      (shape) => kind === "induction" && shape.kind === "member" && shape.index === type.position,
    );
    return { position, inductive, premiseCount: shapes.length + inductive.filter(Boolean).length };
  });
}

/**
 * Runs one tactic on each branch of an elimination. The premises of the eliminated term are subgoals too, and are
 * left as they are: they come after the branches of an induction, and before those of a case analysis.
 */
export function onBranches(subgoals: readonly Goal[], kind: PrincipleKind, tactics: readonly Tactic[]): Goal[] {
  const start = kind === "induction" ? 0 : subgoals.length - tactics.length;
  return subgoals.flatMap((subgoal, index) => tactics[index - start]?.(refreshGoal(subgoal)) ?? [subgoal]);
}

export function eliminateThen(
  term: Term,
  how: { principle: PrincipleKind; predicate?: Term | undefined },
  next: (branch: Branch) => Tactic,
): Tactic {
  return (goal) => {
    const subject = subjectOf(goal, term);
    let clause = eliminationClause(goal, subject, principleFor(goal, subject.inductive, how.principle));
    if (how.predicate) {
      const head = headOf(clause.rawConclusion);
      if (head.kind !== "meta") throw new Refusal("The elimination principle does not conclude with its predicate.");
      clause = clause.assign(head.id, how.predicate);
    }
    const branches = branchesOf(subject.inductive, how.principle);
    return onBranches(applyElimination(clause)(goal), how.principle, branches.map(next));
  };
}

/** Introduces the premises of a branch, and passes on their names, oldest first. */
export function introBranch({ premiseCount }: Branch, next: (introduced: readonly string[]) => Tactic): Tactic {
  return sequence(times(premiseCount, intro), (goal) => {
    const names = hypothesisNames(goal);
    return next(names.slice(names.length - premiseCount))(goal);
  });
}
