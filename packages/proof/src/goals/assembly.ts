import { instantiate, normalBetaIotaThroughout } from "@bantam/elaborator";
import {
  apply,
  hasMetas,
  hasVariables,
  lift,
  makeBound,
  makeMeta,
  makeVariable,
  PersistentMap,
  productOverVariables,
  type Term,
  transformShared,
} from "@bantam/kernel";
import { Refusal } from "@bantam/kernel/host";
import { type Goal, hypotheses, refreshContext, refreshGoal } from "./goal.ts";
import { type Hole, proofJournal, type Step, stepsByGoal } from "./journal.ts";

export interface PartialProof {
  /** Each open goal is a meta, applied to the hypotheses that were introduced on the way to it. */
  readonly term: Term;
  readonly holes: readonly { readonly meta: number; readonly type: Term }[];
}

/** A goal's place in the whole term. A name maps to the level of its binder, or to the outer variable that it renames. */
interface Place {
  readonly goal: number;
  readonly depth: number;
  readonly names: PersistentMap<string, number | string>;
}

function placeOfHole(outer: Place, { goal, binds = [], renames }: Hole): Place {
  let { depth, names } = outer;
  for (const name of binds) names = names.set(name, depth++);
  if (renames) names = names.set(renames.to, names.get(renames.from) ?? renames.from);
  return { goal, depth, names };
}

/** Every goal comes before its subgoals, and these from left to right. */
function listPlaces(root: Place, steps: ReadonlyMap<number, Step>): Place[] {
  const places: Place[] = [];
  const pending: Place[] = [root];
  for (let place = pending.pop(); place; place = pending.pop()) {
    places.push(place);
    for (const hole of steps.get(place.goal)?.holes.toReversed() ?? []) pending.push(placeOfHole(place, hole));
  }
  return places;
}

/** Turns hypotheses into indices, and metas into subproofs. Those were built at their own depth and are not visited. */
function fill(term: Term, place: Place, subproof: (meta: number, binders: number) => Term | undefined): Term {
  return transformShared(term, (subterm, binders) => {
    if (subterm.kind === "meta") return subproof(subterm.id, binders) ?? subterm;
    if (subterm.kind !== "variable") return hasVariables(subterm) || hasMetas(subterm) ? undefined : subterm;
    const target = place.names.get(subterm.name);
    if (target === undefined) return subterm;
    return typeof target === "string" ? makeVariable(target) : makeBound(place.depth + binders - 1 - target);
  });
}

/** What differs between the term of a whole proof and the solution of an existential variable. */
interface Assembly {
  /** The hypotheses of the root that are binders of the result, outermost first. */
  readonly bound: readonly string[];
  /** The term of a step, ready to go under the binders of the hypotheses that `isBound`. */
  readonly prepare: (term: Term, isBound: (name: string) => boolean) => Term;
  /** The term for a goal that has no step, if it is open. */
  readonly standIn: (goal: number, isBound: (name: string) => boolean) => Term | undefined;
}

/** Builds the term of a goal, visiting each step once. */
export function assembleFrom(root: Goal, steps: ReadonlyMap<number, Step>, assembly: Assembly): Term {
  const outside: Place = { goal: root.id, depth: 0, names: PersistentMap.empty() };
  const top = placeOfHole(outside, { meta: 0, goal: root.id, binds: assembly.bound });
  const built = new Map<number, Term>();
  for (const place of listPlaces(top, steps).reverse()) {
    root.workspace.poll();
    const step = steps.get(place.goal);
    const isBound = (name: string): boolean => typeof place.names.get(name) === "number";
    const term = step ? assembly.prepare(step.term, isBound) : assembly.standIn(place.goal, isBound);
    if (!term) throw new Refusal("A tactic dropped a subgoal without proving it");
    const holes = new Map(step?.holes.map((hole) => [hole.meta, hole]));
    const subproof = (meta: number, binders: number): Term | undefined => {
      const hole = holes.get(meta);
      return hole && lift(built.get(hole.goal) as Term, binders - (hole.binds?.length ?? 0));
    };
    built.set(place.goal, fill(term, place, subproof));
  }
  return built.get(root.id) as Term;
}

/** Builds the term of a goal from the journal. The metas of the open goals count from 1. */
export function assembleProof(root: Goal, open: readonly Goal[]): PartialProof {
  const steps = stepsByGoal(root.workspace.get(proofJournal));
  const positions = new Map(open.map((goal, position) => [goal.id, position]));
  for (const { id } of open) steps.delete(id);
  const holes: { meta: number; type: Term }[] = [];
  const term = assembleFrom(root, steps, {
    bound: [],
    prepare: (part) => instantiate(root, part),
    standIn(id, isBound) {
      const position = positions.get(id);
      if (position === undefined) return undefined;
      const goal = refreshGoal(open[position]);
      const introduced = hypotheses(goal).filter(({ name }) => isBound(name));
      holes.push({ meta: position + 1, type: productOverVariables(introduced, goal.conclusion) });
      const args = introduced.filter(({ value }) => !value).map(({ name }) => makeVariable(name));
      return apply(makeMeta(position + 1), args);
    },
  });
  const scope = { workspace: root.workspace, context: refreshContext(root) };
  return { term: normalBetaIotaThroughout(scope, term), holes: holes.reverse() };
}
