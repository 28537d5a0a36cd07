// A short way to write the entries that the engine reads.
import type { Span } from "@bantam/kernel/host";
import { asTreeList } from "../templates.ts";
import type { Tree } from "../tree.ts";
import {
  type Entry,
  emptyEntry,
  type Grammar,
  grammarFrom,
  type Rule,
  type RuleAction,
  type RuleSymbol,
  withRules,
} from "./grammar.ts";
import { Levels, withRulesAt } from "./levels.ts";
import type { TokenKind } from "./lexer.ts";
import { assemble } from "./parts.ts";
import type { Reader } from "./reader.ts";

/**
 * Rules by their symbols, with terminals in single quotes: `"'(' term ')'"`. An entry that names no universe is of that
 * of the entry being defined, and `term@9` reads the levels up to 9. The first rule has priority.
 */
export type RuleTable = Readonly<Record<string, RuleAction>>;

function tableRules(entry: string, table: RuleTable): Rule[] {
  const universe = entry.slice(0, entry.indexOf(":") + 1);
  const symbolOf = (text: string): RuleSymbol => {
    if (text.startsWith("'")) return { kind: "terminal", text: text.slice(1, -1) };
    const [name, level] = text.split("@");
    return {
      kind: "entry",
      name: name.includes(":") ? name : universe + name,
      level: level ? Number(level) : undefined,
    };
  };
  return Object.entries(table).map(([symbols, action]) => ({ symbols: symbols.split(" ").map(symbolOf), action }));
}

export function tableEntry(name: string, table: RuleTable, description?: string): Entry {
  return withRules(emptyEntry({ name, type: "tree", description }), tableRules(name, table));
}

/** The grammar with more rules in some of its entries, and with their tokens. */
export function withRuleTables(grammar: Grammar, tables: Readonly<Record<string, RuleTable>>): Grammar {
  const entries = new Map(grammar.entries);
  const tokens: string[] = [];
  for (const [name, table] of Object.entries(tables)) {
    const rules = tableRules(name, table);
    entries.set(name, withRules(entries.get(name) ?? emptyEntry({ name, type: "tree" }), rules));
    for (const symbol of rules.flatMap(({ symbols }) => symbols))
      if (symbol.kind === "terminal") tokens.push(symbol.text);
  }
  return grammarFrom(grammar.lexicon.with(tokens), entries);
}

/** An entry with a table of rules for each of its levels. */
export function levelledEntry(name: string, tables: Readonly<Record<number, RuleTable>>, description?: string): Entry {
  return Object.entries(tables).reduce(
    (entry: Entry, [level, table]) => withRulesAt(entry, Number(level), tableRules(name, table)),
    { ...emptyEntry({ name, type: "tree", description }), levels: new Levels() },
  );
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
