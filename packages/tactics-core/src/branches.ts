import { type Goal, headOf, type InductiveInfo, makeVariable, onGoals, refreshGoal, type Tactic } from "@bantam/sdk";
import { applyElimination, eliminationClause, type PrincipleKind, principleFor, subjectOf } from "./elimination.ts";

/**
 * In an induction, an argument that is not plain is followed by its induction hypothesis. A recursive one belongs to
 * the type, and a functional one yields members of it.
 */
export type ArgumentKind = "plain" | "recursive" | "functional";

/** What one case of an elimination binds: the arguments and local definitions of a constructor. */
export type Branch = readonly ArgumentKind[];

function branchesOf(type: InductiveInfo, kind: PrincipleKind): Branch[] {
  return type.constructors.map((constructor) => {
    const shapes = [...constructor.shapes];
    return constructor.arguments.map((binder) => {
      const shape = binder.value ? undefined : shapes.shift();
      if (kind !== "induction" || shape?.kind !== "member" || shape.index !== type.position) return "plain";
      return headOf(binder.type).kind === "inductive" ? "recursive" : "functional";
    });
  });
}

/** The binders that the goal of a branch starts with. */
export function premisesOf(branch: Branch): (ArgumentKind | "induction hypothesis")[] {
  return branch.flatMap((kind) => (kind === "plain" ? [kind] : [kind, "induction hypothesis" as const]));
}

/**
 * Runs one tactic on each branch of an elimination. The premises of the eliminated term are subgoals too, and are
 * left as they are: they come after the branches of an induction, and before those of a case analysis.
 */
function onBranches(subgoals: readonly Goal[], kind: PrincipleKind, tactics: readonly Tactic[]): Goal[] {
  const start = kind === "induction" ? 0 : subgoals.length - tactics.length;
  return subgoals.flatMap((subgoal, index) => tactics[index - start]?.(refreshGoal(subgoal)) ?? [subgoal]);
}

/** Eliminates a hypothesis. `first` runs on every subgoal, and then `next` on those that stand for a constructor. */
export function byBranches(
  name: string,
  kind: "induction" | "case",
  first: Tactic,
  next: (branch: Branch) => Tactic,
): Tactic {
  return (goal) => {
    const subject = subjectOf(goal, makeVariable(name));
    const clause = eliminationClause(goal, subject, principleFor(goal, subject.inductive, kind));
    const subgoals = onGoals(applyElimination(clause)(goal), first);
    return onBranches(subgoals, kind, branchesOf(subject.inductive, kind).map(next));
  };
}
