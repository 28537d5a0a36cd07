import {
  arrow,
  changeConclusion,
  changeHypothesis,
  equalTerms,
  type Goal,
  hnf,
  type Hypothesis,
  hypotheses,
  sequence,
  type Tactic,
  type Term,
  unfold,
  unfoldingOf,
} from "@bantam/sdk";
import { readImplication } from "./connectives.ts";
import { connectiveDefinitions, type Unfolding } from "./formulas.ts";

function withoutNotAndIff(goal: Goal, term: Term): Term {
  return connectiveDefinitions.reduce((current, role) => {
    const definition = role.find(goal);
    return definition?.kind === "constant" && unfoldingOf(goal, definition)
      ? unfold(goal, definition, current)
      : current;
  }, term);
}

/** Shows the head of a term, and of both sides of each implication. The parts of other connectives wait their turn. */
function withHeadsShown(goal: Goal, term: Term): Term {
  const reduced = hnf(goal, term);
  const implication = readImplication(reduced);
  if (!implication) return reduced;
  return arrow(withHeadsShown(goal, implication.premise), withHeadsShown(goal, implication.conclusion));
}

/** Gives the tactic that unfolds definitions all over a goal, or nothing if the goal has none to unfold. */
export type Exposure = (goal: Goal) => Tactic | undefined;

/** It remembers what needs no unfolding, so it serves one run of a tactic. */
export function exposure(unfolding: Unfolding): Exposure {
  const rewrite = unfolding === "everything" ? withHeadsShown : withoutNotAndIff;
  const settled = new WeakSet<Hypothesis | Term>();
  return (goal) => {
    const changes: Tactic[] = [];
    const conclusion = settled.has(goal.conclusion) ? goal.conclusion : rewrite(goal, goal.conclusion);
    if (equalTerms(conclusion, goal.conclusion)) settled.add(goal.conclusion);
    else changes.push(changeConclusion(conclusion, { check: false }));
    for (const hypothesis of hypotheses(goal)) {
      if (settled.has(hypothesis)) continue;
      // As with `Unfold … in`, a local definition has its value changed and keeps its type.
      const before = hypothesis.value ?? hypothesis.type;
      const after = rewrite(goal, before);
      if (equalTerms(after, before)) settled.add(hypothesis);
      else
        changes.push(
          changeHypothesis({ ...hypothesis, [hypothesis.value ? "value" : "type"]: after }, { check: false }),
        );
    }
    return changes.length > 0 ? sequence(...changes) : undefined;
  };
}
