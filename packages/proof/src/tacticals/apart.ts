import type { Term } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { assembleProof, type PartialProof } from "../goals/assembly.ts";
import { newGoal, refreshGoal, type Tactic } from "../goals/goal.ts";
import { proofJournal } from "../goals/journal.ts";
import { complete } from "./choice.ts";
import { runOnGoal } from "./successes.ts";

/**
 * The partial proof that a tactic builds for a statement, apart from the proof in progress, with the goals it leaves.
 */
export function provePartly(scope: Scope, statement: Term, tactic: Tactic): PartialProof {
  const { workspace } = scope;
  const outer = workspace.get(proofJournal);
  workspace.set(proofJournal, undefined);
  const root = refreshGoal(newGoal(scope, statement));
  const proof = assembleProof(root, runOnGoal(tactic, root).goals);
  workspace.set(proofJournal, outer);
  return proof;
}

/**
 * The proof term that a tactic builds for a statement, from the hypotheses of the scope. It refuses if a goal is left.
 */
export function proveApart(scope: Scope, statement: Term, tactic: Tactic): Term {
  return provePartly(scope, statement, complete(tactic)).term;
}
