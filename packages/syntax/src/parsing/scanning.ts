// Reads a text without a grammar, so that it need be neither checked nor correct.
import type { Span } from "@bantam/kernel/host";
import type { Lexer, TokenKind } from "./lexer.ts";

/** A piece of a source as it is written. A qualified name is one piece. */
export interface Lexeme extends Span {
  readonly kind: "name" | "number" | "string" | "symbol" | "comment";
  readonly text: string;
}

const KINDS: Partial<Record<TokenKind, Lexeme["kind"]>> = {
  identifier: "name",
  keyword: "name",
  number: "number",
  string: "string",
  "unclosed string": "string",
};

/** The pieces that start in a span, comments included. Only blanks lie between them; what is never closed runs to the end. */
export function readLexemes(
  lexer: Lexer,
  source: string,
  span: Span = { start: 0, end: source.length },
  lexicon = lexer.lexicon,
): Lexeme[] {
  const lexemes: Lexeme[] = [];
  const add = (kind: Lexeme["kind"], start: number, end: number): number => {
    lexemes.push({ kind, start, end, text: source.slice(start, end) });
    return end;
  };
  for (let at = span.start; at < span.end; ) {
    const previous = lexemes.at(-1);
    if (/[\t-\r \ufeff]/.test(source[at])) at++;
    else if (source.startsWith("(*", at)) {
      const end = lexer.commentEnd(source, at);
      at = add("comment", at, typeof end === "number" ? end : source.length);
    } else {
      const { kind, end } = lexer.readToken(source, at, lexicon);
      if (kind === "field" && previous?.kind === "name" && previous.end === at)
        at = add("name", lexemes.pop()?.start ?? at, end);
      else at = add(KINDS[kind] ?? "symbol", at, kind === "unclosed string" ? source.length : end);
    }
  }
  return lexemes;
}

/** From the first token at or after an offset to the end of its sentence, or else to the end of the text. */
export function sentenceFrom(lexer: Lexer, source: string, offset: number): Span | undefined {
  const { kind, start } = lexer.readToken(source, offset);
  return kind === "end" ? undefined : { start, end: lexer.skipSentence(source, offset) ?? source.length };
}

export interface ScannedSentence extends Span {
  /** The tokens and comments of the sentence, starting with the comments before it. */
  readonly lexemes: readonly Lexeme[];
  /** The tokens of the sentence, without comments. */
  readonly words: readonly Lexeme[];
}

/** The sentences of a text, in order. The last may lack its dot. */
export function* scanSentences(lexer: Lexer, source: string, lexicon = lexer.lexicon): Generator<ScannedSentence> {
  let from = 0;
  for (let span = sentenceFrom(lexer, source, from); span; span = sentenceFrom(lexer, source, from)) {
    const lexemes = readLexemes(lexer, source, { start: from, end: span.end }, lexicon);
    yield { ...span, lexemes, words: lexemes.filter(({ kind }) => kind !== "comment") };
    from = span.end;
  }
}
