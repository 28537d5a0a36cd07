import {
  apply,
  defineLibraryList,
  freeVariables,
  hypotheses,
  makeVariable,
  matchLibrary,
  quoteTactic,
  Refusal,
  refine,
  type Scope,
  sequence,
  showTerm,
  type Tactic,
  type Term,
  typeOf,
} from "@bantam/sdk";
import { Closure } from "./closure.ts";

/** What `Add Congruence Fact` has declared. A fact outlives its section unless it speaks of the section's variables. */
export const facts = defineLibraryList<Term>("congruence fact", (fact, section) => {
  const outside = section.translate(fact);
  return [...freeVariables(outside)].some((name) => section.variables.has(name)) ? undefined : outside;
});

export const sidesOf = (statement: Term): readonly [Term, Term, Term] | undefined =>
  matchLibrary(statement, "Coq.Init.Logic.eq", 3);

const proofsIn = (scope: Scope, extra: readonly Term[]): Term[] => [
  ...facts.items(scope.workspace.state),
  ...hypotheses(scope).map(({ name }) => makeVariable(name)),
  ...extra,
];

export function closureOf(scope: Scope, extra: readonly Term[] = []): Closure {
  const closure = new Closure(scope);
  for (const proof of proofsIn(scope, extra)) {
    const sides = sidesOf(typeOf(scope, proof));
    if (sides) closure.assume(sides[1], sides[2], proof);
  }
  return closure;
}

function conclude(extra: readonly Term[]): Tactic {
  return (goal) => {
    const closure = closureOf(goal, extra);
    const prove = (statement: Term): Term | undefined => {
      const sides = sidesOf(statement);
      return sides && closure.prove(sides[1], sides[2]);
    };
    const direct = prove(goal.conclusion);
    if (direct) return refine(direct)(goal);
    for (const denial of proofsIn(goal, extra)) {
      const denied = matchLibrary(typeOf(goal, denial), "Coq.Init.Logic.not", 1);
      const proof = denied && prove(denied[0]);
      if (proof) return quoteTactic`Case ${apply(denial, [proof])}`(goal);
    }
    throw new Refusal(() => `${showTerm(goal, goal.conclusion)} does not follow from the equations by congruence.`);
  };
}

/** Proves an equation, or anything from a denied equation, using only that equals may replace equals. */
export const congruence = (extra: readonly Term[]): Tactic =>
  sequence(quoteTactic`Intros; Match Context With [|- ~?] -> Intro | _ -> Idtac`, conclude(extra));
