import {
  addObject,
  type CommandDefinition,
  childAt,
  clear,
  defineObjectKind,
  defineSlot,
  elaboratePattern,
  expectName,
  expectNode,
  expectNumber,
  type Goal,
  hypothesis,
  idtac,
  instantiateTree,
  interpretTactic,
  matchPattern,
  type Pattern,
  type PolicyMark,
  policyMark,
  Refusal,
  resolveHints,
  sequence,
  showTerm,
  type Tactic,
  type Term,
  type Tree,
  tentatively,
  variableTree,
} from "@bantam/sdk";
import { closeByAssumption } from "../exact.ts";
import { hypothesisNames } from "../hypotheses.ts";
import { solveByHints, splitHypothesisAndSolve, type Search } from "./auto.ts";
import { HintSource } from "./hint-source.ts";
import { introAndSolve, runAndSolve, type Solver, solvingIfPossible } from "./search.ts";

/** A tactic to run on a hypothesis, or on a conclusion, of a certain shape. In it, `$0` is the hypothesis. */
interface Destructor extends PolicyMark {
  readonly name: string;
  readonly target: "conclusion" | "hypothesis" | "discardable hypothesis";
  readonly pattern: Pattern;
  readonly priority: number;
  readonly tactic: Tree;
}

/** The highest priority first. */
const destructors = defineSlot<readonly Destructor[]>("destructors", []);

export const destructorKind = defineObjectKind<Destructor>({
  name: "destructor",
  open: (workspace, added) =>
    workspace.update(destructors, (known) =>
      [added, ...known.filter(({ name }) => name !== added.name)].sort((a, b) => b.priority - a.priority),
    ),
});

function targetOf(location: string): Destructor["target"] {
  if (location === "CONCL") return "conclusion";
  return location === "DiscardableHYP" ? "discardable hypothesis" : "hypothesis";
}

export const destructorCommand: CommandDefinition = {
  name: "HintDestruct",
  run(workspace, node) {
    const quoted = (index: number): Tree => childAt(expectNode(childAt(node, index), "AST"), 0);
    addObject(workspace, destructorKind, {
      name: expectName(childAt(node, 0)),
      target: targetOf(expectNode(quoted(1)).name),
      pattern: elaboratePattern(workspace.scope(), childAt(node, 2)),
      priority: expectNumber(childAt(node, 3)),
      tactic: childAt(expectNode(quoted(4), "ASTACT"), 0),
      ...policyMark(workspace.state),
    });
  },
};

/** Runs the first destructor that works on a hypothesis, or on the conclusion if no name is given. */
export function destruct(name?: string, discard = false): Tactic {
  return (goal) => {
    const subject = name === undefined ? goal.conclusion : hypothesis(goal, name).type;
    for (const destructor of goal.workspace.get(destructors)) {
      const { target, pattern, tactic } = destructor;
      const metas = (target === "conclusion") === (name === undefined) ? matchPattern(pattern, subject) : undefined;
      if (!metas) continue;
      const body = instantiateTree(tactic, new Map([["$0", variableTree(name ?? "_")]]));
      const run = interpretTactic(body, { metas, mark: destructor });
      const tidy = name !== undefined && discard && target === "discardable hypothesis" ? clear([name]) : idtac;
      const subgoals = tentatively(goal, () => sequence(run, tidy)(goal));
      if (subgoals) return subgoals;
    }
    throw new Refusal(() => `No destructor declared by HintDestruct applies to ${showTerm(goal, subject)}.`);
  };
}

function destructAndSolve(goal: Goal, solve: Solver): boolean {
  return [undefined, ...hypothesisNames(goal).reverse()].some((name) => runAndSolve(goal, destruct(name), solve));
}

function solveByDestructors(goal: Goal, depth: number): boolean {
  return (
    depth > 0 &&
    (closeByAssumption(goal) ||
      introAndSolve(goal, (inner) => solveByDestructors(inner, depth)) ||
      destructAndSolve(goal, (subgoal) => solveByDestructors(subgoal, depth - 1)))
  );
}

/** `AutoTDB`: a search whose only hints are the destructors. */
export function autoByDestructors(depth: number): Tactic {
  return solvingIfPossible((goal) => solveByDestructors(goal, depth));
}

export interface SuperAutoOptions {
  readonly depth: number;
  readonly lemmas: readonly Term[];
  readonly splitsConjunctions: boolean;
  readonly usesDestructors: boolean;
}

/** `Auto` with further lemmas, which when the hints fail may split hypotheses and run destructors. */
export function superAuto({ depth, lemmas, splitsConjunctions, usesDestructors }: SuperAutoOptions): Tactic {
  const late = (goal: Goal, search: Search): boolean => {
    const solve: Solver = (subgoal) => solveByHints(subgoal, search);
    return (
      (splitsConjunctions && splitHypothesisAndSolve(goal, solve)) || (usesDestructors && destructAndSolve(goal, solve))
    );
  };
  return solvingIfPossible((goal) => {
    const added = lemmas.flatMap((lemma) => resolveHints(goal, showTerm(goal, lemma), lemma));
    return solveByHints(goal, { source: HintSource.of(goal, []).with(() => added), depth, late });
  });
}
