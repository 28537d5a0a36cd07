import {
  clear,
  exact,
  hypothesis,
  idtac,
  makeVariable,
  type Scope,
  sequence,
  type Tactic,
  type Term,
  branch as thenBranches,
} from "@bantam/sdk";
import { eliminateThen, introBranch } from "./branches.ts";
import { cutFormula } from "./cut.ts";
import { onLastHypothesis } from "./hypotheses.ts";
import { introLike } from "./intro.ts";
import { normalTypeOf } from "./typing.ts";

export type Recogniser = (scope: Scope, type: Term) => boolean;

/** Replaces a recognised hypothesis by its parts, and goes on with each of them. */
function takeApart(recognises: Recogniser, name: string, otherwise: Tactic): Tactic {
  return (goal) => {
    goal.workspace.poll();
    if (!recognises(goal, hypothesis(goal, name).type)) return otherwise(goal);
    const onParts = (parts: readonly string[]): Tactic =>
      sequence(clear([name]), ...parts.map((part) => takeApart(recognises, part, idtac)));
    return eliminateThen(makeVariable(name), { principle: "induction" }, (branch) => introBranch(branch, onParts))(
      goal,
    );
  };
}

/** Works on a copy of the term, so a hypothesis that is decomposed stays in the context. */
export function decompose(recognises: Recogniser, term: Term): Tactic {
  return (goal) => {
    const onCopy = sequence(
      introLike("_TmpHyp"),
      onLastHypothesis((copy) => takeApart(recognises, copy, clear([copy]))),
    );
    return thenBranches(cutFormula(normalTypeOf(goal, term)), [onCopy, exact(term)])(goal);
  };
}
