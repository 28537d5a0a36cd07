import type { Span } from "@bantam/kernel/host";
import { Lexicon, normalName } from "./lexicon.ts";

export type TokenKind =
  | "identifier"
  | "keyword"
  | "symbol"
  | "number"
  | "string"
  /** `.x`, the continuation of a qualified name. */
  | "field"
  | "metavariable"
  | "end"
  /** A character that starts no token. */
  | "stray"
  | "unclosed comment"
  | "unclosed string";

export interface Token extends Span {
  readonly kind: TokenKind;
  /** For a string, what it denotes; for a field, the name without its dot. A name is normalised, so it may be shorter than its span. */
  readonly text: string;
}

/** The text by which a rule's terminal matches a token, or "" when none can. */
export function wordOf({ kind, text }: Token): string {
  return kind === "symbol" || kind === "identifier" || kind === "keyword" || kind === "number" ? text : "";
}

// An expression runs as machine code from the start, while a loop over characters is first interpreted.
const COMMENT_MARK = /\(\*|\*\)|"/g;
const PLAIN_LETTERS = /\w*/y;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

/** Space, tab, line ends, form feed, and the byte-order mark. */
const isBlank = (code: number): boolean => code === 32 || (code >= 9 && code <= 13) || code === 0xfeff;

/** Letters beyond ASCII. The three below U+00C0 are left out, so that users can declare them as symbols. */
const isForeignLetter = (code: number): boolean => code >= 0xc0 && /[\p{L}\p{M}]/u.test(String.fromCodePoint(code));

const codeAt = (source: string, at: number): number => source.codePointAt(at) ?? 0;

function startsIdentifier(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || isForeignLetter(code);
}

/** The end of the text and a comment count as blanks. */
const isBlankAt = (source: string, at: number): boolean =>
  at >= source.length || isBlank(source.charCodeAt(at)) || source.startsWith("(*", at);

function token(kind: TokenKind, text: string, start: number, end: number): Token {
  return { kind, text, start, end };
}

/** The longest symbol at an offset, if it reaches beyond `beyond`. */
function symbolAt(source: string, start: number, beyond: number, lexicon: Lexicon | undefined): Token | undefined {
  const symbols = lexicon?.symbols.get(source[start]);
  if (symbols === undefined) return undefined;
  for (const symbol of symbols) {
    const end = start + symbol.length;
    if (end > beyond && source.startsWith(symbol, start)) return token("symbol", symbol, start, end);
  }
  return undefined;
}

/** Whether the text stops, at this token, where more input could go on. */
export function isCutShort({ kind }: Token): boolean {
  return kind === "end" || kind === "unclosed comment" || kind === "unclosed string";
}

/** What sets a dialect's tokens apart. All have names, numbers, strings in double quotes, and comments in `(* *)`. */
export interface LexicalRules {
  /** The keywords and symbols that are reserved from the start. */
  readonly tokens: readonly string[];
  /** What a name may hold after its first letter, beside letters, digits, `_` and `'`. */
  readonly nameCharacters?: string;
  /** Which other characters beyond ASCII it may hold there. */
  readonly foreignNameCharacters?: RegExp;
  /** Which characters below U+00C0 are letters, beside those of ASCII. */
  readonly moreLetters?: string;
  /** A number, if it is not just decimal digits. The expression must be sticky. */
  readonly numeral?: RegExp;
  /** Whether symbols may start with a dot. A sentence then ends at `.` or `...`, and a blank must follow. */
  readonly hasDottedSymbols?: boolean;
  /** The character that starts the metavariables of rules. */
  readonly metavariableMark?: string;
  /** What keeps a double quote from ending a string: a backslash before it, or by default another double quote. */
  readonly stringEscape?: "\\" | '"';
  /** What a string denotes, given the text between its quotes. By default, its escapes are dropped. */
  readonly decodeString?: (text: string) => string;
  /** What is a whole sentence without a dot, when it starts one. The expression must be sticky. */
  readonly bullet?: RegExp;
  /** The end of the sentence "The character c …", for one that starts no token. */
  readonly adviseOnCharacter?: (character: string) => string | undefined;
}

/** Splits a text into tokens, and into sentences. */
export class Lexer {
  readonly rules: LexicalRules;
  /** The keywords and symbols before any grammar has added to them. */
  readonly lexicon: Lexicon;
  private readonly nameCodes: readonly number[];

  constructor(rules: LexicalRules) {
    this.rules = rules;
    this.lexicon = Lexicon.of(rules.tokens);
    this.nameCodes = Array.from(`'${rules.nameCharacters ?? ""}`, (character) => codeAt(character, 0));
  }

  /** The first token at or after an offset. Without a lexicon, each character of a symbol is stray. */
  readToken(source: string, offset: number, lexicon?: Lexicon): Token {
    let start = offset;
    for (;;) {
      while (isBlank(source.charCodeAt(start))) start++;
      if (start >= source.length) return token("end", "", source.length, source.length);
      if (source[start] !== "(" || source[start + 1] !== "*") return this.tokenAt(source, start, lexicon);
      const end = this.commentEnd(source, start);
      if (typeof end !== "number") return end;
      start = end;
    }
  }

