import type { Span } from "@bantam/kernel/host";
import type { TreeValue } from "../templates.ts";
import type { Node } from "../tree.ts";
import { parseEntryAt } from "./engine.ts";
import type { Expectations } from "./expectations.ts";
import type { Entry, Grammar } from "./grammar.ts";
import { type Lexer, type Token, type TokenKind, wordOf } from "./lexer.ts";
import { assemble, type Part } from "./parts.ts";

const TOKENS_PER_POLL = 64;

type Parser<Value> = (reader: Reader) => Value | undefined;

/** The alternatives of a long choice, by the first token that they can take. */
interface Dispatch {
  readonly all: readonly Parser<unknown>[];
  readonly byWord: ReadonlyMap<string, readonly Parser<unknown>[]>;
  readonly otherwise: readonly Parser<unknown>[];
}

/** What an entry gave at some position. */
interface Outcome {
  readonly entry: Entry;
  readonly value: TreeValue | undefined;
  readonly end: number;
  readonly reach: number;
  readonly earlier: Outcome | undefined;
}

/**
 * The tokens of one sentence, read on demand, and a position among them. Generated parsers and the engine share it.
 * A method that parses gives `undefined` when it fails, and then has consumed nothing.
 */
export class Reader {
  readonly lexer: Lexer;
  readonly grammar: Grammar;
  /** Only kept when a sentence is read a second time, to explain why it failed. */
  readonly expectations: Expectations | undefined;
  position = 0;
  /** For an action with a long loop to call. It throws to stop the sentence. */
  poll: () => void = () => {};
  /** A state that a grammar's own rules set and test, such as "within a pattern". */
  mode = "";
  /** How far the current entry has looked: to each missing terminal, and past anything else that was missing. */
  private reach = 0;
  private readonly source: string;
  private readonly offset: number;
  private readonly tokens: Token[] = [];
  /** The word of each token, since every alternative of a rule asks for it. */
  private readonly words: string[] = [];
  private readonly outcomes: (Outcome | undefined)[] = [];

  constructor(lexer: Lexer, grammar: Grammar, source: string, offset: number, expectations?: Expectations) {
    this.lexer = lexer;
    this.grammar = grammar;
    this.source = source;
    this.offset = offset;
    this.expectations = expectations;
  }

  tokenAt(position: number): Token {
    const { tokens } = this;
    while (tokens.length <= position) {
      const from = tokens.length === 0 ? this.offset : tokens[tokens.length - 1].end;
      const token = this.lexer.readToken(this.source, from, this.grammar.lexicon);
      tokens.push(token);
      this.words.push(wordOf(token));
      this.outcomes.push(undefined);
      if (tokens.length % TOKENS_PER_POLL === 0) this.poll();
    }
    return tokens[position];
  }

  nextWord(): string {
    const { words, position } = this;
    return position < words.length ? words[position] : wordOf(this.tokenAt(position));
  }

  /** The text from a position up to the current one. */
  spanFrom(position: number): Span {
    const { start } = this.tokenAt(position);
    return { start, end: this.position > position ? this.tokens[this.position - 1].end : start };
  }

  node(name: string, parts: readonly Part[], span: Span): Node {
    return assemble(name, parts, span);
  }

  retreat(position: number): undefined {
    this.position = position;
    return undefined;
  }

  word(text: string): string | undefined {
    if (this.nextWord() === text) {
      this.position++;
      return text;
    }
    if (this.position > this.reach) this.reach = this.position;
    this.expectations?.add(this.position, `"${text}"`);
    return undefined;
  }

  take(kind: TokenKind): Token | undefined {
    const token = this.tokenAt(this.position);
    if (token.kind !== kind) return undefined;
    this.position++;
    return token;
  }

  /** Takes the text that a sticky expression matches here as one symbol, however the lexer would have cut it. */
  takeMatch(pattern: RegExp): Token | undefined {
    const { position, tokens } = this;
    const { start, end } = this.tokenAt(position);
    pattern.lastIndex = start;
    const text = pattern.exec(this.source)?.[0];
    if (text === undefined) return undefined;
    if (start + text.length !== end) tokens.length = this.words.length = this.outcomes.length = position + 1;
    this.words[position] = text;
    tokens[position] = { kind: "symbol", text, start, end: start + text.length };
    return tokens[this.position++];
  }

