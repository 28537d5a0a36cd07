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
import { conditionalsOf, exposedFormula, readConnective } from "./connectives.ts";
import { byConstructors, type Lemma, deduce, detach, Simplifier } from "./simplification.ts";

/** How many goals a search may look at before it gives up. */
const EFFORT = 400;

/** The constructor of a goal such as `exists x, P x`, as a lemma `forall x, P x -> goal`. */
function waysToBuild(goal: Goal): Lemma[] {
  const instance = readConnective(goal, goal.conclusion, "conjunction", "any");
  return instance ? byConstructors(goal, instance, goal.conclusion, (built) => built) : [];
}

interface Instance extends Lemma {
  /** The number of variables that it gives a value. */
  readonly cost: number;
}

/**
 * One search. A `generous` one adds all instances at once, in as many rounds as its budget says, and never takes one
 * back. The other kind picks them one by one, and a branch may give values to only so many variables.
 */
class Search {
  effort = EFFORT;
  hasInstantiated = false;
  private readonly simplifier = new Simplifier("any", "search");

  constructor(
    private readonly solver: Tactic,
    private readonly isGenerous: boolean,
  ) {}

  /** Proves a goal, or fails. `added` are the instances that its branch has had already. */
  deeper(budget: number, added: readonly Term[]): Tactic {
    return (goal) => onGoals(this.simplifier.simplify(goal), this.prove(budget, added));
  }

  private prove(budget: number, added: readonly Term[]): Tactic {
    const assuming =
      (instances: readonly Instance[], cost: number): Tactic =>
      (goal) => {
        this.hasInstantiated = true;
        const richer = instances.reduce((current, { statement, proof }) => deduce(current, statement, proof), goal);
        return first(
          decide,
          this.deeper(budget - cost, [...added, ...instances.map(({ statement }) => statement)]),
        )(richer);
      };
    return (goal) => {
      if (this.effort-- < 0) throw new Refusal("The search has grown too large.");
      const attempts = [...axioms(goal), decide, complete(this.solver)];
      if (tentatively(goal, () => first(...attempts)(goal))) return [];
      const instances = budget > 0 ? this.newInstances(goal, added, this.isGenerous ? Infinity : budget) : [];
      const choices = this.choices(goal, this.deeper(budget, added));
      if (this.isGenerous) return (instances.length > 0 ? assuming(instances, 1) : first(...choices))(goal);
      return first(...choices, ...instances.map((each) => assuming([each], each.cost)))(goal);
    };
  }

  /** An instance gives values to at `most` so many leading variables. The solver may find the others. */
  private newInstances(goal: Goal, added: readonly Term[], most: number): Instance[] {
    const instantiator = new Instantiator(goal);
    const own = hypotheses(goal).map(({ name, type }) => ({ statement: type, proof: makeVariable(name) }));
    const found: Instance[] = [];
    for (const { statement, proof } of [...own, ...waysToBuild(goal)]) {
      for (const values of instantiator.instancesOf(statement).map((all) => all.slice(0, most))) {
        const instance = normalBetaIota(goal, instantiateProducts(statement, values));
        const isKnown = [...added, ...found.map((each) => each.statement)].some((other) => equalTerms(other, instance));
        if (!isKnown) found.push({ statement: instance, proof: apply(proof, values), cost: values.length });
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
    // Scripts count on the goals that lie beyond the depth. So a proof is dropped if there plainly is none within it.
    const search: Tactic = (goal) => {
      const richer = lemmas.reduce((current, { statement, proof }) => deduce(current, statement, proof), goal);
      const [generous, sparing] = [new Search(solver, true), new Search(solver, false)];
      const { state } = goal.workspace;
      generous.deeper(depth, [])(richer);
      if (!generous.hasInstantiated) return [];
      const proved = goal.workspace.state;
      goal.workspace.state = state;
      if (tentatively(goal, () => sparing.deeper(depth, [])(richer))) return [];
      if (sparing.effort >= 0) throw new Refusal("The proof lies beyond the depth of the search.");
      goal.workspace.state = proved;
      return [];
    };
    return onGoals(new Simplifier("any", "first-order").simplify(start), first(search, solver));
  };
}
