import { findInductive, showTerm, splitAssumptions, under } from "@bantam/elaborator";
import { exposeProducts, makeCoFix, makeFix, makeMeta, type Recursive, type Term } from "@bantam/kernel";
import { Refusal } from "@bantam/kernel/host";
import { type Goal, newGoal, restate, type Tactic } from "../goals/goal.ts";
import { recordStep } from "../goals/journal.ts";
import { expectFreeName } from "./hypotheses.ts";

export interface CorecursiveClaim {
  readonly name: string;
  readonly type: Term;
}

export interface RecursiveClaim extends CorecursiveClaim {
  /** The decreasing argument, from 1. */
  readonly position: number;
}

/** Leaves one goal for each claim, with all the claims as hypotheses. The kernel checks the guard at the end. */
export function proveTogether(
  goal: Goal,
  claims: readonly CorecursiveClaim[],
  tie: (functions: Recursive[]) => Term,
): Goal[] {
  let assuming = goal;
  for (const { name, type } of claims) {
    expectFreeName(assuming, name);
    assuming = restate(assuming, assuming.context.assume({ name, type }));
  }
  const subgoals = claims.map(({ type }) => newGoal(assuming, type));
  const binds = claims.map(({ name }) => name);
  const functions = claims.map(({ name, type }, index) => ({ name, type, body: makeMeta(subgoals[index].id) }));
  const holes = subgoals.map(({ id }) => ({ meta: id, goal: id, binds }));
  recordStep(goal, tie(functions), holes);
  return subgoals;
}

/** The name of the inductive block that a claim recurs on. */
function decreasingBlock(goal: Goal, { type, position }: RecursiveClaim): string {
  const { binders } = splitAssumptions(type);
  if (position < 1 || position > binders.length) {
    throw new Refusal(() => `${showTerm(goal, type)} has no argument number ${position}`);
  }
  const scope = under(goal, binders.slice(0, position - 1));
  const domain = binders[position - 1].type;
  const instance = findInductive(scope, domain);
  if (!instance || instance.inductive.coinductive) {
    throw new Refusal(() => `A fixpoint cannot recur on ${showTerm(scope, domain)}, which is not an inductive type`);
  }
  return instance.inductive.block[0];
}

/** The tactic `Fix`: it assumes the goal as `name`, for a recursion on the premise at `position`, counted from 1. */
export function fix(name: string, position: number, others: readonly RecursiveClaim[] = []): Tactic {
  return (goal) => {
    const claims = [{ name, position, type: goal.conclusion }, ...others];
    if (new Set(claims.map((claim) => decreasingBlock(goal, claim))).size > 1) {
      throw new Refusal("Mutual fixpoints must recur on types of one mutual inductive definition");
    }
    const decreasing = claims.map((claim) => claim.position - 1);
    return proveTogether(goal, claims, (functions) => makeFix(functions, decreasing, 0));
  };
}

/** The tactic `Cofix`: it assumes the goal as `name`, for a co-recursion. */
export function cofix(name: string, others: readonly CorecursiveClaim[] = []): Tactic {
  return (goal) => {
    const claims = [{ name, type: goal.conclusion }, ...others];
    for (const { type } of claims) {
      const { binders, body } = exposeProducts(goal.context, type);
      if (!findInductive(under(goal, binders), body)?.inductive.coinductive) {
        throw new Refusal(() => `A cofixpoint cannot build ${showTerm(goal, type)}, which is not a co-inductive type`);
      }
    }
    return proveTogether(goal, claims, (functions) => makeCoFix(functions, 0));
  };
}
