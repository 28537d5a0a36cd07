import {
  abstractTerm,
  countProducts,
  declarationMentions,
  type Goal,
  type Hypothesis,
  hypotheses,
  hypothesis,
  introduce,
  makeLambda,
  makeVariable,
  mentionsVariable,
  normalBetaIota,
  occursBound,
  refreshGoal,
  Refusal,
  roles,
  showTerm,
  substitute,
  type Tactic,
  type Term,
  tentatively,
} from "@bantam/sdk";
import { newGoal, placeOf, proveFrom } from "@bantam/sdk/dialect";
import {
  abstractTuple,
  type Dependency,
  type Direction,
  type Equation,
  freshHypothesisName,
  introThen,
  isHypothesis,
  namesOf,
  suggestedName,
} from "@bantam/tactics-core/parts";
import { checkAbstraction } from "../context/abstraction.ts";
import {
  clearTogether,
  clearUnused,
  introAbove,
  introInPlace,
  quantifyOver,
  revertAll,
} from "../context/hypotheses.ts";
import { namesIn, type Pattern, patternsByCase, tooManyPatterns } from "../context/pattern.ts";
import { expectUnusedName, finish, introduceAll } from "../context/patterns.ts";
import { replaceSide } from "../context/subst.ts";
import { instanceOf } from "./analysis.ts";
import { equationOf, splitEquation } from "./consequences.ts";
import { casesWithEquations } from "./inversion-cases.ts";

export interface Inversion {
  /** Whether the equations between indices are only stated, or used, or used and cleared. */
  readonly treatment: "simple" | "full" | "clear";
  readonly dependency?: Dependency | undefined;
  readonly names?: Pattern | undefined;
}

/** Puts one side of an equation for the other in the conclusion, where it need not occur. */
export function rewriteConclusion(goal: Goal, equation: Equation, proof: Term, direction: Direction): Goal {
  const [from, to] = direction === "forward" ? [equation.left, equation.right] : [equation.right, equation.left];
  const isPair = roles.largePair.pair.match(goal, from, 4) !== undefined;
  const body = isPair ? abstractTuple(goal, from, goal.conclusion) : abstractTerm(from, goal.conclusion);
  if (!occursBound(body, 0)) return goal;
  const predicate = makeLambda("x", equation.type, body);
  checkAbstraction(goal, predicate, [from]);
  const rewritten = isPair ? componentsIn(goal, from, to) : substitute(body, [to]);
  const result = newGoal(goal, normalBetaIota(goal, rewritten ?? substitute(body, [to])));
  return proveFrom(goal, replaceSide(goal, equation, proof, direction, predicate, placeOf(result)), [
    { goal: result },
  ])[0];
}

/** The conclusion with the components of one dependent tuple in place of those of another. */
function componentsIn(goal: Goal, from: Term, to: Term): Term | undefined {
  const components = (tuple: Term): Term[] => {
    const halves = roles.largePair.pair.match(goal, tuple, 4)?.slice(2);
    return halves ? [halves[0], ...components(halves[1])] : [tuple];
  };
  const [olds, news] = [components(from), components(to)];
  if (olds.length !== news.length) return undefined;
  return substitute(
    olds.reduceRight((body, old) => abstractTerm(old, body), goal.conclusion),
    news,
  );
}

/** The names after `as` for one equation: one, or a list for the equations that it splits into. */
function equationNames(pattern: Pattern | undefined): readonly string[] {
  if (!pattern || (pattern.kind === "fresh" && pattern.base === undefined)) return [];
  if (pattern.kind === "name") return [pattern.name];
  const parts =
    pattern.kind === "tuple"
      ? pattern.parts
      : pattern.kind === "cases" && pattern.branches.length === 1
        ? pattern.branches[0]
        : [pattern];
  return parts.map((part) => {
    if (part.kind === "name") return part.name;
    throw new Refusal("An equation of an inversion takes a name, or a list of names, and no other pattern.");
  });
}

/** Uses up the equations that the conclusion of one case starts with. Each method gives `undefined` if the case is absurd. */
class EquationSolver {
  /** The first equation that stays in the context. */
  first: string | undefined;
  /** Arguments that could not give their name to their rewritten version. */
  readonly superseded: string[] = [];

  constructor(
    /** The constructor's arguments that are in the context. Of all hypotheses, only these are rewritten. */
    private readonly variables: readonly string[],
    private readonly keepsEquations: boolean,
    /** Given after `as`: the names that fresh ones avoid. */
    private readonly avoid: readonly string[] | undefined,
  ) {}

  solve(start: Goal, names: readonly string[]): Goal | undefined {
    const { goal, name } = this.introduce(start, names[0]);
    const { left, right } = equationOf(goal, name);
    if (left.kind === "variable" || right.kind === "variable") return this.substitute(goal, name);
    const outcome = tentatively(goal, () => ({ split: splitEquation(goal, name) }));
    if (!outcome) return this.keepsEquations ? goal : clearUnused(goal, [name]);
    if (!outcome.split) return undefined;
    // After `as`, the parts may take the name of the whole.
    let current = this.avoid ? clearTogether(outcome.split.goal, [name]) : outcome.split.goal;
    for (let part = 0; part < outcome.split.count; part++) {
      const introduced = this.introduce(current, names[part]);
      current = this.substitute(introduced.goal, introduced.name);
    }
    return this.avoid ? current : clearTogether(current, [name]);
  }

