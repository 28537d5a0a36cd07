// Lemmas as a script gives them: with bindings, and with holes that the tactic is to fill.
import {
  type Binding,
  type Clause,
  type Goal,
  hasMetas,
  PROP,
  hasExistentials,
  hypotheses,
  openExistentials,
  type Scope,
  type Tactic,
  type Term,
} from "@bantam/sdk";
import {
  existentialDeclaration,
  existentialTable,
  metasBoundBy,
  type Phrase,
  resolveInstances,
  settlePostponed,
  unsolvedHole,
} from "@bantam/sdk/dialect";

export interface Lemma {
  readonly term: Term;
  readonly bindings: readonly Binding[];
}

/** Instances of classes are looked for only once unification has told which are needed. It may also tell a predicate. */
export const WITH_HOLES = { allowHoles: true, classes: false, postpones: true } as const;

/** Reads `(WITH term bindings)`. */
export function readLemma(phrase: Phrase, goal: Goal): Lemma {
  return { term: phrase.at(0).term(goal, WITH_HOLES), bindings: phrase.at(1).bindings(goal, WITH_HOLES) };
}

/** Reads `(BINDINGS …)` for a clause. Each term is typed against what the clause expects of it, once it fits the goal. */
export function readBindingsFor(clause: Clause, phrase: Phrase, goal: Goal | undefined): Binding[] {
  const items = phrase.lazyBindings();
  const withTerm = (label: string | number | undefined, term: Term): Binding => {
    if (label === undefined) return { kind: "positional", term };
    return typeof label === "string" ? { kind: "named", name: label, term } : { kind: "numbered", index: label, term };
  };
  const metas = metasBoundBy(
    clause,
    items.map(({ label }) => withTerm(label, PROP)),
    "missing",
  );
  const informed = (goal && clause.tryResolve(goal)) ?? clause;
  return items.map(({ label, value }, at) => {
    const type = informed.typeOfMeta(metas[at]);
    return withTerm(label, value.term(clause.scope, { ...WITH_HOLES, expected: hasMetas(type) ? undefined : type }));
  });
}

export const termsOf = ({ term, bindings }: Lemma): Term[] => [term, ...bindings.map((binding) => binding.term)];

/** The open existentials of some terms, by their numbers. */
export function holesOf(goal: Scope, terms: readonly Term[]): number[] {
  return terms.filter(hasExistentials).flatMap((term) => openExistentials(goal, term).map(({ id }) => id));
}

/**
 * Reads a lemma and uses it. Unless `mayStay`, each of its holes must be filled by then, or have become part of an
 * existential that the goal had before.
 */
export function withLemma(read: (goal: Goal) => Lemma, mayStay: boolean, use: (lemma: Lemma) => Tactic): Tactic {
  return (goal) => {
    const before = goal.workspace.get(existentialTable);
    const lemma = read(goal);
    const subgoals = use(lemma)(goal);
    if (goal.workspace.get(existentialTable).constraints.length > 0) settlePostponed(goal, before);
    const unfilled = (): number[] => holesOf(goal, termsOf(lemma)).filter((id) => !before.declarations.has(id));
    if (unfilled().length === 0) return subgoals;
    resolveInstances(goal, unfilled());
    if (mayStay) return subgoals;
    const adopted = new Set(holesOf(goal, [goal.conclusion, ...hypotheses(goal).map(({ type }) => type)]));
    const stuck = unfilled().find((id) => !adopted.has(id));
    if (stuck === undefined) return subgoals;
    const { context, role, type, span } = existentialDeclaration(goal, stuck);
    throw unsolvedHole({ workspace: goal.workspace, context }, role, type, span);
  };
}
