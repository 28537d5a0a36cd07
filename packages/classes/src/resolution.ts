// The search, as the elaborator asks for it.
import { instantiate, openExistentials, type Scope, showTerm } from "@bantam/sdk";
import { describeHole, existentialDeclaration, type InstanceSearch, refusalIn, showContext } from "@bantam/sdk/dialect";
import { classOfType } from "./classes.ts";
import { solveInstances } from "./search.ts";

/** Groups of existentials, such that no hole links two groups. */
function independentGroups(scope: Scope, ids: readonly number[]): number[][] {
  let groups: { members: number[]; holes: Set<number> }[] = [];
  for (const id of ids) {
    const own = [id, ...openExistentials(scope, existentialDeclaration(scope, id).type).map((hole) => hole.id)];
    const linked = groups.filter(({ holes }) => own.some((hole) => holes.has(hole)));
    const members = [...linked.flatMap((group) => group.members), id].sort((a, b) => a - b);
    const holes = new Set([...linked.flatMap((group) => [...group.holes]), ...own]);
    groups = [...groups.filter((group) => !linked.includes(group)), { members, holes }];
  }
  return groups.map(({ members }) => members);
}

function refuse(scope: Scope, group: readonly number[]): never {
  const { workspace } = scope;
  const before = workspace.state;
  const culprit = group.find((id) => !solveInstances(scope, [id])) ?? group[0];
  workspace.state = before;
  const { context, type, role, span } = existentialDeclaration(scope, culprit);
  throw refusalIn(
    { workspace, context },
    span,
    (at) =>
      `${showContext(at)}Cannot infer ${describeHole(role)}: no instance of ${showTerm(at, instantiate(at, type))} was found.`,
  );
}

export const instanceSearch: InstanceSearch = {
  name: "classes",
  isClassType: (scope, type) => classOfType(scope, type) !== undefined,
  resolve(scope, ids, mustSolve) {
    for (const group of independentGroups(scope, ids))
      if (!solveInstances(scope, group) && mustSolve) refuse(scope, group);
  },
};
