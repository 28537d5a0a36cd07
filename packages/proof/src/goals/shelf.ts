// Goals that are existential variables. Such a goal has the number of its existential, and a hypothesis for each of its
// binders. The shelf is not a list: it is the existentials that are neither solved nor goals.
import {
  declareExistential,
  dropExistentials,
  existentialDeclaration,
  existentialsTouchedSince,
  type ExistentialTable,
  existentialTable,
  freshName,
  initialOf,
  instantiate,
  newExistential,
  normalBetaIota,
  openExistentials,
  solveExistential,
} from "@bantam/elaborator";
import {
  abstractVariables,
  apply,
  type Binder,
  type Existential,
  hasExistentials,
  type Hypothesis,
  lambdaOverVariables,
  makeExistential,
  makeMeta,
  makeVariable,
  substituteInOrder,
  type Term,
  transform,
} from "@bantam/kernel";
import type { Scope, Workspace } from "@bantam/kernel/host";
import { rename } from "../steps/hypotheses.ts";
import { assembleFrom } from "./assembly.ts";
import { type Goal, hypotheses, mapHypothesis, newGoal, refreshContext, refreshGoal, type Tactic } from "./goal.ts";
import {
  type Hole,
  proofJournal,
  type ProvedHole,
  provedHoles,
  recordStep,
  type Step,
  stepsByGoal,
} from "./journal.ts";

const variablesFor = (list: readonly Hypothesis[]): Term[] => list.map(({ name }) => makeVariable(name));