  private introduce(goal: Goal, given: string | undefined): { goal: Goal; name: string } {
    const name = given ?? freshHypothesisName(goal, suggestedName(goal), this.avoid);
    expectUnusedName(goal, name);
    return { goal: introduce(name)(goal)[0], name };
  }

  /** A variable on the left is replaced by the right side. In any other equation, the right side is replaced. */
  private substitute(goal: Goal, name: string): Goal {
    const equation = equationOf(goal, name);
    const direction = equation.left.kind === "variable" ? "forward" : "backward";
    const side = direction === "forward" ? equation.left : equation.right;
    const followers =
      side.kind === "variable"
        ? this.variables.filter((each) => declarationMentions(goal, side.name, hypothesis(goal, each)))
        : [];
    const rewrite = (): Goal =>
      followers.reduce(
        (current, follower) => this.reintroduce(current, follower),
        rewriteConclusion(quantifyOver(goal, followers), equation, makeVariable(name), direction),
      );
    const result = tentatively(goal, rewrite) ?? goal;
    if (!this.keepsEquations) return clearUnused(result, [name]);
    this.first ??= name;
    return result;
  }

  private reintroduce(goal: Goal, name: string): Goal {
    const result = introInPlace(goal, name);
    if (hypotheses(result).length > hypotheses(goal).length) this.superseded.unshift(name);
    return result;
  }
}

/**
 * Works on a case whose arguments have just been introduced. The premises, those arguments that nothing mentions, wait
 * in the conclusion while the equations are used, and then come back above them.
 */
function treatCase(
  start: Goal,
  args: readonly Hypothesis[],
  names: readonly (readonly string[])[],
  { treatment, names: given }: Inversion,
): Goal[] {
  const isMentioned = (name: string): boolean =>
    mentionsVariable(start, name, start.conclusion) || args.some((each) => declarationMentions(start, name, each));
  const premises = namesOf(args.filter(({ name, value }) => !value && !isMentioned(name)));
  if (names.length === 0 && treatment !== "simple")
    return [premises.reduce((goal, name) => introduce(name)(goal)[0], revertAll(start, premises))];
  let goal = start;
  const equations = names.map(([wanted]) => {
    const name = (treatment === "simple" ? wanted : undefined) ?? freshHypothesisName(goal, "H", names.flat());
    goal = introduce(name)(goal)[0];
    return name;
  });
  if (treatment === "simple") return [revertAll(goal, premises)];
  const variables = namesOf(args).filter((name) => !premises.includes(name));
  const solver = new EquationSolver(variables, treatment === "full", given && [...premises, ...names.flat()]);
  goal = revertAll(goal, [...equations, ...premises]);
  for (const parts of names) {
    const solved = solver.solve(goal, parts);
    if (!solved) return [];
    goal = solved;
  }
  for (const premise of premises)
    goal = introAbove(goal, given ? premise : freshHypothesisName(goal, premise), solver.first);
  return [clearUnused(goal, treatment === "clear" ? variables : solver.superseded)];
}

/** Leaves a goal for each constructor that may have proved the hypothesis. */
export function invert(name: string, request: Inversion): Tactic {
  return (goal) => {
    const { type } = hypothesis(goal, name);
    const instance = instanceOf(goal, type);
    if (!instance) throw new Refusal(() => `The type of ${name} is not inductive: it is ${showTerm(goal, type)}.`);
    const { constructors } = instance.inductive;
    const patterns = patternsByCase(
      request.names,
      constructors.map((each) => each.arguments.map(({ value }) => value !== undefined)),
    );
    const cases = casesWithEquations(
      goal,
      name,
      instance,
      request.dependency ?? "none",
      request.treatment !== "simple",
    );
    const left = cases.flatMap((stale, position) => {
      if (!stale) return [];
      const subgoal = refreshGoal(stale);
      const count = constructors[position].arguments.length;
      const given = patterns[position];
      if (given.length > count + instance.indices.length) throw tooManyPatterns(count + instance.indices.length);
      const names = instance.indices.map((_, index) => equationNames(given.at(count + index)));
      if (!request.names)
        return introThen(count, (args) => (opened) => treatCase(opened, args, names, request))(subgoal);
      const opened = introduceAll(
        { goal: subgoal, discarded: [] },
        given.slice(0, count),
        { avoid: namesIn(given), below: [] },
        count,
      );
      return opened.map(finish).flatMap((each) =>
        treatCase(
          each,
          hypotheses(each).filter((added) => !isHypothesis(goal, added.name)),
          names,
          request,
        ),
      );
    });
    return request.treatment === "clear" ? left.map((each) => clearUnused(each, [name])) : left;
  };
}

/** Lets an inversion act on hypotheses too, by passing them through the conclusion. */
export function including(names: readonly string[], inversion: Tactic): Tactic {
  return (goal) => {
    const ownProducts = countProducts(goal.conclusion);
    return inversion(quantifyOver(goal, names)).flatMap((left) => {
      const added = Math.max(0, countProducts(left.conclusion) - ownProducts - names.length);
      return introThen(added, () => (reached) => [names.reduce(introInPlace, reached)])(left);
    });
  };
}
