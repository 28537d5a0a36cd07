import { instantiate, normalBetaIotaThroughout, showTerm } from "@bantam/elaborator";
import {
  apply,
  hasMetas,
  hasVariables,
  makeBound,
  makeMeta,
  makeVariable,
  PersistentMap,
  productOverVariables,
  type Term,
  transformShared,
} from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";
import { type Goal, hypotheses, newGoal, refreshContext, refreshGoal, type Tactic } from "./goal.ts";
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
function listPlaces(root: number, steps: ReadonlyMap<number, Step>): Place[] {
  const places: Place[] = [];
  const pending: Place[] = [{ goal: root, depth: 0, names: PersistentMap.empty() }];
  for (let place = pending.pop(); place; place = pending.pop()) {
    places.push(place);
    for (const hole of steps.get(place.goal)?.holes.toReversed() ?? []) pending.push(placeOfHole(place, hole));
  }
  return places;
}

/** Turns hypotheses into indices, and metas into subproofs. Those were built at their own depth and are not visited. */
function fill(term: Term, place: Place, subproof: (meta: number) => Term | undefined): Term {
  return transformShared(term, (subterm, binders) => {
    if (subterm.kind === "meta") return subproof(subterm.id) ?? subterm;
    if (subterm.kind !== "variable") return hasVariables(subterm) || hasMetas(subterm) ? undefined : subterm;
    const target = place.names.get(subterm.name);
    if (target === undefined) return subterm;
    return typeof target === "string" ? makeVariable(target) : makeBound(place.depth + binders - 1 - target);
  });
}

function standIn(goal: Goal, place: Place, meta: number): { term: Term; type: Term } {
  const introduced = hypotheses(goal).filter(({ name }) => typeof place.names.get(name) === "number");
  const args = introduced.filter(({ value }) => !value).map(({ name }) => makeVariable(name));
  return {
    term: fill(apply(makeMeta(meta), args), place, () => undefined),
    type: productOverVariables(introduced, goal.conclusion),
  };
}

/** Builds the term of a goal from the journal, visiting each step once. The metas of the open goals count from 1. */
export function assembleProof(root: Goal, open: readonly Goal[]): PartialProof {
  const steps = stepsByGoal(root.workspace.get(proofJournal));
  const positions = new Map(open.map((goal, position) => [goal.id, position]));
  for (const { id } of open) steps.delete(id);
  const built = new Map<number, Term>();
  const holes: { meta: number; type: Term }[] = [];
  for (const place of listPlaces(root.id, steps).reverse()) {
    root.workspace.poll();
    const step = steps.get(place.goal);
    const position = positions.get(place.goal);
    if (step) {
      const subproofs = new Map(step.holes.map(({ meta, goal }) => [meta, built.get(goal)]));
      const term = fill(instantiate(root, step.term), place, (meta) => subproofs.get(meta));
      built.set(place.goal, term);
    } else if (position === undefined) {
      throw new Refusal("A tactic dropped a subgoal without proving it");
    } else {
      const { term, type } = standIn(refreshGoal(open[position]), place, position + 1);
      built.set(place.goal, term);
      holes.push({ meta: position + 1, type });
    }
  }
  const scope = { workspace: root.workspace, context: refreshContext(root) };
  return { term: normalBetaIotaThroughout(scope, built.get(root.id) as Term), holes: holes.reverse() };
}

/**
 * The partial proof that a tactic builds for a statement, apart from the proof in progress, with the goals it leaves.
 */
export function provePartly(scope: Scope, statement: Term, tactic: Tactic): PartialProof {
  const { workspace } = scope;
  const outer = workspace.get(proofJournal);
  workspace.set(proofJournal, undefined);
  const root = refreshGoal(newGoal(scope, statement));
  const proof = assembleProof(root, tactic(root));
  workspace.set(proofJournal, outer);
  return proof;
}

/**
 * The proof term that a tactic builds for a statement, from the hypotheses of the scope. It refuses if a goal is left.
 */
export function proveApart(scope: Scope, statement: Term, tactic: Tactic): Term {
  return provePartly(scope, statement, complete(tactic)).term;
}

/** A tactic that fails unless the given one leaves no subgoal. */
export function complete(tactic: Tactic): Tactic {
  return (goal) => {
    const [left] = tactic(goal);
    if (left) throw new Refusal(() => `The proof is not complete: ${showTerm(left, left.conclusion)} is left to prove`);
    return [];
  };
}
