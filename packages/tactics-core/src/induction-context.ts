import {
  declarationMentions,
  type Goal,
  hypotheses,
  type Hypothesis,
  introduce,
  onlyGoal,
  type Tactic,
} from "@bantam/sdk";
import { withDependents } from "./generalize.ts";
import { isHypothesis, namesOf } from "./hypotheses.ts";
import { introAt, raiseBelow } from "./intro.ts";

/** The hole that an induction makes in a context, and how to fill it again in each case. */
export class Vacancy {
  /** The hypotheses that pass through the conclusion, oldest first. */
  readonly dependents: readonly Hypothesis[];
  /** All the hypotheses that go, in an order in which they can be cleared. */
  readonly leaving: readonly string[];
  private readonly names: readonly string[];
  /** Those above the subject that stay or come back. Without a subject, all hypotheses count as above it. */
  private readonly above: readonly string[];

  /**
   * What mentions the subject or an index leaves with them, and comes back. If some hypotheses are `chosen`, then only
   * those come back, whatever they mention.
   */
  constructor(goal: Goal, subject: string | undefined, indices: readonly string[], chosen?: readonly string[]) {
    const eliminated = subject === undefined ? indices : [subject, ...indices];
    const all = hypotheses(goal);
    const others = all.filter(({ name }) => !eliminated.includes(name));
    this.names = namesOf(all);
    const affected = withDependents(
      goal,
      others,
      (each) => !!chosen?.includes(each.name) || eliminated.some((name) => declarationMentions(goal, name, each)),
    );
    this.dependents = chosen ? affected.filter(({ name }) => chosen.includes(name)) : affected;
    const leaving = new Set([...eliminated, ...namesOf(affected)]);
    this.leaving = this.names.filter((name) => leaving.has(name)).reverse();
    const returning = namesOf(this.dependents);
    this.above = this.names
      .slice(0, subject === undefined ? undefined : this.names.indexOf(subject))
      .filter((name) => !leaving.has(name) || returning.includes(name));
  }

  /** The hypotheses below one that leaves, among those that stay, the nearest first. */
  survivorsBelow(name: string): string[] {
    return this.names.slice(this.names.indexOf(name) + 1).filter((other) => !this.leaving.includes(other));
  }

  /**
   * Introduces the dependents again. One that was above the subject follows its former neighbour. One that was below
   * precedes its neighbour or, if it has none, the hypothesis `bottom`.
   */
  refill(bottom: string | undefined): Tactic {
    const bringBack = (goal: Goal, { name }: Hypothesis): Goal => {
      const isThere = (other: string | undefined): boolean => other !== undefined && isHypothesis(goal, other);
      const position = this.above.indexOf(name);
      if (position < 0) return onlyGoal(introAt(name, [...this.survivorsBelow(name), bottom].find(isThere))(goal));
      return raiseBelow(onlyGoal(introduce(name)(goal)), this.above.slice(0, position).findLast(isThere));
    };
    return (goal) => [this.dependents.reduce(bringBack, goal)];
  }
}
