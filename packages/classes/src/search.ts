// A depth-first search whose goals are existential variables. It goes back by putting back the workspace's state.
import {
  apply,
  argument,
  defineSlot,
  hasExistentials,
  type HintAction,
  type HintDatabase,
  hintDatabase,
  instantiate,
  interpretTactic,
  makeLambda,
  newExistential,
  normalBetaIota,
  occursBound,
  openExistentials,
  Refusal,
  type Scope,
  solveExistential,
  substitute,
  substituteInOrder,
  type Term,
  under,
  unfold,
  type Workspace,
} from "@bantam/sdk";
import {
  declareExistential,
  existentialDeclaration,
  goalOfHole,
  matchNamed,
  runOnGoal,
  unifySubtype,
} from "@bantam/sdk/dialect";
import { candidatesFor, clashes } from "./candidates.ts";
import { classOfType, findClass } from "./classes.ts";
import { INSTANCES } from "./instances.ts";

export interface SearchOptions {
  /** With other databases than that of the instances, goals and hypotheses need not be classes. */
  readonly databases?: readonly HintDatabase[] | undefined;
  readonly depth?: number | undefined;
  /** Whether it is breadth first: a series of searches, each deeper than the last. */
  readonly deepens?: boolean | undefined;
}

export const depthLimit = defineSlot<number | undefined>("depth of the search for instances", undefined);

export const searchDeepens = defineSlot("iterative deepening of the search for instances", false);

interface Task {
  readonly id: number;
  readonly depth: number;
}

/** A search that goes deeper than this is taken to loop. */
const GREATEST_DEPTH = 500;

class Search {
  /** Whether the limit stopped it anywhere. */
  wasCut = false;
  private readonly workspace: Workspace;
  private readonly databases: readonly HintDatabase[];
  private readonly onlyClasses: boolean;
  private readonly limit: number;

  constructor(workspace: Workspace, databases: SearchOptions["databases"], depth: number) {
    const instances = hintDatabase(workspace.state, INSTANCES);
    this.workspace = workspace;
    this.databases = databases ?? (instances ? [instances] : []);
    this.onlyClasses = databases === undefined;
    this.limit = depth;
  }

  /** A failure may leave existentials solved. */
  solve(all: readonly Task[]): boolean {
    let tasks = all;
    for (;;) {
      this.workspace.poll();
      tasks = tasks.flatMap((task) => this.openTask(task) ?? []);
      if (tasks.length === 0) return true;
      // A goal whose arguments are not known as well as its modes ask waits for the others.
      const position = tasks.findIndex(({ id }) => this.isReady(id));
      if (position < 0) return false;
      const task = tasks[position];
      const others = tasks.toSpliced(position, 1);
      // Nothing else can depend on which proof a goal without holes gets, unless it mentions that proof.
      const isAlone =
        others.length > 0 && !hasExistentials(this.goalOf(task.id).type) && !this.isMentioned(task.id, others);
      if (!this.solveFirst(task, isAlone ? [] : others)) return false;
      if (!isAlone) return true;
      tasks = others;
    }
  }

  private solveFirst({ id, depth }: Task, others: readonly Task[]): boolean {
    const { workspace } = this;
    const { scope, type } = this.goalOf(id);
    if (depth >= this.limit) {
      this.wasCut = true;
      return false;
    }
    if (depth > GREATEST_DEPTH)
      throw new Refusal("The search for an instance goes deeper and deeper: some instance loops.");
    const before = workspace.state;
    const continues = (subgoals: readonly number[] | undefined): boolean => {
      if (subgoals && this.solve([...subgoals.map((subgoal) => ({ id: subgoal, depth: depth + 1 })), ...others]))
        return true;
      workspace.state = before;
      return false;
    };
    const candidates = candidatesFor(scope, type, this.databases, this.onlyClasses);
    const usable = type.kind === "product" ? candidates.filter(({ action }) => action.kind === "extern") : candidates;
    if (usable.some(({ action }) => continues(this.use(scope, id, type, action)))) return true;
    if (type.kind !== "product") return false;
    const body = newExistential(under(scope, { name: type.name, type: type.domain }), type.body);
    solveExistential(scope, id, makeLambda(type.name, type.domain, body));
    return continues([body.id]);
  }

  /** The task, for the existential that is open in the stead of its own, if one is. */
  private openTask(task: Task): Task | undefined {
    const { solution } = existentialDeclaration(this.workspace.scope(), task.id);
    if (!solution) return task;
    return solution.kind === "existential" ? this.openTask({ ...task, id: solution.id }) : undefined;
  }

