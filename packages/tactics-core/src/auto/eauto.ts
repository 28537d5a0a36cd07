import {
  type Goal,
  hasExistentials,
  hypotheses,
  makeVariable,
  Refusal,
  refreshGoal,
  type State,
  type Tactic,
  type Term,
  tentatively,
  type Workspace,
} from "@bantam/sdk";
import { eapply } from "../apply.ts";
import { closeByAssumption, exactUnifying } from "../exact.ts";
import { hypothesisNames } from "../hypotheses.ts";
import { intro } from "../intro.ts";
import { useHint } from "./auto.ts";
import { type DatabaseChoice, HintSource } from "./hint-source.ts";
import { introIfProduct, runAndSolve, solvingIfPossible } from "./search.ts";

interface OpenGoal {
  readonly goal: Goal;
  readonly source: HintSource;
}

/** A partial proof. Its goals share existential variables, so the search goes back over all of them together. */
interface Position {
  readonly state: State;
  readonly open: readonly OpenGoal[];
  /** How many more hints may leave subgoals, in the whole proof. */
  readonly budget: number;
}

/** Whether the way a goal is proved can matter to no other goal. */
function isIndependent(goal: Goal): boolean {
  return !hasExistentials(goal.conclusion) && !hypotheses(goal).some(({ type }) => hasExistentials(type));
}

type Move = () => readonly OpenGoal[] | undefined;

function assumptionMoves(goal: Goal, independent: boolean): Move[] {
  if (independent) return [() => (closeByAssumption(goal) ? [] : undefined)];
  return hypothesisNames(goal)
    .reverse()
    .map((name) => () => tentatively(goal, () => exactUnifying(makeVariable(name))(goal)) && []);
}

/** The positions one step on the first goal away: those with more budget first, then those with fewer goals. */
function successors(workspace: Workspace, { state, open, budget }: Position): Position[] {
  const [current, ...waiting] = open;
  if (!current || budget <= 0) return [];
  workspace.poll();
  workspace.state = state;
  const goal = refreshGoal(current.goal);
  const { source } = current;
  const independent = isIndependent(goal);
  const introMove: Move = () => {
    const inner = introIfProduct(goal);
    return inner && [{ goal: inner, source: source.withLastHypothesis(inner) }];
  };
  const hintMoves = source.candidates(goal).map(
    (hint): Move =>
      () =>
        useHint(goal, hint, source, "EAuto")?.map((subgoal) => ({ goal: subgoal, source })),
  );

  const positions: Position[] = [];
  const start = workspace.state;
  for (const move of [...assumptionMoves(goal, independent), introMove, ...hintMoves]) {
    workspace.state = start;
    const left = move();
    if (!left) continue;
    const cost = left.length === 0 || move === introMove ? 0 : 1;
    const position = { state: workspace.state, open: [...left, ...waiting], budget: budget - cost };
    if (independent && left.length === 0) return [position];
    positions.push(position);
  }
  return positions.sort((a, b) => b.budget - a.budget || a.open.length - b.open.length);
}

function isProof({ open }: Position): boolean {
  return open.length === 0;
}

function breadthFirst(workspace: Workspace, start: Position): Position | undefined {
  for (let level = [start]; level.length > 0; ) {
    const nextLevel: Position[] = [];
    for (const position of level) {
      const next = successors(workspace, position);
      const proof = next.find(isProof);
      if (proof) return proof;
      nextLevel.push(...next.filter(({ budget }) => budget > 0));
    }
    level = nextLevel;
  }
  return undefined;
}

function depthFirst(workspace: Workspace, start: Position): Position | undefined {
  const stack = [start];
  for (let position = stack.pop(); position; position = stack.pop()) {
    if (isProof(position)) return position;
    stack.push(...successors(workspace, position).reverse());
  }
  return undefined;
}

export function eauto(databases: DatabaseChoice, budget: number, order: "breadth" | "depth"): Tactic {
  return solvingIfPossible((goal) => {
    const { workspace } = goal;
    const start = { state: workspace.state, open: [{ goal, source: HintSource.of(goal, databases) }], budget };
    const proof = (order === "breadth" ? breadthFirst : depthFirst)(workspace, start);
    workspace.state = (proof ?? start).state;
    return proof !== undefined;
  });
}

function resolves(goal: Goal, lemmas: readonly Term[], depth: number): boolean {
  if (depth <= 0) return false;
  const assumed = hypothesisNames(goal).reverse().map(makeVariable);
  const steps = [intro, ...[...assumed, ...lemmas].map((term) => eapply(term)), ...assumed.map(exactUnifying)];
  return steps.some((step) => runAndSolve(goal, step, (subgoal) => resolves(subgoal, lemmas, depth - 1)));
}

export function prolog(lemmas: readonly Term[], depth: number): Tactic {
  return (goal) => {
    if (resolves(goal, lemmas, depth)) return [];
    throw new Refusal(`Prolog failed: the hypotheses and the given lemmas yield no proof of depth ${depth} or less.`);
  };
}
