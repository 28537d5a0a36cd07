// Tactics that choose, reorder and shelve goals.
import { expectName, type Goal, Refusal, type TacticDefinition } from "@bantam/sdk";
import {
  asMulti,
  asTactic,
  continueWith,
  existentialTable,
  findExistential,
  goalOfHole,
  holesInStatements,
  type LanguageForm,
  liveGoals,
  type MultiTactic,
  type Phrase,
  proofJournal,
  putAside,
  shelvedHoles,
  stepsByGoal,
} from "@bantam/sdk/dialect";
import { tactical } from "./form.ts";

function noSuchGoal(number: number, count: number): Refusal {
  const present = count === 0 ? "There is none in focus" : count === 1 ? "There is only one" : `There are ${count}`;
  return new Refusal(`No such goal: ${number}. ${present}.`);
}

/** The positions, from 0, of the goals that a selector chooses. */
function selectedPositions(selector: Phrase, goals: readonly Goal[]): number[] {
  if (selector.at(0).name !== "RANGE") {
    if (selector.at(0).string() === "!" && goals.length !== 1)
      throw new Refusal(`Expected a single focused goal but ${goals.length} goals are focused.`);
    return goals.map((_, index) => index);
  }
  return selector.children.flatMap((range) => {
    const [from, to] = range.children.map((bound) => bound.integer());
    if (from < 1 || to > goals.length || from > to) throw noSuchGoal(to > goals.length ? to : from, goals.length);
    return Array.from({ length: to - from + 1 }, (_, offset) => from - 1 + offset);
  });
}

/** Runs a tactic on the goals that a selector chooses. What is left of them takes the place of the first. */
function only(selector: Phrase, tactic: MultiTactic): MultiTactic {
  return (stale, workspace) => {
    let goals = liveGoals(stale);
    let positions: number[];
    const { tree } = selector.at(0);
    if (tree.kind === "identifier") {
      const id = findExistential(workspace, expectName(tree));
      if (id === undefined)
        throw new Refusal(`No such goal: there is no existential variable ?${tree.name}.`, tree.span);
      if (!goals.some((goal) => goal.id === id)) goals = [goalOfHole(workspace.scope(), id), ...goals];
      positions = [
        Math.max(
          0,
          goals.findIndex((goal) => goal.id === id),
        ),
      ];
    } else positions = selectedPositions(selector, goals);
    const first = Math.min(...positions);
    const later = goals.filter((_, index) => index > first && !positions.includes(index));
    const chosen = goals.filter((_, index) => positions.includes(index));
    return continueWith(tactic(chosen, workspace), (left) => ({
      goals: [...goals.slice(0, first), ...left, ...later],
    }));
  };
}

/** The goals that a tactic shelves come back, before the others. */
function unshelve(tactic: MultiTactic): MultiTactic {
  return (goals, workspace) => {
    const [journal, { declarations }] = [workspace.get(proofJournal), workspace.get(existentialTable)];
    return continueWith(tactic(goals, workspace), (stale) => {
      const left = liveGoals(stale);
      const scope = workspace.scope();
      const { shelved } = shelvedHoles(scope, stepsByGoal(workspace.get(proofJournal), journal).values(), left);
      const added = shelved.filter((id) => !declarations.has(id) || goals.some((goal) => goal.id === id));
      return { goals: [...added.map((id) => goalOfHole(scope, id)), ...left] };
    });
  };
}

function reordering(name: string, reorder: (goals: Goal[], call: Phrase) => Goal[]): LanguageForm {
  return tactical(name, (_, call) => asTactic((goals) => ({ goals: reorder(liveGoals(goals), call) })));
}

function cycle(goals: Goal[], call: Phrase): Goal[] {
  const cut = goals.length === 0 ? 0 : call.at(0).integer() % goals.length;
  return [...goals.slice(cut), ...goals.slice(0, cut)];
}

function swap(goals: Goal[], call: Phrase): Goal[] {
  const [first, second] = call.children.map((child) => {
    const number = child.integer();
    if (number === 0 || Math.abs(number) > goals.length) throw noSuchGoal(number, goals.length);
    return number > 0 ? number - 1 : goals.length + number;
  });
  return goals.with(first, goals[second]).with(second, goals[first]);
}

function withoutUnifiable(goals: Goal[]): Goal[] {
  const mentioned = holesInStatements(goals);
  return goals.filter(({ id }) => !mentioned.has(id));
}

function guard(goals: Goal[], call: Phrase): Goal[] {
  const [left, test, right] = [call.at(0).integer(), call.at(1).string(), call.at(2).integer()];
  if (test.includes(left < right ? "<" : left > right ? ">" : "=")) return goals;
  throw new Refusal(`Condition not satisfied: ${left}${test}${right}`);
}

export const goalTactics: readonly TacticDefinition[] = [
  tactical("ONLY", ([, body], call) => asTactic(only(call.at(0), asMulti(body)))),
  tactical("unshelve", ([body]) => asTactic(unshelve(asMulti(body)))),
  reordering("cycle", cycle),
  reordering("swap", swap),
  reordering("revgoals", (goals) => goals.reverse()),
  reordering("shelve_unifiable", withoutUnifiable),
  reordering("guard", guard),
  { name: "shelve", isBlameless: true, run: () => putAside("shelf") },
  { name: "admit", isBlameless: true, run: () => putAside("given up") },
  { name: "give_up", isBlameless: true, run: () => putAside("given up") },
];