/** The goal of an existential, with a new hypothesis for each of its binders. */
function openBinders(workspace: Workspace, id: number): { goal: Goal; opened: Hypothesis[] } {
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

/** The existentials that the statements of some goals mention. */
export function holesInStatements(goals: readonly Goal[]): Set<number> {
  const ids = new Set<number>();
  for (const goal of goals) {
    const parts = hypotheses(goal).flatMap(({ type, value }) => (value ? [type, value] : [type]));
    for (const part of [goal.conclusion, ...parts])
      if (hasExistentials(part)) for (const { id } of openExistentials(goal, part)) ids.add(id);
  }
  return ids;
}

/** The unsolved existentials of some terms, and those of their types, oldest first. */
export function holesReachedFrom(scope: Scope, terms: Iterable<Term>): number[] {
  const ids = new Set<number>();
  const collect = (term: Term): void => {
    if (hasExistentials(term)) for (const { id } of openExistentials(scope, term)) ids.add(id);
  };
  for (const term of terms) collect(term);
  for (const id of ids) collect(existentialDeclaration(scope, id).type);
  return [...ids].sort((a, b) => a - b);
}

/** A binder that hides a hypothesis keeps its name, and that hypothesis takes the fresh one. */
function withWrittenNames(start: Goal, binders: readonly Binder[], opened: readonly Hypothesis[]): Goal {
  return binders.reduce((goal, { name: written }, index) => {
    const { name: fresh } = opened[index];
    if (written === undefined || written === fresh || goal.workspace.environment.hypotheses.find(written)) return goal;
    const [aside] = rename(written, `${written} `)(goal);
    return rename(`${written} `, fresh)(rename(fresh, written)(aside)[0])[0];
  }, start);
}

/**
 * Proves the goal by an elaborated term of its type. The holes that are newer than `since` become goals, in the order
 * in which they were made. With `shelveDependent`, those that another mentions stay on the shelf, and the others
 * are βι-normalised.
 */
export function refineHoles(term: Term, since: ExistentialTable, { shelveDependent = true } = {}): Tactic {
  return (goal) => {
    const { workspace } = goal;
    const isNew = (id: number): boolean => !since.declarations.has(id);
    const olderSolutions = existentialsTouchedSince(workspace, since).flatMap((id) =>
      isNew(id) ? [] : (workspace.get(existentialTable).declarations.get(id)?.solution ?? []),
    );
    const shared = holesReachedFrom(goal, olderSolutions);
    const fresh = holesReachedFrom(goal, [term])
      .filter(isNew)
      .map((id) => openBinders(workspace, id));
    const dependent = new Set([...shared, ...holesInStatements(fresh.map((hole) => hole.goal))]);
    const holes: Hole[] = [];
    const fillers = new Map<number, (instance: readonly Term[]) => Term>();
    const subgoals = fresh.flatMap(({ goal: asked, opened }) => {
      if (dependent.has(asked.id)) return shelveDependent ? [] : [goalOfHole(goal, asked.id)];
      if (existentialDeclaration(goal, asked.id).isNamed) return [goalOfHole(goal, asked.id)];
      // Nothing mentions it, so it is an ordinary goal: the function of its binders is proved by introducing them.
      const subgoal = newGoal(asked, shelveDependent ? normalBetaIota(asked, asked.conclusion) : asked.conclusion);
      const closed = opened.length === 0 ? subgoal : newGoal(goal, asked.conclusion);
      const inner = { meta: subgoal.id, goal: subgoal.id, binds: opened.map(({ name }) => name) };
      if (closed !== subgoal) recordStep(closed, lambdaOverVariables(opened, makeMeta(subgoal.id)), [inner]);
      holes.push({ meta: closed.id, goal: closed.id });
      fillers.set(asked.id, (instance) =>
        apply(
          makeMeta(closed.id),
          instance.filter((_, index) => !opened[index].value),
        ),
      );
      return [withWrittenNames(subgoal, existentialDeclaration(goal, asked.id).context.binders(), opened)];
    });
    const proof = transform(instantiate(goal, term), (part) => {
      if (!hasExistentials(part)) return part;
      return part.kind === "existential" ? fillers.get(part.id)?.(part.instance) : undefined;
    });
    if (fillers.size > 0) dropExistentials(workspace, [...fillers.keys()]);
    recordStep(goal, proof, holes);
    return subgoals;
  };
}

const GIVEN_UP = "a goal that was given up";

/** The tactics `shelve` and `give_up`: they leave an existential in the place of the goal's proof. */
export function putAside(where: "shelf" | "given up"): Tactic {
  return (goal) => {
    if (where === "shelf" && goal.workspace.get(existentialTable).declarations.has(goal.id)) return [];
    const role = where === "shelf" ? undefined : ({ kind: "described", description: GIVEN_UP } as const);
    recordStep(goal, newExistential(goal, goal.conclusion, undefined, role), []);
    return [];
  };
}

/** The existentials of some steps and of their open goals that are not goals themselves. */
export function shelvedHoles(
  scope: Scope,
  steps: Iterable<Step>,
  open: readonly Goal[],
): { shelved: number[]; givenUp: number[] } {
  const terms = [...steps].map(({ term }) => term);
  const ids = new Set([...holesReachedFrom(scope, terms), ...holesInStatements(open)]);
  for (const { id } of open) ids.delete(id);
  const isGivenUp = (id: number): boolean => {
    const { role } = existentialDeclaration(scope, id);
    return role?.kind === "described" && role.description === GIVEN_UP;
  };
  const all = [...ids].sort((a, b) => a - b);
  return { shelved: all.filter((id) => !isGivenUp(id)), givenUp: all.filter(isGivenUp) };
}

/** The shelf of a whole proof, as goals to show. */
export function shelvedGoals(
  scope: Scope,
  journal: Step | undefined,
  open: readonly Goal[],
): { shelved: Goal[]; givenUp: Goal[] } {
  if (scope.workspace.get(existentialTable).declarations.size === 0) return { shelved: [], givenUp: [] };
  const { shelved, givenUp } = shelvedHoles(scope, stepsByGoal(journal).values(), open);
  const asGoal = (id: number): Goal => openBinders(scope.workspace, id).goal;
  return { shelved: shelved.map(asGoal), givenUp: givenUp.map(asGoal) };
}
