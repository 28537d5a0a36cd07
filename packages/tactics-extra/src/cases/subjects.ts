// The argument of `destruct`, `injection` and their kin.
import { type Goal, hypothesis, makeVariable, type Tactic } from "@bantam/sdk";
import type { Phrase } from "@bantam/sdk/dialect";
import { isHypothesis, onQuantified } from "@bantam/tactics-core/parts";
import { type OpenTerm, readOpenTerm } from "../context/instances.ts";

export interface Subject extends OpenTerm {
  /** Its name, if it is a hypothesis that was given by that name alone, and so may be used up. */
  readonly name: string | undefined;
}

export function namedSubject(goal: Goal, name: string): Subject {
  return {
    name,
    term: makeVariable(name),
    type: hypothesis(goal, name).type,
    bindings: [],
    since: goal.workspace.freshNumber(),
  };
}

/** Reads a subject. A quantified variable or the rank of a premise is first introduced. */
export function onSubject(phrase: Phrase, use: (subject: Subject) => Tactic): Tactic {
  const written = phrase.at(0);
  const asTerm: Tactic = (goal) => use({ ...readOpenTerm(goal, written), name: undefined })(goal);
  const isBare = written.name !== "WITH" || (written.at(1).children.length === 0 && !phrase.has("KEEP"));
  const head = written.name === "WITH" ? written.at(0) : written;
  const target = isBare ? (head.asName() ?? head.asInteger()) : undefined;
  if (target === undefined) return asTerm;
  return onQuantified(
    target,
    (name) => (goal) => (isHypothesis(goal, name) ? use(namedSubject(goal, name)) : asTerm)(goal),
  );
}
