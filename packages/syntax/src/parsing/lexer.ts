import type { Span } from "@bantam/kernel/host";
import { type Lexicon, normalName } from "./lexicon.ts";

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

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

/** Space, tab, line ends, form feed, and the byte-order mark. */
const isBlank = (code: number): boolean => code === 32 || (code >= 9 && code <= 13) || code === 0xfeff;

/** Letters beyond ASCII. The three below U+00C0 are left out, since Coq 7.2 lets users declare them as symbols. */
const isForeignLetter = (code: number): boolean => code >= 0xc0 && /[\p{L}\p{M}]/u.test(String.fromCodePoint(code));

const codeAt = (source: string, at: number): number => source.codePointAt(at) ?? 0;

function startsIdentifier(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || isForeignLetter(code);
}

/** Coq 7.2 also takes `@` inside an identifier. */
function identifierEnd(source: string, from: number): number {
  for (let at = from; ; ) {
    const code = codeAt(source, at);
    if (!startsIdentifier(code) && !isDigit(code) && code !== 39 && code !== 64) return at;
    at += code > 0xffff ? 2 : 1;
  }
}

function stringEnd(source: string, opening: number): number | undefined {
  for (let at = opening + 1; at < source.length; at += source[at] === "\\" ? 2 : 1) {
    if (source[at] === '"') return at + 1;
  }
  return undefined;
}

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", b: "\b" };

function unescaped(text: string): string {
  return text.replace(/\\(\d{3}|\r\n|.)/gs, (_, escaped: string) => {
    if (escaped.length === 3) return String.fromCharCode(Number(escaped));
    return /[\r\n]/.test(escaped) ? "" : (ESCAPES[escaped] ?? escaped);
  });
}

function token(kind: TokenKind, text: string, start: number, end: number): Token {
  return { kind, text, start, end };
}

/** Where a comment ends, or else the opening that is never closed. Comments nest, and strings count inside them. */
export function commentEnd(source: string, opening: number): number | Token {
  let depth = 0;
  for (let at = opening; at < source.length; at++) {
    const character = source[at];
    if (character === '"') {
      const end = stringEnd(source, at);
      if (end === undefined) return token("unclosed string", "comment", at, at + 1);
      at = end - 1;
    } else if (character === "(" && source[at + 1] === "*") {
      depth++;
      at++;
    } else if (character === "*" && source[at + 1] === ")") {
      at++;
      if (--depth === 0) return at + 1;
    }
  }
  return token("unclosed comment", "", opening, opening + 2);
}

/** The first token at or after an offset. Without a lexicon, each character of a symbol is stray. */
export function readToken(source: string, offset: number, lexicon?: Lexicon): Token {
  let start = offset;
  for (;;) {
    while (isBlank(source.charCodeAt(start))) start++;
    if (start >= source.length) return token("end", "", source.length, source.length);
    if (source[start] !== "(" || source[start + 1] !== "*") return tokenAt(source, start, lexicon);
    const end = commentEnd(source, start);
    if (typeof end !== "number") return end;
    start = end;
  }
}

function tokenAt(source: string, start: number, lexicon: Lexicon | undefined): Token {
  const first = source[start];
  const code = codeAt(source, start);
  if (startsIdentifier(code) || first === "$") {
    const end = identifierEnd(source, first === "$" ? start + 1 : start);
    const text = normalName(source.slice(start, end));
    const kind = first === "$" ? "metavariable" : lexicon?.keywords.has(text) ? "keyword" : "identifier";
    return token(kind, text, start, end);
  }
  if (first === ".") {
    if (!startsIdentifier(codeAt(source, start + 1))) return token("symbol", ".", start, start + 1);
    const end = identifierEnd(source, start + 1);
    return token("field", normalName(source.slice(start + 1, end)), start, end);
  }
  if (isDigit(code)) {
    let end = start + 1;
    while (isDigit(source.charCodeAt(end))) end++;
    return token("number", source.slice(start, end), start, end);
  }
  if (first === '"') {
    const end = stringEnd(source, start);
    if (end === undefined) return token("unclosed string", "", start, start + 1);
    return token("string", unescaped(source.slice(start + 1, end - 1)), start, end);
  }
  for (const symbol of lexicon?.symbols.get(first) ?? []) {
    if (source.startsWith(symbol, start)) return token("symbol", symbol, start, start + symbol.length);
  }
  const character = String.fromCodePoint(code);
  return token("stray", character, start, start + character.length);
}

/** Whether the text stops, at this token, where more input could go on. */
export function isCutShort({ kind }: Token): boolean {
  return kind === "end" || kind === "unclosed comment" || kind === "unclosed string";
}

/** The offset just after the next dot that ends a sentence, or `undefined` if there is none. */
export function skipSentence(source: string, offset: number): number | undefined {
  for (let next = readToken(source, offset); !isCutShort(next); next = readToken(source, next.end)) {
    if (wordOf(next) === ".") return next.end;
  }
  return undefined;
}

/** The first few words of the command at an offset, past any `Time` or `[`. No grammar is needed to read them. */
export function leadingWords(source: string, offset: number, most: number): string[] {
  const words: string[] = [];
  let next = readToken(source, offset);
  while (next.kind !== "string" && (next.text === "Time" || next.text === "[")) next = readToken(source, next.end);
  for (; next.kind === "identifier" && words.length < most; next = readToken(source, next.end)) words.push(next.text);
  return words;
}
