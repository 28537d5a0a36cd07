import {
  branch,
  clear,
  countProducts,
  declarationMentions,
  findInductive,
  first,
  type Goal,
  hypotheses,
  type Hypothesis,
  hypothesis,
  makeVariable,
  mentionsVariable,
  optionally,
  refine,
  Refusal,
  sequence,
  showTerm,
  sortFamilyOf,
  type Tactic,
  type Term,
  times,
} from "@bantam/sdk";
import { eq, equationIn } from "../equality/equations.ts";
import { simplifyEquation } from "../equality/injection.ts";
import { substituteInConclusion } from "../equality/replace.ts";
import { bringHypotheses, quantify, revert } from "../generalize.ts";
import { namesOf, onLastHypothesis } from "../hypotheses.ts";
import { intro, introInPlaceOf, introLike, introReplacing, introThen } from "../intro.ts";
import { analyseWithEquations, type Dependency } from "./analysis.ts";

/** What becomes of the equations between a constructor's indices and those of the hypothesis. */
export type Treatment = "introduce" | "substitute" | "substitute and clear";

function clearIfUnused(names: Iterable<string>): Tactic {
  return sequence(...Array.from(names, (name) => optionally(clear([name]))));
}

/** Uses up the equations that the conclusion of one case starts with. An equation that cannot be used is passed over. */
class EquationSolver {
  /** Arguments that could not give their name to their rewritten version. */
  private readonly superseded = new Set<string>();

  constructor(
    /** The constructor's arguments that are in the context. Of all hypotheses, only these are rewritten. */
    private readonly variables: readonly string[],
    private readonly keepsEquations: boolean,
  ) {}

  solve(count: number): Tactic {
    return this.eachEquation(count, (name) => (goal) => {
      const { left, right } = equationIn(goal, name);
      if (left.kind === "variable" || right.kind === "variable") return this.substitute(name)(goal);
      const useParts = (parts: number): Tactic => this.eachEquation(parts, (part) => this.substitute(part));
      return sequence(simplifyEquation(name, useParts), clear([name]))(goal);
    });
  }

  /** Removes the arguments that the substitutions have made useless. */
  readonly tidy: Tactic = (goal) => clearIfUnused(this.keepsEquations ? this.superseded : this.variables)(goal);

  private eachEquation(count: number, use: (name: string) => Tactic): Tactic {
    const useLast = onLastHypothesis((name) =>
      sequence(optionally(use(name)), clearIfUnused(this.keepsEquations ? [] : [name])),
    );
    return times(count, sequence(intro, useLast));
  }

  /** A variable on the left is replaced by the right side. In any other equation, the right side is replaced. */
  private substitute(name: string): Tactic {
    return (goal) => {
      const equation = equationIn(goal, name);
      if (equation.equality === eq && sortFamilyOf(goal, goal.conclusion) === "Type") return [goal];
      const isForward = equation.left.kind === "variable";
      const followers = this.variablesOver(goal, isForward ? equation.left : equation.right);
      return sequence(
        quantify(followers),
        substituteInConclusion(equation, makeVariable(name), isForward ? "forward" : "backward"),
        ...followers.map((follower) => this.reintroduce(follower.name)),
      )(goal);
    };
  }

  /** The arguments whose type has to change when a side of an equation is replaced. */
  private variablesOver(goal: Goal, side: Term): Hypothesis[] {
    if (side.kind !== "variable") return [];
    return hypotheses(goal).filter(
      (each) => this.variables.includes(each.name) && declarationMentions(goal, side.name, each),
    );
  }

  private reintroduce(name: string): Tactic {
    return first(introReplacing(name), (goal) => {
      this.superseded.add(name);
      return introLike(name)(goal);
    });
  }
}

/**
 * Works on a case whose arguments and equations have just been introduced. The premises, those arguments that nothing
 * mentions, wait in the conclusion while the equations are used, and so does each equation until its turn.
 */
function treatCase(args: readonly Hypothesis[], equations: readonly Hypothesis[], treatment: Treatment): Tactic {
  return (goal) => {
    const added = [...args, ...equations];
    const isMentioned = (name: string): boolean =>
      mentionsVariable(goal, name, goal.conclusion) || added.some((each) => declarationMentions(goal, name, each));
    const premises = args.filter(({ name, value }) => !value && !isMentioned(name));
    if (treatment === "introduce") return revert(premises)(goal);
    const variables = namesOf(args.filter((each) => !premises.includes(each)));
    const solver = new EquationSolver(variables, treatment === "substitute");
    return sequence(
      revert([...equations, ...premises]),
      solver.solve(equations.length),
      times(premises.length, intro),
      solver.tidy,
    )(goal);
  };
}

/** Leaves a goal for each constructor that may have proved the hypothesis. */
export function invert(name: string, treatment: Treatment, dependency: Dependency = "none"): Tactic {
  return (goal) => {
    const { type } = hypothesis(goal, name);
    const instance = findInductive(goal, type);
    if (!instance) throw new Refusal(() => `Cannot invert ${name}: its type ${showTerm(goal, type)} is not inductive.`);
    const cases = instance.inductive.constructors.map(({ arguments: { length } }) =>
      introThen(length + instance.indices.length, (added) =>
        treatCase(added.slice(0, length), added.slice(length), treatment),
      ),
    );
    return sequence(
      branch(refine(analyseWithEquations(goal, name, instance, dependency)), cases),
      clearIfUnused(treatment === "substitute and clear" ? [name] : []),
    )(goal);
  };
}

/**
 * Lets an inversion act on hypotheses too, by passing them through the conclusion. They are taken to be the premises
 * just before its last `ownProducts` ones, and whatever the inversion leaves in front of them is introduced.
 */
export function including(names: readonly string[], inversion: Tactic, ownProducts: number): Tactic {
  const reachThem: Tactic = (goal) =>
    times(Math.max(0, countProducts(goal.conclusion) - ownProducts - names.length), intro)(goal);
  return sequence(bringHypotheses(names), inversion, reachThem, ...names.map(introInPlaceOf));
}
