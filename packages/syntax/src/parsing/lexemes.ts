import type { Span } from "@bantam/kernel/host";
import { commentEnd, readToken, type TokenKind } from "./lexer.ts";
import { Lexicon } from "./lexicon.ts";

/** A piece of a source as it is written, for tools that lay text out. A qualified name is one piece. */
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

/** Splits any text, comments included, without a grammar. Only blanks lie between the pieces; what is never closed runs to the end. */
export function readLexemes(source: string): Lexeme[] {
  const lexicon = Lexicon.initial().with(["<=", ">="]);
  const lexemes: Lexeme[] = [];
  const add = (kind: Lexeme["kind"], start: number, end: number): number => {
    lexemes.push({ kind, start, end, text: source.slice(start, end) });
    return end;
  };
  for (let at = 0; at < source.length; ) {
    const previous = lexemes.at(-1);
    if (/[\t-\r \ufeff]/.test(source[at])) at++;
    else if (source.startsWith("(*", at)) {
      const end = commentEnd(source, at);
      at = add("comment", at, typeof end === "number" ? end : source.length);
    } else {
      const { kind, end } = readToken(source, at, lexicon);
      if (kind === "field" && previous?.kind === "name" && previous.end === at)
        at = add("name", lexemes.pop()?.start ?? at, end);
      else at = add(KINDS[kind] ?? "symbol", at, kind === "unclosed string" ? source.length : end);
    }
  }
  return lexemes;
}
