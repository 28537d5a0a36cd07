import { existentialTable } from "@bantam/elaborator";
import type { Term } from "@bantam/kernel";
import { defineSlot, Refusal, type Scope, type Span, type State, type Workspace } from "@bantam/kernel/host";
import type { Goal } from "@bantam/proof";
import type { ConstantEntry } from "../declarations/declare.ts";
import { type Draft, focusedGoals, goalAt, indexOfGoal, type KeptGoal, reviveGoal } from "./draft.ts";

export type StatementKind = "theorem" | "fact" | "remark" | "local";

interface History {
  readonly draft: Draft;
  readonly earlier: History | undefined;
}

/** Declares what a proof has proved, and gives its term. Without a body, the statement is admitted. */
export type ProofDeclarer = (
  workspace: Workspace,
  result: Omit<ConstantEntry, "body" | "type"> & { readonly type: Term; readonly body: Term | undefined },
) => Term;

export interface OpenProof {
  readonly name: string;
  readonly kind: StatementKind;
  /** Whether it was started by `Goal`, so that `Save` may name it. */
  readonly isAnonymous: boolean;
  readonly root: KeptGoal;
  readonly span: Span | undefined;
  readonly onSave: ((workspace: Workspace, constant: Term) => void) | undefined;
  readonly declare: ProofDeclarer | undefined;
  readonly draft: Draft;
  readonly history: History | undefined;
  /** How many steps `Undo` can take back now, and at most. */
  readonly undoable: number;
  readonly undoLimit: number;
}

/** All the open proofs, the one last worked on first. */
export interface Desk {
  readonly proofs: readonly OpenProof[];
  readonly isSuspended: boolean;
  /** Whether only the first goal is shown, as after `Focus` without a number. */
  readonly showsFirstGoalOnly: boolean;
}

export const desk = defineSlot<Desk>("open proofs", { proofs: [], isSuspended: false, showsFirstGoalOnly: false });

function currentOn({ proofs, isSuspended }: Desk): OpenProof | undefined {
  return isSuspended ? undefined : proofs.at(0);
}

/** Each proof has its own existentials. Those of the state are always the current proof's. */
function withDesk(state: State, changed: Desk): State {
  const existentials = currentOn(changed)?.draft.existentials ?? existentialTable.initial;
  const synchronised = state.get(existentialTable) === existentials ? state : state.set(existentialTable, existentials);
  return synchronised.set(desk, changed.proofs.length > 0 ? changed : desk.initial);
}

export function changeDesk(workspace: Workspace, change: Partial<Desk>): void {
  workspace.state = withDesk(workspace.state, { ...workspace.get(desk), ...change });
}

function listOpenProofs(state: State): string {
  const names = openProofs(state).map(({ name }) => name);
  return names.length === 0 ? "No proof is in progress." : `The open proofs are: ${names.join(", ")}.`;
}

export function currentProof({ state }: Workspace): OpenProof {
  const proof = currentOn(state.get(desk));
  if (proof) return proof;
  const advice = state.get(desk).proofs.length > 0 ? ' Use "Resume" first.' : "";
  throw new Refusal(`No focused proof. ${listOpenProofs(state)}${advice}`);
}

export function proofNamed({ state }: Workspace, name: string, span: Span | undefined): OpenProof {
  const proof = state.get(desk).proofs.find((open) => open.name === name);
  if (!proof) throw new Refusal(`No such proof: ${name}. ${listOpenProofs(state)}`, span);
  return proof;
}

/** Makes a proof the current one, in place of any open proof of its name. */
export function workOn(workspace: Workspace, proof: OpenProof): void {
  const others = workspace.get(desk).proofs.filter(({ name }) => name !== proof.name);
  changeDesk(workspace, { proofs: [proof, ...others], isSuspended: false });
}

export function closeProof(workspace: Workspace, proof: OpenProof): void {
  changeDesk(workspace, { proofs: workspace.get(desk).proofs.filter(({ name }) => name !== proof.name) });
}

/** Moves the current proof on by one step, which `Undo` can take back. */
export function revise(workspace: Workspace, draft: Draft): void {
  const proof = currentProof(workspace);
  const { name, kind, isAnonymous, root, span, onSave, declare, undoLimit } = proof;
  const history = { draft: proof.draft, earlier: proof.history };
  const undoable = Math.min(proof.undoable + 1, undoLimit);
  workOn(workspace, { name, kind, isAnonymous, root, span, onSave, declare, draft, history, undoable, undoLimit });
}

/** The name of the proof in progress, or `undefined` outside a proof. */
export function currentProofName(state: State): string | undefined {
  return currentOn(state.get(desk))?.name;
}

/** The open proofs, the one last worked on first, each with the span of its statement. */
export function openProofs(state: State): readonly { readonly name: string; readonly span: Span | undefined }[] {
  return state.get(desk).proofs;
}

/** The goals in focus, or `undefined` outside a proof. */
export function currentGoals(workspace: Workspace): readonly Goal[] | undefined {
  const proof = currentOn(workspace.get(desk));
  return proof && focusedGoals(proof.draft).map((goal) => reviveGoal(workspace, goal));
}

export function numberedGoal(workspace: Workspace, number: number): Goal {
  const { draft } = currentProof(workspace);
  return reviveGoal(workspace, goalAt(draft, indexOfGoal(draft, number)));
}

/** The scope in which a query reads its terms: the goal of that number, or else the first, or else the global scope. */
export function goalScope(workspace: Workspace, goalNumber?: number): Scope {
  const proof = currentOn(workspace.get(desk));
  const hasGoal = proof !== undefined && focusedGoals(proof.draft).length > 0;
  return goalNumber !== undefined || hasGoal ? numberedGoal(workspace, goalNumber ?? 1) : workspace.scope();
}

export function abortAllProofs(workspace: Workspace): void {
  changeDesk(workspace, desk.initial);
}

/** A state with the open proofs of another. */
export function carryProofs(from: State, to: State): State {
  return withDesk(to, from.get(desk));
}
