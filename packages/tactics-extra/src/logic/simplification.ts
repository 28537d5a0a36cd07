// The reversible rules of `intuition`. Their order decides the names and the order of the hypotheses that scripts rely on.
import {
  apply,
  arrow,
  changeConclusion,
  changeHypothesis,
  normalBetaIota,
  clear,
  complete,
  constructorsOf,
  equalTerms,
  exact,
  type Goal,
  type Hypothesis,
  hypotheses,
  type InductiveInstance,
  isConvertible,
  lambdaOver,
  makeVariable,
  productOver,
  refreshGoal,
  roles,
  type Scope,
  sequence,
  type Tactic,
  type Term,
  telescopeArguments,
  tentatively,
  times,
} from "@bantam/sdk";
import { newGoal, placeOf, proveFrom } from "@bantam/sdk/dialect";
import { isUnit, readImplication, readInductive } from "@bantam/tactic-tauto/parts";
import { constructorTactic, elim, intro, introReducing } from "@bantam/tactics-core/parts";
import { analyse } from "../cases/analysis.ts";
import { strengthen } from "../context/hypotheses.ts";
import {
  type Connectives,
  readConnective,
  unfoldedNegation,
  unfoldedEquivalence,
  type Conditional,
  conditionalsOf,
  exposedFormula,
  isSum,
  isExistential,
} from "./connectives.ts";

const { logic } = roles;

/** Adds a hypothesis under the usual name. */
export function deduce(goal: Goal, statement: Term, proof: Term): Goal {
  return intro(strengthen(goal, arrow(statement, goal.conclusion), [proof]))[0];
}

/** Replaces a conditional by its conclusion, once `prove` has proved its premise. */
export function detach({ name, premise, conclusion }: Conditional, prove: Tactic): Tactic {
  return (goal) => {
    const [lemma, main] = [newGoal(goal, premise), newGoal(goal, arrow(conclusion, goal.conclusion))];
    proveFrom(goal, apply(placeOf(main), [apply(makeVariable(name), [placeOf(lemma)])]), [
      { goal: lemma },
      { goal: main },
    ]);
    const left = sequence(intro, clear([name]))(main);
    complete(prove)(lemma);
    return left;
  };
}

/** A statement with its proof. */
export interface Lemma {
  readonly statement: Term;
  readonly proof: Term;
}

/** Each constructor of a type, as a function of its arguments whose result goes through `use` and has type `conclusion`. */
export function byConstructors(
  scope: Scope,
  instance: InductiveInstance,
  conclusion: Term,
  use: (built: Term) => Term,
): Lemma[] {
  return constructorsOf(instance).map(({ constructor, parameters, binders }) => ({
    statement: productOver(
      binders.map((binder) => ({
        ...binder,
        type: binder.type.range > 0 ? normalBetaIota(scope, binder.type) : binder.type,
      })),
      conclusion,
    ),
    proof: lambdaOver(binders, use(apply(constructor, [...parameters, ...telescopeArguments(binders)]))),
  }));
}

export const firstConstructor: Tactic = (goal) => constructorTactic(1, [])(goal);

function introducePremises(start: Goal): Goal {
  let goal = start;
  while (readImplication(goal.conclusion) ?? unfoldedNegation(goal, goal.conclusion)) goal = introReducing(goal)[0];
  return goal;
}

function* exposures(goal: Goal, opensFunctions: boolean): Generator<Tactic> {
  const opened = (statement: Term): Term | undefined => {
    const exposed = exposedFormula(goal, statement);
    return exposed !== statement && (opensFunctions || exposed.kind !== "product") ? exposed : undefined;
  };
  const conclusion = opened(goal.conclusion);
  if (conclusion) yield changeConclusion(conclusion, { check: false });
  if (goal.conclusion.kind === "product") yield intro;
  for (const each of hypotheses(goal)) {
    // Behind a definition, a function whose premise is a connective is taken apart like any other.
    const parts = readImplication(exposedFormula(goal, each.type));
    const premise = parts && (opened(parts.premise) ?? parts.premise);
    const isCompound = premise && (premise !== parts.premise || (each.type.kind !== "product" && isSum(goal, premise)));
    const type = isCompound ? arrow(premise, parts.conclusion) : opened(each.type);
    if (type) yield changeHypothesis({ ...each, type }, { check: false });
  }
}

/**
 * Beyond propositional logic, quantified variables are introduced too, and connectives are looked for behind definitions.
 * A `search` also unfolds the hypotheses that are functions; the user sees none of its goals.
 */
export type Logic = "propositional" | "first-order" | "search";

export class Simplifier {
  /** The hypotheses that are known not to prove each premise. Conversion is costly, and each round would ask again. */
  private readonly strangers = new WeakMap<Term, Set<Term>>();

  constructor(
    private readonly connectives: Connectives,
    private readonly logic: Logic = "propositional",
  ) {}

  /** Takes a goal apart as far as no choice is needed. A step that fails does not apply. */
  simplify(start: Goal): Goal[] {
    const finished: Goal[] = [];
    const pending = [start];
    for (let next = pending.pop(); next; next = pending.pop()) {
      start.workspace.poll();
      const goal = this.logic === "propositional" ? introducePremises(refreshGoal(next)) : refreshGoal(next);
      let subgoals: readonly Goal[] | undefined;
      for (const step of this.logic === "propositional" ? this.propositionalSteps(goal) : this.firstOrderSteps(goal)) {
        subgoals = tentatively(goal, () => step(goal));
        if (subgoals) break;
      }
      if (subgoals) pending.push(...subgoals.toReversed());
      else finished.push(goal);
    }
    return finished;
  }

