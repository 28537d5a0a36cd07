import {
  applyClause,
  type Binding,
  buildCaseScheme,
  Clause,
  findEliminator,
  type Goal,
  type InductiveInfo,
  isRecursive,
  Refusal,
  tentatively,
  reduceToInductive,
  reduceToQuantifiedInductive,
  showTerm,
  sortFamilyOf,
  type Tactic,
  type Term,
} from "@bantam/sdk";
import { normalTypeOf } from "./typing.ts";

export type PrincipleKind = "induction" | "case" | "non-dependent case";

export interface Principle {
  readonly value: Term;
  readonly type: Term;
}

/** The principle that eliminates an inductive type into the sort of the goal. */
export function principleFor(goal: Goal, inductive: InductiveInfo, kind: PrincipleKind): Principle {
  const value = kind === "induction" ? inductionPrinciple(goal, inductive) : undefined;
  if (value) return { value, type: normalTypeOf(goal, value) };
  const sort = sortFamilyOf(goal, goal.conclusion);
  return buildCaseScheme(goal, inductive, sort, kind === "non-dependent case" ? false : undefined);
}

/** The declared principle of induction for the goal's sort. A record may have none, since case analysis serves as well. */
export function inductionPrinciple(goal: Goal, inductive: InductiveInfo): Term | undefined {
  const find = (): Term => findEliminator(goal, inductive, sortFamilyOf(goal, goal.conclusion));
  return inductive.coinductive || isRecursive(inductive) ? find() : tentatively(goal, find);
}

/** A term to eliminate. Its type is reduced so far that it shows the inductive type, perhaps under products. */
export interface Subject {
  readonly term: Term;
  readonly inductive: InductiveInfo;
  readonly type: Term;
}

export function subjectOf(goal: Goal, term: Term, type: Term = normalTypeOf(goal, term)): Subject {
  const found = reduceToQuantifiedInductive(goal, type);
  if (found) return { term, ...found };
  throw new Refusal(
    () => `${showTerm(goal, term)} has type ${showTerm(goal, type)}, which does not end in an inductive type.`,
  );
}

/** A principle takes what it eliminates last. */
function lastPremise(principle: Clause): number {
  const last = principle.premises.at(-1);
  if (last !== undefined) return last;
  throw new Refusal(() => `${showTerm(principle.scope, principle.term)} takes no argument, so it eliminates nothing.`);
}

/** The principle applied to the subject, with every other premise still open. */
export function eliminationClause(
  goal: Goal,
  subject: Pick<Subject, "term" | "type">,
  principle: Principle,
  bindings: { subject?: readonly Binding[]; principle?: readonly Binding[] } = {},
): Clause {
  const eliminated = Clause.of(goal, subject.term, subject.type).bind(bindings.subject ?? [], "dependent");
  const clause = Clause.of(goal, principle.value, principle.type).bind(bindings.principle ?? [], "dependent");
  return clause.chain(lastPremise(clause), eliminated);
}

export function applyElimination(clause: Clause): Tactic {
  return applyClause(clause, { elimination: true });
}

function eliminate(kind: PrincipleKind, term: Term, bindings: readonly Binding[]): Tactic {
  return (goal) => {
    const subject = subjectOf(goal, term);
    const principle = principleFor(goal, subject.inductive, kind);
    return applyElimination(eliminationClause(goal, subject, principle, { subject: bindings }))(goal);
  };
}

export function elim(term: Term, bindings: readonly Binding[] = []): Tactic {
  return eliminate("induction", term, bindings);
}

export function caseAnalysis(term: Term, bindings: readonly Binding[] = []): Tactic {
  return eliminate("case", term, bindings);
}

/** With a principle of the user's, the term's type need not be inductive. */
export function elimUsing(
  term: Term,
  bindings: readonly Binding[],
  principle: Term,
  principleBindings: readonly Binding[] = [],
): Tactic {
  return (goal) => {
    const stated = normalTypeOf(goal, term);
    const clause = eliminationClause(
      goal,
      { term, type: reduceToQuantifiedInductive(goal, stated)?.type ?? stated },
      { value: principle, type: normalTypeOf(goal, principle) },
      { subject: bindings, principle: principleBindings },
    );
    return applyElimination(clause)(goal);
  };
}

/** Eliminates an unknown proof of a type, which becomes a subgoal. */
export function elimType(type: Term, kind: PrincipleKind = "induction"): Tactic {
  return (goal) => {
    const found = reduceToInductive(goal, type);
    if (!found) throw new Refusal(() => `${showTerm(goal, type)} is not an inductive type.`);
    const principle = principleFor(goal, found.inductive, kind);
    const clause = Clause.of(goal, principle.value, principle.type);
    return applyElimination(clause.unify(found.type, clause.typeOfMeta(lastPremise(clause)), "subtype"))(goal);
  };
}
