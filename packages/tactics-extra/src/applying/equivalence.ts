// `reflexivity`, `symmetry` and `transitivity`, for equality and for every relation that is declared to have the law.
import {
  apply,
  changeConclusion,
  exact,
  exposeProducts,
  type Goal,
  headBetaIota,
  headNormal,
  hypothesis,
  lambdaOver,
  makeMeta,
  makeVariable,
  onlyGoal,
  productOver,
  Refusal,
  type Scope,
  sequence,
  showTerm,
  splitProducts,
  type Tactic,
  type Term,
  telescopeArguments,
  under,
  unifyTerms,
} from "@bantam/sdk";
import { declareExistential, refineTrusted } from "@bantam/sdk/dialect";
import * as core from "@bantam/tactics-core/parts";
import { instanceOf, type Related, readRelated, relationRoles } from "../rewriting/relations.ts";
import { restate } from "./apply-in.ts";
import { isUnitOrEquation } from "./contradiction.ts";

type Law = "Reflexive" | "Symmetric" | "Transitive";

const LAWS_OF_EQUALITY = { Reflexive: "refl", Symmetric: "sym", Transitive: "trans" } as const;

/** A relation with the proof of a law, which takes the terms and then the premises. */
interface Lawful extends Related {
  readonly law: Term;
}

function lawOfEquality(scope: Scope, statement: Term, law: Law): Lawful | undefined {
  const equation = core.readEquation(scope, statement);
  if (!equation) return undefined;
  const { equality, type, left, right } = equation;
  const relation = equality.type.term(scope, type);
  return { carrier: type, relation, left, right, law: equality[LAWS_OF_EQUALITY[law]].term(scope, type) };
}

/** A declared relation is taken as it is written. Only if it has no such law is it unfolded to an equation. */
function findLaw(scope: Scope, written: Term, law: Law): Lawful | undefined {
  const statement = headBetaIota(scope, written);
  const equation = lawOfEquality(scope, statement, law);
  if (equation) return equation;
  const related = readRelated(scope, statement);
  const instance = related && instanceOf(scope, relationRoles[law], related.carrier, related.relation);
  return instance ? { ...related, law: instance } : lawOfEquality(scope, headNormal(scope, statement), law);
}

function lawless(scope: Scope, statement: Term, law: Law): Refusal {
  return new Refusal(() => {
    const relation = readRelated(scope, statement)?.relation;
    if (!relation) return `${showTerm(scope, statement)} is neither an equation nor a relation between two terms.`;
    const advice = relationRoles[law].find(scope) ? "" : " The instances for <-> come with Require Import Setoid.";
    return `The relation ${showTerm(scope, relation)} is not a declared ${law.toLowerCase()} relation.${advice}`;
  });
}

/** `otherwise` serves the inductive types that are defined like equality. */
function byLaw(law: Law, use: (goal: Goal, found: Lawful) => readonly Goal[], otherwise: Tactic | undefined): Tactic {
  return (quantified) => {
    const goal = onlyGoal(core.intros(quantified));
    const found = findLaw(goal, goal.conclusion, law);
    if (found) return use(goal, found);
    const reduced = headNormal(goal, goal.conclusion);
    if (!otherwise || !isUnitOrEquation(goal, reduced)) throw lawless(goal, goal.conclusion, law);
    return sequence(changeConclusion(reduced, { check: false }), otherwise)(goal);
  };
}

function leaving(goal: Goal, partial: Term, premises: readonly Term[]): Goal[] {
  const metas = premises.map(() => goal.workspace.freshNumber());
  return refineTrusted(goal, apply(partial, metas.map(makeMeta)), (meta) => premises[metas.indexOf(meta)]);
}

export const reflexivity: Tactic = byLaw(
  "Reflexive",
  (goal, { law, left, right }) => {
    unifyTerms(goal, right, left);
    return exact(apply(law, [right]))(goal);
  },
  core.constructorTactic(1),
);

export const symmetry: Tactic = byLaw(
  "Symmetric",
  (goal, { law, relation, left, right }) => leaving(goal, apply(law, [right, left]), [apply(relation, [right, left])]),
  core.symmetry,
);

/** Without a term, the middle one is an existential. `read` gets the type that it must have. */
export function transitivity(read?: (goal: Goal, type?: Term) => Term): Tactic {
  const use = (goal: Goal, { law, carrier, relation, left, right }: Lawful): Goal[] => {
    const middle =
      read?.(goal, carrier) ?? declareExistential(goal.workspace, { context: goal.context, type: carrier, name: "y" });
    const premises = [apply(relation, [left, middle]), apply(relation, [middle, right])];
    return leaving(goal, apply(law, [left, middle, right]), premises);
  };
  return byLaw("Transitive", use, read && ((goal) => core.transitivity(read(goal))(goal)));
}

/** Swaps the sides of the relation that a hypothesis ends in. */
export function symmetryIn(name: string): Tactic {
  return (goal) => {
    const { type } = hypothesis(goal, name);
    for (const { binders, body } of [splitProducts(type), exposeProducts(goal.context, type)]) {
      const found = findLaw(under(goal, binders), body, "Symmetric");
      if (!found) continue;
      const { law, relation, left, right } = found;
      const proof = apply(law, [left, right, apply(makeVariable(name), telescopeArguments(binders))]);
      const swapped = productOver(binders, apply(relation, [right, left]));
      return restate(name, { proof: lambdaOver(binders, proof), type: swapped })(goal);
    }
    throw lawless(goal, type, "Symmetric");
  };
}
