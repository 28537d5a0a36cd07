// `destruct`, `induction`, `case` and `elim`: from the user's terms to what is eliminated.
import {
  applyClause,
  arrow,
  instantiate,
  reduceToQuantifiedInductive,
  Clause,
  type Goal,
  hasMetas,
  headNormal,
  initialOf,
  lambdaOver,
  makeBound,
  newExistential,
  occursIn,
  predicateBinders,
  refreshGoal,
  roles,
  type Tactic,
  type Term,
} from "@bantam/sdk";
import { goalOfHole, type ClausePlace } from "@bantam/sdk/dialect";
import {
  eliminationClause,
  freshHypothesisName,
  inductionPrinciple,
  isSectionVariable,
  normalTypeOf,
} from "@bantam/tactics-core/parts";
import { checkAbstraction } from "../context/abstraction.ts";
import { define, remember } from "../context/definitions.ts";
import { clearUnused } from "../context/hypotheses.ts";
import { assumeConclusion, everywhere, fitToSubterm, type OpenTerm, settle, termsAt } from "../context/instances.ts";
import type { Naming } from "../context/pattern.ts";
import { abstractConclusion, analyseClause, clauseToEliminate, instanceOf, notInductive, splitBy } from "./analysis.ts";
import { type Elimination, eliminateSeveral, eliminateVariable, standIn } from "./elimination.ts";
import type { Subject } from "./subjects.ts";

export interface Request extends Omit<Elimination, "chosen"> {
  readonly equation: Naming | undefined;
  readonly places: readonly ClausePlace[] | undefined;
}

/** A hypothesis of the proof can leave the context, unless some of its occurrences are to stay. */
function canLeave(goal: Goal, { name, term }: Subject, { equation, places, existentials }: Request): boolean {
  if (name === undefined || equation || existentials || isSectionVariable(goal, name)) return false;
  if (!places) return true;
  const coversConclusion = places.some((place) => place.hypothesis === undefined) || !occursIn(term, goal.conclusion);
  return coversConclusion && places.every(({ occurrences }) => occurrences.length === 0);
}

function chosenIn(places: readonly ClausePlace[] | undefined): string[] | undefined {
  if (!places || places.some((place) => place.isImplied && place.hypothesis !== undefined)) return undefined;
  return places.flatMap((place) => place.hypothesis ?? []);
}

/** An equation mentions the whole term, so the proofs of its premises must be existentials. */
function withHolesForPremises(goal: Goal, clause: Clause): { term: Term; conditions: Goal[] } {
  const holes = clause
    .independentMetas()
    .map((meta) => ({ meta, hole: newExistential(goal, clause.typeOfMeta(meta)) }));
  const { term } = holes.reduce((current, { meta, hole }) => current.assign(meta, hole), clause);
  return { term, conditions: holes.map(({ hole }) => goalOfHole(goal, hole.id)) };
}

/** Makes a new variable of a term, in the places where it occurs. */
function nameSubject(
  stale: Goal,
  subject: Subject,
  request: Request,
): { main: Goal; name: string; conditions: Goal[] } {
  const { term, type, bindings, since } = subject;
  const takesAnyType = typeof request.method !== "string" && headNormal(stale, type).kind !== "product";
  const written = takesAnyType ? Clause.of(stale, term, type) : clauseToEliminate(stale, term, type, bindings);
  const places = request.places ?? everywhere(stale);
  const clause = settle(stale, fitToSubterm(stale, written, places), since, request.existentials);
  const goal = refreshGoal(stale);
  const taken = request.equation?.kind === "name" ? [request.equation.name] : [];
  const name = freshHypothesisName(goal, initialOf(goal, clause.conclusion), taken);
  const definition = { name, value: clause.term, type: clause.conclusion };
  if (request.equation) {
    const { term: value, conditions } = withHolesForPremises(goal, clause);
    return { main: remember(goal, { ...definition, value }, places, request.equation, "right"), name, conditions };
  }
  const { value } = definition;
  if (!hasMetas(value) && places.some((place) => termsAt(goal, place).some((whole) => occursIn(value, whole))))
    return { main: define(goal, definition, places), name, conditions: [] };
  const { main, conditions } = assumeConclusion(goal, name, clause);
  const usedUp =
    subject.name === undefined || request.existentials || isSectionVariable(goal, subject.name) ? [] : [subject.name];
  return {
    main: clearUnused(main, usedUp),
    name,
    conditions: conditions.map((condition) => clearUnused(condition, usedUp)),
  };
}

