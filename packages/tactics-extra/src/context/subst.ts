import {
  abstractVariables,
  apply,
  declarationMentions,
  type Goal,
  type Hypothesis,
  hypotheses,
  hypothesis,
  lambdaOver,
  lambdaOverVariables,
  lift,
  makeBound,
  makeCase,
  makeLambda,
  makeProduct,
  makeVariable,
  mentionsVariable,
  normalBetaIota,
  productOver,
  productOverVariables,
  Refusal,
  replaceVariables,
  sortFamilyOf,
  sortOfFamily,
  type Tactic,
  type Term,
  variablesOf,
} from "@bantam/sdk";
import { newGoal, placeOf, positionOf, proveFrom } from "@bantam/sdk/dialect";
import {
  argumentsFor,
  type Direction,
  type Equation,
  isSectionVariable,
  namesOf,
  raiseBelow,
  readEquation,
  statementOf,
  symmetricProof,
  withDependents,
} from "@bantam/tactics-core/parts";
import { clearTogether } from "./hypotheses.ts";

/** A case analysis on a proof of an equation. The predicate takes the right side, and perhaps the proof. */
function caseOnEquation(goal: Goal, { equality }: Equation, proof: Term, predicate: Term, known: Term): Term {
  const inductive = equality.type.inductive(goal).name;
  return makeCase({ inductive, predicate, scrutinee: proof, branches: [known] });
}

/** Proves a property of the side that `direction` replaces, from `known`, which proves it of the other side. */
export function replaceSide(
  goal: Goal,
  equation: Equation,
  proof: Term,
  direction: Direction,
  predicate: Term,
  known: Term,
): Term {
  const oriented = direction === "forward" ? symmetricProof(goal, equation, proof) : proof;
  return caseOnEquation(goal, equation, oriented, predicate, known);
}

/** The term of type `forall P, P right eq_refl -> P left proof`, where `P` takes a left side with its equation. */
function inductionOnLeftSide(goal: Goal, equation: Equation, proof: Term, sort: Term): Term {
  const { equality, type, left } = equation;
  const premises = (right: Term): { name: string; type: Term }[] => {
    const statement = statementOf(goal, { ...equation, left: makeBound(0), right: lift(right, 1) });
    const reflexive = equality.refl.term(goal, type, lift(right, 1));
    return [
      { name: "P", type: makeProduct("x", type, makeProduct(undefined, statement, sort)) },
      { name: "p", type: apply(makeBound(0), [lift(right, 1), reflexive]) },
    ];
  };
  const binders = [
    { name: "y", type },
    { name: "e", type: statementOf(goal, { ...equation, right: makeBound(0) }) },
  ];
  const predicate = lambdaOver(binders, productOver(premises(makeBound(1)), apply(makeBound(1), [left, makeBound(2)])));
  return caseOnEquation(goal, equation, proof, predicate, lambdaOver(premises(left), makeBound(0)));
}

/**
 * The goal's hypotheses, with new versions of some and without the `gone`. Each version in turn goes just below the nearest
 * hypothesis above it that has none, so neighbours swap places. What a version needs moves above it.
 */
function reordered(goal: Goal, versions: readonly Hypothesis[], gone: readonly string[]): Goal["context"] {
  const byName = new Map(versions.map((version) => [version.name, version]));
  const anchors = new Map<string, string | undefined>();
  const others: Hypothesis[] = [];
  for (const each of hypotheses(goal)) {
    if (byName.has(each.name)) anchors.set(each.name, others.at(-1)?.name);
    else others.push(each);
  }
  let order = others;
  for (const version of versions) {
    const anchor = anchors.get(version.name);
    const position = order.findIndex(({ name }) => name === anchor) + 1;
    const needed = new Set([version.type, version.value].flatMap((term) => (term ? [...variablesOf(goal, term)] : [])));
    if (order.some(({ name }, index) => index >= position && needed.has(name)))
      order = [
        ...hypotheses(raiseBelow({ ...goal, context: goal.context.withVariables([...order, version]) }, anchor)),
      ];
    else order.splice(position, 0, version);
  }
  return goal.context.withVariables(order.filter(({ name }) => !gone.includes(name)));
}

/** Whether a global of the goal depends on a section variable, which no substitution can reach there. */
function occursHidden(goal: Goal, name: string, terms: readonly Term[]): boolean {
  return (
    isSectionVariable(goal, name) && terms.some((term) => mentionsVariable(goal, name, abstractVariables(term, [name])))
  );
}

