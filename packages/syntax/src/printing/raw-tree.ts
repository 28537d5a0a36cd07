import type { Tree } from "../tree.ts";
import { box, type Document, space } from "./document.ts";
import { render } from "./render.ts";

/** A tree in the notation of manual section 9.1. */
export function rawTreeDocument(tree: Tree): Document {
  const later =
    (child: Tree): Document =>
    () =>
      rawTreeDocument(child);
  switch (tree.kind) {
    case "node":
      return box(
        "hov",
        3,
        "(",
        tree.name,
        tree.children.map((child) => [space, later(child)]),
        ")",
      );
    case "binder":
    case "metabinder":
      return box("hov", 1, "[", tree.name ?? "<>", "]", later(tree.body));
    case "variable":
    case "metavariable":
    case "path":
      return tree.name;
    case "identifier":
      return `{${tree.name}}`;
    case "number":
      return String(tree.value);
    case "string":
      return `"${tree.value.replace(/["\\]/g, "\\$&")}"`;
    case "embedded":
      return `<${tree.tag}>`;
  }
}

/** The text of a tree's own structure, such as `(APPLIST (CONST Coq.Init.Peano.pred) n)`. */
export function showRawTree(tree: Tree): string {
  return render(rawTreeDocument(tree));
}
