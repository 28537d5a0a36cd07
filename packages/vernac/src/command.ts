import type { Collector, Workspace } from "@bantam/kernel/host";
import type { Node } from "@bantam/syntax";

export interface CommandDefinition {
  /** The name of the node that the command's grammar rule builds. */
  readonly name: string;
  /** Whether it starts a proof. When it fails, an editor then passes over the script that follows. */
  readonly opensProof?: boolean;
  readonly run: (workspace: Workspace, node: Node) => void;
}

declare module "@bantam/kernel/host" {
  interface Hooks {
    readonly commands: Collector<CommandDefinition>;
  }
}