  private goalOf(id: number): { scope: Scope; type: Term } {
    const { workspace } = this;
    const { context, type } = existentialDeclaration(workspace.scope(), id);
    const scope = { workspace, context: context.withEnvironment(workspace.environment) };
    return { scope, type: normalBetaIota(scope, instantiate(scope, type)) };
  }

  private isReady(id: number): boolean {
    const { type } = this.goalOf(id);
    return this.databases.every((database) => database.admits(type));
  }

  private isMentioned(id: number, tasks: readonly Task[]): boolean {
    return tasks.some((task) => {
      const { scope, type } = this.goalOf(task.id);
      return openExistentials(scope, type).some((hole) => hole.id === id);
    });
  }

  private readonly mayUnfold = (head: Term & { readonly name: string }): boolean =>
    findClass(this.workspace.state, head)?.method === undefined && (this.databases.at(0)?.unfolds(head.name) ?? true);

  /** The goals that are left once a hint is used, if it can be. */
  private use(scope: Scope, id: number, goal: Term, action: HintAction): number[] | undefined {
    if (action.kind === "extern") return this.runTactic(scope, id, goal, action);
    if (action.kind !== "unfold") return this.applyLemma(scope, id, goal, action.term, action.type);
    return this.workspace.attempt(
      () => {
        const unfolded = newExistential(scope, unfold(scope, action.reference, goal));
        solveExistential(scope, id, unfolded);
        return [unfolded.id];
      },
      () => undefined,
    );
  }

  private applyLemma(scope: Scope, id: number, goal: Term, lemma: Term, type: Term): number[] | undefined {
    const { context } = scope;
    const isRigid = (head: Term): boolean =>
      head.kind === "constant"
        ? context.environment.constant(head.name).kind !== "definition" || !this.mayUnfold(head)
        : head.kind === "inductive" || head.kind === "constructor";
    if (clashes(goal, type, isRigid)) return undefined;
    const args: Term[] = [];
    const premises: number[] = [];
    const parameters: number[] = [];
    let rest = type;
    while (rest.kind === "product" || rest.kind === "let") {
      if (rest.kind === "let") {
        rest = substitute(rest.body, [rest.value]);
        continue;
      }
      const hole = declareExistential(this.workspace, {
        context,
        type: substituteInOrder(rest.domain, args),
        name: rest.name,
      });
      if (!occursBound(rest.body, 0)) premises.push(hole.id);
      else if (classOfType(scope, rest.domain)) parameters.push(hole.id);
      args.push(hole);
      rest = rest.body;
    }
    if (!unifySubtype(scope, substituteInOrder(rest, args), goal, { mayUnfold: this.mayUnfold })) return undefined;
    solveExistential(scope, id, apply(lemma, args));
    return [...premises, ...parameters];
  }

  private runTactic(
    scope: Scope,
    id: number,
    type: Term,
    action: Extract<HintAction, { kind: "extern" }>,
  ): number[] | undefined {
    const pattern = { pattern: action.pattern, names: [...(action.names ?? [])] };
    if (type.range === 0 && !matchNamed(scope, pattern, type)) return undefined;
    return this.workspace.attempt(
      () => {
        const goal = goalOfHole(scope, id);
        const values = matchNamed(goal, pattern, normalBetaIota(goal, goal.conclusion));
        if (!values) return undefined;
        const variables = new Map([...values].map(([name, value]) => [name, argument.term(value)]));
        return runOnGoal(interpretTactic(action.tactic, { variables, mark: action }), goal).goals.map(
          (subgoal) => subgoal.id,
        );
      },
      () => undefined,
    );
  }
}

/** Solves some existentials together, so that a choice for one is undone if it leaves none for another. A failure changes nothing. */
export function solveInstances({ workspace }: Scope, ids: readonly number[], options: SearchOptions = {}): boolean {
  const { databases, depth = workspace.get(depthLimit) ?? Infinity, deepens = workspace.get(searchDeepens) } = options;
  const before = workspace.state;
  for (let limit = deepens ? 1 : depth; ; limit++) {
    const search = new Search(workspace, databases, limit);
    if (search.solve(ids.map((id) => ({ id, depth: 0 })))) return true;
    workspace.state = before;
    if (limit >= depth || !search.wasCut) return false;
  }
}

/** An instance of a type, if the search finds one. It may solve the holes of the type. */
export function findInstance(scope: Scope, type: Term, options?: SearchOptions): Term | undefined {
  const before = scope.workspace.state;
  const hole = newExistential(scope, type);
  if (solveInstances(scope, [hole.id], options)) return instantiate(scope, hole);
  scope.workspace.state = before;
  return undefined;
}
