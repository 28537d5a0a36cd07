import { declarationMentions, mentionsVariable, variablesOf } from "@bantam/elaborator";
import { type Hypothesis, makeCast, makeMeta, makeVariable, replaceVariables, type Term } from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";
import { checkedType } from "../goals/checking.ts";
import { type Goal, hypotheses, hypothesis, mapHypothesis, newGoal, restate, type Tactic } from "../goals/goal.ts";
import { recordStep } from "../goals/journal.ts";
import { argument } from "../language/arguments.ts";
import { shownAs } from "../language/info.ts";

export function positionOf(goal: Goal, name: string): number {
  hypothesis(goal, name);
  return hypotheses(goal).findLastIndex((variable) => variable.name === name);
}

export function expectFreeName(goal: Goal, name: string): void {
  if (goal.context.variable(name)) throw new Refusal(`The name ${name} is already used by a hypothesis`);
}

/** Refuses if the conclusion or one of the later hypotheses mentions the name. */
export function expectUnused(goal: Goal, name: string, later: readonly Hypothesis[]): void {
  if (mentionsVariable(goal, name, goal.conclusion)) throw new Refusal(`${name} is used in the conclusion`);
  const user = later.find((variable) => declarationMentions(goal, name, variable));
  if (user) throw new Refusal(`${name} is used in the hypothesis ${user.name}`);
}

/** The tactic `Clear`: it removes hypotheses, in the order given. */
export function clear(names: readonly string[]): Tactic {
  if (names.length === 0) return (goal) => [goal];
  const step: Tactic = (goal) => {
    const kept = [...hypotheses(goal)];
    for (const name of names) {
      hypothesis(goal, name);
      const position = kept.findLastIndex((variable) => variable.name === name);
      if (position < 0) throw new Refusal(`${name} is cleared twice`);
      expectUnused(goal, name, kept.slice(position + 1));
      kept.splice(position, 1);
    }
    return [restate(goal, goal.context.withVariables(kept))];
  };
  return shownAs("Clear", () => [argument.locations(...names)], step);
}

/** Whatever follows the definition is checked again, since it may rely on the body without naming it. */
function withoutBody(goal: Goal, name: string): Goal {
  const all = hypotheses(goal);
  const position = positionOf(goal, name);
  if (!all[position].value) throw new Refusal(`${name} is not a local definition`);
  const result = restate(goal, goal.context.withVariables(all.with(position, { name, type: all[position].type })));
  const expectTyped = (place: string, term: Term): void => {
    goal.workspace.attempt(
      () => checkedType(result, term),
      () => {
        throw new Refusal(`Without the body of ${name}, ${place} is not well typed`);
      },
    );
  };
  for (const later of all.slice(position + 1))
    expectTyped(`the hypothesis ${later.name}`, later.value ? makeCast(later.value, later.type) : later.type);
  expectTyped("the conclusion", goal.conclusion);
  return result;
}

/** The tactic `ClearBody`: it turns local definitions into assumptions. */
export function clearBody(names: readonly string[]): Tactic {
  return (goal) => [names.reduce(withoutBody, goal)];
}

/**
 * Takes the hypothesis at `from` past all those up to the one at `to`. Any that is tied to a traveller, because one
 * depends on the other, joins the travellers; `obstacle` is told of it, and may refuse.
 */
function travel(goal: Goal, from: number, to: number, obstacle: (met: Hypothesis) => void = () => {}): Goal {
  if (from === to) return goal;
  const all = hypotheses(goal);
  const goesUp = to < from;
  const travellers: Hypothesis[] = [];
  const passed: Hypothesis[] = [];
  const needed = new Set<string>();
  const join = (traveller: Hypothesis): void => {
    travellers.push(traveller);
    for (const term of goesUp ? [traveller.type, traveller.value] : [])
      for (const name of term ? variablesOf(goal, term) : []) needed.add(name);
  };
  join(all[from]);
  for (const met of goesUp ? all.slice(to, from).reverse() : all.slice(from + 1, to + 1)) {
    if (goesUp ? needed.has(met.name) : travellers.some(({ name }) => declarationMentions(goal, name, met))) {
      obstacle(met);
      join(met);
    } else passed.push(met);
  }
  const moved = goesUp ? [...passed, ...travellers].reverse() : [...passed, ...travellers];
  return restate(goal, goal.context.withVariables(all.toSpliced(Math.min(from, to), moved.length, ...moved)));
}

/** The tactic `Move`: it puts a hypothesis just beyond another, in the direction of the move. */
export function move(name: string, after: string, options = { withDependents: false }): Tactic {
  return (goal) => {
    const [from, to] = [positionOf(goal, name), positionOf(goal, after)];
    if (from === to) throw new Refusal(`Cannot move ${name} after itself`);
    const obstacle = (met: Hypothesis): void => {
      if (met.name !== after && options.withDependents) return;
      throw new Refusal(
        `Cannot move ${name} after ${after}: it cannot pass ${met.name}, because one depends on the other`,
      );
    };
    return [travel(goal, from, to, obstacle)];
  };
}

/** Moves a hypothesis, with those that are tied to it, as far as a position in the context, from 0. It cannot fail. */
export function moveTo(goal: Goal, name: string, position: number): Goal {
  return travel(goal, positionOf(goal, name), position);
}

/** The tactic `Rename`: it gives a hypothesis a name that is not in use. */
export function rename(from: string, to: string): Tactic {
  return (goal) => {
    const position = positionOf(goal, from);
    expectFreeName(goal, to);
    const replacement = new Map([[from, makeVariable(to)]]);
    const renameIn = (term: Term): Term => replaceVariables(term, replacement);
    const renamed = hypotheses(goal).map((variable, index) =>
      index === position ? { ...variable, name: to } : mapHypothesis(variable, renameIn),
    );
    const scope: Scope = { workspace: goal.workspace, context: goal.context.withVariables(renamed) };
    const subgoal = newGoal(scope, renameIn(goal.conclusion));
    recordStep(goal, makeMeta(subgoal.id), [{ meta: subgoal.id, goal: subgoal.id, renames: { from, to } }]);
    return [subgoal];
  };
}
