// Eliminates variables from the whole goal, by cases or by a principle.
import {
  apply,
  bareSpine,
  Clause,
  exposeProducts,
  type Goal,
  hypotheses,
  hypothesis,
  type InductiveInfo,
  initialOf,
  instanceType,
  instantiate,
  lambdaOver,
  makeVariable,
  nameBinders,
  occursIn,
  refreshGoal,
  Refusal,
  showTerm,
  type Term,
  typeOf,
} from "@bantam/sdk";
import { proveByClause } from "@bantam/sdk/dialect";
import { freshHypothesisName, inductionPrinciple, namesOf, Vacancy } from "@bantam/tactics-core/parts";
import { checkAbstraction } from "../context/abstraction.ts";
import { define } from "../context/definitions.ts";
import { clearUnused, quantifyOver } from "../context/hypotheses.ts";
import { everywhere, type OpenTerm, settle } from "../context/instances.ts";
import { type Pattern, patternsByCase } from "../context/pattern.ts";
import { abstractConclusion, analyse, instanceOf, isWithinReachOfHole, notInductive } from "./analysis.ts";
import { openCase, type Origin } from "./branches.ts";
import { type ArgumentKind, casesOf, type Principle, readPrinciple } from "./principles.ts";

export interface Elimination {
  /** A plain case analysis, the usual principle of the type, or the user's. */
  readonly method: "case" | "induction" | OpenTerm;
  readonly names: Pattern | undefined;
  /** The hypotheses after `in`. */
  readonly chosen?: readonly string[] | undefined;
  readonly existentials: boolean;
}

/** Puts a new local definition for a term throughout the goal. */
export function standIn(goal: Goal, value: Term): { goal: Goal; name: string } {
  const type = instantiate(goal, typeOf(goal, value));
  const name = freshHypothesisName(goal, initialOf(goal, type));
  return { goal: define(goal, { name, value, type }, everywhere(goal)), name };
}

/**
 * Makes variables of the last `count` arguments of a type, from right to left. One that occurs in a parameter or in a
 * later index cannot vary freely, so it stays as it is, and is abstracted in the conclusion alone.
 */
function freeIndices(start: Goal, type: Term, count: number): { goal: Goal; type: Term; variables: string[] } {
  const { head, args } = bareSpine(type);
  const parameters = args.slice(0, args.length - count);
  const indices: Term[] = [];
  const variables: string[] = [];
  let goal = start;
  for (const index of args.slice(parameters.length).reverse()) {
    if ([...parameters, ...indices].some((other) => occursIn(index, other))) {
      indices.unshift(index);
      continue;
    }
    const named = index.kind === "variable" ? { goal, name: index.name } : standIn(goal, index);
    goal = named.goal;
    variables.push(named.name);
    indices.unshift(makeVariable(named.name));
  }
  return { goal, type: apply(head, [...parameters, ...indices]), variables };
}

/** A goal that an elimination leaves. It is a case if it binds something in the principle's sense. */
interface Outcome {
  readonly goal: Goal;
  readonly kinds: readonly ArgumentKind[] | undefined;
}

function openCases(outcomes: readonly Outcome[], names: Pattern | undefined, origin: Origin): Goal[] {
  const cases = outcomes.flatMap(({ kinds }) => (kinds ? [kinds.map((kind) => kind === "definition")] : []));
  const patterns = patternsByCase(names, cases);
  return outcomes.flatMap(({ goal, kinds }) => {
    const cleared = clearUnused(refreshGoal(goal), origin.vacancy.leaving);
    return kinds ? openCase(cleared, kinds, patterns.shift() ?? [], origin) : [cleared];
  });
}

/** Applies a principle whose predicate is to hold of the terms. */
function applyPrinciple(
  goal: Goal,
  given: Clause,
  shape: Principle,
  terms: readonly Term[],
  since: number,
  existentials: boolean,
): Outcome[] {
  const meta = given.premises[shape.predicate];
  let clause = given;
  if (given.valueOf(meta)) clause = clause.unify(clause.conclusion, goal.conclusion, "subtype");
  else {
    const binders = nameBinders(goal, exposeProducts(goal.context, clause.typeOfMeta(meta)).binders);
    const body = abstractConclusion(goal, terms);
    const predicate = lambdaOver(binders, body);
    if (body.range > 0) checkAbstraction(goal, predicate, terms);
    clause = clause.assign(meta, predicate);
  }
  const settled = settle(goal, clause, since, existentials);
  const kinds = settled.independentMetas().map((open) => shape.cases[settled.premises.indexOf(open)]);
  return proveByClause(settled)(goal).map((left, index) => ({ goal: left, kinds: kinds[index] }));
}

