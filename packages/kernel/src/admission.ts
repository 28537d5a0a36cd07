import {
  makeCase,
  makeConstant,
  makeConstructor,
  makeFix,
  makeInductive,
  makeSort,
  makeVariable,
  newBound,
  sortOfFamily,
} from "./builders.ts";
import type { Poll } from "./context.ts";
import type { Environment } from "./environment.ts";
import { hasExistentials, hasMetas, hasUniverses, type Term, type Universe } from "./term.ts";
import { globalNameOf, search, transform } from "./traversal.ts";
import type { Levels } from "./universes.ts";

/** The node with nothing of the original but its children. */
function copyNode(term: Term, level: () => Universe): Term {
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
      return makeSort(sort.family === "Type" ? { family: "Type", universe: level() } : sort);
    }
    case "fix":
      return makeFix(term.functions, [...term.decreasing], term.index);
    case "case": {
      const display = term.display && { style: term.display.style, defaults: [...term.display.defaults] };
      return makeCase({ ...term, branches: [...term.branches], display });
    }
    default:
      return term;
  }
}

/** New leaves force every node to be built anew. `onNode` sees each copy beside its original. */
function copy(term: Term, level: () => Universe, onNode: (copy: Term, original: Term) => void): Term {
  const copies = new Map<Term, Term>();
  return transform(
    term,
    (subterm) => copies.get(subterm),
    (rebuilt, original) => {
      const node = copyNode(rebuilt, level);
      if (!hasUniverses(node)) copies.set(original, node);
      onNode(node, original);
      return node;
    },
  );
}

/**
 * A copy of the term in which every `Type` has a fresh level. So the kernel relies on no cached summary, level or array
 * that came from outside.
 */
export function assignLevels(term: Term, levels: Levels, poll?: Poll): Term {
  let count = 0;
  return copy(
    term,
    () => levels.fresh(),
    () => ++count % 4096 === 0 && poll?.(),
  );
}

/** A copy that nobody else holds, of a term without levels. Undefined if the term was changed after it was built. */
export function privateCopy(term: Term): Term | undefined {
  if (hasUniverses(term)) return undefined;
  let isIntact = true;
  const result = copy(
    term,
    () => "",
    (node, original) => (isIntact &&= node.range === original.range && node.flags === original.flags),
  );
  return isIntact && !hasMetas(result) && !hasExistentials(result) ? result : undefined;
}

function variablesOfGlobal(environment: Environment, term: Term): readonly string[] {
  const name = globalNameOf(term);
  if (name === undefined) return [];
  return (term.kind === "constant" ? environment.constant(name) : environment.inductive(name)).variables;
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
