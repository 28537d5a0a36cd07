import {
  branch,
  clear,
  cut,
  exact,
  idtac,
  makeVariable,
  type Scope,
  sequence,
  type Tactic,
  type Term,
} from "@bantam/sdk";
import { type Branch, byBranches, premisesOf } from "./branches.ts";
import { unusedName } from "./hypotheses.ts";
import { introThen } from "./intro.ts";
import { normalTypeOf } from "./typing.ts";

/** Tells whether the members of a type are to be taken apart. */
export type Recogniser = (scope: Scope, type: Term) => boolean;

/** Introduces the parts that an elimination gives, runs `between`, and then takes each of them apart in turn. */
function openParts(recognises: Recogniser, parts: Branch, between: Tactic): Tactic {
  return introThen(premisesOf(parts).length, (introduced) =>
    sequence(between, ...introduced.map(({ name }) => replaceByParts(recognises, name))),
  );
}

/** The hypothesis goes only once its parts are named, so none of them takes its name. */
function replaceByParts(recognises: Recogniser, name: string): Tactic {
  return (goal) => {
    if (!recognises(goal, normalTypeOf(goal, makeVariable(name)))) return [goal];
    return byBranches(name, "induction", idtac, (parts) => openParts(recognises, parts, clear([name])))(goal);
  };
}

/** Adds the smallest parts of a term as hypotheses. It works on a copy, so the rest of the goal keeps the term. */
export function decompose(recognises: Recogniser, term: Term): Tactic {
  return (goal) => {
    const type = normalTypeOf(goal, term);
    if (!recognises(goal, type)) return [goal];
    const copy = unusedName(goal, "H");
    const open = byBranches(copy, "induction", clear([copy]), (parts) => openParts(recognises, parts, idtac));
    return branch(cut(copy, type), [exact(term), open])(goal);
  };
}
