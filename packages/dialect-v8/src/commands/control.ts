// The prefixes that run another sentence: `Fail`, `Succeed` and `Timeout`.
import {
  type CommandDefinition,
  childAt,
  expectNumber,
  expectString,
  type Node,
  Refusal,
  runCommand,
  type Workspace,
} from "@bantam/sdk";
import { Interruption, LocatedFailure } from "@bantam/sdk/dialect";

/** Only its own `Timeout` catches it, so that no tactical can go on past the limit. */
class Overdue extends Interruption {}

function refusalIn(error: unknown): Refusal | LocatedFailure | undefined {
  if (error instanceof LocatedFailure) return refusalIn(error.cause) && error;
  return error instanceof Refusal ? error : undefined;
}

/** Runs a sentence without its notices and without effect, and gives its refusal. */
function rehearse(workspace: Workspace, node: Node): Refusal | LocatedFailure | undefined {
  const { state, listener } = workspace;
  try {
    workspace.delegate({ ...listener, verbose: false }, (inner) => runCommand(inner, childAt(node, 0)));
    return undefined;
  } catch (error) {
    const refusal = refusalIn(error);
    if (!refusal) throw error;
    return refusal;
  } finally {
    workspace.state = state;
  }
}

function fail(workspace: Workspace, node: Node): void {
  const refusal = rehearse(workspace, node);
  if (!refusal) throw new Refusal("The command has not failed!");
  workspace.notice(() => `The command has indeed failed with message:\n${refusal.message}`);
}

function succeed(workspace: Workspace, node: Node): void {
  const refusal = rehearse(workspace, node);
  if (refusal) throw refusal;
  workspace.notice("The command has succeeded and its effects have been reverted.");
}

function timeout(workspace: Workspace, node: Node): void {
  const deadline = Date.now() + 1000 * expectNumber(childAt(node, 0));
  const overdue = new Overdue();
  const poll = (): void => {
    workspace.poll();
    if (Date.now() > deadline) throw overdue;
  };
  try {
    workspace.delegate({ ...workspace.listener, poll }, (inner) => runCommand(inner, childAt(node, 1)));
  } catch (error) {
    throw error === overdue ? new Refusal("Timeout!") : error;
  }
}

export const controlCommands: readonly CommandDefinition[] = [
  { name: "Fail", run: fail },
  { name: "Succeed", run: succeed },
  { name: "Timeout", run: timeout },
  {
    name: "REFUSED",
    run(_workspace, node) {
      throw new Refusal(expectString(childAt(node, 0)), node.span);
    },
  },
];
