import {
  makeConstant,
  makeConstructor,
  makeInductive,
  makeSort,
  makeVariable,
  newBound,
  sortOfFamily,
} from "./builders.ts";
import type { Environment } from "./environment.ts";
import { hasUniverses, type Term } from "./term.ts";
import { search, transform } from "./traversal.ts";
import type { Levels } from "./universes.ts";

function copyLeaf(term: Term, levels: Levels): Term {
  switch (term.kind) {
    case "bound":
      return newBound(term.index);
    case "variable":
      return makeVariable(term.name);
    case "constant":
      return makeConstant(term.name);
    case "inductive":
      return makeInductive(term.name);
    case "constructor":
      return makeConstructor(term.inductive, term.index);
    case "sort": {
      const { sort } = sortOfFamily(term.sort.family);
      return makeSort(sort.family === "Type" ? { family: "Type", universe: levels.fresh() } : sort);
    }
    default:
      return term;
  }
}

/**
 * A copy of the term in which every `Type` has a fresh level. New leaves force every node to be built anew, so the
 * kernel relies on no cached summary, level or array that came from outside.
 */
export function assignLevels(term: Term, levels: Levels): Term {
  const copies = new Map<Term, Term>();
  return transform(
    term,
    (subterm) => copies.get(subterm),
    (rebuilt, original) => {
      const copy = copyLeaf(rebuilt, levels);
      if (!hasUniverses(copy)) copies.set(original, copy);
      return copy;
    },
  );
}

function variablesOfGlobal(environment: Environment, term: Term): readonly string[] {
  switch (term.kind) {
    case "constant":
      return environment.constant(term.name).variables;
    case "inductive":
      return environment.inductive(term.name).variables;
    case "constructor":
    case "case":
      return environment.inductive(term.inductive).variables;
    default:
      return [];
  }
}

/** The section variables that the terms use, directly, through a global or through another variable; oldest first. */
export function dependencies(environment: Environment, terms: readonly (Term | undefined)[]): string[] {
  const variables = environment.sectionVariables();
  if (variables.length === 0) return [];
  const needed = new Set<string>();
  const seen = new Set<Term>();
  const collect = (term: Term | undefined): void => {
    if (term === undefined) return;
    search(term, (subterm) => {
      if (subterm.kind === "bound" || seen.has(subterm)) return false;
      seen.add(subterm);
      if (subterm.kind === "variable") needed.add(subterm.name);
      // A global takes its local definitions along when it leaves the section, so its users need only the rest.
      for (const name of variablesOfGlobal(environment, subterm)) {
        if (environment.hypotheses.find(name)?.value === undefined) needed.add(name);
      }
      return undefined;
    });
  };
  terms.forEach(collect);
  for (const { name, type, value } of variables.toReversed()) {
    if (needed.has(name)) [type, value].forEach(collect);
  }
  return variables.map(({ name }) => name).filter((name) => needed.has(name));
}
