export { type BoxStyle, box, type Document, lineBreak, newline, separated, space } from "./document.ts";
export {
  below,
  type Limit,
  type NodePrinter,
  nodePrinters,
  type Precedence,
  type Printed,
  type Printer,
  type Printing,
} from "./printer.ts";
export { showRawTree } from "./raw-tree.ts";
export { render } from "./render.ts";
export { addPrintingRules, hasPrintingRule, type LayoutItem, type PrintingRule, type Tolerance } from "./rules.ts";
export { showTree, treeDocument } from "./tree-printer.ts";
