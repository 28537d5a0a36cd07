import {
  apply,
  arrow,
  changeConclusion,
  changeHypothesis,
  clear,
  complete,
  defineRoles,
  defineSlot,
  sortFamilyOf,
  equalTerms,
  exact,
  fail,
  first,
  type Goal,
  hypotheses,
  makeBound,
  makeLambda,
  makeVariable,
  onGoals,
  onlyGoal,
  Refusal,
  roles,
  sequence,
  type Tactic,
  type Term,
  tentatively,
  unfold,
} from "@bantam/sdk";
import { newGoal, placeOf, proveFrom } from "@bantam/sdk/dialect";
import {
  explainFailure,
  findDerivation,
  isEmpty,
  isUnit,
  mayConsumeSectionVariable,
  proofTerm,
  readImplication,
  readInductive,
  readSequent,
} from "@bantam/tactic-tauto/parts";
import { assumption, constructorTactic, intro, intros } from "@bantam/tactics-core/parts";
import { analyse } from "../cases/analysis.ts";
import { type Conditional, conditionalsOf, type Connectives, readConnective } from "./connectives.ts";
import { deduce, detach, firstConstructor, Simplifier } from "./simplification.ts";

export const unfoldsNegations = defineSlot("intuition unfolds negations", true);

/** `unfold not in *`. */
function unfoldNegations(goal: Goal): Goal {
  const negation = roles.logic.not.find(goal);
  if (negation?.kind !== "constant" || !goal.workspace.get(unfoldsNegations)) return goal;
  const unfolded = (term: Term): Term => unfold(goal, negation, term);
  const changes = hypotheses(goal).flatMap((each) => {
    const changed = { name: each.name, type: unfolded(each.type), value: each.value && unfolded(each.value) };
    const isSame =
      equalTerms(changed.type, each.type) && (!changed.value || equalTerms(changed.value, each.value ?? changed.value));
    return isSame ? [] : changeHypothesis(changed, { check: false });
  });
  return onlyGoal(sequence(...changes, changeConclusion(unfolded(goal.conclusion), { check: false }))(goal));
}

/** The steps that prove a goal that is trivial, has an absurd hypothesis, or is assumed. */
export function* axioms(goal: Goal): Generator<Tactic> {
  const target = readInductive(goal, goal.conclusion);
  if (target && isUnit(target)) yield firstConstructor;
  for (const { name, type } of hypotheses(goal)) {
    const instance = readInductive(goal, type);
    if (instance && isEmpty(instance)) yield (same) => analyse(same, makeVariable(name), instance);
  }
  yield assumption;
}

/** Proves a propositional tautology at once, unless the steps would leave their mark on a section's variables. */
export const decide: Tactic = (start) => {
  const goal = onlyGoal(intros(start));
  const sequent = readSequent(goal, "not and iff");
  const derivation = findDerivation(sequent, goal.workspace.poll);
  if (!derivation || mayConsumeSectionVariable(goal, sequent))
    throw new Refusal("The goal is not plainly a tautology.");
  return exact(proofTerm(goal, sequent.assumptions, derivation))(goal);
};

/** Takes a goal apart by the rules of Dyckhoff's calculus, and gives `solver` the pieces that those do not prove. */
function byRules(solver: Tactic, connectives: Connectives): Tactic {
  const simplifier = new Simplifier(connectives);
  const search: Tactic = (goal) => onGoals(simplifier.simplify(goal), finish);

  /** To prove `A -> B`, all that is needed of `(A -> B) -> C` is `B -> C`. */
  const proveInner =
    ({ name, conclusion }: Conditional, inner: { premise: Term; conclusion: Term }): Tactic =>
    (goal) => {
      const weaker = makeLambda(
        "b",
        inner.conclusion,
        apply(makeVariable(name), [makeLambda(undefined, inner.premise, makeBound(1))]),
      );
      return sequence(clear([name]), intro, search)(deduce(goal, arrow(inner.conclusion, conclusion), weaker));
    };

  function* attempts(goal: Goal): Generator<Tactic> {
    yield* axioms(goal);
    for (const conditional of conditionalsOf(goal)) {
      const [negated] = roles.logic.not.match(goal, conditional.premise, 1) ?? [];
      const inner = negated
        ? { premise: negated, conclusion: roles.logic.False.term(goal) }
        : readImplication(conditional.premise);
      if (!inner) continue;
      const premise = arrow(inner.premise, inner.conclusion);
      yield sequence(detach({ ...conditional, premise }, proveInner(conditional, inner)), search);
    }
    const choice = readConnective(goal, goal.conclusion, "disjunction", connectives);
    for (const side of choice?.inductive.constructors.keys() ?? [])
      yield complete(sequence(constructorTactic(side + 1, []), search));
    if (goal.conclusion.kind === "product") yield sequence(intro, search);
  }

  function finish(goal: Goal): readonly Goal[] {
    for (const attempt of attempts(goal)) {
      const subgoals = tentatively(goal, () => attempt(goal));
      if (subgoals) return subgoals;
    }
    return solver(goal.conclusion.kind === "product" ? goal : unfoldNegations(goal));
  }
  return search;
}

export function intuition(solver: Tactic, connectives: Connectives = "binary"): Tactic {
  return first(decide, byRules(solver, connectives));
}

const classical = defineRoles("classical", { byContradiction: "Coq.Logic.Classical_Prop.NNPP" });

/** Leaves the double negation of the goal, if the classical axiom is loaded. */
const byContradiction: Tactic = (goal) => {
  const { conclusion } = goal;
  if (!classical.byContradiction.find(goal) || sortFamilyOf(goal, conclusion) !== "Prop")
    throw new Refusal("The logic is not classical.");
  const negated = newGoal(goal, roles.logic.not.term(goal, roles.logic.not.term(goal, conclusion)));
  return proveFrom(goal, classical.byContradiction.term(goal, conclusion, placeOf(negated)), [{ goal: negated }]);
};

export function tauto(connectives: Connectives): Tactic {
  const prove = intuition(fail("The goal is left unproved."), connectives);
  return first(prove, sequence(byContradiction, prove), (goal) => {
    throw new Refusal(() => explainFailure(onlyGoal(intros(goal)), "not and iff"));
  });
}