/**
 * Eliminates the variable that is one side of the equation `name`, throughout the goal. It gives `undefined` if that side
 * is no assumption, or if the other side depends on it.
 */
export function substituteBy(goal: Goal, name: string, equation: Equation, direction: Direction): Goal | undefined {
  const [side, value] = direction === "forward" ? [equation.left, equation.right] : [equation.right, equation.left];
  if (side.kind !== "variable" || hypothesis(goal, side.name).value) return undefined;
  const variable = side.name;
  const later = hypotheses(goal)
    .slice(positionOf(goal, variable) + 1)
    .filter((each) => each.name !== name);
  const dependents = withDependents(
    goal,
    later,
    (each) => declarationMentions(goal, variable, each) || declarationMentions(goal, name, each),
  );
  const needed = variablesOf(goal, value);
  if (needed.has(variable) || dependents.some((each) => needed.has(each.name))) return undefined;
  const statement = productOverVariables(dependents, goal.conclusion);
  if (occursHidden(goal, variable, [statement])) return undefined;
  const usesProof = mentionsVariable(goal, name, statement);
  if (!usesProof && !mentionsVariable(goal, variable, statement)) return clearTogether(goal, [name, variable]);

  const values = new Map([
    [variable, value],
    [name, equation.equality.refl.term(goal, equation.type, value)],
  ]);
  const rewritten = (term: Term): Term => normalBetaIota(goal, replaceVariables(term, values));
  const versions = dependents.map((each) => ({
    name: each.name,
    type: rewritten(each.type),
    value: each.value && rewritten(each.value),
  }));
  const context = reordered(goal, versions, [name, variable]);
  const result = newGoal({ workspace: goal.workspace, context }, rewritten(goal.conclusion));
  const known = lambdaOverVariables(versions, placeOf(result));
  const body = usesProof ? lambdaOverVariables([{ name, type: statementOf(goal, equation) }], statement) : statement;
  const predicate = makeLambda(variable, equation.type, abstractVariables(body, [variable]));
  const proof = makeVariable(name);
  const general =
    usesProof && direction === "forward"
      ? apply(inductionOnLeftSide(goal, equation, proof, sortOfFamily(sortFamilyOf(goal, statement))), [
          predicate,
          known,
        ])
      : replaceSide(goal, equation, proof, direction, predicate, known);
  return proveFrom(goal, apply(general, argumentsFor(dependents)), [{ goal: result, binds: namesOf(versions) }])[0];
}

function unfoldAndClear(goal: Goal, name: string, value: Term): Goal {
  const values = new Map([[name, value]]);
  const unfolded = (term: Term): Term =>
    mentionsVariable(goal, name, term) ? normalBetaIota(goal, replaceVariables(term, values)) : term;
  const all = hypotheses(goal).map((each) =>
    declarationMentions(goal, name, each)
      ? { name: each.name, type: unfolded(each.type), value: each.value && unfolded(each.value) }
      : each,
  );
  return clearTogether({ ...goal, context: goal.context.withVariables(all), conclusion: unfolded(goal.conclusion) }, [
    name,
  ]);
}

const isNamed = (side: Term, name: string): boolean => side.kind === "variable" && side.name === name;

/** `subst x`, by the oldest equation that serves. */
export function substituteVariable(variable: string): Tactic {
  return (goal) => {
    const { value } = hypothesis(goal, variable);
    if (value) return [unfoldAndClear(goal, variable, value)];
    for (const { name, type } of hypotheses(goal)) {
      const equation = readEquation(goal, type);
      if (!equation || (!isNamed(equation.left, variable) && !isNamed(equation.right, variable))) continue;
      const result = substituteBy(goal, name, equation, isNamed(equation.left, variable) ? "forward" : "backward");
      if (result) return [result];
    }
    const hint = isSectionVariable(goal, variable)
      ? " A section variable must not be hidden in a global of the goal."
      : "";
    throw new Refusal(`Cannot find any non-recursive equality over ${variable}.${hint}`);
  };
}

/** `subst`: each equation has one turn, from the oldest on. */
export const substituteAll: Tactic = (start) => {
  const equations = hypotheses(start).filter(({ type }) => readEquation(start, type));
  const useUp = (goal: Goal, { name }: Hypothesis): Goal => {
    const current = goal.context.variable(name);
    const equation = current && readEquation(goal, current.type);
    if (!equation) return goal;
    return substituteBy(goal, name, equation, "forward") ?? substituteBy(goal, name, equation, "backward") ?? goal;
  };
  return [equations.reduce(useUp, start)];
};
