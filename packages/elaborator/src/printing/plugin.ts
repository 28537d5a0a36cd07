import { definePlugin, type Plugin } from "@bantam/kernel/host";
import { printingOptions, printingTables } from "./options.ts";

export const termPrintingPlugin: Plugin = definePlugin({
  name: "term-printing",
  apply({ hooks }) {
    hooks.options.tap("term-printing", (options) => options.add(...printingOptions));
    hooks.tables.tap("term-printing", (tables) => tables.add(...printingTables));
  },
});
