import {
  type Goal,
  hypotheses,
  initialOf,
  instantiate,
  makeProduct,
  normalBetaIota,
  occursBound,
  occursIn,
  type Tactic,
  type Term,
  typeOf,
} from "@bantam/sdk";
import { isSectionVariable, namesOf, withDependents } from "@bantam/tactics-core/parts";
import { abstractOccurrences, checkAbstraction } from "./abstraction.ts";
import { clearTogether, quantifyOver, strengthen } from "./hypotheses.ts";

export interface Generalized {
  readonly term: Term;
  readonly occurrences?: readonly number[] | undefined;
  readonly name?: string | undefined;
}

export function generalizeAll(goal: Goal, items: readonly Generalized[]): Goal {
  const abstracted: Term[] = [];
  const statement = items.reduceRight((inner, { term, occurrences, name }) => {
    const type = instantiate(goal, typeOf(goal, term));
    const body = abstractOccurrences(goal, term, inner, occurrences);
    const occurs = occursBound(body, 0);
    if (occurs) abstracted.push(term);
    const usual = term.kind === "variable" ? term.name : occurs ? initialOf(goal, type) : undefined;
    return makeProduct(name ?? usual, type, body);
  }, goal.conclusion);
  if (abstracted.length > 0) checkAbstraction(goal, statement, abstracted);
  return strengthen(
    goal,
    normalBetaIota(goal, statement),
    items.map(({ term }) => term),
  );
}

/** The hypotheses that mention the term go into the conclusion with it. Those of a section also stay where they are. */
export function generalizeDependent(term: Term): Tactic {
  return (goal) => {
    const dependents = namesOf(
      withDependents(
        goal,
        hypotheses(goal),
        ({ type, value }) => occursIn(term, type) || (!!value && occursIn(term, value)),
      ),
    );
    const leaving = [...(term.kind === "variable" ? [term.name] : []), ...dependents];
    const general = generalizeAll(quantifyOver(goal, dependents), [{ term }]);
    return [
      clearTogether(
        general,
        leaving.filter((name) => !isSectionVariable(goal, name)),
      ),
    ];
  };
}
