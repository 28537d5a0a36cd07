import {
  checkedType,
  abstractTerm,
  apply,
  arrow,
  clear,
  declarationMentions,
  freshMeta,
  type Goal,
  type Hypothesis,
  hypotheses,
  idtac,
  makeCast,
  makeVariable,
  namedProduct,
  occursBound,
  occursIn,
  productOverVariables,
  refine,
  sequence,
  type Tactic,
  type Term,
} from "@bantam/sdk";
import { argumentsFor, isSectionVariable, namesOf } from "./hypotheses.ts";
import { normalTypeOf } from "./typing.ts";

/** Replaces the goal by a statement which, applied to the arguments, proves it. */
export function applyStatement(statement: Term, args: readonly Term[]): Tactic {
  return (goal) => refine(apply(makeCast(freshMeta(goal), statement), args))(goal);
}

/** Quantifies the conclusion over hypotheses, which stay in the context. A local definition keeps its value. */
export function quantify(list: readonly Hypothesis[]): Tactic {
  if (list.length === 0) return idtac;
  return (goal) => applyStatement(productOverVariables(list, goal.conclusion), argumentsFor(list))(goal);
}

/** Undoes the introduction of hypotheses. */
export function revert(list: readonly Hypothesis[]): Tactic {
  return sequence(quantify(list), clear(namesOf(list).reverse()));
}

function quantifyOver(goal: Goal, term: Term, statement: Term): Term {
  const type = normalTypeOf(goal, term);
  if (term.kind === "variable") return productOverVariables([{ name: term.name, type }], statement);
  const body = abstractTerm(term, statement);
  return occursBound(body, 0) ? namedProduct(goal, undefined, type, body) : arrow(type, statement);
}

function generalizeIn(terms: readonly Term[], statement: Term, furtherArguments: readonly Term[]): Tactic {
  return (goal) => {
    const general = terms.reduceRight((inner, term) => quantifyOver(goal, term, inner), statement);
    checkedType(goal, general);
    return applyStatement(general, [...terms, ...furtherArguments])(goal);
  };
}

export function generalize(terms: readonly Term[]): Tactic {
  return (goal) => generalizeIn(terms, goal.conclusion, [])(goal);
}

export function bringHypotheses(names: readonly string[]): Tactic {
  return generalize(names.map(makeVariable));
}

/** The hypotheses that pass a test, with those that mention them in turn, oldest first. */
export function withDependents(
  goal: Goal,
  candidates: readonly Hypothesis[],
  test: (hypothesis: Hypothesis) => boolean,
): Hypothesis[] {
  const found: Hypothesis[] = [];
  for (const candidate of candidates) {
    if (test(candidate) || found.some(({ name }) => declarationMentions(goal, name, candidate))) found.push(candidate);
  }
  return found;
}

export function generalizeDependent(term: Term): Tactic {
  return (goal) => {
    const dependents = withDependents(
      goal,
      hypotheses(goal),
      ({ type, value }) => occursIn(term, type) || (value !== undefined && occursIn(term, value)),
    );
    const quantified = [...(term.kind === "variable" ? [term.name] : []), ...namesOf(dependents)];
    return sequence(
      generalizeIn([term], productOverVariables(dependents, goal.conclusion), argumentsFor(dependents)),
      clear(quantified.filter((name) => !isSectionVariable(goal, name)).reverse()),
    )(goal);
  };
}
