import {
  apply,
  argument,
  arrow,
  branch,
  callTactic,
  clear,
  complete,
  type Goal,
  hypotheses,
  type InductiveInstance,
  isConvertible,
  makeVariable,
  occursBound,
  optionally,
  Refusal,
  repeat,
  sequence,
  stripCasts,
  type Tactic,
  tentatively,
  type Term,
  times,
} from "@bantam/sdk";
import { isConjunction, isDisjunction, isEmpty, isUnit, readImplication, readInductive } from "./connectives.ts";
import type { Exposure } from "./exposure.ts";

// Each rule is made of ordinary tactics, which choose the names. If one of them fails, the rule does not apply:
// so a hypothesis that cannot be cleared, or eliminated into the sort of the goal, stays whole.

export const intro = callTactic("Intro");
const intros = callTactic("Intros");
const assumption = callTactic("Assumption");
const anyConstructor = callTactic("Constructor");
const [split, left, right] = ["Split", "Left", "Right"].map((name) => callTactic(name, argument.bindings()));

const onTerm = (name: string, term: Term): Tactic => callTactic(name, argument.term(term));

/** A hypothesis, or the conclusion, with its main connective read once for all rules. */
interface Statement {
  readonly type: Term;
  readonly instance: InductiveInstance | undefined;
}
interface Fact extends Statement {
  readonly name: string;
}
interface Conditional {
  readonly name: string;
  readonly premise: Statement;
  readonly conclusion: Term;
}

function readStatement(goal: Goal, type: Term): Statement {
  return { type, instance: readInductive(goal, type) };
}

/** The hypotheses, oldest first, and those among them that are implications. */
function readHypotheses(goal: Goal): { facts: Fact[]; conditionals: Conditional[] } {
  const facts = hypotheses(goal).map(({ name, type }) => ({ name, ...readStatement(goal, type) }));
  const conditionals = facts.flatMap(({ name, type }) => {
    const parts = readImplication(type);
    return parts ? [{ name, premise: readStatement(goal, parts.premise), conclusion: parts.conclusion }] : [];
  });
  return { facts, conditionals };
}

/** The arguments of a statement, if it has the given shape. */
function operands({ instance }: Statement, hasShape: (instance: InductiveInstance) => boolean): Term[] | undefined {
  return instance && hasShape(instance) ? [...instance.parameters, ...instance.indices] : undefined;
}

/** Runs the first of a goal's candidate steps that works. They are made one at a time, as they are needed. */
function firstOf(candidates: (goal: Goal) => Iterable<Tactic>): Tactic {
  return (goal) => {
    for (const step of candidates(goal)) {
      const subgoals = tentatively(goal, () => step(goal));
      if (subgoals) return subgoals;
    }
    throw new Refusal("No rule of propositional logic applies.");
  };
}

/**
 * Cuts in `formula`, a consequence of a conditional, and goes on with `next`. To prove the formula, the conditional is
 * applied, and `reachPremise` leads from its premise to what has been assumed.
 */
function deduce({ name }: Conditional, formula: Term, reachPremise: Tactic, next: Tactic): Tactic {
  const use = callTactic("Apply", argument.term(makeVariable(name)), argument.bindings());
  return branch(onTerm("Cut", formula), [next, complete(sequence(intros, use, reachPremise))]);
}

const assumedAfter = (step: Tactic): Tactic => sequence(optionally(step), assumption);

function takeApart({ name }: Fact, partCount: number): Tactic {
  const eliminate = callTactic("Elim", argument.term(makeVariable(name)), argument.bindings());
  return sequence(eliminate, times(partCount, intro), clear([name]));
}

