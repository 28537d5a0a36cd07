import { defineSlot, type State, type Workspace } from "@bantam/kernel/host";

/** The state just before a name was declared. It holds the earlier points in its turn. */
export interface ResetPoint {
  readonly name: string;
  readonly before: State;
  /** Whether the name is known to a plugin only, and not to the environment. */
  readonly ownedByPlugin: boolean;
}

export const lastResetPoint = defineSlot<ResetPoint | undefined>("last reset point", undefined);

/** The state before the last sentence that added something, which is where `Back` goes. */
export const previousStep = defineSlot<State | undefined>("previous step", undefined);

/** Records the state to which `Reset name` comes back. Call it just before the name is declared. */
export function markResetPoint(workspace: Workspace, name: string, { ownedByPlugin = false } = {}): void {
  workspace.set(lastResetPoint, { name, before: workspace.state, ownedByPlugin });
}

export function keepHistory(from: State, to: State): State {
  return to.set(lastResetPoint, from.get(lastResetPoint)).set(previousStep, from.get(previousStep));
}
