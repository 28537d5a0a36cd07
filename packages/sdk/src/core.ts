// The core of the SDK: what most plugins need, and what docs/plugins.md teaches. A test keeps it small.

// Plugins.
export { definePlugin, type Hooks, type Plugin, Refusal, type Scope, Workspace } from "@bantam/kernel/host";
export { defineLibraryList } from "./library-list.ts";

// Terms.
export { apply, equalTerms, type Hypothesis, isConvertible, makeVariable, spine, type Term } from "@bantam/kernel";
export { headNormal, showTerm, typeOf } from "@bantam/elaborator";
export { matchTerm, quoteTerm } from "./quotations.ts";
export { applyLibrary, matchLibrary } from "./globals.ts";

// Tactics.
export {
  type Arguments,
  branch,
  first,
  freshMeta,
  type Goal,
  hypotheses,
  idtac,
  optionally,
  refine,
  repeat,
  sequence,
  type Tactic,
  type TacticDefinition,
} from "@bantam/proof";
export { freshName, namesInScope } from "@bantam/elaborator";
export { quoteTactic } from "./quotations.ts";

// Commands.
export { type CommandDefinition, declareConstant } from "@bantam/vernac/internal";
export { elaborateTerm } from "@bantam/elaborator";
export { childAt, expectName } from "@bantam/syntax";

// Syntax and printing.
export { box, type Document, type Node, nodePrinters, pathTree, type Printing, space, type Tree } from "@bantam/syntax";
export { matchLibraryTree } from "./globals.ts";
