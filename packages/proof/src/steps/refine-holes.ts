import {
  dropExistentials,
  existentialDeclaration,
  existentialsTouchedSince,
  type ExistentialTable,
  existentialTable,
  instantiate,
  normalBetaIota,
} from "@bantam/elaborator";
import {
  apply,
  type Binder,
  hasExistentials,
  type Hypothesis,
  lambdaOverVariables,
  makeMeta,
  type Term,
  transform,
} from "@bantam/kernel";
import { rename } from "./hypotheses.ts";
import { type Goal, newGoal, type Tactic } from "../goals/goal.ts";
import { type Hole, recordStep } from "../goals/journal.ts";
import { goalOfHole, openBinders } from "../goals/hole-goals.ts";
import { holesInStatements, holesReachedFrom } from "../goals/shelf.ts";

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
