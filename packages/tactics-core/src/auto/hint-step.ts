import {
  type Argument,
  areApart,
  argument,
  Clause,
  type Goal,
  hasExistentials,
  hasMetas,
  type HintAction,
  interpretTactic,
  matchPattern,
  mayConclude,
  shownAs,
  type Tactic,
  type Term,
  tentatively,
} from "@bantam/sdk";
import { LEEWAY, type Leeway, matchNamed, proveByClause, usualLeeway, withInstances } from "@bantam/sdk/dialect";
import { applyTheorem, eapply } from "../apply.ts";
import { reduceAt } from "../conversion.ts";
import { exactProof, exactUnifying } from "../exact.ts";

/** Whether a search may create existential variables. */
export type Mode = "Auto" | "EAuto";

/** Whether the conclusion of a hint, as it is stated, unifies with the goal. `Apply` would also unfold it. */
function fits(goal: Goal, term: Term, type: Term): boolean {
  return mayConclude(goal, type) && Clause.of(goal, term, type).fits(goal);
}

function applying(mode: Mode, term: Term): Tactic {
  const args = (): Argument[] => [argument.term(term), argument.bindings()];
  return mode === "Auto"
    ? shownAs("Apply", args, applyTheorem(term))
    : shownAs("EApplyWithBindings", args, eapply(term));
}

function tacticOf(goal: Goal, action: HintAction, mode: Mode): Tactic | undefined {
  switch (action.kind) {
    case "exact":
      if (mode === "EAuto") return exactUnifying(action.term);
      // A tactic may have changed the type of a section variable since it became a hint.
      if (action.term.kind !== "variable" && areApart(goal.context, action.type, goal.conclusion)) return undefined;
      return exactProof(action.term);
    case "apply":
      return fits(goal, action.term, action.type) ? applying("Auto", action.term) : undefined;
    case "eapply":
      return mode === "EAuto" && fits(goal, action.term, action.type) ? applying(mode, action.term) : undefined;
    case "immediate":
      return fits(goal, action.term, action.type) ? applying(mode, action.term) : undefined;
    case "unfold":
      return reduceAt({ kind: "unfold", targets: [{ reference: action.reference, occurrences: [] }] }, undefined);
    case "extern": {
      if (action.names) {
        const values = matchNamed(goal, { pattern: action.pattern, names: action.names }, goal.conclusion);
        const variables = values && new Map([...values].map(([name, value]) => [name, argument.term(value)]));
        return variables && interpretTactic(action.tactic, { variables, mark: action });
      }
      const metas = matchPattern(action.pattern, goal.conclusion);
      return metas && interpretTactic(action.tactic, { metas, mark: action });
    }
  }
}

/** Applies a lemma as it is stated, with `premises` of its products as premises. Failing costs no exception. */
export function applyAsStated(
  goal: Goal,
  { term, type, holes }: { term: Term; type: Term; holes?: number },
  mode: Mode,
  leeway: Leeway,
  premises = Infinity,
): readonly Goal[] | undefined {
  const mayFit =
    premises === 0
      ? !areApart(goal.context, type, goal.conclusion)
      : mayConclude(goal, type, leeway.unfolds !== undefined);
  if (!mayFit) return undefined;
  const { workspace } = goal;
  const before = workspace.state;
  const resolved = Clause.of(goal, term, type, premises).withLeeway(leeway).tryResolve(goal);
  const clause = resolved && holes ? withInstances(resolved, resolved.premises.slice(0, holes)) : resolved;
  if (clause && (mode === "EAuto" || !hasMetas(clause.proof) || clause.dependentMetas().length === 0))
    return proveByClause(clause, { existentials: true })(goal);
  workspace.state = before;
  return undefined;
}

/** The subgoals that a hint leaves, or `undefined` if it does not apply. Those of an immediate hint are still open. */
export function takeHint(
  goal: Goal,
  action: HintAction,
  mode: Mode,
  leeway: Leeway = LEEWAY.search,
): readonly Goal[] | undefined {
  if (action.kind !== "extern" && action.kind !== "unfold" && usualLeeway(goal)) {
    if (mode === "Auto" && action.kind === "eapply") return undefined;
    if (action.kind !== "exact") return applyAsStated(goal, action, mode, leeway);
    if (mode === "EAuto" && hasExistentials(goal.conclusion)) return applyAsStated(goal, action, mode, leeway, 0);
  }
  const tactic = tacticOf(goal, action, mode);
  return tactic && tentatively(goal, () => tactic(goal));
}
