import { definePlugin, nodePrinters, type Plugin } from "@bantam/sdk";
import { argumentPrinters } from "./arguments.ts";
import { simpleTacticPrinters } from "./simple-tactics.ts";
import { tacticLanguagePrinters } from "./tactic-language.ts";

export const tacticPrintingPlugin: Plugin = definePlugin({
  name: "tactic-printing",
  apply({ hooks }) {
    hooks.printers.tap("tactic-printing", (printers) =>
      printers.add(
        ...nodePrinters("tactic", { ...argumentPrinters, ...simpleTacticPrinters, ...tacticLanguagePrinters }),
      ),
    );
  },
});
