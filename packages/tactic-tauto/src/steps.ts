// The rules of the calculus as steps on goals. Their order, and the tactics that they are made of, decide
// the names of the hypotheses that `Intuition` leaves.
import {
  apply,
  argument,
  arrow,
  branch,
  callTactic,
  changeConclusion,
  changeHypothesis,
  clear,
  complete,
  type Goal,
  hnf,
  hypotheses,
  type InductiveInstance,
  isConvertible,
  makeProduct,
  makeVariable,
  occursBound,
  onGoals,
  optionally,
  orElse,
  Refusal,
  repeat,
  type Scope,
  sequence,
  stripCasts,
  type Tactic,
  type Term,
  tentatively,
  times,
  typeOf,
  headNormal,
  unfold,
  equalTerms,
} from "@bantam/sdk";
import { isConjunction, isDisjunction, isEmpty, isUnit, readImplication, readInductive } from "./connectives.ts";
import { connectiveDefinitions, type Unfolding } from "./formulas.ts";

const noBindings = argument.bindings();
export const intro = callTactic("Intro");
const intros = callTactic("Intros");
const assumption = callTactic("Assumption");
const anyConstructor = callTactic("Constructor");
const split = callTactic("Split", noBindings);
const left = callTactic("Left", noBindings);
const right = callTactic("Right", noBindings);
const cut = (statement: Term): Tactic => callTactic("Cut", argument.term(statement));
const onHypothesis = (tactic: string, name: string): Tactic =>
  callTactic(tactic, argument.term(makeVariable(name)), noBindings);

/** A rule offers its instances in a goal, in the order in which they are tried. */
type Rule = (goal: Goal) => Iterable<Tactic>;

function firstInstance(...rules: readonly Rule[]): Tactic {
  return (goal) => {
    for (const rule of rules)
      for (const step of rule(goal)) {
        const goals = tentatively(goal, () => step(goal));
        if (goals) return goals;
      }
    throw new Refusal("No rule of propositional logic applies.");
  };
}

type Shape = (instance: InductiveInstance) => boolean;

function hasShape(scope: Scope, type: Term, shape: Shape): boolean {
  const instance = readInductive(scope, type);
  return instance !== undefined && shape(instance);
}

function forConclusion(shape: Shape, step: Tactic): Rule {
  return (goal) => (hasShape(goal, goal.conclusion, shape) ? [step] : []);
}

function forHypotheses(shape: Shape, step: (name: string, type: Term) => Tactic): Rule {
  return function* (goal) {
    for (const { name, type } of hypotheses(goal)) if (hasShape(goal, type, shape)) yield step(name, type);
  };
}

interface Implication {
  readonly name: string;
  readonly premise: Term;
  readonly conclusion: Term;
}

function forImplications(steps: (goal: Goal, implication: Implication) => Iterable<Tactic>): Rule {
  return function* (goal) {
    for (const { name, type } of hypotheses(goal)) {
      const implication = readImplication(type);
      if (implication) yield* steps(goal, { name, ...implication });
    }
  };
}

/** The rule for hypotheses `(connective A B)->C`, where `A` and `B` are types. */
function forCompoundPremises(shape: Shape, step: (implication: Implication, a: Term, b: Term) => Tactic): Rule {
  return forImplications((goal, implication) => {
    const instance = readInductive(goal, implication.premise);
    const [a, b] = instance && shape(instance) ? [...instance.parameters, ...instance.indices] : [];
    const isType = (term: Term): boolean => headNormal(goal, typeOf(goal, term)).kind === "sort";
    return a && b && isType(a) && isType(b) ? [step(implication, a, b)] : [];
  });
}

const introducePremises: Tactic = repeat((goal) => (readImplication(goal.conclusion) ? intro(goal) : [goal]));

/** Introduces the quantifiers in front of the first premise, then the premises up to the next quantifier. */
export const introduceStatement: Tactic = (goal) => {
  let count = 0;
  for (
    let rest = stripCasts(goal.conclusion);
    rest.kind === "product" || rest.kind === "let";
    rest = stripCasts(rest.body)
  ) {
    count++;
    if (!occursBound(rest.body, 0)) return sequence(times(count, intro), introducePremises)(goal);
  }
  return intros(goal);
};

function exposeAtoms(scope: Scope, type: Term): Term {
  const reduced = hnf(scope, type);
  const implication = readImplication(reduced);
  if (!implication || reduced.kind !== "product") return reduced;
  return makeProduct(reduced.name, exposeAtoms(scope, implication.premise), exposeAtoms(scope, implication.conclusion));
}

/** One run of a tactic, with what it has learnt about terms. */
export class Steps {
  private readonly unfolding: Unfolding;
  private readonly exposed = new Set<Term>();

  constructor(unfolding: Unfolding) {
    this.unfolding = unfolding;
  }

