import {
  entries,
  expectQualifiedName,
  expectReference,
  expectString,
  type Node,
  type Reference,
  Refusal,
  resolveName,
  type Span,
  type Tree,
  type Workspace,
} from "@bantam/sdk";
import { chosenLanguage, type Language } from "../settings.ts";

const LANGUAGES: readonly Language[] = ["Ocaml", "Haskell", "TypeScript"];

/** The language that a command names, if it names one. */
export function languageOf(workspace: Workspace, { children }: Node): Language | undefined {
  const named = expectString(children[0]);
  return named === "Chosen" ? workspace.get(chosenLanguage) : LANGUAGES.find((language) => language === named);
}

export const referenceOf = (workspace: Workspace, tree: Tree): Reference =>
  expectReference(workspace, expectQualifiedName(tree), tree.span);

/** The global whose declaration holds a reference: for a constructor, its type. */
export function declaredBy(reference: Reference, span: Span | undefined): string {
  if (reference.kind === "variable")
    throw new Refusal(`${reference.name} belongs to a section, so it has no declaration to extract.`, span);
  return reference.kind === "constructor" ? reference.inductive : reference.name;
}

/** What the latest module of this name declares, at any depth. */
function declaredInModule({ state }: Workspace, module: string): string[] {
  const globals = entries(state).flatMap(({ kind, name }) => (kind === "constant" || kind === "inductive" ? name : []));
  const last = `.${globals.findLast((name) => `.${name}`.includes(`.${module}.`)) ?? ""}`;
  const path = last.slice(1, last.lastIndexOf(`.${module}.`) + module.length + 2);
  return path === "" ? [] : globals.filter((name) => name.startsWith(path));
}

/** The globals to extract. The name of a module stands for all of its own. */
export const rootsOf = (workspace: Workspace, trees: readonly Tree[]): string[] =>
  trees.flatMap((tree) => {
    const name = expectQualifiedName(tree);
    const members = resolveName(workspace.state, name) ? [] : declaredInModule(workspace, name);
    return members.length > 0 ? members : declaredBy(referenceOf(workspace, tree), tree.span);
  });