  private proves(goal: Goal, { type }: Hypothesis, premise: Term): boolean {
    if (equalTerms(type, premise)) return true;
    const strangers = this.strangers.get(premise) ?? new Set<Term>();
    if (strangers.has(type)) return false;
    if (isConvertible(goal.context, type, premise)) return true;
    this.strangers.set(premise, strangers.add(type));
    return false;
  }

  /** Introduces what takes the place of a hypothesis. In first-order logic, that may take its name too. */
  private succeed(name: string, count: number): Tactic {
    const steps = [times(count, intro), clear([name])];
    return sequence(...(this.logic === "propositional" ? steps : steps.reverse()));
  }

  private replace(name: string, lemmas: readonly Lemma[]): Tactic {
    return (goal) => {
      const statement = lemmas.reduceRight((rest, lemma) => arrow(lemma.statement, rest), goal.conclusion);
      return this.succeed(
        name,
        lemmas.length,
      )(
        strengthen(
          goal,
          statement,
          lemmas.map(({ proof }) => proof),
        ),
      );
    };
  }

  /** The parts of a proposition are called `H`. Those of a set have the names that its principle gives them. */
  private takeApart(name: string, instance: InductiveInstance): Tactic {
    const { family, constructors } = instance.inductive;
    const subject = makeVariable(name);
    const analysis: Tactic = (goal) =>
      (family === "Prop" ? undefined : tentatively(goal, () => elim(subject)(goal))) ??
      analyse(goal, subject, instance);
    return sequence(analysis, this.succeed(name, constructors[0].arguments.length));
  }

  private *opened(
    goal: Goal,
    wanted: "conjunction" | "disjunction",
    suits: (instance: InductiveInstance) => boolean = () => true,
  ): Generator<Tactic> {
    for (const { name, type } of this.inOrder(hypotheses(goal))) {
      const instance = readConnective(goal, type, wanted, this.connectives);
      if (instance && suits(instance)) yield this.takeApart(name, instance);
    }
  }

  /** `A /\ B -> C` gives `A -> B -> C`, and `A \/ B -> C` gives `A -> C` and `B -> C`. */
  private *curried(
    goal: Goal,
    conditionals: readonly Conditional[],
    wanted: "conjunction" | "equivalence" | "disjunction",
  ): Generator<Tactic> {
    for (const conditional of conditionals) {
      const premise = wanted === "equivalence" ? unfoldedEquivalence(goal, conditional.premise) : conditional.premise;
      const instance =
        premise && readConnective(goal, premise, wanted === "disjunction" ? wanted : "conjunction", this.connectives);
      const use = (built: Term): Term => apply(makeVariable(conditional.name), [built]);
      if (instance) yield this.replace(conditional.name, byConstructors(goal, instance, conditional.conclusion, use));
    }
  }

  /** `A -> C` beside `A` gives `C`, and so does `True -> C`. */
  private *detached(goal: Goal, conditionals: readonly Conditional[]): Generator<Tactic> {
    for (const fact of conditionals.length > 0 ? this.inOrder(hypotheses(goal)) : []) {
      for (const { name, premise, conclusion } of conditionals) {
        if (!this.proves(goal, fact, premise)) continue;
        yield this.replace(name, [
          { statement: conclusion, proof: apply(makeVariable(name), [makeVariable(fact.name)]) },
        ]);
      }
    }
    for (const conditional of conditionals) {
      const instance = readInductive(goal, conditional.premise);
      if (instance && isUnit(instance)) yield detach(conditional, firstConstructor);
    }
  }

  private *split(goal: Goal): Generator<Tactic> {
    const conclusion = unfoldedEquivalence(goal, goal.conclusion) ?? goal.conclusion;
    if (readConnective(goal, conclusion, "conjunction", this.connectives)) yield firstConstructor;
  }

  /** Propositional logic starts with the oldest hypothesis, and first-order logic with the newest. */
  private inOrder<Item>(items: readonly Item[]): readonly Item[] {
    return this.logic === "propositional" ? items : items.toReversed();
  }

  private *propositionalSteps(goal: Goal): Generator<Tactic> {
    yield* this.opened(goal, "conjunction");
    for (const unfold of [unfoldedEquivalence, unfoldedNegation]) {
      for (const each of hypotheses(goal)) {
        const type = unfold(goal, each.type);
        if (type) yield changeHypothesis({ ...each, type }, { check: false });
      }
    }
    yield* this.opened(goal, "disjunction");
    const conditionals = conditionalsOf(goal);
    yield* this.detached(goal, conditionals);
    for (const wanted of ["conjunction", "equivalence", "disjunction"] as const)
      yield* this.curried(goal, conditionals, wanted);
    yield* this.split(goal);
  }

  private *firstOrderSteps(goal: Goal): Generator<Tactic> {
    // A hypothesis that is the goal must be used before it is taken apart.
    const same = hypotheses(goal).find(({ type }) => equalTerms(type, goal.conclusion));
    if (same) yield exact(makeVariable(same.name));
    yield* exposures(goal, this.logic === "search");
    const conditionals = this.inOrder(conditionalsOf(goal));
    for (const { name, premise } of conditionals) if (logic.False.isPlayedBy(goal, premise)) yield clear([name]);
    yield* this.opened(goal, "conjunction", (instance) => !isExistential(instance));
    for (const wanted of ["conjunction", "disjunction"] as const) yield* this.curried(goal, conditionals, wanted);
    yield* this.opened(goal, "conjunction", isExistential);
    // A search draws its conclusions before it branches, so that the branches share them.
    if (this.logic === "search") yield* this.detached(goal, conditionals);
    yield* this.split(goal);
    yield* this.opened(goal, "disjunction");
    if (this.logic !== "search") yield* this.detached(goal, conditionals);
  }
}
