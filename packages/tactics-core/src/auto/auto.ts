import {
  areApart,
  clear,
  type Goal,
  type Hint,
  type Hypothesis,
  hypotheses,
  makeVariable,
  sequence,
  splitProducts,
  type Tactic,
} from "@bantam/sdk";
import type { Leeway } from "@bantam/sdk/dialect";
import { isConjunction, isEmptyType } from "../connectives.ts";
import { caseAnalysis } from "../elimination.ts";
import { closeByAssumption, exactUnifying } from "../exact.ts";
import type { Failures } from "./failures.ts";
import { type DatabaseChoice, HintSource } from "./hint-source.ts";
import { type Mode, takeHint } from "./hint-step.ts";
import { introAndSolve, runAndSolve, type Solver, solvingIfPossible, stepAndSolve } from "./search.ts";

export const defaultDepth = 5;

const never: Solver = () => false;

/** The subgoals that a hint leaves. An immediate hint applies only if its own subgoals are trivial. */
export function useHint(
  goal: Goal,
  hint: Hint,
  source: HintSource,
  mode: Mode,
  leeway?: Leeway,
): readonly Goal[] | undefined {
  const step = (): readonly Goal[] | undefined => {
    const subgoals = takeHint(goal, hint.action, mode, leeway);
    if (subgoals) source.observer?.(goal, hint);
    return subgoals;
  };
  if (hint.action.kind !== "immediate") return step();
  const isTrivial: Solver = (subgoal) => solveTrivially(subgoal, source, mode);
  return stepAndSolve(goal, step, isTrivial) ? [] : undefined;
}

function closeByUnifiableAssumption(goal: Goal): boolean {
  return hypotheses(goal)
    .toReversed()
    .some(
      ({ name, type }) =>
        !areApart(goal.context, type, goal.conclusion) && runAndSolve(goal, exactUnifying(makeVariable(name)), never),
    );
}

function solveByAssumption(goal: Goal, source: HintSource, mode: Mode): boolean {
  const isSolved = mode === "Auto" ? closeByAssumption(goal) : closeByUnifiableAssumption(goal);
  if (isSolved) source.observer?.(goal, "assumption");
  return isSolved;
}

/** The hints for a goal that an introduction has led to. */
export function afterIntro(source: HintSource, inner: Goal): HintSource {
  source.observer?.(inner, "intro");
  return source.withLastHypothesis(inner);
}

export function solveTrivially(goal: Goal, source: HintSource, mode: Mode): boolean {
  return (
    solveByAssumption(goal, source, mode) ||
    introAndSolve(goal, (inner) => solveTrivially(inner, afterIntro(source, inner), mode)) ||
    source
      .candidates(goal)
      .some((hint) => hint.priority === 0 && stepAndSolve(goal, () => useHint(goal, hint, source, mode), never))
  );
}

export function trivial(databases: DatabaseChoice = [], mode: Mode = "Auto"): Tactic {
  return solvingIfPossible((goal) => solveTrivially(goal, HintSource.of(goal, databases), mode));
}

export interface Search {
  readonly source: HintSource;
  /** How many hints may be used on each path. Introductions are free. */
  readonly depth: number;
  /** If given, a goal that comes up again is not searched again. */
  readonly failures?: Failures | undefined;
  /** Further steps of a variant, tried before introduction. */
  readonly early?: ((goal: Goal, search: Search) => boolean) | undefined;
  /** Further steps of a variant, tried after the hints. */
  readonly late?: ((goal: Goal, search: Search) => boolean) | undefined;
}

/** Depth-first: an assumption, else an introduction, else each hint in order of cost. */
export function solveByHints(goal: Goal, search: Search): boolean {
  const { depth, failures } = search;
  if (depth <= 0 || failures?.has(goal, depth)) return false;
  const isSolved = searchAnew(goal, search);
  if (!isSolved) failures?.add(goal, depth);
  return isSolved;
}

function searchAnew(goal: Goal, search: Search): boolean {
  const { source, depth, failures, early, late } = search;
  if (solveByAssumption(goal, source, "Auto") || early?.(goal, search)) return true;
  const solveIntroduced: Solver = (inner) =>
    solveByHints(inner, { source: afterIntro(source, inner), depth, failures, early, late });
  if (introAndSolve(goal, solveIntroduced)) return true;
  const deeper = { source, depth: depth - 1, failures, early, late };
  const solveSubgoal: Solver = (subgoal) => solveByHints(subgoal, deeper);
  return (
    source
      .candidates(goal)
      .some((hint) => stepAndSolve(goal, () => useHint(goal, hint, source, "Auto"), solveSubgoal)) ||
    (late?.(goal, deeper) ?? false)
  );
}

export function auto(databases: DatabaseChoice = [], depth: number = defaultDepth): Tactic {
  return solvingIfPossible((goal) => solveByHints(goal, { source: HintSource.of(goal, databases), depth }));
}

/** Tries to go on after a case analysis on each hypothesis that ends in a conjunction. */
export function splitHypothesisAndSolve(goal: Goal, solve: Solver): boolean {
  const splits = ({ name, type }: Hypothesis): boolean =>
    isConjunction(goal, splitProducts(type).body) &&
    runAndSolve(goal, sequence(caseAnalysis(makeVariable(name)), clear([name])), solve);
  return hypotheses(goal).toReversed().some(splits);
}

/** `Auto Decomp` also refutes empty hypotheses and splits conjunctive ones, after which `depthAfterSplit` is left. */
export function autoDecomposing(depth: number, depthAfterSplit: number): Tactic {
  const early = (goal: Goal, search: Search): boolean =>
    hypotheses(goal).some(
      ({ name, type }) => isEmptyType(goal, type) && runAndSolve(goal, caseAnalysis(makeVariable(name)), never),
    ) || splitHypothesisAndSolve(goal, (subgoal) => solveByHints(subgoal, { ...search, depth: depthAfterSplit }));
  if (depthAfterSplit === 0) return auto([], depth);
  return solvingIfPossible((goal) => solveByHints(goal, { source: HintSource.of(goal, []), depth, early }));
}
