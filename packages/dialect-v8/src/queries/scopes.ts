// What queries say of notation scopes, and of the syntax of notations.
import {
  allNotations,
  CONSTR,
  chosenNotation,
  declaredScope,
  declaredScopes,
  delimiterOf,
  entryName,
  hasEntry,
  keyNamed,
  type Notation,
  type NotationSyntax,
  openScopes,
  syntaxOf,
  type VariableSymbol,
  variablesOf,
} from "@bantam/notations";
import {
  baseName,
  box,
  childAt,
  type Document,
  expectName,
  expectString,
  type Node,
  newline,
  Refusal,
  type Scope,
  type State,
  separated,
  space,
  type Tree,
} from "@bantam/sdk";
import { boundScopes, grammarOf, productions, TOP_LEVEL } from "@bantam/sdk/dialect";
import { syntax } from "../syntax.ts";
import { notationLine } from "./notations.ts";

const lines = (items: readonly Document[]): Document => separated(newline, items);

const paragraphs = (items: readonly Document[]): Document => separated([newline, newline], items);

function notationLines(scope: Scope, notations: readonly Notation[]): Document[] {
  const sorted = notations.toSorted((left, right) => (left.syntax.key > right.syntax.key ? -1 : 1));
  return sorted.map((notation) => notationLine(scope, notation));
}

const notationsIn = (state: State, name: string | undefined): Notation[] =>
  allNotations(state).filter(({ scope }) => scope === name);

function scopeDocument(scope: Scope, name: string): Document {
  const { state } = scope.workspace;
  const key = delimiterOf(state, name);
  const classes = state
    .get(boundScopes)
    .entries()
    .flatMap(([owner, bound]) => (bound === name ? [baseName(owner)] : []));
  return lines([
    `Scope ${name}`,
    key === undefined ? "No delimiting key" : `Delimiting key is ${key}`,
    ...(classes.length === 0
      ? []
      : [`Bound to class${classes.length > 1 ? "es" : ""} ${classes.sort().reverse().join(" ")}`]),
    ...notationLines(scope, notationsIn(state, name)),
  ]);
}

function lonelyDocument(scope: Scope, notations: readonly Notation[]): Document[] {
  if (notations.length === 0) return [];
  return [lines([`Lonely notation${notations.length > 1 ? "s" : ""}`, ...notationLines(scope, notations)])];
}

export const printScope = (scope: Scope, node: Node): Document =>
  scopeDocument(scope, declaredScope(scope.workspace.state, childAt(node, 0)));

export function printScopes(scope: Scope): Document {
  const { state } = scope.workspace;
  const named = declaredScopes(state)
    .sort()
    .map((name) => scopeDocument(scope, name));
  return paragraphs([...lonelyDocument(scope, notationsIn(state, undefined)), ...named]);
}

/** The notations that no later scope hides. The scope that was opened last comes last. */
export function printVisibility(scope: Scope, node: Node): Document {
  const { state } = scope.workspace;
  const local = node.children.map((tree) => declaredScope(state, tree));
  const visibleIn = (name: string | undefined): Notation[] =>
    notationsIn(state, name).filter(
      (notation) => chosenNotation(state, notation.syntax.entry, notation.syntax.key, local)?.notation === notation,
    );
  const stack = [...new Set([...local, ...openScopes(state)])].reverse();
  const named = stack.map((name) => lines([`Visible in scope ${name}`, ...notationLines(scope, visibleIn(name))]));
  return paragraphs([...lonelyDocument(scope, visibleIn(undefined)), ...named]);
}

function customEntry(state: State, tree: Tree): string {
  const entry = expectName(tree);
  if (!hasEntry(state, entry)) throw new Refusal(`Unknown custom entry: ${entry}`, tree.span);
  return entry;
}

function variableText({ reads, entry, level }: VariableSymbol, notation: NotationSyntax): string {
  if (reads !== "term") return reads;
  const name = entry === CONSTR ? entry : `custom ${entry}`;
  if (level === TOP_LEVEL) return name;
  return `${name} at ${level === notation.level - 1 && entry === notation.entry ? "next level" : `level ${level}`}`;
}

export function printNotation({ workspace: { state } }: Scope, node: Node): Document {
  const text = expectString(childAt(node, 0));
  const entry = node.children.length > 1 ? customEntry(state, childAt(node, 1)) : CONSTR;
  const found = syntaxOf(state, entry, keyNamed(text));
  if (!found) {
    const advice = 'Make sure that symbols are surrounded by spaces and that holes are explicitly denoted by "_".';
    const place = entry === CONSTR ? "" : ` in ${entry} entry`;
    throw new Refusal(`"${text}" cannot be interpreted as a known notation${place}. ${advice}`, node.span);
  }
  const variables = variablesOf(found).map((variable) => variableText(variable, found));
  const words = [
    `Notation "${found.key}"${entry === CONSTR ? "" : ` in ${entry}`} at level ${found.level}`,
    ...(variables.length === 0 ? [] : [` with arguments ${variables.join(", ")}`]),
    `, ${found.associativity ?? "no"} associativity.`,
  ];
  return box("hov", 0, separated(space, words.join("").split(" ")));
}

/** The rules of the entry of terms or of a custom one, from the loosest level. */
export function printGrammar({ workspace: { state } }: Scope, node: Node): Document {
  const name = entryName(node.children.length > 0 ? customEntry(state, childAt(node, 0)) : CONSTR);
  const call = (entry: string, level: number): string =>
    `${entry.replace("constr:", "")}${level === TOP_LEVEL ? "" : ` LEVEL "${level}"`}`;
  const levels = (grammarOf(state, syntax).entries.get(name)?.levels?.all ?? []).toReversed();
  const blocks = levels.map(({ number, opening, continuation }, index) => {
    const rules = [...productions(continuation, call).map((rest) => ["SELF", ...rest]), ...productions(opening, call)];
    const texts = rules.map((symbols, at) => `  ${at === 0 ? "[" : "|"} ${symbols.join("; ")}`);
    return [lines([`${index === 0 ? "[" : "|"} "${number}"`, ...texts]), " ]"];
  });
  return [lines([`Entry ${call(name, TOP_LEVEL)} is`, ...(blocks.length > 0 ? blocks : ["["])]), " ]"];
}