  /** Where a comment ends, or else the opening that is never closed. Comments nest, and strings count inside them. */
  commentEnd(source: string, opening: number): number | Token {
    let depth = 0;
    for (COMMENT_MARK.lastIndex = opening; COMMENT_MARK.test(source); ) {
      const at = COMMENT_MARK.lastIndex - 1;
      if (source[at] === '"') {
        const end = this.stringEnd(source, at);
        if (end === undefined) return token("unclosed string", "comment", at, at + 1);
        COMMENT_MARK.lastIndex = end;
      } else if (source[at] === "*") depth++;
      else if (--depth === 0) return at + 1;
    }
    return token("unclosed comment", "", opening, opening + 2);
  }

  /** The offset just after the sentence that starts at an offset, or `undefined` if the text ends before it does. */
  skipSentence(source: string, offset: number): number | undefined {
    const { bullet } = this.rules;
    if (!bullet) return this.skipPastDot(source, offset);
    bullet.lastIndex = this.readToken(source, offset).start;
    return bullet.test(source) ? bullet.lastIndex : this.skipPastDot(source, offset);
  }

  /** The offset just after the next dot that ends a sentence, or `undefined` if there is none. */
  skipPastDot(source: string, offset: number): number | undefined {
    for (let next = this.readToken(source, offset); !isCutShort(next); next = this.readToken(source, next.end)) {
      const word = wordOf(next);
      if (word === "." || (word === "..." && isBlankAt(source, next.end))) return next.end;
    }
    return undefined;
  }

  private identifierEnd(source: string, from: number): number {
    PLAIN_LETTERS.lastIndex = from;
    for (let at = PLAIN_LETTERS.test(source) ? PLAIN_LETTERS.lastIndex : from; ; ) {
      const code = codeAt(source, at);
      if (!startsIdentifier(code) && !isDigit(code) && !this.continuesName(code)) return at;
      at += code > 0xffff ? 2 : 1;
    }
  }

  private continuesName(code: number): boolean {
    if (code < 128) return this.nameCodes.includes(code);
    return this.rules.foreignNameCharacters?.test(String.fromCodePoint(code)) ?? this.nameCodes.includes(code);
  }

  private numberEnd(source: string, start: number): number {
    const { numeral = /\d+/y } = this.rules;
    numeral.lastIndex = start;
    return numeral.test(source) ? numeral.lastIndex : start + 1;
  }

  /** A dot that no name follows. */
  private dotAt(source: string, start: number, lexicon = this.lexicon): Token {
    if (!this.rules.hasDottedSymbols || isBlankAt(source, start + 1)) return token("symbol", ".", start, start + 1);
    return symbolAt(source, start, start + 1, lexicon) ?? token("stray", ".", start, start + 1);
  }

  private stringEnd(source: string, opening: number): number | undefined {
    const { stringEscape = '"' } = this.rules;
    for (let at = opening + 1; at < source.length; at++) {
      const character = source[at];
      if (character === stringEscape && (character !== '"' || source[at + 1] === '"')) at++;
      else if (character === '"') return at + 1;
    }
    return undefined;
  }

  private stringAt(source: string, start: number): Token {
    const end = this.stringEnd(source, start);
    if (end === undefined) return token("unclosed string", "", start, start + 1);
    const { decodeString, stringEscape } = this.rules;
    const text = source.slice(start + 1, end - 1);
    const value = decodeString?.(text) ?? text.replace(stringEscape === "\\" ? /\\(.)/gs : /"(")/g, "$1");
    return token("string", value, start, end);
  }

  private tokenAt(source: string, start: number, lexicon: Lexicon | undefined): Token {
    const first = source[start];
    const code = codeAt(source, start);
    const isMetavariable = first === this.rules.metavariableMark;
    if (startsIdentifier(code) || isMetavariable || (code > 127 && this.rules.moreLetters?.includes(first))) {
      const end = this.identifierEnd(source, code < 0xc0 ? start + 1 : start);
      const declared = symbolAt(source, start, end - 1, lexicon);
      if (declared) return declared;
      const text = normalName(source.slice(start, end));
      const kind = isMetavariable ? "metavariable" : lexicon?.keywords.has(text) ? "keyword" : "identifier";
      return token(kind, text, start, end);
    }
    if (first === ".") {
      if (!startsIdentifier(codeAt(source, start + 1))) return this.dotAt(source, start, lexicon);
      const end = this.identifierEnd(source, start + 1);
      const declared = this.rules.hasDottedSymbols ? symbolAt(source, start, end - 1, lexicon) : undefined;
      return declared ?? token("field", normalName(source.slice(start + 1, end)), start, end);
    }
    if (isDigit(code)) {
      const end = this.numberEnd(source, start);
      return token("number", source.slice(start, end), start, end);
    }
    if (first === '"') return this.stringAt(source, start);
    const symbol = symbolAt(source, start, start, lexicon);
    if (symbol) return symbol;
    const character = String.fromCodePoint(code);
    return token("stray", character, start, start + character.length);
  }
}
