import {
  declarationMentions,
  type Goal,
  hypotheses,
  type Hypothesis,
  introduce,
  move,
  sequence,
  type Tactic,
} from "@bantam/sdk";
import { withDependents } from "./generalize.ts";
import { namesOf, supportOf } from "./hypotheses.ts";
import { introAt } from "./intro.ts";

/** Brings the last hypothesis up to just below `anchor`, or to the top. Those that it mentions come along. */
function raiseBelow(anchor: string | undefined): Tactic {
  return (goal) => {
    const all = hypotheses(goal);
    const raised = all[all.length - 1];
    const between = all.slice(all.findIndex(({ name }) => name === anchor) + 1, -1);
    const support = supportOf(goal, raised, between);
    const overtaken = between.find(({ name }) => !support.has(name));
    return overtaken ? move(raised.name, overtaken.name, { withDependents: true })(goal) : [goal];
  };
}

/** The hole that an induction makes in a context, and how to fill it again in each case. */
export class Vacancy {
  /** The hypotheses that mention what is eliminated, oldest first. They pass through the conclusion. */
  readonly dependents: readonly Hypothesis[];
  /** Those, the subject and its indices, in an order in which they can be cleared. */
  readonly leaving: readonly string[];
  private readonly names: readonly string[];

  constructor(
    goal: Goal,
    private readonly subject: string,
    private readonly indices: readonly string[],
  ) {
    const eliminated = [subject, ...indices];
    const all = hypotheses(goal);
    const others = all.filter(({ name }) => !eliminated.includes(name));
    this.names = namesOf(all);
    this.dependents = withDependents(goal, others, (each) =>
      eliminated.some((name) => declarationMentions(goal, name, each)),
    );
    const leaving = new Set([...eliminated, ...namesOf(this.dependents)]);
    this.leaving = this.names.filter((name) => leaving.has(name)).reverse();
  }

  /** The nearest hypothesis below one that leaves, among those that stay. */
  survivorBelow(name: string): string | undefined {
    const position = this.names.indexOf(name);
    return this.names.find((other, index) => index > position && !this.leaving.includes(other));
  }

  /**
   * Introduces the dependents again. One that was above the subject follows its former neighbour. One that was below
   * precedes its neighbour or, if it has none, the hypothesis `bottom`.
   */
  refill(bottom: string | undefined): Tactic {
    const above = this.names.slice(0, this.names.indexOf(this.subject)).filter((name) => !this.indices.includes(name));
    const steps = this.dependents.map(({ name }) => {
      const position = above.indexOf(name);
      if (position < 0) return introAt(name, this.survivorBelow(name) ?? bottom);
      return sequence(introduce(name), raiseBelow(position > 0 ? above[position - 1] : undefined));
    });
    return sequence(...steps);
  }
}
