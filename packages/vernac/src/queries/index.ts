import { termPrintingPlugin } from "@bantam/elaborator";
import { definePlugin, type Plugin } from "@bantam/kernel/host";
import { evaluationCommands } from "./evaluate.ts";
import { printCommands } from "./print.ts";
import { searchCommands } from "./search.ts";

export const queriesPlugin: Plugin = definePlugin({
  name: "queries",
  apply(host) {
    termPrintingPlugin.apply(host);
    host.hooks.commands.tap("queries", (commands) =>
      commands.add(...printCommands, ...evaluationCommands, ...searchCommands),
    );
  },
});
