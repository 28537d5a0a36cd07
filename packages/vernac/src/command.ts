import type { Collector, Workspace } from "@bantam/kernel/host";
import type { Node } from "@bantam/syntax";

/** A command as a plugin adds it to `hooks.commands`. It needs a grammar rule that builds its node. */
export interface CommandDefinition {
  /** The name of the node that the command's grammar rule builds. */
  readonly name: string;
  /** Whether it starts a proof. When it fails, an editor then passes over the script that follows. */
  readonly opensProof?: boolean;
  /** Whether it is a step of a proof or its end. An editor passes over the steps that follow one that failed. */
  readonly inProof?: "step" | "ending";
  /** Runs the command on the node that was read. It fails by throwing a `Refusal`. */
  readonly run: (workspace: Workspace, node: Node) => void;
}

declare module "@bantam/kernel/host" {
  interface Hooks {
    /** Commands, each under the name of the node that its grammar rule builds. */
    readonly commands: Collector<CommandDefinition>;
  }
}
