import {
  abstractTerm,
  abstractTermInVariable,
  clear,
  clearBody,
  type Goal,
  type Hypothesis,
  hypotheses,
  hypothesis,
  idtac,
  makeVariable,
  type Occurrences,
  occursBound,
  productOverVariables,
  Refusal,
  sequence,
  showTerm,
  substitute,
  type Tactic,
  type Term,
} from "@bantam/sdk";
import { applyStatement, withDependents } from "./generalize.ts";
import { argumentsFor, isHypothesis, namesOf } from "./hypotheses.ts";
import { introAt } from "./intro.ts";
import { normalTypeOf } from "./typing.ts";

export const everywhere: Occurrences = { conclusion: undefined, hypotheses: [] };

function isEverywhere(occurrences: Occurrences): boolean {
  return occurrences.conclusion === undefined && occurrences.hypotheses.length === 0;
}

/** The hypothesis with the chosen occurrences of `term` replaced by `name`, if there are any. */
function nameInHypothesis(
  name: string,
  term: Term,
  original: Hypothesis,
  positions: readonly number[],
): Hypothesis | undefined {
  const { type, value } = abstractTermInVariable(term, original, positions);
  if (!occursBound(type, 0) && !(value && occursBound(value, 0))) return undefined;
  const variable = [makeVariable(name)];
  return { name: original.name, type: substitute(type, variable), value: value && substitute(value, variable) };
}

function nameInHypotheses(goal: Goal, name: string, term: Term, occurrences: Occurrences): Map<string, Hypothesis> {
  const changed = new Map<string, Hypothesis>();
  for (const original of isEverywhere(occurrences) ? hypotheses(goal) : []) {
    const renamed = nameInHypothesis(name, term, original, []);
    if (renamed) changed.set(original.name, renamed);
  }
  for (const place of occurrences.hypotheses) {
    if (changed.has(place.name)) throw new Refusal(`The hypothesis ${place.name} is listed twice.`);
    const renamed = nameInHypothesis(name, term, hypothesis(goal, place.name), place.positions);
    if (!renamed) throw new Refusal(() => `${showTerm(goal, term)} does not occur in ${place.name}.`);
    changed.set(place.name, renamed);
  }
  return changed;
}

/** The first hypothesis after `name` that is not among those that leave the context: the landmark to come back to. */
export function landmarkAfter(goal: Goal, name: string, leaving: readonly string[]): string | undefined {
  const all = hypotheses(goal);
  const later = all.slice(all.findIndex((candidate) => candidate.name === name) + 1);
  return later.find((candidate) => !leaving.includes(candidate.name))?.name;
}

/**
 * Gives a name to a term. The hypotheses that change are quantified and introduced again at their places, and the
 * new one comes just before the first of them. As an "assumption", it then loses its body.
 */
export function nameTerm(
  name: string,
  term: Term,
  occurrences: Occurrences,
  role: "definition" | "assumption" = "definition",
): Tactic {
  return (goal) => {
    if (isHypothesis(goal, name)) throw new Refusal(`${name} is already used as the name of a hypothesis.`);
    const changed = nameInHypotheses(goal, name, term, occurrences);
    const moved = withDependents(goal, hypotheses(goal), (candidate) => changed.has(candidate.name)).map(
      (original) => changed.get(original.name) ?? original,
    );
    const positions = isEverywhere(occurrences) ? [] : occurrences.conclusion;
    const conclusion = positions
      ? substitute(abstractTerm(term, goal.conclusion, positions), [makeVariable(name)])
      : goal.conclusion;
    const definition = { name, type: normalTypeOf(goal, term), value: term };
    const statement = productOverVariables([definition, ...moved], conclusion);
    const leaving = namesOf(moved);
    const landmarks = leaving.map((each) => landmarkAfter(goal, each, leaving));
    return sequence(
      applyStatement(statement, argumentsFor(moved)),
      clear(leaving.toReversed()),
      introAt(name, landmarks[0]),
      role === "assumption" ? clearBody([name]) : idtac,
      ...leaving.map((each, index) => introAt(each, landmarks[index])),
    )(goal);
  };
}