/** The premises of the term come before the cases of an analysis, and after those of an induction. */
export function eliminate(subject: Subject, request: Request): Tactic {
  return (goal) => {
    const isWhole = (): boolean =>
      instanceOf(goal, subject.type) !== undefined || headNormal(goal, subject.type).kind !== "product";
    if (subject.name !== undefined && canLeave(goal, subject, request) && isWhole())
      return eliminateVariable(goal, subject.name, { ...request, chosen: chosenIn(request.places) });
    const { main, name, conditions } = nameSubject(goal, subject, request);
    const cases = eliminateVariable(main, name, request);
    return request.method === "case" ? [...conditions, ...cases] : [...cases, ...conditions];
  };
}

/** `induction a, b using principle`. */
export function eliminateTogether(terms: readonly Term[], principle: OpenTerm, request: Request): Tactic {
  return (start) => {
    const variables: string[] = [];
    let goal = start;
    for (const term of terms) {
      const isFree = term.kind === "variable" && !isSectionVariable(goal, term.name) && !variables.includes(term.name);
      const named = isFree ? { goal, name: term.name } : standIn(goal, term);
      goal = named.goal;
      variables.push(named.name);
    }
    return eliminateSeveral(goal, variables, principle, { ...request, chosen: chosenIn(request.places) });
  };
}

/** `case`, which changes the conclusion alone. */
export function caseInConclusion({ term, type, bindings, since }: OpenTerm, existentials: boolean): Tactic {
  return (goal) => {
    const written = clauseToEliminate(goal, term, type, bindings);
    // The indices may tell what the term leaves open, as for `reflect (?x = ?y) (?x =? ?y)`.
    const parts = [written.term, ...(instanceOf(goal, written.conclusion)?.indices.toReversed() ?? [])];
    const conclusion = everywhere(goal).slice(-1);
    const fitted = parts.reduce((current, part) => fitToSubterm(goal, current, conclusion, part), written);
    const clause = settle(goal, fitted, since, existentials);
    const { conditions, cases } = analyseClause(refreshGoal(goal), clause);
    return [...conditions, ...cases];
  };
}

/** `elim`, by the given principle or the usual one. On a type that has none, it is `case`. */
export function eliminateInConclusion(written: OpenTerm, given: OpenTerm | undefined, existentials: boolean): Tactic {
  return (goal) => {
    const { term, bindings } = written;
    const stated = instantiate(goal, written.type);
    const found = reduceToQuantifiedInductive(goal, stated);
    const value = given?.term ?? (found && inductionPrinciple(goal, found.inductive));
    if (!value) return caseInConclusion(written, existentials)(goal);
    const principle = { value, type: normalTypeOf(goal, value) };
    const clause = eliminationClause(goal, { term, type: found?.type ?? stated }, principle, {
      subject: bindings,
      principle: given?.bindings,
    });
    return applyClause(clause, { elimination: true, existentials })(goal);
  };
}

/** `case_eq`: each case starts with an equation between the term and its constructor. */
export function caseWithEquation(term: Term, type: Term): Tactic {
  return (goal) => {
    const instance = instanceOf(goal, type);
    if (!instance) throw notInductive(goal, term, type);
    const terms = [...instance.indices, term];
    const equation = roles.equality.type.term(goal, type, term, makeBound(0));
    const motive = {
      binders: predicateBinders(goal, instance, true),
      body: arrow(equation, abstractConclusion(goal, terms)),
    };
    checkAbstraction(goal, lambdaOver(motive.binders, motive.body), terms);
    return splitBy(goal, term, instance, motive, [roles.equality.refl.term(goal, type, term)]);
  };
}
