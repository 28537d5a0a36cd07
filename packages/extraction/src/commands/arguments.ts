import {
  expectQualifiedName,
  expectReference,
  expectString,
  type Node,
  type Reference,
  Refusal,
  type Span,
  type Tree,
  type Workspace,
} from "@bantam/sdk";
import type { Language } from "../settings.ts";

const LANGUAGES: readonly Language[] = ["Ocaml", "Haskell", "TypeScript"];

/** The language that a command names, if it names one. */
export const languageOf = ({ children }: Node): Language | undefined =>
  LANGUAGES.find((language) => language === expectString(children[0]));

export const referenceOf = (workspace: Workspace, tree: Tree): Reference =>
  expectReference(workspace, expectQualifiedName(tree), tree.span);

/** The global whose declaration holds a reference: for a constructor, its type. */
export function declaredBy(reference: Reference, span: Span | undefined): string {
  if (reference.kind === "variable")
    throw new Refusal(`${reference.name} belongs to a section, so it has no declaration to extract.`, span);
  return reference.kind === "constructor" ? reference.inductive : reference.name;
}

export const rootsOf = (workspace: Workspace, trees: readonly Tree[]): string[] =>
  trees.map((tree) => declaredBy(referenceOf(workspace, tree), tree.span));
