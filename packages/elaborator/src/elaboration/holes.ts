import { familyOf, hasExistentials, makeCast, splitProducts, type Term } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { showContext } from "../printing/mismatch.ts";
import { showTerm } from "../printing/show.ts";
import { typeOf } from "../terms/typing.ts";
import { cannotUnify, describeHole, refusalIn, unsolvedHole } from "./errors.ts";
import {
  dropExistentials,
  existentialDeclaration,
  existentialsTouchedSince,
  type ExistentialTable,
  existentialTable,
  instantiate,
  openExistentials,
  setConstraints,
} from "./existentials.ts";
import { resolveInstances } from "./instances.ts";
import { infersSimply } from "./simple-inference.ts";
import { pending, tentatively } from "./unifier.ts";
import { settleChoices, settleEquations, unifySubtype } from "./unify.ts";

export interface HoleOptions {
  /** Leaves the holes that cannot be filled as existentials of the workspace, instead of refusing them. */
  readonly allowHoles?: boolean | undefined;
  /** Whether instances of classes are sought. By default they are. */
  readonly classes?: boolean | undefined;
  /** With `allowHoles`: also leaves the equations for which no guess works. Call `settlePostponed` once the term is used. */
  readonly postpones?: boolean | undefined;
}

/** Begins to type expressions that share their holes. Give the result to `finishElaboration`. */
export function startElaboration({ workspace }: Scope): ExistentialTable {
  const before = workspace.get(existentialTable);
  // Those of an elaboration around this one are its own to settle.
  if (before.constraints.length > 0) setConstraints(workspace, []);
  return before;
}

/** Fills what holes can be filled, and gives the terms without them. No other term of the elaboration is valid afterwards. */
export function finishElaboration(
  scope: Scope,
  before: ExistentialTable,
  terms: readonly Term[],
  { allowHoles = false, classes = true, postpones = false }: HoleOptions = {},
): Term[] {
  const { workspace } = scope;
  const mayWait = postpones && pending(scope).length > 0 && !tentatively(scope, () => !settleEquations(scope, []));
  const waiting = mayWait ? pending(scope) : [];
  if (waiting.length === 0 && workspace.get(existentialTable) !== before && !infersSimply(scope)) {
    const created = (): number[] =>
      existentialsTouchedSince(workspace, before).filter((id) => !before.declarations.has(id));
    if (classes && workspace.get(existentialTable).constraints.length > 0) resolveInstances(scope, created());
    settlePostponed(scope, before);
    if (classes && resolveInstances(scope, created(), { mustSolve: !allowHoles })) settlePostponed(scope, before);
  }
  const results = terms.map((term) => instantiate(scope, term));
  settleHoles(scope, before, [...results, ...waiting.flatMap(({ left, right }) => [left, right])], allowHoles);
  const constraints = waiting.length === 0 ? before.constraints : [...before.constraints, ...waiting];
  if (pending(scope) !== constraints) setConstraints(workspace, constraints);
  return results;
}

/** Solves the equations that were postponed since the table was `before`, and makes the choices that are left. */
export function settlePostponed(scope: Scope, before: ExistentialTable): void {
  const failed = settleEquations(scope, before.constraints);
  if (failed) throw cannotUnify(scope, failed);
  settleChoices(scope, before);
}

/** The table keeps only what the caller can still meet. */
function settleHoles(scope: Scope, before: ExistentialTable, results: readonly Term[], allow: boolean): void {
  const { workspace } = scope;
  const touched = existentialsTouchedSince(workspace, before);
  if (touched.length === 0) return;
  if (infersSimply(scope)) for (const id of touched) checkSortOfSolution(scope, id);

  const isNew = (id: number): boolean => !before.declarations.has(id);
  const open = holesOf(scope, results);
  const stuck = allow ? undefined : [...open].find(isNew);
  if (stuck !== undefined) {
    const { context, role, type, span } = existentialDeclaration(scope, stuck);
    throw unsolvedHole({ workspace, context }, role, type, span);
  }
  const solvedOld = touched.filter((id) => !isNew(id));
  if (solvedOld.length === 0 && ![...open].some(isNew)) return workspace.set(existentialTable, before);
  const solutions = solvedOld.flatMap((id) => existentialDeclaration(scope, id).solution ?? []);
  const needed = holesOf(scope, [...results, ...solutions]);
  const unused = touched.filter(
    (id) => (isNew(id) || infersSimply(scope)) && !needed.has(id) && !existentialDeclaration(scope, id).solution,
  );
  dropExistentials(workspace, unused);
}

/** The open existentials of some terms, and then those of the types and the binders of these. */
function holesOf(scope: Scope, terms: readonly Term[]): Set<number> {
  const holes = new Set<number>();
  const collect = (term: Term): void => {
    for (const { id } of openExistentials(scope, term)) holes.add(id);
  };
  terms.forEach(collect);
  for (const id of holes) {
    const { type, context } = existentialDeclaration(scope, id);
    collect(type);
    if (!infersSimply(scope))
      for (const binder of context.binders()) collect(binder.value ? makeCast(binder.value, binder.type) : binder.type);
  }
  return holes;
}

/** Unification does not look at the types of holes, so it may put a proposition where a set is needed. */
function checkSortOfSolution({ workspace, context: outer }: Scope, id: number): void {
  const { context, solution, type, role, span } = existentialDeclaration({ workspace, context: outer }, id);
  const family = familyOf(splitProducts(type).body);
  if (!solution || !role || !family || family === "Type") return;
  const scope = { workspace, context };
  const value = instantiate(scope, solution);
  if (hasExistentials(value)) return;
  const actual = instantiate(scope, typeOf(scope, value));
  if (hasExistentials(actual) || hasExistentials(instantiate(scope, type)) || unifySubtype(scope, actual, type)) return;
  throw refusalIn(
    scope,
    span,
    (at) =>
      `${showContext(at)}The only choice for ${describeHole(role)} is ${showTerm(at, value)}, ` +
      `which has type ${showTerm(at, actual)} while it is expected to have type ${showTerm(at, type)}`,
  );
}
