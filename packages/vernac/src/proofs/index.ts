import { definePlugin, type OptionDefinition } from "@bantam/kernel/host";
import { proofPlugin } from "@bantam/proof";
import { nodeTree, variableTree } from "@bantam/syntax";
import type { CommandDefinition } from "../command.ts";
import { runCommand } from "../session/interpret.ts";
import { hypothesesLimit } from "./display.ts";
import { editingCommands } from "./editing.ts";
import { navigationCommands } from "./navigation.ts";
import { showCommands } from "./show.ts";
import { statementCommands, undoLimit } from "./statements.ts";

const options: readonly OptionDefinition[] = [
  { kind: "number", name: "Undo", description: "the undo limit", slot: undoLimit },
  { kind: "number", name: "Hyps_limit", description: "the hypotheses limit", slot: hypothesesLimit },
];

/** These options have nodes of their own, which mean the same as the general `Set` and `Unset`. */
const optionAlias = (name: string, command: string, option: string): CommandDefinition => ({
  name,
  run: (workspace, node) =>
    runCommand(workspace, nodeTree(command, [variableTree(option), ...node.children], node.span)),
});

const optionCommands: readonly CommandDefinition[] = [
  optionAlias("SETUNDO", "SetTableField", "Undo"),
  optionAlias("UNSETUNDO", "UnsetTableField", "Undo"),
  optionAlias("SETHYPSLIMIT", "SetTableField", "Hyps_limit"),
  optionAlias("UNSETHYPSLIMIT", "UnsetTableField", "Hyps_limit"),
];

export const proofsPlugin = definePlugin({
  name: "proofs",
  apply({ hooks }) {
    proofPlugin.apply({ hooks });
    hooks.options.tap("proofs", (registry) => registry.add(...options));
    hooks.commands.tap("proofs", (commands) =>
      commands.add(...statementCommands, ...editingCommands, ...navigationCommands, ...showCommands, ...optionCommands),
    );
  },
});
