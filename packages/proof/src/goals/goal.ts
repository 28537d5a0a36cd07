import { existentialTable, instantiate } from "@bantam/elaborator";
import { type Context, equalTerms, hasExistentials, type Hypothesis, makeMeta, type Term } from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";

/** A conclusion to prove from hypotheses. It is also the scope in which a tactic reads, types and prints terms. */
export interface Goal extends Scope {
  /** The hole of the proof term that the goal stands for. A step that adds nothing to the term keeps it. */
  readonly id: number;
  /** The statement to prove. It mentions hypotheses by name. */
  readonly conclusion: Term;
}

/**
 * A function from a goal to the subgoals that remain. It fails by throwing a `Refusal`. It must get its subgoals from
 * other tactics, such as `refine`, which record the proof.
 */
export type Tactic = (goal: Goal) => readonly Goal[];

export function newGoal({ workspace, context }: Scope, conclusion: Term): Goal {
  return { workspace, context, id: workspace.freshNumber(), conclusion };
}

/** The goal with another context or a convertible conclusion, for a step that adds nothing to the proof term. */
export function restate(goal: Goal, context: Context, conclusion: Term = goal.conclusion): Goal {
  return { workspace: goal.workspace, context, id: goal.id, conclusion };
}

/** A new hole, to put in the term given to `refine`, which turns it into a subgoal. */
export function freshMeta(scope: Scope): Term {
  return makeMeta(scope.workspace.freshNumber());
}

/** The hypotheses of a goal, oldest first, section variables included. */
export function hypotheses(scope: Scope): readonly Hypothesis[] {
  return scope.context.variables();
}

/** The hypothesis of a given name. It refuses if there is none. */
export function hypothesis(scope: Scope, name: string): Hypothesis {
  const found = scope.context.variable(name);
  if (found) return found;
  throw new Refusal(() => {
    const names = hypotheses(scope).map((known) => known.name);
    return `No such hypothesis: ${name}. ${names.length > 0 ? `The goal has ${names.join(", ")}.` : "The goal has none."}`;
  });
}

/** The newest hypothesis of a goal. It refuses if there is none. */
export function lastHypothesis(goal: Goal): Hypothesis {
  const last = hypotheses(goal).at(-1);
  if (!last) throw new Refusal("The goal has no hypothesis");
  return last;
}

/** The single goal of a list. It refuses if there are more or fewer. */
export function onlyGoal(goals: readonly Goal[]): Goal {
  if (goals.length !== 1) throw new Refusal(`One subgoal was expected, but there are ${goals.length}`);
  return refreshGoal(goals[0]);
}

export function mapHypothesis(original: Hypothesis, map: (term: Term) => Term): Hypothesis {
  const type = map(original.type);
  const value = original.value && map(original.value);
  return type === original.type && value === original.value ? original : { name: original.name, type, value };
}

/** The context with the constants declared and the existentials solved since it was built. */
export function refreshContext(scope: Scope): Context {
  const { workspace } = scope;
  const { environment } = workspace;
  const context =
    scope.context.environment === environment ? scope.context : scope.context.withEnvironment(environment);
  if (workspace.get(existentialTable) === existentialTable.initial) return context;
  const before = context.variables();
  if (!before.some(({ type, value }) => hasExistentials(type) || (value && hasExistentials(value)))) return context;
  const after = before.map((variable) => mapHypothesis(variable, (term) => instantiate(scope, term)));
  return after.every((variable, index) => variable === before[index]) ? context : context.withVariables(after);
}

/** The goal as it is now: in the present environment, and with solved existential variables replaced. */
export function refreshGoal(goal: Goal): Goal {
  const context = refreshContext(goal);
  const conclusion = instantiate(goal, goal.conclusion);
  return context === goal.context && conclusion === goal.conclusion ? goal : restate(goal, context, conclusion);
}

function sameHypothesis(a: Hypothesis, b: Hypothesis): boolean {
  if (a === b) return true;
  if (a.name !== b.name || !equalTerms(a.type, b.type)) return false;
  return a.value && b.value ? equalTerms(a.value, b.value) : a.value === b.value;
}

export function sameGoal(a: Goal, b: Goal): boolean {
  if (!equalTerms(a.conclusion, b.conclusion)) return false;
  if (a.context === b.context) return true;
  const [left, right] = [hypotheses(a), hypotheses(b)];
  return left.length === right.length && left.every((variable, index) => sameHypothesis(variable, right[index]));
}
