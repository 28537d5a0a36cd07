// The goals of a state: as text, as a hash, and compared.
import { instantiate } from "@bantam/elaborator";
import { equalTerms, type Term } from "@bantam/kernel";
import type { Workspace } from "@bantam/kernel/host";
import {
  currentProof,
  currentProofName,
  goalText,
  type ProofOverview,
  proofOverview,
  reviveGoals,
} from "@bantam/vernac/internal";

type Goal = ProofOverview["focused"][number];

function shown(goals: readonly Goal[]): object[] {
  return goals.map((goal) => {
    const { hypotheses, conclusion } = goalText(goal);
    return {
      info: { evar: ["Ser_Evar", goal.id], name: null },
      hyps: hypotheses.map(({ name, type, value = null }) => ({ names: name.split(", "), def: value, ty: type })),
      ty: conclusion,
    };
  });
}

/** `null` outside a proof. */
export function goalConfiguration(workspace: Workspace): object | null {
  if (currentProofName(workspace.state) === undefined) return null;
  const { focused, shelved, givenUp, suggestion = null } = proofOverview(workspace);
  const stack: object[][][] = [];
  for (let level = currentProof(workspace).draft.aside; level; level = level.outer)
    stack.push([level.before.toReversed(), level.after].map((goals) => shown(reviveGoals(workspace, goals))));
  return { goals: shown(focused), stack, bullet: suggestion, shelf: shown(shelved), given_up: shown(givenUp) };
}

type Part = Term | string;

function partsOfGoal(goal: Goal): Part[] {
  const parts: Part[] = [];
  for (const { name, type, value } of goal.context.variables())
    parts.push(name, instantiate(goal, type), value ? instantiate(goal, value) : ":");
  return [...parts, instantiate(goal, goal.conclusion), "."];
}

/** All the goals, with what is known of their existentials, as one list. Text could hide arguments and coercions. */
function partsOf(workspace: Workspace): Part[] {
  if (currentProofName(workspace.state) === undefined) return [];
  const { focused, unfocused, shelved, givenUp } = proofOverview(workspace);
  return [focused, unfocused, shelved, givenUp].flatMap((goals) => [...goals.flatMap(partsOfGoal), "|"]);
}

export function haveEqualGoals(first: Workspace, second: Workspace): boolean {
  const [parts, others] = [partsOf(first), partsOf(second)];
  const isEqual = (part: Part, other: Part): boolean =>
    typeof part === "string" || typeof other === "string" ? part === other : equalTerms(part, other);
  return parts.length === others.length && parts.every((part, index) => isEqual(part, others[index]));
}

/** The same for states with equal goals. It is never 0, which some clients take for no answer. */
export function hashOfGoals(workspace: Workspace): number {
  let hash = 0;
  for (const part of partsOf(workspace))
    hash = Math.imul(hash ^ (typeof part === "string" ? part.length : part.hash), 0x01000193);
  return (hash >>> 2) + 1;
}
