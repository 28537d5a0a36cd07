import { familyOf, hasExistentials, splitProducts, type Term } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { showContext } from "../printing/mismatch.ts";
import { showTerm } from "../printing/show.ts";
import { typeOf } from "../terms/typing.ts";
import { describeHole, refusalIn, unsolvedHole } from "./errors.ts";
import {
  dropExistentials,
  existentialDeclaration,
  existentialsTouchedSince,
  type ExistentialTable,
  existentialTable,
  instantiate,
  openExistentials,
} from "./existentials.ts";
import { unifySubtype } from "./unify.ts";

/**
 * Ends an elaboration that began with the table `before` and gave the terms `results`. A new hole that they still
 * hold is refused, unless holes are allowed. The table keeps only what the caller can still meet.
 */
export function settleHoles(scope: Scope, before: ExistentialTable, results: readonly Term[], allow: boolean): void {
  const { workspace } = scope;
  const touched = existentialsTouchedSince(workspace, before);
  if (touched.length === 0) return;
  for (const id of touched) checkSortOfSolution(scope, id);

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
  const unused = touched.filter((id) => !needed.has(id) && !existentialDeclaration(scope, id).solution);
  dropExistentials(workspace, unused);
}

/** The open existentials of some terms, and then those of the types of these. */
function holesOf(scope: Scope, terms: readonly Term[]): Set<number> {
  const holes = new Set<number>();
  const collect = (term: Term): void => {
    for (const { id } of openExistentials(scope, term)) holes.add(id);
  };
  terms.forEach(collect);
  for (const id of holes) collect(existentialDeclaration(scope, id).type);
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
