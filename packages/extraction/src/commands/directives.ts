// The commands that say how to extract.
import {
  addObject,
  baseName,
  type CommandDefinition,
  expectName,
  expectNode,
  expectQualifiedName,
  expectString,
  makeConstant,
  type Node,
  Refusal,
  shortestName,
  type Tree,
  type Workspace,
} from "@bantam/sdk";
import { holesIn } from "../holes.ts";
import {
  blacklist,
  blacklistKind,
  inliningChoices,
  inliningKind,
  inliningResetKind,
  type Language,
  languageKind,
  realisationKind,
  Settings,
} from "../settings.ts";
import { Catalogue } from "../translation/catalogue.ts";
import { languageOf, referenceOf } from "./arguments.ts";

function constantOf(workspace: Workspace, tree: Tree): string {
  const reference = referenceOf(workspace, tree);
  if (reference.kind === "constant") return reference.name;
  const what = { inductive: "an inductive type", constructor: "a constructor", variable: "local to a section" }[
    reference.kind
  ];
  throw new Refusal(`${expectQualifiedName(tree)} is not a constant: it is ${what}.`, tree.span);
}

/** Code in which at most `count` arguments can be mentioned. */
function codeOf(tree: Tree, count: () => number): string {
  const code = tree.kind === "string" ? tree.value : expectName(tree);
  const last = Math.max(0, ...holesIn(code).map((hole) => hole + 1));
  if (last > 0 && last > count())
    throw new Refusal(
      `This code mentions $${last}, but the number of arguments that it gets is ${count()}. Proofs do not count.`,
      tree.span,
    );
  return code;
}

/** The code of a type whose parameters were named, as `'a` and `'b`. */
const withHolesFor = (variables: readonly string[], code: string): string =>
  code.replace(/[\w']+/g, (word) => (variables.includes(word) ? `$${variables.indexOf(word) + 1}` : word));

/** A symbol in parentheses, such as `(::)`, stands between its two arguments. */
function asInfix(code: string, count: () => number): string {
  const symbol = /^\(\s*([^\w\s()[\]"']+)\s*\)$/.exec(code)?.[1];
  if (symbol === undefined || count() !== 2) return code;
  return symbol === "," ? "($1, $2)" : symbol === "*" ? "($1 * $2)" : `$1 ${symbol} $2`;
}

const catalogueFor = (workspace: Workspace, node: Node): Catalogue =>
  new Catalogue(workspace.scope(), new Settings(workspace.state, languageOf(workspace, node) ?? "Ocaml"));

function realiseConstant(workspace: Workspace, node: Node, isInlined: boolean): void {
  const [language, name] = [languageOf(workspace, node), constantOf(workspace, node.children[1])];
  const written = codeOf(node.children[2], () => {
    const catalogue = catalogueFor(workspace, node);
    return catalogue.role(name) === "type"
      ? catalogue.definition(name).typeCount
      : catalogue.signature(name).parameters.length;
  });
  const code = withHolesFor(node.children.slice(3).map(expectString), written);
  addObject(workspace, realisationKind, { name, language, code });
  addObject(workspace, inliningKind, { name, isInlined, language });
}

function itemsOf(list: Tree, count: number, what: string): readonly Tree[] {
  const { children } = expectNode(list);
  if (children.length !== count) throw new Refusal(`Give ${what}: ${count} in all, not ${children.length}.`, list.span);
  return children;
}

function realiseInductive(workspace: Workspace, node: Node, spell: typeof asInfix = (code) => code): void {
  const [, nameTree, typeTree, constructorList] = node.children;
  const reference = referenceOf(workspace, nameTree);
  if (reference.kind !== "inductive")
    throw new Refusal(`${expectQualifiedName(nameTree)} is not an inductive type.`, nameTree.span);
  const { name } = reference;
  const { constructors: declared } = workspace.environment.inductive(name);
  const catalogue = catalogueFor(workspace, node);
  const arity = (index: number): number => catalogue.dataType(name).constructors[index].signature.parameters.length;
  const each = `each constructor of ${baseName(name)}`;
  const constructors = itemsOf(constructorList, declared.length, `one name for ${each}`).map((tree, index) =>
    spell(
      codeOf(tree, () => arity(index)),
      () => arity(index),
    ),
  );
  const last = node.children.at(4);
  const [matcher, caseList] = last?.kind === "string" ? [last.value, undefined] : [undefined, last];
  const cases =
    caseList &&
    itemsOf(caseList, declared.length, `one list for ${each}`).map((list, index) =>
      itemsOf(list, arity(index) + 1, `the test for ${baseName(declared[index].name)}, then each of its arguments`).map(
        (tree) => codeOf(tree, () => 1),
      ),
    );
  const typeCount = (): number => catalogue.dataType(name).typeCount;
  const code = spell(codeOf(typeTree, typeCount), typeCount);
  addObject(workspace, realisationKind, {
    name,
    language: languageOf(workspace, node),
    code,
    constructors,
    cases,
    matcher,
  });
}

function chooseInlining(workspace: Workspace, { children }: Node, isInlined: boolean): void {
  for (const tree of children)
    addObject(workspace, inliningKind, { name: constantOf(workspace, tree), isInlined, language: undefined });
}

function printInlining(workspace: Workspace): void {
  const listed = (wanted: boolean): string[] =>
    workspace
      .get(inliningChoices)
      .filter(({ isInlined }) => isInlined === wanted)
      .map(
        ({ name, language }) =>
          `   ${shortestName(workspace.state, makeConstant(name))}${language ? ` (${language})` : ""}`,
      );
  workspace.say(["Extraction Inline:", ...listed(true), "Extraction NoInline:", ...listed(false)].join("\n"));
}

export const directives: readonly CommandDefinition[] = [
  { name: "ExtractionInline", run: (workspace, node) => chooseInlining(workspace, node, true) },
  { name: "ExtractionNoInline", run: (workspace, node) => chooseInlining(workspace, node, false) },
  { name: "PrintExtractionInline", run: printInlining },
  { name: "ResetExtractionInline", run: (workspace) => addObject(workspace, inliningResetKind, true) },
  { name: "ExtractConstant", run: (workspace, node) => realiseConstant(workspace, node, false) },
  { name: "ExtractInlinedConstant", run: (workspace, node) => realiseConstant(workspace, node, true) },
  { name: "ExtractInductive", run: (workspace, node) => realiseInductive(workspace, node) },
  { name: "ExtractInductiveInfix", run: (workspace, node) => realiseInductive(workspace, node, asInfix) },
  {
    name: "ExtractionLanguage",
    run: (workspace, { children }) => addObject(workspace, languageKind, expectString(children[0]) as Language),
  },
  {
    name: "ExtractionBlacklist",
    run: (workspace, { children }) => addObject(workspace, blacklistKind, children.map(expectName)),
  },
  { name: "PrintExtractionBlacklist", run: (workspace) => workspace.say(workspace.get(blacklist).join("\n")) },
];
