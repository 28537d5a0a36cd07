// `eauto`: a depth-first search over all the open goals together, since they share existentials.
import {
  type Goal,
  type Hint,
  type HintDatabase,
  hasExistentials,
  hypotheses,
  makeVariable,
  occursBound,
  refreshGoal,
  type State,
} from "@bantam/sdk";
import type { Leeway } from "@bantam/sdk/dialect";
import {
  afterIntro,
  applyAsStated,
  closeByAssumption,
  Failures,
  type HintSource,
  introIfProduct,
  useHint,
} from "@bantam/tactics-core/parts";

/**
 * Marks the end of the proof of a goal that has no existential. What follows does not depend on which proof that was,
 * so once it has failed, only a proof that leaves a larger budget is worth finding.
 */
interface Checkpoint {
  /** The largest budget with which what follows has failed, if it was reached at all. */
  failedWith: number | undefined;
}

/** What remains to be done, in order. */
type Agenda =
  | undefined
  | { readonly goal: Goal; readonly source: HintSource; readonly within: Checkpoint | undefined; readonly rest: Agenda }
  | { readonly checkpoint: Checkpoint; readonly rest: Agenda };

type Task = Extract<Agenda, { goal: Goal }>;

/** A hint that has been applied, and has left subgoals. */
interface Branch {
  readonly priority: number;
  readonly state: State;
  readonly subgoals: readonly Goal[];
}

const UNFOLDS_ALL: Leeway = { unfolds: () => true };

export function leewayOf(database: HintDatabase): Leeway {
  const { constants, variables, transparent } = database.settings;
  return constants || variables || transparent.size > 0 ? { unfolds: (name) => database.unfolds(name) } : {};
}

function leavesSubgoals({ action }: Hint): boolean {
  if (action.kind !== "apply" && action.kind !== "eapply") return action.kind === "unfold";
  for (let rest = action.type; rest.kind === "product"; rest = rest.body) if (!occursBound(rest.body, 0)) return true;
  return false;
}

function isIndependent(goal: Goal): boolean {
  return !hasExistentials(goal.conclusion) && !hypotheses(goal).some(({ type }) => hasExistentials(type));
}

/**
 * The budget is the number of hints that may leave subgoals, in the whole proof. Steps that close a goal are tried
 * first; the others follow by their cost, and then by the number of their subgoals.
 */
export class ExistentialSearch {
  /** The independent goals that have no proof within some budget. */
  private readonly hopeless = new Failures();

  /** `sourceFor` gives the hints for a goal whose hypotheses a tactic has changed. */
  constructor(private readonly sourceFor: (goal: Goal) => HintSource) {}

  /** Leaves the state of the proof if it finds one, and else the state as it was. */
  solve(goal: Goal, budget: number): boolean {
    return this.work({ goal, source: this.sourceFor(goal), within: undefined, rest: undefined }, budget);
  }

  private work(agenda: Agenda, budget: number): boolean {
    if (!agenda) return true;
    if ("checkpoint" in agenda) {
      const { checkpoint, rest } = agenda;
      if (budget <= (checkpoint.failedWith ?? -1)) return false;
      checkpoint.failedWith = budget;
      return this.work(rest, budget);
    }
    if (budget <= (agenda.within?.failedWith ?? 0)) return false;
    const goal = refreshGoal(agenda.goal);
    if (!isIndependent(goal)) return this.expand({ ...agenda, goal }, budget, false);
    if (this.hopeless.has(goal, budget)) return false;
    const checkpoint: Checkpoint = { failedWith: undefined };
    const rest = { checkpoint, rest: agenda.rest };
    if (this.expand({ goal, source: agenda.source, within: checkpoint, rest }, budget, true)) return true;
    if (checkpoint.failedWith === undefined) this.hopeless.add(goal, budget);
    return false;
  }

  private expand(task: Task, budget: number, independent: boolean): boolean {
    const { goal, source, within, rest } = task;
    const { workspace } = goal;
    const start = workspace.state;
    const continues = (agenda: Agenda, left: number): boolean => {
      if (this.work(agenda, left)) return true;
      workspace.state = start;
      return false;
    };
    const isAssumed = (): boolean => {
      source.observer?.(goal, "assumption");
      return continues(rest, budget);
    };
    workspace.poll();
    if (independent && closeByAssumption(goal)) return isAssumed();
    for (const { name, type } of independent ? [] : hypotheses(goal).toReversed())
      if (applyAsStated(goal, { term: makeVariable(name), type }, "EAuto", UNFOLDS_ALL, 0) && isAssumed()) return true;
    const inner = introIfProduct(goal);
    if (inner && continues({ goal: inner, source: afterIntro(source, inner), within, rest }, budget)) return true;

    const branches: Branch[] = [];
    const mayBranch = (): boolean => budget - 1 > (within?.failedWith ?? 0);
    for (const { hint, leeway } of this.candidates(goal, source)) {
      if (!mayBranch() && leavesSubgoals(hint)) continue;
      const subgoals = useHint(goal, hint, source, "EAuto", leeway);
      if (subgoals?.length === 0 && continues(rest, budget)) return true;
      if (subgoals?.length === 0 && independent) return false;
      if (subgoals?.length) branches.push({ priority: hint.priority, state: workspace.state, subgoals });
      workspace.state = start;
    }
    branches.sort((a, b) => a.priority - b.priority || a.subgoals.length - b.subgoals.length);
    return branches.some(({ state, subgoals }) => {
      if (!mayBranch()) return false;
      workspace.state = state;
      const agenda = subgoals.reduceRight<Agenda>((later, subgoal) => {
        const isSame = hypotheses(subgoal) === hypotheses(goal);
        return { goal: subgoal, source: isSame ? source : this.sourceFor(subgoal), within, rest: later };
      }, rest);
      return continues(agenda, budget - 1);
    });
  }

  private candidates(goal: Goal, source: HintSource): { hint: Hint; leeway: Leeway }[] {
    const hintsOf = (database: HintDatabase, leeway: Leeway): { hint: Hint; leeway: Leeway }[] =>
      database.byCost(goal.conclusion).map((hint) => ({ hint, leeway }));
    const stored = source.databases.flatMap((database) => hintsOf(database, leewayOf(database)));
    return [...hintsOf(source.local(), UNFOLDS_ALL), ...stored].sort((a, b) => a.hint.priority - b.hint.priority);
  }
}
