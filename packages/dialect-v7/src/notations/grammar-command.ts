import {
  childAt,
  expectNode,
  expectString,
  isNode,
  locating,
  type Node,
  Refusal,
  type State,
  type Tree,
} from "@bantam/sdk";
import { type Associativity, checkToken, grammarOf, startsLikeWord, type ValueType } from "@bantam/sdk/dialect";
import { syntax } from "../syntax.ts";
import { decodeAction, decodeValueType } from "./actions.ts";
import type { EntryExtension, GrammarExtension, Production, ProductionItem } from "./extensions.ts";

/** Files from before V7 say `command` for `constr`, in the names of both universes and entries. */
function modernized(name: string): string {
  return name.replace(/^command/, "constr").replace(/^(l|lassoc_)command(4?)$/, "$1constr$2");
}

export function entryName(universe: string, entry: string): string {
  return `${modernized(universe)}:${modernized(entry)}`;
}

export function decodeAssociativity(tree: Tree): Associativity | undefined {
  const { name } = expectNode(tree);
  return name === "LEFTA" || name === "RIGHTA" || name === "NONA" ? name : undefined;
}

interface Surroundings {
  readonly universe: string;
  readonly typeOfEntry: (name: string) => ValueType | undefined;
}

/** A terminal that is a word does not become a keyword, and one that is a number matches that number. */
const isSymbol = (text: string): boolean => !startsLikeWord(text) && !/^[0-9]/.test(text);

function decodeTerminal(tree: Tree): ProductionItem {
  const text = expectString(tree).replaceAll(" ", "");
  if (isSymbol(text)) locating(tree.span, () => checkToken(text));
  return { kind: "terminal", text };
}

function decodeCall(
  call: Node,
  { universe, typeOfEntry }: Surroundings,
  scope: Map<string, ValueType>,
): ProductionItem {
  const [target, variable] = [childAt(call, 0), call.children.at(1)];
  const name = isNode(target, "QUAL")
    ? entryName(expectString(target.children[0]), expectString(target.children[1]))
    : entryName(universe, expectString(target));
  const type = typeOfEntry(name);
  if (type === undefined) throw new Refusal(`Unknown grammar entry ${name}`, target.span);
  if (variable?.kind !== "metavariable") return { kind: "entry", name };
  scope.set(variable.name, type);
  return { kind: "entry", name, variable: variable.name };
}

function decodeProduction(tree: Tree, type: ValueType, surroundings: Surroundings): Production {
  const rule = expectNode(tree, "GRAMMARRULE");
  const scope = new Map<string, ValueType>();
  const items = rule.children
    .slice(2)
    .map((item) => (isNode(item, "NT") ? decodeCall(item, surroundings, scope) : decodeTerminal(item)));
  const action = decodeAction(childAt(expectNode(childAt(rule, 1), "ASTACT"), 0), type, scope);
  return { name: expectString(childAt(rule, 0)), items, action };
}

/** Checks a `GRAMMAR` node whose quotations are resolved. Its rules may call the entries that it defines. */
export function decodeGrammarCommand(state: State, command: Node): GrammarExtension {
  const universe = expectString(childAt(command, 0));
  const declared = new Map<string, ValueType>();
  const typeOfEntry = (name: string): ValueType | undefined =>
    declared.get(name) ?? grammarOf(state, syntax).entries.get(name)?.type;
  const headings = expectNode(childAt(command, 1), "ASTLIST").children.map((tree) => {
    const entry = expectNode(tree, "GRAMMARENTRY");
    const name = entryName(universe, expectString(childAt(entry, 0)));
    const type = decodeValueType(childAt(entry, 1));
    if ((typeOfEntry(name) ?? type) !== type) {
      const existing = type === "list" ? "one tree" : "a list (write `: ast list`)";
      throw new Refusal(
        `The entry ${name} already exists with another type: it gives ${existing}`,
        childAt(entry, 0).span,
      );
    }
    declared.set(name, type);
    return { name, type, entry };
  });
  const entries = headings.map(({ name, type, entry }): EntryExtension => {
    const productions = entry.children.slice(3).map((rule) => decodeProduction(rule, type, { universe, typeOfEntry }));
    return { name, type, associativity: decodeAssociativity(childAt(entry, 2)), productions };
  });
  const items = entries.flatMap(({ productions }) => productions.flatMap((production) => production.items));
  return {
    tokens: items.flatMap((item) => (item.kind === "terminal" && isSymbol(item.text) ? [item.text] : [])),
    entries,
  };
}

export function decodeTokenCommand(command: Node): GrammarExtension {
  const token = childAt(command, 0);
  locating(token.span, () => checkToken(expectString(token)));
  return { tokens: [expectString(token)], entries: [] };
}
