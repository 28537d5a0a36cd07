import type { Term } from "@bantam/kernel";
import type { Scope, Workspace } from "@bantam/kernel/host";
import { box, type Document, newline, pageOf, render, separated, space } from "@bantam/syntax";
import { freshName } from "../terms/fresh-names.ts";
import { hypothesisDocument, termDocument } from "./show.ts";

/** An error shows only the outer part of a term that is nested deeper than this. */
const ERROR_DEPTH = 100;

function renderError({ state, poll }: Workspace, document: Document): string {
  return render(document, { ...pageOf(state), depth: ERROR_DEPTH, poll });
}

/** Fills lines with the words of the strings and with the other parts. */
export function sentence(scope: Scope, ...parts: readonly Document[]): string {
  const pieces = parts.map((part) => (typeof part === "string" ? separated(space, part.split(" ")) : part));
  return renderError(scope.workspace, box("hov", 0, pieces));
}

/** The same scope, in which no binder has the name of another or of a hypothesis. */
export function withDistinctNames(scope: Scope): Scope {
  let context = scope.context.withoutBinders();
  const used = new Set<string>();
  const isTaken = (name: string): boolean => used.has(name) || context.variable(name) !== undefined;
  for (const binder of scope.context.binders()) {
    const name = binder.name === undefined ? undefined : freshName(binder.name, isTaken);
    if (name !== undefined) used.add(name);
    context = context.push({ ...binder, name });
  }
  return { workspace: scope.workspace, context };
}

/** The lines "In environment", `x : T`… that head an error, or nothing when the context is empty. */
export function showContext({ workspace, context: whole }: Scope): string {
  let context = whole.withoutBinders();
  const lines = context.variables().map((variable) => hypothesisDocument({ workspace, context }, variable));
  for (const binder of whole.binders()) {
    lines.push(hypothesisDocument({ workspace, context }, binder));
    context = context.push(binder);
  }
  if (lines.length === 0) return "";
  return `${renderError(workspace, separated(newline, ["In environment", ...lines]))}\n`;
}

/** Two terms that differ, shown with their implicit arguments if they would otherwise look alike. */
export function contrast(scope: Scope, first: Term, second: Term): [Document, Document] {
  const explicit = sentence(scope, termDocument(scope, first)) === sentence(scope, termDocument(scope, second));
  return [termDocument(scope, first, { explicit }), termDocument(scope, second, { explicit })];
}

export function hasWrongType(scope: Scope, actual: Term, expected: Term): Document[] {
  const [found, wanted] = contrast(scope, actual, expected);
  return [" has type ", found, " while it is expected to have type ", wanted];
}

/** The message that a term has the type `actual` where `expected` is needed, with the context of the term. */
export function showMismatch(original: Scope, term: Term, actual: Term, expected: Term): string {
  const scope = withDistinctNames(original);
  return (
    showContext(scope) +
    sentence(scope, "The term ", termDocument(scope, term), ...hasWrongType(scope, actual, expected))
  );
}
