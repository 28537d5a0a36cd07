import {
  checkedType,
  bareSpine,
  branch,
  changeConclusion,
  clear,
  equalTerms,
  findInductive,
  freshName,
  type Goal,
  hnf,
  makeBound,
  makeProduct,
  makeVariable,
  orElse,
  Refusal,
  roles,
  type Scope,
  sequence,
  showTerm,
  stripCasts,
  type Tactic,
  type Term,
} from "@bantam/sdk";
import { applyTheorem } from "../apply.ts";
import { auto, trivial } from "../auto/auto.ts";
import { left, right } from "../constructor.ts";
import { cutFormula } from "../cut.ts";
import { caseAnalysis, elim, elimType } from "../elimination.ts";
import { reflexivity } from "../equivalence.ts";
import { hypothesisNames, onLastHypothesis } from "../hypotheses.ts";
import { intro, introLike, intros } from "../intro.ts";
import { discriminate, onNegatedEquation } from "./discriminate.ts";
import { eq, readEquation, statementOf } from "./equations.ts";
import { injection } from "./injection.ts";
import { rewrite } from "./rewrite.ts";
import { normalTypeOf } from "../typing.ts";

/** `{a=b}+{~a=b}` */
function decision(scope: Scope, type: Term, a: Term, b: Term): Term {
  const equal = statementOf(scope, { equality: eq, type, left: a, right: b });
  const different = roles.logic.not.term(scope, equal);
  return roles.data.sumbool.term(scope, equal, different);
}

/** `(x,y:type){x=y}+{~x=y}` */
function decidability(goal: Goal, type: Term): Term {
  const name = (base: string): string => freshName(base, hypothesisNames(goal));
  return makeProduct(name("x"), type, makeProduct(name("y"), type, decision(goal, type, makeBound(1), makeBound(0))));
}

/** Uses the last hypothesis, and clears it. */
function consumeLast(use: (hypothesis: Term) => Tactic): Tactic {
  return onLastHypothesis((name) => sequence(use(makeVariable(name)), clear([name])));
}

/** Two constructions differ if two of their arguments do. */
const refuteByArgument: Tactic = (goal) => {
  const unfoldNegation: Tactic = (negated) =>
    changeConclusion(hnf(negated, negated.conclusion), { check: false })(negated);
  const refute = (different: string): Tactic =>
    sequence(
      right(),
      unfoldNegation,
      introLike("absurd"),
      onLastHypothesis((equal) => sequence(applyTheorem(makeVariable(different)), injection(equal), trivial("all"))),
    );
  return sequence(introLike("diseq"), onLastHypothesis(refute))(goal);
};

/** Goes on with `whenEqual` once the arguments have been made the same. `Auto` tries to decide their equality. */
function compareArguments(a: Term, b: Term, whenEqual: Tactic): Tactic {
  const identify = consumeLast((lemma) => rewrite({ lemma, bindings: [], direction: "forward" }));
  return (goal) =>
    branch(elimType(decision(goal, normalTypeOf(goal, a), a, b)), [
      sequence(intro, identify, whenEqual),
      refuteByArgument,
      auto(),
    ])(goal);
}

function decideSameConstructor(parameterCount: number): Tactic {
  return (goal) => {
    const [statement] = bareSpine(goal.conclusion).args;
    const equation = statement && readEquation(goal, statement);
    if (!equation) throw new Refusal(() => `Cannot decide ${showTerm(goal, goal.conclusion)}.`);
    const argumentsOf = (side: Term): readonly Term[] => bareSpine(side).args.slice(parameterCount);
    const others = argumentsOf(equation.right);
    return argumentsOf(equation.left).reduceRight<Tactic>(
      (rest, argument, index) => compareArguments(argument, others[index] ?? argument, rest),
      sequence(left(), reflexivity),
    )(goal);
  };
}

/** Proves `(x,y:T){x=y}+{~x=y}` by induction on `x` and cases on `y`. */
export const decideEquality: Tactic = (goal) => {
  const conclusion = stripCasts(goal.conclusion);
  if (conclusion.kind !== "product" || !equalTerms(conclusion, decidability(goal, conclusion.domain)))
    throw new Refusal("Decide Equality needs a goal of the form (x,y:T){x=y}+{~x=y}.");
  const instance = findInductive(goal, conclusion.domain);
  if (!instance)
    throw new Refusal(
      () => `Cannot decide equality on ${showTerm(goal, conclusion.domain)}: it is not an inductive type.`,
    );
  return sequence(
    intro,
    consumeLast(elim),
    intros,
    consumeLast(caseAnalysis),
    intros,
    orElse(
      sequence(right(), onNegatedEquation(discriminate)),
      decideSameConstructor(instance.inductive.parameterCount),
    ),
  )(goal);
};

/** Proves that equality is decidable on the type of a term, and lets `Auto` use that. */
export function decideEqualityAt(term: Term): Tactic {
  return (goal) => {
    const statement = decidability(goal, normalTypeOf(goal, term));
    checkedType(goal, statement);
    return branch(cutFormula(statement), [auto(), decideEquality])(goal);
  };
}

/** Leaves `a=b->G` and `~a=b->G`. */
export function compare(a: Term, b: Term): Tactic {
  return (goal) => {
    const statement = decision(goal, normalTypeOf(goal, a), a, b);
    checkedType(goal, statement);
    return branch(cutFormula(statement), [sequence(intro, consumeLast(caseAnalysis)), decideEqualityAt(a)])(goal);
  };
}
