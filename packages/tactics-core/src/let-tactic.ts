import {
  abstractTerm,
  abstractTermInVariable,
  changeConclusion,
  clearBody,
  type Goal,
  type Hypothesis,
  hypotheses,
  hypothesis,
  introduce,
  makeLet,
  makeVariable,
  normalBetaIota,
  type Occurrences,
  occursBound,
  occursIn,
  onlyGoal,
  Refusal,
  sequence,
  showTerm,
  substitute,
  type Tactic,
  type Term,
} from "@bantam/sdk";
import { isHypothesis } from "./hypotheses.ts";
import { normalTypeOf } from "./typing.ts";

export const everywhere: Occurrences = { conclusion: undefined, hypotheses: [] };

function isEverywhere(occurrences: Occurrences): boolean {
  return occurrences.conclusion === undefined && occurrences.hypotheses.length === 0;
}

/** The hypothesis with the chosen occurrences of `term` replaced by `name`, if there are any. */
function nameInHypothesis(
  goal: Goal,
  name: string,
  term: Term,
  original: Hypothesis,
  positions: readonly number[],
): Hypothesis | undefined {
  const { type, value } = abstractTermInVariable(term, original, positions, goal.workspace.poll);
  if (!occursBound(type, 0) && !(value && occursBound(value, 0))) return undefined;
  const named = (body: Term): Term => normalBetaIota(goal, substitute(body, [makeVariable(name)]));
  return { name: original.name, type: named(type), value: value && named(value) };
}

function nameInHypotheses(goal: Goal, name: string, term: Term, occurrences: Occurrences): Map<string, Hypothesis> {
  const changed = new Map<string, Hypothesis>();
  // An application may occur with more arguments, but never without its own last one.
  const trace = term.kind === "application" ? term.args[term.args.length - 1] : term;
  for (const original of isEverywhere(occurrences) ? hypotheses(goal) : []) {
    if (!occursIn(trace, original.type) && !(original.value && occursIn(trace, original.value))) continue;
    const renamed = nameInHypothesis(goal, name, term, original, []);
    if (renamed) changed.set(original.name, renamed);
  }
  for (const place of occurrences.hypotheses) {
    if (changed.has(place.name)) throw new Refusal(`The hypothesis ${place.name} is listed twice.`);
    const renamed = nameInHypothesis(goal, name, term, hypothesis(goal, place.name), place.positions);
    if (!renamed) throw new Refusal(() => `${showTerm(goal, term)} does not occur in ${place.name}.`);
    changed.set(place.name, renamed);
  }
  return changed;
}

/** The goal's context with the changed hypotheses in their places, and a new one just before the first of them. */
function contextWith(goal: Goal, added: Hypothesis, changed: ReadonlyMap<string, Hypothesis>): Goal["context"] {
  const older = hypotheses(goal);
  const updated = older.map((original) => changed.get(original.name) ?? original);
  const position = updated.findIndex((each, index) => each !== older[index]);
  return goal.context.withVariables(updated.toSpliced(position, 0, added));
}

/**
 * Introduces a local definition whose body is the new conclusion, and replaces some hypotheses by ones that mention it.
 * These stay convertible with what they were, so the proof term records only the definition.
 */
export function introDefinition(
  goal: Goal,
  name: string,
  definition: Term,
  changed: ReadonlyMap<string, Hypothesis>,
): Goal {
  const defined = onlyGoal(sequence(changeConclusion(definition, { check: false }), introduce(name))(goal));
  return changed.size === 0 ? defined : { ...defined, context: contextWith(goal, hypothesis(defined, name), changed) };
}

/**
 * Adds the local definition `name := term`, and puts the name for the chosen occurrences. As an assumption, it then loses
 * its value.
 */
export function nameTerm(
  name: string,
  term: Term,
  occurrences: Occurrences,
  role: "definition" | "assumption" = "definition",
): Tactic {
  const define: Tactic = (goal) => {
    if (isHypothesis(goal, name)) throw new Refusal(`${name} is already used as the name of a hypothesis.`);
    const type = normalTypeOf(goal, term);
    const changed = nameInHypotheses(goal, name, term, occurrences);
    const positions = isEverywhere(occurrences) ? [] : occurrences.conclusion;
    const body = positions ? abstractTerm(term, goal.conclusion, positions, goal.workspace.poll) : goal.conclusion;
    return [introDefinition(goal, name, normalBetaIota(goal, makeLet(name, term, type, body)), changed)];
  };
  return role === "definition" ? define : sequence(define, clearBody([name]));
}
