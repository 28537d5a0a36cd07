import {
  bareSpine,
  clear,
  type Goal,
  hypothesis,
  idtac,
  type InductiveInstance,
  initialOf,
  makeVariable,
  mentionsVariable,
  Refusal,
  sequence,
  showTerm,
  splitAssumptions,
  type Tactic,
  type Term,
} from "@bantam/sdk";
import { byBranches } from "./branches.ts";
import { elim, subjectOf } from "./elimination.ts";
import { quantify } from "./generalize.ts";
import { freshHypothesisName, isHypothesis, isSectionVariable, namesOf, onLastHypothesis } from "./hypotheses.ts";
import { Vacancy } from "./induction-context.ts";
import { introArguments, type NamingStyle } from "./induction-names.ts";
import { introsUntil } from "./intro.ts";
import { everywhere, nameTerm } from "./let-tactic.ts";
import { normalTypeOf } from "./typing.ts";

type Method = "induction" | "case";

/** The inductive type that the type of a hypothesis ends in. Its arguments lie under the products of that type. */
function instanceOf(goal: Goal, name: string): InductiveInstance {
  const { inductive, type } = subjectOf(goal, makeVariable(name));
  const { args } = bareSpine(splitAssumptions(type).body);
  const { parameterCount } = inductive;
  return { inductive, parameters: args.slice(0, parameterCount), indices: args.slice(parameterCount) };
}

/** The name of an index that can vary from case to case: a variable, and one that the parameters do not fix. */
function freeIndexName(goal: Goal, { parameters }: InductiveInstance, index: Term): string | undefined {
  if (index.kind !== "variable") return undefined;
  return parameters.some((parameter) => mentionsVariable(goal, index.name, parameter)) ? undefined : index.name;
}

/** Puts a new local definition for a term throughout the goal, and tells `next` its name. */
function standIn(term: Term, base: string | undefined, next: (name: string) => Tactic = () => idtac): Tactic {
  return (goal) => {
    const name = freshHypothesisName(goal, base ?? initialOf(goal, normalTypeOf(goal, term)));
    return sequence(nameTerm(name, term, everywhere), next(name))(goal);
  };
}

/** Gives a stand-in to every index that is not a variable of its own, the last one first. */
function makeIndicesVariables(name: string): Tactic {
  return (goal) => {
    const instance = instanceOf(goal, name);
    const { indices } = instance;
    if (indices.some((index) => index.range > 0))
      throw new Refusal(
        () => `An index of ${showTerm(goal, hypothesis(goal, name).type)} is quantified. Apply ${name} first.`,
      );
    const names = indices.map((index) => freeIndexName(goal, instance, index));
    const steps = indices.map((index, position) =>
      names[position] !== undefined && names.lastIndexOf(names[position]) === position
        ? idtac
        : standIn(index, index.kind === "variable" ? index.name : undefined),
    );
    return sequence(...steps.reverse())(goal);
  };
}

/** Eliminates a hypothesis from the whole goal. In each case, the constructor's arguments take its place. */
function eliminateInContext(name: string, method: Method, style: NamingStyle): Tactic {
  return (goal) => {
    const instance = instanceOf(goal, name);
    const indices = instance.indices.flatMap((index) => freeIndexName(goal, instance, index) ?? []);
    const vacancy = new Vacancy(goal, name, indices);
    const origin = { name, inductive: instance.inductive, style };
    const room = { reserved: namesOf(vacancy.dependents), before: vacancy.survivorsBelow(name).at(0) };
    const cases = byBranches(name, method, clear(vacancy.leaving), (branch) => (subgoal) => {
      const { introduced, inductionHypotheses } = introArguments(subgoal, branch, origin, room);
      return vacancy.refill(inductionHypotheses.at(0))(introduced);
    });
    return sequence(quantify(vacancy.dependents), cases)(goal);
  };
}

/** `NewInduction` and `NewDestruct`. A section variable cannot leave the context, so it gets a stand-in like any term. */
export function newInduction(term: Term, method: Method): Tactic {
  const eliminate = (name: string): Tactic =>
    sequence(makeIndicesVariables(name), eliminateInContext(name, method, "IH"));
  return (goal) => {
    if (term.kind === "variable" && !isSectionVariable(goal, term.name)) return eliminate(term.name)(goal);
    // A term that cannot be eliminated is refused as the user wrote it.
    subjectOf(goal, term);
    return standIn(term, undefined, eliminate)(goal);
  };
}

/** Introduces up to a quantified variable or a premise, and eliminates it. */
export function eliminateQuantified(target: string | number, eliminate: (term: Term) => Tactic): Tactic {
  return sequence(
    introsUntil(target),
    onLastHypothesis((name) => eliminate(makeVariable(name))),
  );
}

export function induction(target: string | number): Tactic {
  return (goal) => {
    if (typeof target === "number" || !isHypothesis(goal, target)) return eliminateQuantified(target, elim)(goal);
    if (isSectionVariable(goal, target))
      throw new Refusal(`${target} is a section variable, which cannot be generalised. Use NewInduction or Elim.`);
    return eliminateInContext(target, "induction", "Hrec")(goal);
  };
}
