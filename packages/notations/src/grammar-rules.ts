// The rules by which a notation is parsed. They build `(NOTATION key entry value…)`.
import { childAt, expectString, isNode, nodeTree, type Tree } from "@bantam/sdk";
import {
  assemble,
  asTreeList,
  type Entry,
  emptyEntry,
  type Grammar,
  grammarFrom,
  isWord,
  levelledEntry,
  type Rule,
  type RuleAction,
  type RuleSymbol,
  stringTree,
  TOP_LEVEL,
  withRules,
  withRulesAt,
} from "@bantam/sdk/dialect";
import {
  CONSTR,
  isText,
  keyOf,
  type NotationSymbol,
  type NotationSyntax,
  type VariableKind,
  type VariableSymbol,
} from "./notation.ts";
import { parsePattern, TERM_ENTRY } from "./reading-patterns.ts";

type Entries = Map<string, Entry>;

export const entryName = (entry: string): string => (entry === CONSTR ? TERM_ENTRY : `custom:${entry}`);

const FIXED_ENTRIES: Partial<Record<VariableKind, string>> = {
  ident: "constr:ident",
  name: "constr:name",
  global: "constr:global",
  bigint: "constr:numeral",
  binder: "constr:one_open_binder",
  "closed binder": "constr:binder",
};

export function withCustomEntry(grammar: Grammar, entry: string): Grammar {
  const name = entryName(entry);
  return grammarFrom(
    grammar.lexicon,
    new Map(grammar.entries).set(name, levelledEntry(name, {}, `a phrase of the entry ${entry}`)),
  );
}

const terminal = (text: string): RuleSymbol => ({ kind: "terminal", text });

function itemSymbol(entries: Entries, { reads, entry, level }: VariableSymbol): Extract<RuleSymbol, { kind: "entry" }> {
  if (reads === "term") return { kind: "entry", name: entryName(entry), level };
  const name = FIXED_ENTRIES[reads] ?? `constr:pattern@${level}`;
  if (!entries.has(name)) {
    const heading = emptyEntry({ name, type: "tree", description: "a pattern" });
    entries.set(name, { ...heading, fixed: [(reader) => parsePattern(reader, level)] });
  }
  return { kind: "entry", name };
}

/** An entry for one item or more. Each list is its own rule's, so it can grow in place. */
function listSymbol(
  entries: Entries,
  item: Extract<RuleSymbol, { kind: "entry" }>,
  separator: readonly string[],
): RuleSymbol {
  const name = `list:${item.name} ${item.level ?? ""} ${separator.join(" ")}`;
  const self: RuleSymbol = { kind: "entry", name };
  const grow: RuleAction = ([list, last]) => {
    (list as Tree[]).push(...asTreeList(last));
    return list;
  };
  const rules: Rule[] = [
    { symbols: [item], action: ([first]) => [...asTreeList(first)] },
    { symbols: [self, ...separator.map(terminal), item], action: grow },
  ];
  if (!entries.has(name)) entries.set(name, withRules(emptyEntry({ name, type: "list" }), rules));
  return self;
}

/** One way to read some symbols, with how many values each of their variables takes. */
interface Reading {
  readonly symbols: readonly RuleSymbol[];
  readonly counts: readonly number[];
}

/** The first item of a list is read apart, so that `[ x ; .. ; y ]` and `[ x ]` begin alike. */
function readingsOf(entries: Entries, symbol: NotationSymbol): Reading[] {
  if (symbol.kind === "terminal") return [{ symbols: [symbol], counts: [] }];
  const { list, reads } = symbol;
  if (list && reads === "binder" && list.separator.length === 0)
    return [{ symbols: [{ kind: "entry", name: "constr:open_binders" }], counts: [1] }];
  const item = itemSymbol(entries, list && reads === "binder" ? { ...symbol, reads: "closed binder" } : symbol);
  const alone = { symbols: [item], counts: [1] };
  if (!list) return [alone];
  return [
    alone,
    { symbols: [item, ...list.separator.map(terminal), listSymbol(entries, item, list.separator)], counts: [2] },
  ];
}

/** Whether a list goes on with its separator and one more term, as in `x < .. < y < z`. */
function isFollowedAlike(symbols: readonly NotationSymbol[], at: number): boolean {
  const own = symbols[at];
  if (own.kind !== "variable" || own.reads !== "term" || !own.list) return false;
  const { separator } = own.list;
  const next = symbols.at(at + separator.length + 1);
  const isAlike = next?.kind === "variable" && next.reads === "term" && !next.list && next.entry === own.entry;
  return isAlike && separator.every((text, index) => isText(symbols[at + index + 1], text));
}

