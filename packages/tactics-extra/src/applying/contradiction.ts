import {
  apply,
  areApart,
  freshMeta,
  type Goal,
  headNormal,
  hypotheses,
  isSubtype,
  makeVariable,
  occursBound,
  onlyGoal,
  optionally,
  Refusal,
  refine,
  sequence,
  showTerm,
  type Tactic,
  type Term,
  tentatively,
  thenLast,
  reduceToQuantifiedInductive,
  lift,
} from "@bantam/sdk";
import {
  assumption,
  caseAnalysis,
  constructorTactic,
  elimType,
  inductiveAtHead,
  intros,
  isEmptyType,
  normalTypeOf,
} from "@bantam/tactics-core/parts";
import type { Lemma } from "./lemmas.ts";

export { exFalso as exfalso } from "@bantam/tactics-core/parts";

/** For a type that reduces to `A -> E` with an empty `E`, these two. */
function asNegation(goal: Goal, type: Term): { denied: Term; empty: Term } | undefined {
  const product = headNormal(goal, type);
  if (product.kind !== "product" || occursBound(product.body, 0)) return undefined;
  const empty = headNormal(goal, lift(product.body, -1));
  return isEmptyType(goal, empty) ? { denied: product.domain, empty } : undefined;
}

function proofAmongHypotheses(goal: Goal, statement: Term): Term | undefined {
  const { context } = goal;
  const found = hypotheses(goal).findLast(
    ({ type }) => !areApart(context, type, statement) && isSubtype(context, type, statement),
  );
  return found && makeVariable(found.name);
}

/** Whether the type has one constructor, which takes nothing: `True`, an equation. */
export function isUnitOrEquation(goal: Goal, type: Term): boolean {
  const constructors = inductiveAtHead(goal, type)?.constructors ?? [];
  return constructors.length === 1 && constructors[0].argumentCount === 0;
}

function refuteBy(goal: Goal, name: string, type: Term): readonly Goal[] | undefined {
  if (isEmptyType(goal, headNormal(goal, type))) return caseAnalysis(makeVariable(name))(goal);
  const negation = asNegation(goal, type);
  if (!negation) return undefined;
  const deny = (proof: Term): Tactic =>
    thenLast(elimType(negation.empty, "case"), refine(apply(makeVariable(name), [proof])));
  const proof = proofAmongHypotheses(goal, negation.denied);
  if (proof) return deny(proof)(goal);
  if (!isUnitOrEquation(goal, headNormal(goal, negation.denied))) return undefined;
  return tentatively(goal, () => sequence(deny(freshMeta(goal)), constructorTactic(1))(goal));
}

/** Closes the goal by a hypothesis that is empty, or that denies another one or something trivial. */
export const contradiction: Tactic = (quantified) => {
  const goal = onlyGoal(intros(quantified));
  for (const { name, type } of hypotheses(goal).toReversed()) if (refuteBy(goal, name, type)) return [];
  throw new Refusal("No such contradiction: no hypothesis is false, or is the negation of another.");
};

/** A lemma that ends in an empty type leaves its premises. Any other must be denied by a hypothesis. */
export function contradictionBy({ term, bindings }: Lemma): Tactic {
  return (goal) => {
    const type = normalTypeOf(goal, term);
    const reduced = reduceToQuantifiedInductive(goal, type);
    if (reduced?.inductive.constructors.length === 0)
      return sequence(caseAnalysis(term, bindings), optionally(assumption))(goal);
    const denial = hypotheses(goal).findLast((each) => {
      const denied = asNegation(goal, each.type)?.denied;
      return denied !== undefined && isSubtype(goal.context, type, denied);
    });
    if (denial) return caseAnalysis(apply(makeVariable(denial.name), [term]))(goal);
    throw new Refusal(() => `Not a contradiction: no hypothesis denies ${showTerm(goal, type)}.`);
  };
}
