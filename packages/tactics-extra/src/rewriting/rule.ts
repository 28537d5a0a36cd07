// What rewriting with an equation and with any other relation share: finding the instance of the lemma to use.
import {
  apply,
  Clause,
  equalTerms,
  type Goal,
  hypothesis,
  instantiate,
  makeVariable,
  Refusal,
  replaceMetas,
  type Scope,
  showTerm,
  spine,
  type Term,
} from "@bantam/sdk";
import {
  cutInPlace,
  LEEWAY,
  metasOf,
  newGoal,
  normalBetaIotaThroughout,
  placeOf,
  proveFrom,
  refineTrusted,
} from "@bantam/sdk/dialect";
import type { Rule } from "@bantam/tactics-core/parts";

export interface RewriteOptions {
  /** Whether what the instance does not determine becomes an existential. */
  readonly existentials?: boolean;
  /** The occurrences to rewrite, from 1; if negative, those to leave. By default, all. */
  readonly occurrences?: readonly number[];
  /** Whether every instance is rewritten, also under binders, and not only the copies of the first. */
  readonly entersBinders?: boolean;
  /** Whether the existentials of the goal must stay unsolved. */
  readonly isFrozen?: boolean;
}

/** The statement of a hypothesis, or the conclusion. */
export function statementAt(goal: Goal, place: string | undefined): Term {
  return instantiate(goal, place === undefined ? goal.conclusion : hypothesis(goal, place).type);
}

export function clauseOf(
  scope: Scope,
  { lemma, bindings }: Rule,
  statement: Term,
  { isFrozen }: RewriteOptions,
): Clause {
  return Clause.of(scope, lemma, statement)
    .bind(bindings, "dependent")
    .withLeeway({ ...LEEWAY.simple, isFrozen });
}

/** The side of the clause's conclusion that is replaced, and the one that replaces it. */
export function sidesOf(clause: Clause, { direction }: Rule): { from: Term; to: Term } {
  const [left, right] = spine(clause.conclusion).args.slice(-2);
  return direction === "forward" ? { from: left, to: right } : { from: right, to: left };
}

export const describePlace = (place: string | undefined): string => place ?? "the current goal";

export function noSubterm(goal: Goal, clause: Clause, side: Term, place: string | undefined): Refusal {
  return new Refusal(() => {
    const pattern = replaceMetas(side, (meta) => makeVariable(`?${clause.nameOf(meta) ?? "_"}`));
    return `Found no subterm matching "${showTerm(goal, pattern)}" in ${describePlace(place)}.`;
  });
}

export interface Instance {
  readonly clause: Clause;
  readonly subterm: Term;
  /** The statement without that subterm, if only its last argument is meant. */
  readonly property?: Term;
}

/** The last argument of the statement, if it is an instance of the side to replace. */
export function lastArgument(goal: Goal, clause: Clause, rule: Rule, place: string | undefined): Instance | undefined {
  const { head, args } = spine(statementAt(goal, place));
  const subterm = args.at(-1);
  const matched = subterm && clause.tryUnify(sidesOf(clause, rule).from, subterm, "equal");
  return matched && { clause: matched, subterm, property: apply(head, args.slice(0, -1)) };
}

/**
 * The first instance of the side to replace. The last argument of the statement comes first if `pattern` has set it
 * apart, or if the side is a mere variable.
 */
export function firstInstance(goal: Goal, clause: Clause, rule: Rule, place: string | undefined): Instance {
  const { from } = sidesOf(clause, rule);
  const { head, args } = spine(statementAt(goal, place));
  const isSetApart = head.kind === "lambda" && args.length === 1;
  const last = isSetApart || from.kind === "meta" ? lastArgument(goal, clause, rule, place) : undefined;
  if (last) return last;
  if (from.kind === "meta") throw noSubterm(goal, clause, from, place);
  return firstSubterm(goal, clause, rule, place);
}

/** The first instance from the outside in. A side that is a mere variable takes the first subterm of its type. */
export function firstSubterm(goal: Goal, clause: Clause, rule: Rule, place: string | undefined): Instance {
  const { from } = sidesOf(clause, rule);
  const ready = from.kind === "meta" ? clause.withExistentialsFor([from.id]) : clause;
  const found = ready.findInstance(ready.instantiate(from), statementAt(goal, place));
  if (found) return found;
  throw noSubterm(goal, clause, from, place);
}

/**
 * Puts a new statement in a place, and leaves that goal and then the metas of the proof. `carry` turns a proof of the
 * old hypothesis into one of the new, or a proof of the new conclusion into one of the old.
 */
export function conclude(
  goal: Goal,
  place: string | undefined,
  statement: Term,
  carry: (known: Term) => Term,
  typeOfMeta: (meta: number) => Term,
): Goal[] {
  if (equalTerms(statement, statementAt(goal, place)))
    throw new Refusal(`Rewriting leaves ${describePlace(place)} as it is.`);
  if (place !== undefined) {
    const { lemma, main } = cutInPlace(goal, place, statement);
    return [main, ...refineTrusted(lemma, carry(makeVariable(place)), typeOfMeta)];
  }
  const main = newGoal(goal, statement);
  const proof = carry(placeOf(main));
  const premises = metasOf(proof).filter((meta) => meta !== main.id);
  const subgoals = premises.map((meta) => newGoal(goal, normalBetaIotaThroughout(goal, typeOfMeta(meta))));
  const linked = replaceMetas(proof, (meta) =>
    meta === main.id ? undefined : placeOf(subgoals[premises.indexOf(meta)]),
  );
  return proveFrom(
    goal,
    linked,
    [main, ...subgoals].map((each) => ({ goal: each })),
  );
}