/** A term that follows a list alike is read as its last item, and takes no value of its own. */
function allReadings(entries: Entries, symbols: readonly NotationSymbol[]): Reading[] {
  let readings: Reading[] = [{ symbols: [], counts: [] }];
  for (let at = 0; at < symbols.length; at++) {
    const symbol = symbols[at];
    let ways = readingsOf(entries, symbol);
    if (symbol.kind === "variable" && symbol.list && isFollowedAlike(symbols, at)) {
      ways = [{ symbols: ways[1].symbols, counts: [2, 0] }];
      at += symbol.list.separator.length + 1;
    }
    const starts = readings;
    readings = ways.flatMap((way) =>
      starts.map((start) => ({
        symbols: [...start.symbols, ...way.symbols],
        counts: [...start.counts, ...way.counts],
      })),
    );
  }
  return readings;
}

const isBraced = (symbols: readonly NotationSymbol[], at: number): boolean => {
  const inner = symbols.at(at + 1);
  return isText(symbols.at(at), "{") && inner?.kind === "variable" && !inner.list && isText(symbols.at(at + 2), "}");
};

/**
 * `{ A } + { B }` is read as `A + B`, whose operands are the notation `{ _ }`. Its own rule would not go along with
 * those of `A + B` and of `{ x | P }`.
 */
function withoutBraces({ symbols, entry, level }: NotationSyntax): readonly NotationSymbol[] {
  if (entry !== CONSTR || symbols.length < 5) return symbols;
  const operand = (symbol: NotationSymbol): NotationSymbol =>
    symbol.kind === "variable" ? { ...symbol, entry, level: level - 1 } : symbol;
  const rest =
    isBraced(symbols, 0) && symbols[3].kind === "terminal" ? [operand(symbols[1]), ...symbols.slice(3)] : symbols;
  const end = rest.length - 3;
  const isInfix = end === 2 && rest[0].kind === "variable" && rest[1].kind === "terminal";
  return isInfix && isBraced(rest, end) ? [...rest.slice(0, end), operand(rest[end + 1])] : symbols;
}

function actionOf(
  key: string,
  entry: string,
  variables: readonly VariableSymbol[],
  counts: readonly number[],
): RuleAction {
  const heading = [stringTree(key), stringTree(entry)];
  const isPlain = variables.every(({ reads, list }) => !list && !reads.endsWith("binder"));
  return (values, span) => {
    if (isPlain) return nodeTree("NOTATION", [...heading, ...(values as readonly Tree[])], span);
    let next = 0;
    const groups = counts.map((count) => values.slice(next, (next += count)).flat());
    const parts = variables.map(({ reads, list }, index) => {
      const own = counts[index] === 0 ? groups[index - 1].slice(-1) : groups[index];
      if (counts[index + 1] === 0) return assemble("TERMS", own.slice(0, -1), span);
      if (reads === "binder" || reads === "closed binder") return assemble("BINDERS", own, span);
      return list ? assemble("TERMS", own, span) : own[0];
    });
    return assemble("NOTATION", [heading, parts], span);
  };
}

/** `- 1` is one numeral, but `- (1)` and `- 0` are not. */
function negating(otherwise: RuleAction): RuleAction {
  return (values, span) => {
    const [operand] = asTreeList(values[0]);
    const text = isNode(operand, "NUMERAL") && operand.span?.end === span.end ? expectString(childAt(operand, 0)) : "-";
    return /^(-|0+$)/.test(text) ? otherwise(values, span) : nodeTree("NUMERAL", [stringTree(`-${text}`, span)], span);
  };
}

/** A word is reserved where it could be taken for an argument: after an operand, or first in a rule above level 0. */
function tokensOf(symbols: readonly NotationSymbol[], level: number): string[] {
  return symbols.flatMap((symbol, index) => {
    const texts = symbol.kind === "terminal" ? [symbol.text] : (symbol.list?.separator ?? []);
    const reserves = symbol.kind === "variable" || (index === 0 ? level > 0 : symbols[index - 1].kind === "variable");
    return texts.filter((text) => !/^\d/.test(text) && (reserves || !isWord(text)));
  });
}

export function withNotation(grammar: Grammar, syntax: NotationSyntax): Grammar {
  const { entry, level } = syntax;
  // A number needs no rule: the scopes say whether it is a numeral or a notation.
  if (entry === CONSTR && /^(- )?\d\S*$/.test(syntax.key)) return grammar;
  const symbols = withoutBraces(syntax);
  const entries = new Map(grammar.entries);
  const key = symbols === syntax.symbols ? syntax.key : keyOf(symbols);
  const variables = symbols.filter((symbol) => symbol.kind === "variable");
  const rules = allReadings(entries, symbols).map((reading): Rule => {
    const action = actionOf(key, entry, variables, reading.counts);
    return { symbols: reading.symbols, action: key === "- _" && entry === CONSTR ? negating(action) : action };
  });
  const name = entryName(entry);
  entries.set(name, withRulesAt(entries.get(name) ?? levelledEntry(name, {}), Math.min(level, TOP_LEVEL - 1), rules));
  return grammarFrom(grammar.lexicon.with(tokensOf(symbols, level)), entries);
}
