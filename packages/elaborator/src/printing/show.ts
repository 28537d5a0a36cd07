import type { Binder, Term } from "@bantam/kernel";
import type { Scope, Workspace } from "@bantam/kernel/host";
import { box, type Document, pageOf, render, treeDocument } from "@bantam/syntax";
import { termTree } from "./expression-tree.ts";
import { printingDepth } from "./options.ts";
import type { TermPrintingOptions } from "./term-expression.ts";

/** A term as a document, to be laid out inside a larger message. */
export function termDocument(scope: Scope, term: Term, options?: TermPrintingOptions): Document {
  return treeDocument(scope.workspace.state, termTree(scope, term, options));
}

/** The text of a document, with its lines broken. It honours `Set Printing Depth`. */
export function renderMessage(workspace: Workspace, document: Document): string {
  const page = pageOf(workspace.state);
  return render(document, { ...page, depth: workspace.get(printingDepth) ?? page?.depth, poll: workspace.poll });
}

/** The text of a term, as the user would see it in this scope. */
export function showTerm(scope: Scope, term: Term, options?: TermPrintingOptions): string {
  return renderMessage(scope.workspace, termDocument(scope, term, options));
}

/** `x : T`, or `x := v : T`. */
export function hypothesisDocument(
  scope: Scope,
  { name, type, value }: Binder,
  options?: TermPrintingOptions,
): Document {
  const definition = value ? [" := ", termDocument(scope, value, options)] : [];
  return [name ?? "_", box("hov", 0, definition, " : ", termDocument(scope, type, options))];
}
