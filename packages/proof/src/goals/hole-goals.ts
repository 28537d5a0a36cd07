// Goals that are existential variables. Such a goal has the number of its existential, and a hypothesis for each of its
// binders.
import {
  declareExistential,
  existentialDeclaration,
  existentialTable,
  freshName,
  initialOf,
  instantiate,
  openExistentials,
  solveExistential,
} from "@bantam/elaborator";
import {
  abstractVariables,
  type Binder,
  type Existential,
  type Hypothesis,
  makeExistential,
  makeVariable,
  substituteInOrder,
  type Term,
} from "@bantam/kernel";
import type { Scope, Workspace } from "@bantam/kernel/host";
import { assembleFrom } from "./assembly.ts";
import { type Goal, hypotheses, mapHypothesis, refreshContext, refreshGoal } from "./goal.ts";
import { proofJournal, type ProvedHole, provedHoles, stepsByGoal } from "./journal.ts";

const variablesFor = (list: readonly Hypothesis[]): Term[] => list.map(({ name }) => makeVariable(name));

/** The goal of an existential, with a new hypothesis for each of its binders. */
export function openBinders(workspace: Workspace, id: number): { goal: Goal; opened: Hypothesis[] } {
  const declaration = existentialDeclaration(workspace.scope(), id);
  let context = refreshContext({ workspace, context: declaration.context.withoutBinders() }).withPoll(workspace.poll);
  const opened: Hypothesis[] = [];
  const open = (term: Term): Term => instantiate({ workspace, context }, substituteInOrder(term, variablesFor(opened)));
  for (const binder of declaration.context.binders()) {
    const scope = { workspace, context };
    const type = open(binder.type);
    const base = binder.name ?? initialOf(scope, type);
    const name = freshName(base, (candidate) => scope.context.variable(candidate) !== undefined);
    const added = { name, type, value: binder.value && open(binder.value) };
    opened.push(added);
    context = context.assume(added);
  }
  return { goal: { workspace, context, id, conclusion: open(declaration.type) }, opened };
}

/** A new existential for a statement, which has some of the hypotheses as binders. It is given at those hypotheses. */
function existentialOver(scope: Scope, statement: Term, bound: readonly Hypothesis[], like?: number): Existential {
  const names = bound.map(({ name }) => name);
  const binders = bound.map(
    (variable, index): Binder => mapHypothesis(variable, (term) => abstractVariables(term, names.slice(0, index))),
  );
  const kept = bound.length === 0 ? undefined : hypotheses(scope).filter(({ name }) => !names.includes(name));
  const context = (kept ? scope.context.withVariables(kept) : scope.context).pushAll(binders);
  const model = like === undefined ? undefined : existentialDeclaration(scope, like);
  const { id } = declareExistential(scope.workspace, {
    name: "Goal",
    ...model,
    context,
    type: abstractVariables(statement, names),
  });
  return makeExistential(id, variablesFor(bound));
}

/** Solves an existential by a new one, whose binders are some hypotheses of its goal and then its own binders. */
function rebind(goal: Goal, more: readonly Hypothesis[], opened: readonly Hypothesis[]): Goal {
  const heir = existentialOver(goal, goal.conclusion, [...more, ...opened], goal.id);
  const names = opened.map(({ name }) => name);
  solveExistential(goal, goal.id, abstractVariables(heir, names));
  return { ...goal, id: heir.id };
}

/** The goal that an unsolved existential stands for. Proving it solves the existential, and the other way round. */
export function goalOfHole(scope: Scope, id: number): Goal {
  const { goal, opened } = openBinders(scope.workspace, id);
  const binders = existentialDeclaration(scope, id).context.binders();
  return binders.every(({ name }, index) => name === opened[index].name) ? goal : rebind(goal, [], opened);
}

/** The goal as it is now, or `undefined` if it is an existential that has been solved. */
export function liveGoal(goal: Goal): Goal | undefined {
  const { declarations } = goal.workspace.get(existentialTable);
  const solution = declarations.get(goal.id)?.solution;
  if (!solution) return refreshGoal(goal);
  // A solution that is just a newer existential is the same question, asked in another context.
  if (solution.kind !== "existential" || solution.id < goal.id) return undefined;
  const heir = declarations.get(solution.id);
  const isNamedAlike = heir?.context.binders().every(({ name }) => name !== undefined && goal.context.variable(name));
  return liveGoal(isNamedAlike || heir?.solution ? { ...goal, id: solution.id } : goalOfHole(goal, solution.id));
}

/** The goals that are still to prove, each once and as it is now. */
export function liveGoals(goals: readonly Goal[]): Goal[] {
  const live = new Map<number, Goal>();
  for (const stale of goals) {
    const goal = liveGoal(stale);
    if (goal && !live.has(goal.id)) live.set(goal.id, goal);
  }
  return [...live.values()];
}

/** A hypothesis that a solution binds must be a binder for the existentials in it too, which may come to mention it. */
function bindInHoles(scope: Scope, term: Term, isBound: (name: string) => boolean): Term {
  for (const { id } of openExistentials(scope, term)) {
    const { context, solution, type } = existentialDeclaration(scope, id);
    if (solution || !context.variables().some(({ name }) => isBound(name))) continue;
    bindInHoles(scope, type, isBound);
    const { goal, opened } = openBinders(scope.workspace, id);
    const more = hypotheses(goal).filter(({ name }) => context.variable(name) && isBound(name));
    rebind(goal, more, opened);
  }
  return instantiate(scope, term);
}

/**
 * Solves the existentials on whose goals steps were made since `before`, by what those steps built. The subgoals that
 * are left of them become existentials in their turn.
 */
export function publishProofs(
  workspace: Workspace,
  before: ProvedHole | undefined,
  subgoals: readonly Goal[],
): readonly Goal[] {
  const last = workspace.get(provedHoles);
  if (last === before) return subgoals;
  workspace.set(provedHoles, before);
  const goals = new Map(subgoals.map((goal) => [goal.id, goal]));
  for (let proved = last; proved && proved !== before; proved = proved.earlier) {
    const { goal: root, journal } = proved;
    const { context, solution } = existentialDeclaration(root, root.id);
    if (solution) continue;
    const term = assembleFrom(root, stepsByGoal(workspace.get(proofJournal), journal), {
      bound: context.binders().map(({ name }) => name as string),
      prepare: (part, isBound) => bindInHoles(root, part, isBound),
      standIn(id, isBound) {
        const stale = goals.get(id);
        if (!stale) return undefined;
        const goal = refreshGoal(stale);
        const bound = hypotheses(goal).filter(({ name }) => isBound(name));
        const hole = existentialOver(goal, bindInHoles(goal, goal.conclusion, isBound), bound);
        goals.set(id, { ...goal, id: hole.id });
        return hole;
      },
    });
    solveExistential(root, root.id, term);
  }
  return [...goals.values()];
}
