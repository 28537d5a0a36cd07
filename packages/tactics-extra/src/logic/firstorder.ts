import {
  apply,
  clear,
  complete,
  equalTerms,
  first,
  type Goal,
  hypotheses,
  instantiateProducts,
  makeVariable,
  normalBetaIota,
  onGoals,
  Refusal,
  sequence,
  type Tactic,
  type Term,
  tentatively,
  typeOf,
} from "@bantam/sdk";
import { constructorTactic } from "@bantam/tactics-core/parts";
import { Instantiator } from "./instantiation.ts";
import { axioms, decide } from "./intuition.ts";
import {
  byConstructors,
  type Lemma,
  conditionalsOf,
  deduce,
  detach,
  exposedFormula,
  readConnective,
  Simplifier,
} from "./simplification.ts";

/** How many goals a search may look at before it gives up. */
const EFFORT = 400;

/** The constructor of a goal such as `exists x, P x`, as a lemma `forall x, P x -> goal`. */
function waysToBuild(goal: Goal): Lemma[] {
  const instance = readConnective(goal, goal.conclusion, "conjunction", "any");
  return instance ? byConstructors(goal, instance, goal.conclusion, (built) => built) : [];
}

/** One search. To add an instance of a hypothesis loses nothing, so it goes in rounds, and never takes one back. */
class Search {
  private readonly simplifier = new Simplifier("any", "search");
  private effort = EFFORT;

  constructor(private readonly solver: Tactic) {}

  deeper(rounds: number, added: readonly Term[]): Tactic {
    return (goal) => onGoals(this.simplifier.simplify(goal), this.prove(rounds, added));
  }

  /** Proves a simplified goal, or fails. `added` are the instances that its branch has had already. */
  private prove(rounds: number, added: readonly Term[]): Tactic {
    return (goal) => {
      if (this.effort-- < 0) throw new Refusal("The search has grown too large.");
      const attempts = [...axioms(goal), decide, complete(this.solver)];
      if (tentatively(goal, () => first(...attempts)(goal))) return [];
      const instances = rounds > 0 ? this.newInstances(goal, added) : [];
      const choices = this.choices(goal, this.deeper(rounds, added));
      if (instances.length === 0) return first(...choices)(goal);
      const richer = instances.reduce((current, { statement, proof }) => deduce(current, statement, proof), goal);
      return first(decide, this.deeper(rounds - 1, [...added, ...instances.map(({ statement }) => statement)]))(richer);
    };
  }

  private newInstances(goal: Goal, added: readonly Term[]): Lemma[] {
    const instantiator = new Instantiator(goal);
    const own = hypotheses(goal).map(({ name, type }) => ({ statement: type, proof: makeVariable(name) }));
    const found: Lemma[] = [];
    for (const { statement, proof } of [...own, ...waysToBuild(goal)]) {
      for (const values of instantiator.instancesOf(statement)) {
        const instance = normalBetaIota(goal, instantiateProducts(statement, values));
        const isKnown = [...added, ...found.map((each) => each.statement)].some((other) => equalTerms(other, instance));
        if (!isKnown) found.push({ statement: instance, proof: apply(proof, values) });
      }
    }
    return found;
  }

  /** The steps that may have to be taken back: to prove the premise of a hypothesis, and to pick a side of the goal. */
  private choices(goal: Goal, proceed: Tactic): Tactic[] {
    const sides = readConnective(goal, goal.conclusion, "disjunction", "any")?.inductive.constructors ?? [];
    const nested = conditionalsOf(goal).filter(({ premise }) => exposedFormula(goal, premise).kind === "product");
    return [
      ...nested.map((each) => sequence(detach(each, sequence(clear([each.name]), proceed)), proceed)),
      ...sides.map((_, side) => sequence(constructorTactic(side + 1, []), proceed)),
    ];
  }
}

/** Takes a goal apart, and proves what it can of the pieces by first-order reasoning. `solver` gets the others. */
export function firstorder(solver: Tactic, proofs: readonly Term[], depth: number): Tactic {
  return (start) => {
    const lemmas = proofs.map((proof) => ({ proof, statement: exposedFormula(start, typeOf(start, proof)) }));
    const search: Tactic = (goal) =>
      new Search(solver).deeper(
        depth,
        [],
      )(lemmas.reduce((current, { statement, proof }) => deduce(current, statement, proof), goal));
    return onGoals(new Simplifier("any", "first-order").simplify(start), first(search, solver));
  };
}
