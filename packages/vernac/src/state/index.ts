import { definePlugin } from "@bantam/kernel/host";
import { optionCommands, settingKind, silentOption, tableChangeKind } from "./options.ts";
import { resetCommands } from "./reset.ts";
import { savedStateCommands } from "./saved-states.ts";

export const statePlugin = definePlugin({
  name: "state",
  apply({ hooks }) {
    hooks.objects.tap("state", (kinds) => kinds.add(settingKind, tableChangeKind));
    hooks.options.tap("state", (options) => options.add(silentOption));
    hooks.commands.tap("state", (commands) => commands.add(...optionCommands, ...resetCommands, ...savedStateCommands));
  },
});
