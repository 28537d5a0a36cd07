export { expressionTree } from "./expression-tree.ts";
export { describeKernelError, wordKernelErrors } from "./kernel-errors.ts";
export { showContext, showMismatch } from "./mismatch.ts";
export { termPrintingPlugin } from "./plugin.ts";
export { referenceOfTree, referenceTree } from "./reference-tree.ts";
export { hypothesisDocument, renderMessage, showTerm, termDocument } from "./show.ts";
export { type TermPrintingOptions, termTree } from "./term-tree.ts";
