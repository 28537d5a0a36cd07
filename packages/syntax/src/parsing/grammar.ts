import type { Collector, Span } from "@bantam/kernel/host";
import type { TreeValue, ValueType } from "../templates.ts";
import type { Levels } from "./levels.ts";
import type { Lexicon } from "./lexicon.ts";
import type { Reader } from "./reader.ts";

/** A parser made ahead of time. When it fails it consumes nothing, and gives `undefined`. */
export type FixedParser = (reader: Reader) => TreeValue | undefined;

export interface EntryHeading {
  /** The universe and the entry, as in `constr:constr8`. */
  readonly name: string;
  readonly type: ValueType;
  /** What a syntax error calls it: "a term". */
  readonly description?: string;
}

/** Grammar rules for `hooks.grammar`: what a `.peggy` file is compiled to. */
export interface GrammarModule {
  readonly name: string;
  /** The dialect whose grammar it extends; by default, V7. */
  readonly dialect?: string;
  /** The symbols and keywords that the lexer must know. */
  readonly tokens: readonly string[];
  readonly entries: readonly (EntryHeading & { readonly parse: FixedParser })[];
}

declare module "@bantam/kernel/host" {
  interface Hooks {
    /** Grammar rules, as compiled from a `.peggy` file. */
    readonly grammar: Collector<GrammarModule>;
  }
}

export type Associativity = "LEFTA" | "RIGHTA" | "NONA";

export type RuleSymbol =
  | { readonly kind: "terminal"; readonly text: string }
  /** Of an entry that has levels, it reads those up to `level`, or else all. */
  | { readonly kind: "entry"; readonly name: string; readonly level?: number | undefined };

/** Builds the value of a rule from those of the entries that it called. */
export type RuleAction = (values: readonly TreeValue[], span: Span) => TreeValue;

export interface Rule {
  readonly symbols: readonly RuleSymbol[];
  readonly action: RuleAction;
}

/** A step of a rule that reads an entry. */
export interface Call {
  readonly entry: string;
  readonly level: number;
  readonly next: Choice;
  /** A memo: the entry of that name, in the grammar that last made the call. */
  target: Entry | undefined;
  entries: Grammar["entries"] | undefined;
}

export function targetOf(call: Call, { entries }: Grammar): Entry | undefined {
  if (call.entries !== entries) {
    call.target = entries.get(call.entry);
    call.entries = entries;
  }
  return call.target;
}

/**
 * Rules, factored by their common beginnings. At each choice a terminal is tried first, then the entries from the
 * newest, then the rule that ends here.
 */
export interface Choice {
  readonly terminals: ReadonlyMap<string, Choice>;
  readonly calls: readonly Call[];
  readonly action: RuleAction | undefined;
}

export interface Entry extends EntryHeading {
  readonly associativity: Associativity;
  /** The ready-made parsers of the entry, such as those from `.peggy` files, oldest first. */
  readonly fixed: readonly FixedParser[];
  /** The rules that do not start with the entry itself. */
  readonly opening: Choice;
  /** What follows the entry itself, in the rules that do. */
  readonly continuation: Choice;
  /** An entry that has levels keeps all its rules there. */
  readonly levels?: Levels | undefined;
}

/** Above every level that a rule can have. */
export const TOP_LEVEL = 1_000_000_000;

export interface Grammar {
  readonly lexicon: Lexicon;
  readonly entries: ReadonlyMap<string, Entry>;
  /** A memo: for a keyword or a symbol, the entries that were found not to start with it. */
  readonly falseStarts: Map<string, Set<Entry>>;
}

export function grammarFrom(lexicon: Lexicon, entries: ReadonlyMap<string, Entry>): Grammar {
  return { lexicon, entries, falseStarts: new Map() };
}

export const noRules: Choice = { terminals: new Map(), calls: [], action: undefined };

export function hasBranches(choice: Choice): boolean {
  return choice.calls.length > 0 || choice.terminals.size > 0;
}

export function emptyEntry({ name, type, description }: EntryHeading): Entry {
  const rules = { opening: noRules, continuation: noRules, levels: undefined };
  return { name, type, description, associativity: "LEFTA", fixed: [], ...rules };
}

/** Adds the part of a rule that starts at `position`. */
function insert(choice: Choice, rule: Rule, position: number): Choice {
  const { terminals, calls } = choice;
  if (position === rule.symbols.length) return { terminals, calls, action: rule.action };
  const symbol = rule.symbols[position];
  if (symbol.kind === "terminal") {
    const next = insert(terminals.get(symbol.text) ?? noRules, rule, position + 1);
    const copy = terminals.size === 0 ? new Map<string, Choice>() : new Map(terminals);
    return { terminals: copy.set(symbol.text, next), calls, action: choice.action };
  }
  const { name, level = TOP_LEVEL } = symbol;
  const index = calls.findIndex((call) => call.entry === name && call.level === level);
  const next = insert(index < 0 ? noRules : calls[index].next, rule, position + 1);
  const call = { entry: name, level, next, target: undefined, entries: undefined };
  return { terminals, calls: index < 0 ? [call, ...calls] : calls.with(index, call), action: choice.action };
}

/** Adds rules, of which the first has priority. A rule with the symbols of an older one replaces it. */
export function withRules(entry: Entry, rules: readonly Rule[]): Entry {
  let { opening, continuation } = entry;
  for (const rule of rules.toReversed()) {
    const first = rule.symbols.at(0);
    if (first?.kind === "entry" && first.name === entry.name) continuation = insert(continuation, rule, 1);
    else opening = insert(opening, rule, 0);
  }
  return { ...entry, opening, continuation };
}

export function withModules(grammar: Grammar, modules: readonly GrammarModule[]): Grammar {
  const entries = new Map(grammar.entries);
  for (const added of modules.flatMap((module) => module.entries)) {
    const entry = entries.get(added.name) ?? emptyEntry(added);
    entries.set(added.name, { ...entry, fixed: [...entry.fixed, added.parse] });
  }
  return grammarFrom(grammar.lexicon.with(modules.flatMap((module) => module.tokens)), entries);
}

/** The rules under a choice, in the order in which they are tried. `describe` spells a call of an entry. */
export function productions(
  { terminals, calls, action }: Choice,
  describe: (entry: string, level: number) => string,
): string[][] {
  const branches: [string, Choice][] = [
    ...[...terminals].reverse().map(([text, next]): [string, Choice] => [JSON.stringify(text), next]),
    ...calls.map(({ entry, level, next }): [string, Choice] => [describe(entry, level), next]),
  ];
  const longer = branches.flatMap(([symbol, next]) => productions(next, describe).map((rest) => [symbol, ...rest]));
  return action ? [...longer, []] : longer;
}