/** The steps that lose nothing. Their order decides the names and the order of the hypotheses that scripts rely on. */
function* reversibleSteps(goal: Goal, expose: Exposure): Generator<Tactic> {
  const unfolding = expose(goal);
  if (unfolding) yield unfolding;
  if (readImplication(goal.conclusion)) yield intro;

  const { facts, conditionals } = readHypotheses(goal);
  for (const fact of facts) if (operands(fact, isConjunction)) yield takeApart(fact, 2);
  for (const fact of facts) if (operands(fact, isDisjunction)) yield takeApart(fact, 1);

  // A->C beside A gives C.
  for (const { name, premise } of conditionals) {
    for (const fact of facts) {
      if (!isConvertible(goal.context, fact.type, premise.type)) continue;
      const proof = apply(makeVariable(name), [makeVariable(fact.name)]);
      yield sequence(onTerm("Generalize", proof), intro, clear([name]));
    }
  }
  // True->C gives C.
  for (const conditional of conditionals) {
    if (!operands(conditional.premise, isUnit)) continue;
    yield deduce(conditional, conditional.conclusion, anyConstructor, sequence(intro, clear([conditional.name])));
  }
  // A/\B->C gives A->B->C.
  for (const conditional of conditionals) {
    const parts = operands(conditional.premise, isConjunction);
    if (!parts) continue;
    const curried = parts.reduceRight((rest, part) => arrow(part, rest), conditional.conclusion);
    yield deduce(conditional, curried, assumedAfter(split), sequence(intro, clear([conditional.name])));
  }
  // A\/B->C gives A->C and B->C.
  for (const conditional of conditionals) {
    const cases = operands(conditional.premise, isDisjunction)?.map((part) => arrow(part, conditional.conclusion));
    if (!cases) continue;
    const withLeft = deduce(conditional, cases[0], assumedAfter(left), sequence(intros, clear([conditional.name])));
    yield deduce(conditional, cases[1], assumedAfter(right), withLeft);
  }

  if (operands(readStatement(goal, goal.conclusion), isConjunction)) yield split;
}

/** Takes a goal apart as far as no choice is needed. */
export function simplify(expose: Exposure): Tactic {
  return repeat(firstOf((goal) => reversibleSteps(goal, expose)));
}

/** Proves a goal that is trivial, has an absurd hypothesis, or is assumed. */
export const closeAtOnce: Tactic = firstOf(function* (goal) {
  if (operands(readStatement(goal, goal.conclusion), isUnit)) yield anyConstructor;
  for (const { type } of hypotheses(goal)) {
    if (operands(readStatement(goal, type), isEmpty)) yield sequence(onTerm("ElimType", type), assumption);
  }
  yield assumption;
});

/** Tries in turn the steps that a search may have to take back, until `finish` proves what one of them leaves. */
export function backtrack(finish: Tactic): Tactic {
  return firstOf(function* (goal) {
    // (A->B)->C gives B->C. With that A->B is to be proved, and then C may be assumed.
    for (const conditional of readHypotheses(goal).conditionals) {
      const { name, premise, conclusion } = conditional;
      const inner = readImplication(premise.type);
      if (!inner) continue;
      const proceed = sequence(clear([name]), finish);
      const useConclusion = deduce(conditional, conclusion, assumption, sequence(intro, proceed));
      const detach = branch(onTerm("Cut", premise.type), [sequence(intro, useConclusion), proceed]);
      yield deduce(conditional, arrow(inner.conclusion, conclusion), assumedAfter(intro), sequence(intro, detach));
    }
    const isChoice = operands(readStatement(goal, goal.conclusion), isDisjunction);
    for (const step of isChoice ? [left, right] : [intro]) yield sequence(step, finish);
  });
}

const introducePremises = repeat((goal) => (readImplication(goal.conclusion) ? intro(goal) : [goal]));

/** Introduces the quantifiers that a statement starts with, then its premises. A quantifier after a premise stays. */
export const introduceStatement: Tactic = (goal) => {
  let rest = stripCasts(goal.conclusion);
  for (let count = 1; rest.kind === "product" || rest.kind === "let"; count++) {
    if (!occursBound(rest.body, 0)) return sequence(times(count, intro), introducePremises)(goal);
    rest = stripCasts(rest.body);
  }
  return intros(goal);
};
