import {
  abstractTerm,
  checkedType,
  makeBound,
  declarationMentions,
  freeVariables,
  type Goal,
  hypothesis,
  Refusal,
  showTerm,
  type Term,
} from "@bantam/sdk";
import { replaceTerm } from "@bantam/sdk/dialect";
import { isSectionVariable } from "@bantam/tactics-core/parts";

/** A closed term with index 0 for the chosen occurrences of another. No number chooses them all. */
export function abstractOccurrences(goal: Goal, term: Term, whole: Term, occurrences: readonly number[] = []): Term {
  return occurrences.length > 0
    ? abstractTerm(term, whole, occurrences, goal.workspace.poll)
    : replaceTerm(term, makeBound(0), whole, true);
}

/** Abstraction keeps a term well typed if it takes only assumptions, on which no variable that is left depends. */
function isSurelyWellTyped(goal: Goal, abstraction: Term, terms: readonly Term[]): boolean {
  const names = terms.flatMap((term) => (term.kind === "variable" ? [term.name] : []));
  if (new Set(names).size < terms.length) return false;
  if (names.some((name) => hypothesis(goal, name).value || isSectionVariable(goal, name))) return false;
  return [...freeVariables(abstraction)].every((left) => {
    const declared = hypothesis(goal, left);
    return !declared.value && !names.some((name) => name === left || declarationMentions(goal, name, declared));
  });
}

/** Refuses a term that has become ill-typed by abstraction over some of its subterms. */
export function checkAbstraction(goal: Goal, abstraction: Term, terms: readonly Term[]): void {
  if (isSurelyWellTyped(goal, abstraction, terms)) return;
  goal.workspace.attempt(
    () => checkedType(goal, abstraction),
    (refusal) => {
      throw new Refusal(() => {
        const shown = terms.map((term) => showTerm(goal, term)).join(", ");
        return `Abstracting over ${shown} leads to a term that is ill-typed.\n${refusal.message}`;
      });
    },
  );
}
