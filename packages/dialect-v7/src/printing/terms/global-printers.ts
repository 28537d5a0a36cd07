import { type Node, type Printed, type Printing, shortestName } from "@bantam/sdk";
import { referenceOfTree } from "@bantam/sdk/dialect";

/** A global is shown by its shortest name, and one that no longer exists by the name that it had. */
function printGlobal(node: Node, { state }: Printing): Printed | undefined {
  const reference = referenceOfTree(state.environment, node);
  if (reference) return { document: shortestName(state, reference) };
  const path = node.children.at(0);
  return path?.kind === "path" ? { document: path.name } : undefined;
}

export const globalPrinters = {
  CONST: printGlobal,
  MUTIND: printGlobal,
  MUTCONSTRUCT: printGlobal,
  SYNCONST: printGlobal,
};
