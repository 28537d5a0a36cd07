// A short way to write the entries that the engine reads.
import type { Span } from "@bantam/kernel/host";
import { asTreeList } from "../templates.ts";
import type { Tree } from "../tree.ts";
import { type Entry, emptyEntry, type RuleAction, type RuleSymbol, withRules } from "./grammar.ts";
import type { TokenKind } from "./lexer.ts";
import { assemble } from "./parts.ts";
import type { Reader } from "./reader.ts";

/**
 * Rules by their symbols, with terminals in single quotes: `"'(' term ')'"`. An entry that names no universe is of that
 * of the entry being defined. The first rule has priority.
 */
export type RuleTable = Readonly<Record<string, RuleAction>>;

export function tableEntry(name: string, table: RuleTable, description?: string): Entry {
  const universe = name.slice(0, name.indexOf(":") + 1);
  const symbolOf = (text: string): RuleSymbol =>
    text.startsWith("'")
      ? { kind: "terminal", text: text.slice(1, -1) }
      : { kind: "entry", name: text.includes(":") ? text : universe + text };
  const rules = Object.entries(table).map(([symbols, action]) => ({
    symbols: symbols.split(" ").map(symbolOf),
    action,
  }));
  return withRules(emptyEntry({ name, type: "tree", description }), rules);
}

const single: RuleAction = (values) => asTreeList(values[0]);
const extended: RuleAction = (values) => [...asTreeList(values[0]), ...asTreeList(values[1])];

/** One item or more. Left recursion keeps the stack flat. */
export function listEntry(name: string, item: string, separator?: string): Entry {
  const more = separator ? `${name} '${separator}' ${item}` : `${name} ${item}`;
  return { ...tableEntry(name, { [item]: single, [more]: extended }), type: "list" };
}

/** Builds a node of the rule's values, in their order. */
export function nodeAction(name: string): RuleAction {
  return (values, span) => assemble(name, values, span);
}

/** Reads one token of a kind. */
export function tokenParser(
  kind: TokenKind,
  build: (text: string, span: Span) => Tree,
): (reader: Reader) => Tree | undefined {
  return (reader) => {
    const token = reader.take(kind);
    return token && build(token.text, { start: token.start, end: token.end });
  };
}
