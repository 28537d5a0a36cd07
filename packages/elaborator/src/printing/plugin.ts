import { definePlugin, type Plugin } from "@bantam/kernel/host";
import { type Node, nodePrinters, type Printed, type Printing } from "@bantam/syntax";
import { shortestName } from "../names/table.ts";
import { printingOptions, printingTables } from "./options.ts";
import { referenceOfTree } from "./reference-tree.ts";

/** A global is shown by its shortest name, and one that no longer exists by the name that it had. */
function printGlobal(node: Node, { state }: Printing): Printed | undefined {
  const reference = referenceOfTree(state.environment, node);
  if (reference) return { document: shortestName(state, reference) };
  const path = node.children.at(0);
  return path?.kind === "path" ? { document: path.name } : undefined;
}

const globalPrinters = { CONST: printGlobal, MUTIND: printGlobal, MUTCONSTRUCT: printGlobal, SYNCONST: printGlobal };

export const termPrintingPlugin: Plugin = definePlugin({
  name: "term-printing",
  apply({ hooks }) {
    hooks.printers.tap("term-printing", (printers) =>
      printers.add(...nodePrinters("constr", globalPrinters), ...nodePrinters("tactic", globalPrinters)),
    );
    hooks.options.tap("term-printing", (options) => options.add(...printingOptions));
    hooks.tables.tap("term-printing", (tables) => tables.add(...printingTables));
  },
});