  mark(): number {
    return this.expectations?.mark(this.position) ?? 0;
  }

  /** Notes that something is missing here. Its description replaces what was expected here since the mark. */
  miss(description: string | undefined, mark: number): void {
    if (description === undefined) return;
    if (this.position >= this.reach) this.reach = this.position + 1;
    this.expectations?.forget(this.position, mark);
    this.expectations?.add(this.position, description);
  }

  described<Value>(description: string, parse: Parser<Value>): Value | undefined {
    const mark = this.mark();
    const value = parse(this);
    if (value === undefined) this.miss(description, mark);
    return value;
  }

  entry(name: string): TreeValue | undefined {
    const entry = this.grammar.entries.get(name);
    return entry && this.read(entry);
  }

  /** Each entry is parsed at most once at each position, so that backtracking is never exponential. */
  read(entry: Entry): TreeValue | undefined {
    const mark = this.mark();
    const outcome = this.recall(entry) ?? this.attempt(entry);
    this.position = outcome.end;
    if (outcome.reach > this.reach) this.reach = outcome.reach;
    if (outcome.value === undefined) this.miss(entry.description, mark);
    return outcome.value;
  }

  private attempt(entry: Entry): Outcome {
    const { position: start, reach: outerReach } = this;
    this.reach = start;
    const value = parseEntryAt(this, entry, true);
    const outcome = { entry, value, end: this.position, reach: this.reach, earlier: this.outcomes[start] };
    this.outcomes[start] = outcome;
    this.reach = outerReach;
    return outcome;
  }

  recall(entry: Entry): Outcome | undefined {
    if (this.position >= this.outcomes.length) this.tokenAt(this.position);
    let outcome = this.outcomes[this.position];
    while (outcome !== undefined && outcome.entry !== entry) outcome = outcome.earlier;
    return outcome;
  }

  /** Records that an entry cannot be parsed here; nor at any token like this one, if no later token was ever read. */
  rememberFailure(entry: Entry): void {
    const { position, reach, tokens } = this;
    const { kind, text } = tokens[position];
    if (tokens.length > position + 1)
      this.outcomes[position] = { entry, value: undefined, end: position, reach, earlier: this.outcomes[position] };
    else if (kind === "symbol" || kind === "keyword") {
      const { falseStarts } = this.grammar;
      falseStarts.set(text, (falseStarts.get(text) ?? new Set<Entry>()).add(entry));
    }
  }

  /** Every list of terms ends with an attempt at one more, which would otherwise go down through all the levels. */
  isFalseStart(entry: Entry): boolean {
    return this.expectations === undefined && this.grammar.falseStarts.get(this.nextWord())?.has(entry) === true;
  }

  /**
   * Whether an entry that was just tried here took the first word as its own. `Apply` with no term is then a syntax
   * error, and not a call of some user's tactic; but `Double x` may be one, since it is not `Double Induction`.
   */
  isClaimedBy(name: string): boolean {
    const entry = this.grammar.entries.get(name);
    const outcome = entry && this.recall(entry);
    return outcome !== undefined && (outcome.value !== undefined || outcome.reach > this.position + 1);
  }

  choose({ all, byWord, otherwise }: Dispatch): unknown {
    const parsers = this.expectations ? all : (byWord.get(this.nextWord()) ?? otherwise);
    for (let at = 0; at < parsers.length; at++) {
      const value = parsers[at](this);
      if (value !== undefined) return value;
    }
    return undefined;
  }

  repeat<Value>(
    parse: Parser<Value>,
    least: number,
    most = Infinity,
    separator?: Parser<unknown>,
  ): Value[] | undefined {
    const start = this.position;
    const values: Value[] = [];
    while (values.length < most) {
      const before = this.position;
      if (separator && values.length > 0 && separator(this) === undefined) break;
      const value = parse(this);
      if (value === undefined || (this.position === before && !separator)) {
        this.position = before;
        break;
      }
      values.push(value);
    }
    return values.length < least ? this.retreat(start) : values;
  }

  /** Looks ahead. What it looks at does not count towards `isClaimedBy`. */
  sees(parse: Parser<unknown>): boolean {
    const { position: start, reach } = this;
    const mark = this.mark();
    const value = parse(this);
    this.reach = reach;
    this.position = start;
    this.expectations?.forget(start, mark);
    return value !== undefined;
  }
}
