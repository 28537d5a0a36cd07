import type { Collector, Workspace } from "@bantam/kernel/host";
import type { Node } from "@bantam/syntax";

export interface CommandDefinition {
  /** The name of the node that the command's grammar rule builds. */
  readonly name: string;
  readonly run: (workspace: Workspace, node: Node) => void;
}

declare module "@bantam/kernel/host" {
  interface Hooks {
    readonly commands: Collector<CommandDefinition>;
  }
}
