import {
  isClassType,
  metasOf,
  normalBetaIotaThroughout,
  openExistentials,
  resolveInstances,
  showTerm,
} from "@bantam/elaborator";
import { apply, hasMetas, makeCase, makeCast, spine, type Term } from "@bantam/kernel";
import { Refusal } from "@bantam/kernel/host";
import { type Goal, newGoal, type Tactic } from "../goals/goal.ts";
import { recordStep } from "../goals/journal.ts";
import { refine } from "../steps/refine.ts";
import type { Clause } from "./clause.ts";
import { usualLeeway } from "./leeway.ts";

/**
 * Writes out the type of each meta whose place does not tell it to `refine`: the head of an application, and the
 * scrutinee or the predicate of a case.
 */
function withCasts(clause: Clause, term: Term): Term {
  const checked = (part: Term): Term => withCasts(clause, part);
  const inferred = (part: Term): Term =>
    part.kind === "meta" ? makeCast(part, clause.typeOfMeta(part.id)) : checked(part);
  if (!hasMetas(term)) return term;
  if (term.kind === "application") return apply(inferred(term.head), term.args.map(checked));
  if (term.kind !== "case") return term;
  const { predicate, scrutinee, branches } = term;
  return makeCase({
    ...term,
    predicate: inferred(predicate),
    scrutinee: inferred(scrutinee),
    branches: branches.map(checked),
  });
}

function explainUnknowns(clause: Clause, unknown: readonly number[]): string {
  const { scope } = clause;
  const names = unknown.map(
    (meta) => clause.nameOf(meta) ?? `a term of type ${showTerm(scope, clause.typeOfMeta(meta))}`,
  );
  const lemma = showTerm(scope, spine(clause.term).head);
  const remedy = usualLeeway(scope) ? 'the "e" form of the tactic, such as eapply' : "EApply";
  return `The goal does not determine ${names.join(", ")} in ${lemma}. Give ${unknown.length > 1 ? "them" : "it"} after "with", or use ${remedy}.`;
}

/** Proves the goal by the clause's term. Its unsolved metas become the subgoals. */
export function refineClause(clause: Clause): Tactic {
  return (goal) =>
    goal.workspace.attempt(
      () => refine(withCasts(clause, clause.term))(goal),
      (refusal) => {
        throw new Refusal(() => {
          const unknown = clause.dependentMetas();
          return unknown.length === 0 ? refusal.message : explainUnknowns(clause, unknown);
        });
      },
    );
}

/** The clause with nothing unknown but subgoals. What else is unknown becomes an existential, or is refused. */
export function determined(clause: Clause, options: ApplicationOptions = {}): Clause {
  const unknown = clause.dependentMetas();
  if (unknown.length === 0) return clause;
  const filled = withInstances(clause, unknown);
  if (options.existentials) return (filled ?? clause).withExistentialsFor(unknown);
  if (filled && !unknown.some((meta) => isOpen(filled, meta))) return filled;
  throw new Refusal(() => explainUnknowns(clause, unknown));
}

function isOpen(clause: Clause, meta: number): boolean {
  const value = clause.valueOf(meta);
  return !value || clause.instantiate(value).kind === "existential";
}

/** The clause with an instance for each of these metas that is open and has a class as its type, if all have one. */
export function withInstances(clause: Clause, metas: readonly number[]): Clause | undefined {
  const { scope } = clause;
  const wanted = metas.filter((meta) => !clause.valueOf(meta) && isClassType(scope, clause.typeOfMeta(meta)));
  if (wanted.length === 0) return clause;
  const before = scope.workspace.state;
  const filled = clause.withExistentialsFor(wanted);
  const holes = wanted.flatMap((meta) => openExistentials(scope, filled.valueOf(meta) as Term).map(({ id }) => id));
  resolveInstances(scope, holes);
  if (!wanted.some((meta) => isOpen(filled, meta))) return filled;
  scope.workspace.state = before;
  return undefined;
}

/** Proves the goal by a term that is known to have its type. The metas of the term are the subgoals, left to right. */
export function refineTrusted(goal: Goal, term: Term, typeOfMeta: (meta: number) => Term): Goal[] {
  const metas = metasOf(term);
  const subgoals = metas.map((meta) => newGoal(goal, normalBetaIotaThroughout(goal, typeOfMeta(meta))));
  recordStep(
    goal,
    term,
    metas.map((meta, at) => ({ meta, goal: subgoals[at].id })),
  );
  return subgoals;
}

/** `refineClause` for a clause whose conclusion was unified with the goal with some leeway. Nothing is typed again. */
export function proveByClause(clause: Clause, options: ApplicationOptions = {}): Tactic {
  return (goal) => {
    const ready = hasMetas(clause.proof) ? determined(clause, options) : clause;
    return refineTrusted(goal, ready.proof, (meta) => ready.typeOfMeta(meta));
  };
}

export interface ApplicationOptions {
  /** Whether the predicate may ignore arguments that the goal does not mention. */
  readonly elimination?: boolean;
  /** Whether what the goal does not determine becomes an existential. */
  readonly existentials?: boolean;
}

/** The tactic `Apply` for a clause: it unifies the lemma's conclusion with the goal, and leaves its premises. */
export function applyClause(clause: Clause, options: ApplicationOptions = {}): Tactic {
  return (goal) => {
    const resolved = clause.resolve(goal, { elimination: options.elimination ?? false });
    if (usualLeeway(goal) && !options.elimination) return proveByClause(resolved, options)(goal);
    return refineClause(options.existentials ? resolved.withExistentials() : resolved)(goal);
  };
}
