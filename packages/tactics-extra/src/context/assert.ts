import {
  apply,
  arrow,
  complete,
  cut,
  type Goal,
  headOf,
  instantiate,
  makeLet,
  onGoals,
  onlyGoal,
  type Tactic,
  type Term,
  typeOf,
} from "@bantam/sdk";
import { newGoal, placeOf, proveFrom } from "@bantam/sdk/dialect";
import { sortOfFormula, stemForSort } from "@bantam/tactics-core/parts";
import { clearTogether, introInPlace, strengthen } from "./hypotheses.ts";
import { ANY_NAME, namesIn, type Pattern } from "./pattern.ts";
import { expectUnusedName, finish, follow, nameFor } from "./patterns.ts";

/** The name of a new hypothesis, and what then becomes of the goal that has it. */
function planFor(goal: Goal, type: Term, pattern: Pattern): { name: string; treat: Tactic } {
  const setting = { avoid: namesIn([pattern]), below: [] };
  const name = nameFor(goal, pattern, setting.avoid, () => stemForSort(sortOfFormula(goal, type)));
  expectUnusedName(goal, name);
  return { name, treat: (main) => follow({ goal: main, discarded: [] }, name, pattern, setting).map(finish) };
}

/** `assert`: it leaves the formula, unless `by` proves it, and then the goal. */
export function assertAs(type: Term, pattern: Pattern | undefined, by?: Tactic): Tactic {
  return (goal) => {
    const { name, treat } = planFor(goal, type, pattern ?? ANY_NAME);
    const [lemma, main] = cut(name, type)(goal);
    const mains = treat(main);
    return [...(by ? onGoals([lemma], complete(by)) : [lemma]), ...mains];
  };
}

/** `enough`: it leaves the goal, unless `by` proves it, and then the formula. */
export function enough(type: Term, pattern: Pattern | undefined, by?: Tactic): Tactic {
  return (goal) => {
    const [lemma, ...mains] = assertAs(type, pattern)(goal);
    return [...(by ? onGoals(mains, complete(by)) : mains), lemma];
  };
}

/** `pose proof`. An instance of a hypothesis may take that hypothesis's name, and then its place. */
export function poseProof(proof: Term, pattern: Pattern | undefined): Tactic {
  return (goal) => {
    const type = instantiate(goal, typeOf(goal, proof));
    const head = headOf(proof);
    if (pattern?.kind === "name" && head.kind === "variable" && head.name === pattern.name) {
      // This refuses, with the reason, if the old hypothesis is needed.
      clearTogether({ ...goal, conclusion: arrow(type, goal.conclusion) }, [head.name]);
      return [introInPlace(strengthen(goal, arrow(type, goal.conclusion), [proof]), head.name)];
    }
    const { name, treat } = planFor(goal, type, pattern ?? ANY_NAME);
    const main = newGoal({ workspace: goal.workspace, context: goal.context.assume({ name, type }) }, goal.conclusion);
    return treat(onlyGoal(proveFrom(goal, makeLet(name, proof, type, placeOf(main)), [{ goal: main, binds: [name] }])));
  };
}

/** `cut`: it leaves `formula -> G`, then the formula. */
export function cutPremise(formula: Term): Tactic {
  return (goal) => {
    const [main, lemma] = [newGoal(goal, arrow(formula, goal.conclusion)), newGoal(goal, formula)];
    return proveFrom(goal, apply(placeOf(main), [placeOf(lemma)]), [{ goal: main }, { goal: lemma }]);
  };
}