  /** Unfolds definitions in the conclusion and in every hypothesis. */
  readonly expose: Tactic = (goal) => {
    const conclusion = this.exposeTerm(goal, goal.conclusion);
    let goals = conclusion ? changeConclusion(conclusion, { check: false })(goal) : [goal];
    for (const hypothesis of hypotheses(goal)) {
      const term = this.exposeTerm(goal, hypothesis.value ?? hypothesis.type);
      const changed = term && (hypothesis.value ? { ...hypothesis, value: term } : { ...hypothesis, type: term });
      if (changed) goals = onGoals(goals, changeHypothesis(changed, { check: false }));
    }
    return goals;
  };

  /** Applies the rules that lose nothing, for as long as one applies. */
  simplify(): Tactic {
    const { expose } = this;
    const step = firstInstance(
      forHypotheses(isConjunction, (name) => sequence(onHypothesis("Elim", name), intro, intro, clear([name]), expose)),
      forHypotheses(isDisjunction, (name) => sequence(onHypothesis("Elim", name), intro, clear([name]), expose)),
      forImplications(modusPonens),
      forImplications((goal, implication) =>
        hasShape(goal, implication.premise, isUnit) ? [dropPremise(implication)] : [],
      ),
      forCompoundPremises(isConjunction, (implication, a, b) => curry(implication, a, b, expose)),
      forCompoundPremises(isDisjunction, (implication, a, b) => distribute(implication, a, b, expose)),
      forConclusion(isConjunction, sequence(split, expose)),
    );
    return sequence(introducePremises, repeat(sequence(step, introducePremises)));
  }

  /** The term with its definitions unfolded, or `undefined` if that changes nothing. */
  private exposeTerm(scope: Scope, term: Term): Term | undefined {
    if (this.exposed.has(term)) return undefined;
    const result =
      this.unfolding === "everything"
        ? exposeAtoms(scope, term)
        : connectiveDefinitions.reduce((rest, role) => unfold(scope, role.term(scope), rest), term);
    const changed = equalTerms(result, term) ? undefined : result;
    this.exposed.add(changed ?? term);
    return changed;
  }
}

function* modusPonens(goal: Goal, { name, premise }: Implication): Iterable<Tactic> {
  for (const other of hypotheses(goal)) {
    if (other.name === name || !isConvertible(goal.context, premise, other.type)) continue;
    const consequence = apply(makeVariable(name), [makeVariable(other.name)]);
    yield sequence(callTactic("Generalize", argument.term(consequence)), intro, clear([name]));
  }
}

/** Proves a statement that is a hypothesis with another premise. `finish` proves the hypothesis's own premise. */
function byApplying(name: string, ...finish: Tactic[]): Tactic {
  return complete(sequence(intros, onHypothesis("Apply", name), ...finish));
}

function dropPremise({ name, conclusion }: Implication): Tactic {
  return branch(cut(conclusion), [sequence(intro, clear([name])), byApplying(name, anyConstructor)]);
}

function curry({ name, conclusion }: Implication, a: Term, b: Term, expose: Tactic): Tactic {
  return branch(cut(arrow(a, arrow(b, conclusion))), [
    sequence(intro, clear([name]), expose),
    byApplying(name, optionally(split), assumption),
  ]);
}

function distribute({ name, conclusion }: Implication, a: Term, b: Term, expose: Tactic): Tactic {
  const assumeCase = (part: Term, side: Tactic, next: Tactic): Tactic =>
    branch(cut(arrow(part, conclusion)), [next, byApplying(name, optionally(side), assumption)]);
  return assumeCase(b, right, assumeCase(a, left, sequence(intros, clear([name]), expose)));
}

/** Closes a goal that is trivial, that is a hypothesis, or that has an absurd hypothesis. */
export const closeByAxiom: Tactic = firstInstance(
  forConclusion(isUnit, anyConstructor),
  forHypotheses(isEmpty, (_, type) => sequence(callTactic("ElimType", argument.term(type)), assumption)),
  () => [assumption],
);

/** Tries each rule that may lose a proof, with `next` to prove what it leaves. */
export function choose(next: Tactic): Tactic {
  const nested = forImplications((_, { name, premise, conclusion }) => {
    const inner = readImplication(premise);
    if (!inner) return [];
    const usePremise = branch(cut(conclusion), [sequence(intro, clear([name])), byApplying(name, assumption)]);
    const provePremise = branch(cut(premise), [sequence(intro, usePremise), clear([name])]);
    const weaken = branch(cut(arrow(inner.conclusion, conclusion)), [
      sequence(intro, provePremise),
      byApplying(name, optionally(intro), assumption),
    ]);
    return [sequence(weaken, next)];
  });
  const sides = forConclusion(isDisjunction, orElse(sequence(left, next), sequence(right, next)));
  return firstInstance(nested, sides, () => [sequence(intro, next)]);
}
