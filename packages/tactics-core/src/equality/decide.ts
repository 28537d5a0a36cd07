import {
  apply,
  bareSpine,
  branch,
  checkedType,
  clear,
  equalTerms,
  findInductive,
  freshMeta,
  type Goal,
  makeBound,
  makeConstructor,
  makeProduct,
  makeVariable,
  Refusal,
  refine,
  roles,
  type Scope,
  sequence,
  showTerm,
  splitAssumptions,
  type Tactic,
  type Term,
} from "@bantam/sdk";
import { auto } from "../auto/auto.ts";
import { cutFormula } from "../cut.ts";
import { caseAnalysis, elim, elimType } from "../elimination.ts";
import { reflexivity } from "../equivalence.ts";
import { assumption } from "../exact.ts";
import { onLastHypothesis, unusedName } from "../hypotheses.ts";
import { intro, intros, introThen } from "../intro.ts";
import { normalTypeOf } from "../typing.ts";
import { discriminate, onNegatedEquation } from "./discriminate.ts";
import { eq, expectEquation } from "./equations.ts";
import { injection } from "./injection.ts";
import { rewrite } from "./rewrite.ts";

/** `{a=b}+{~a=b}`. */
function decision(scope: Scope, type: Term, a: Term, b: Term): Term {
  const equation = eq.type.term(scope, type, a, b);
  return roles.data.sumbool.term(scope, equation, roles.logic.not.term(scope, equation));
}

/** `(x,y:T){x=y}+{~x=y}`. */
function decidability(goal: Goal, type: Term): Term {
  const body = decision(goal, type, makeBound(1), makeBound(0));
  return makeProduct(unusedName(goal, "x"), type, makeProduct(unusedName(goal, "y"), type, body));
}

/** Takes one side of the decision that is the goal. */
function answer(verdict: "equal" | "different"): Tactic {
  return (goal) => {
    const choice = makeConstructor(roles.data.sumbool.inductive(goal).name, verdict === "equal" ? 0 : 1);
    return refine(apply(choice, [...bareSpine(goal.conclusion).args, freshMeta(goal)]))(goal);
  };
}

/** Uses the last hypothesis, and drops it. */
function spendLast(use: (hypothesis: Term) => Tactic): Tactic {
  return onLastHypothesis((name) => sequence(use(makeVariable(name)), clear([name])));
}

const substituteEqual = sequence(
  intro,
  spendLast((lemma) => rewrite({ lemma, bindings: [], direction: "forward" })),
);

/** Two terms differ if two of their arguments do, since constructors are injective. */
const concludeDifferent = introThen(1, ([differ]) => (goal) => {
  const contradict = refine(apply(makeVariable(differ.name), [freshMeta(goal)]));
  return sequence(answer("different"), onNegatedEquation(injection), intros, contradict, assumption)(goal);
});

/** Compares the arguments of one constructor from left to right. `Auto` gets each of these smaller decisions. */
function compareArguments(ours: readonly Term[], theirs: readonly Term[]): Tactic {
  return (goal) => {
    if (ours.length === 0) return sequence(answer("equal"), reflexivity)(goal);
    const firstPair = decision(goal, normalTypeOf(goal, ours[0]), ours[0], theirs[0]);
    const ifEqual = sequence(substituteEqual, compareArguments(ours.slice(1), theirs.slice(1)));
    return branch(elimType(firstPair), [ifEqual, concludeDifferent, auto()])(goal);
  };
}

/** Decides between two constructors that are applied to variables. */
function compareConstructions(parameterCount: number): Tactic {
  return (goal) => {
    const equation = expectEquation(goal, bareSpine(goal.conclusion).args[0]);
    const [ours, theirs] = [bareSpine(equation.left), bareSpine(equation.right)];
    if (!equalTerms(ours.head, theirs.head))
      return sequence(answer("different"), onNegatedEquation(discriminate))(goal);
    return compareArguments(ours.args.slice(parameterCount), theirs.args.slice(parameterCount))(goal);
  };
}

/** The type whose decidability the goal states. */
function typeToDecide(goal: Goal): Term {
  const { binders, body } = splitAssumptions(goal.conclusion);
  const [positive, negative] = roles.data.sumbool.match(goal, body, 2) ?? [];
  const [, a, b] = (positive && eq.type.match(goal, positive, 3)) ?? [];
  const isDecision = a && equalTerms(negative, roles.logic.not.term(goal, positive));
  if (binders.length === 2 && isDecision && equalTerms(a, makeBound(1)) && equalTerms(b, makeBound(0)))
    return binders[0].type;
  throw new Refusal("Decide Equality needs a goal of the form (x,y:T){x=y}+{~x=y}.");
}

/** By induction on the first term and by cases on the second. */
export const decideEquality: Tactic = (goal) => {
  const type = typeToDecide(goal);
  const instance = findInductive(goal, type);
  if (!instance)
    throw new Refusal(() => `Cannot decide equality on ${showTerm(goal, type)}: it is not an inductive type.`);
  const compareAll = compareConstructions(instance.inductive.parameterCount);
  return sequence(intro, spendLast(elim), intros, spendLast(caseAnalysis), intros, compareAll)(goal);
};

/** Proves that equality on the type of the term is decidable, and has `Auto` use that. */
export function decideEqualityAt(term: Term): Tactic {
  return (goal) => branch(cutFormula(decidability(goal, normalTypeOf(goal, term))), [auto(), decideEquality])(goal);
}

/** Leaves `a=b->G` and `~a=b->G`. */
export function compare(a: Term, b: Term): Tactic {
  return (goal) => {
    const alternative = decision(goal, normalTypeOf(goal, a), a, b);
    checkedType(goal, alternative);
    return branch(cutFormula(alternative), [sequence(intro, spendLast(caseAnalysis)), decideEqualityAt(a)])(goal);
  };
}
