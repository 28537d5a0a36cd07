import { renderMessage } from "@bantam/elaborator";
import type { Workspace } from "@bantam/kernel/host";
import { hypotheses } from "@bantam/proof";
import { showTree } from "@bantam/syntax";
import type { OpenProof } from "./desk.ts";
import { sequentDocument } from "./display.ts";
import { type KeptGoal, reviveGoal, type ScriptLine } from "./draft.ts";

/** A goal in the tree of the script. One without a line is open. */
export interface ScriptNode {
  readonly goal: KeptGoal;
  readonly line: ScriptLine | undefined;
  readonly parent: ScriptNode | undefined;
  readonly depth: number;
}

/** The goals from `top` down, each before its subgoals. */
export function scriptNodes({ draft, root }: OpenProof, top = draft.focus?.goal ?? root): ScriptNode[] {
  const lines = new Map<KeptGoal, ScriptLine>();
  for (let line = draft.script; line; line = line.earlier) lines.set(line.goal, line);
  const nodes: ScriptNode[] = [];
  const pending: ScriptNode[] = [{ goal: top, line: lines.get(top), parent: undefined, depth: 0 }];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    for (const goal of node.line?.subgoals.toReversed() ?? []) {
      pending.push({ goal, line: lines.get(goal), parent: node, depth: node.depth + 1 });
    }
  }
  return nodes;
}

function describeLine(workspace: Workspace, line: ScriptLine): string {
  return line.tactic ? showTree(workspace.state, line.tactic, "tactic", workspace.poll) : "(* by a command *) Idtac";
}

export function describeScript(workspace: Workspace, proof: OpenProof): string {
  return scriptNodes(proof)
    .map(({ line }) => (line ? `${describeLine(workspace, line)}.` : "<Your Tactic Text here>"))
    .join("\n");
}

/** A goal with the hypotheses that its parent lacks, and the tactic that was run on it. */
export function describeNode(workspace: Workspace, { goal, line, parent }: ScriptNode): string {
  const inherited = new Set(parent?.goal.context.variables() ?? workspace.environment.sectionVariables());
  const scope = reviveGoal(workspace, goal);
  const added = hypotheses({ workspace, context: goal.context }).filter((variable) => !inherited.has(variable));
  const sequent = renderMessage(workspace, sequentDocument(scope, added, scope.conclusion));
  return line ? `${sequent}\n BY ${describeLine(workspace, line)}` : sequent;
}

export function describeTree(workspace: Workspace, proof: OpenProof): string {
  return scriptNodes(proof)
    .map((node) => describeNode(workspace, node).replaceAll(/^/gm, "  ".repeat(node.depth)))
    .join("\n");
}