function usualPrinciple(goal: Goal, inductive: InductiveInfo): OpenTerm | undefined {
  const term = inductionPrinciple(goal, inductive);
  return term && { term, type: typeOf(goal, term), bindings: [], since: goal.workspace.freshNumber() };
}

const clauseOf = (goal: Goal, { term, type, bindings }: OpenTerm): Clause =>
  Clause.of(goal, term, type).bind(bindings, "dependent");

/** Eliminates variables that a principle takes side by side, such as the two numbers of a double induction. */
export function eliminateSeveral(
  start: Goal,
  variables: readonly string[],
  principle: OpenTerm,
  request: Elimination,
): Goal[] {
  const shape = readPrinciple(start, principle.term, principle.type);
  if (variables.length !== shape.arity)
    throw new Refusal(
      () => `Not the right number of induction arguments: ${showTerm(start, principle.term)} takes ${shape.arity}.`,
    );
  const vacancy = new Vacancy(start, undefined, variables, request.chosen);
  const goal = quantifyOver(start, namesOf(vacancy.dependents));
  const terms = variables.map((name) => makeVariable(name));
  const stated = clauseOf(goal, principle);
  const clause = bareSpine(stated.rawConclusion).args.reduce(
    (current, argument, index) => current.unify(argument, terms[index], "equal", { withTypes: true }),
    stated,
  );
  const { existentials } = request;
  const origin = { name: variables[variables.length - 1], typeName: shape.typeName, vacancy, below: [], existentials };
  return openCases(applyPrinciple(goal, clause, shape, terms, principle.since, existentials), request.names, origin);
}

/** Eliminates a hypothesis. In each case, the constructor's arguments take its place. */
export function eliminateVariable(start: Goal, name: string, request: Elimination): Goal[] {
  const { method, existentials } = request;
  const [subject, stated] = [makeVariable(name), hypothesis(start, name).type];
  const instance = instanceOf(start, stated);
  if (!instance && typeof method === "string") throw notInductive(start, subject, stated);
  const principle =
    typeof method !== "string"
      ? method
      : instance && method === "induction"
        ? usualPrinciple(start, instance.inductive)
        : undefined;
  const shape = principle && readPrinciple(start, principle.term, principle.type);
  if (principle && !shape?.endsInSubject) return eliminateSeveral(start, [name], principle, request);

  const indexCount = shape ? shape.arity - Number(shape.isDependent) : (instance?.indices.length ?? 0);
  const exposed = instance && (indexCount > 0 || typeof method === "string") ? instanceType(instance) : stated;
  if (bareSpine(exposed).args.length < indexCount)
    throw new Refusal(() => `The principle does not suit ${name}, whose type is ${showTerm(start, stated)}.`);
  const { goal: prepared, type, variables } = freeIndices(start, exposed, indexCount);
  const indices = indexCount === 0 ? [] : bareSpine(type).args.slice(-indexCount);
  const vacancy = new Vacancy(prepared, name, variables, request.chosen);
  const goal = quantifyOver(prepared, namesOf(vacancy.dependents));
  const typeName = shape ? shape.typeName : instance?.inductive.name;
  const origin = { name, typeName, vacancy, below: vacancy.survivorsBelow(name), existentials };
  if (principle && shape) {
    // The dependents may have raised the sort of the goal.
    const suited =
      instance && method === "induction" && goal !== prepared ? usualPrinciple(goal, instance.inductive) : undefined;
    const open = clauseOf(goal, suited ?? principle);
    const last = open.premises[open.premises.length - 1];
    const clause = open.unify(type, open.typeOfMeta(last), "subtype", { withTypes: true }).assign(last, subject);
    const terms = shape.isDependent ? [...indices, subject] : indices;
    return openCases(applyPrinciple(goal, clause, shape, terms, principle.since, existentials), request.names, origin);
  }
  if (!instance) throw notInductive(start, subject, stated);
  const kinds = casesOf(instance.inductive);
  const isReached = isWithinReachOfHole(goal, subject, [goal.conclusion, ...hypotheses(goal).map((each) => each.type)]);
  const outcomes = analyse(goal, subject, { ...instance, indices }, isReached).map((left, index) => ({
    goal: left,
    kinds: kinds[index],
  }));
  return openCases(outcomes, request.names, origin);
}
