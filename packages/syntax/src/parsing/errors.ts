import { Refusal, type Span } from "@bantam/kernel/host";
import { isCutShort, type Lexer, type Token } from "./lexer.ts";

/** Text that no rule reads. */
export class SyntaxRefusal extends Refusal {
  /** Whether more input could mend it. */
  readonly incomplete: boolean;

  constructor(message: string, span: Span, incomplete = false) {
    super(message, span);
    this.incomplete = incomplete;
  }
}

/** Characters that a word processor or a web page puts in place of those of the language. */
const LOOK_ALIKES: readonly (readonly [RegExp, string])[] = [
  [/[\u201c-\u201f\u00ab\u00bb]/, 'is a curly quote. Write strings between straight quotes: "'],
  [/[\u2018-\u201b\u00b4\u2032]/, "is a curly quote. Write a straight one: '"],
  [/[\u00a0\u2007\u202f]/, "is a non-breaking space. Write an ordinary space"],
  [/[\u2000-\u200d\u2028\u2029\u205f\u2060\u3000\u00ad]/, "is a special or invisible space. Write an ordinary space"],
  [/[\u2010-\u2015\u2212]/, "is a typographic dash. Write a hyphen: -"],
];

function describeStray({ rules }: Lexer, character: string): string {
  const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
  const name = /[\p{C}\p{Z}]/u.test(character) ? code : `${character} (${code})`;
  const verdict =
    rules.adviseOnCharacter?.(character) ??
    LOOK_ALIKES.find(([pattern]) => pattern.test(character))?.[1] ??
    "starts no token";
  return `The character ${name} ${verdict}`;
}

function describeExpected(items: readonly string[]): string {
  const distinct = [...new Set(items)];
  const last = distinct.pop() ?? "something else";
  return distinct.length === 0 ? last : `${distinct.join(", ")} or ${last}`;
}

function complaint(lexer: Lexer, token: Token, expected: readonly string[]): string {
  const found = (what: string): string => `Expected ${describeExpected(expected)}, but found ${what}`;
  switch (token.kind) {
    case "stray":
      return describeStray(lexer, token.text);
    case "unclosed comment":
      return "This comment is never closed";
    case "unclosed string":
      return `This string is never closed${token.text === "comment" ? " (quotes must pair up inside a comment too)" : ""}`;
    case "end":
      return found("the end of the input");
    case "keyword":
      return found(`the keyword "${token.text}"`);
    case "string":
      return found("a string");
    case "field":
      return `${found(`".${token.text}"`)}. A dot ends a sentence only when no letter follows it`;
    case "identifier":
    case "metavariable":
    case "number":
    case "symbol":
      return found(`"${token.text}"`);
  }
}

/** The error for the token at which parsing stopped. The end of the input is shown at the token before it. */
export function unexpectedToken(
  lexer: Lexer,
  token: Token,
  previous: Token | undefined,
  expected: readonly string[],
  explanation: string | undefined,
): SyntaxRefusal {
  const { start, end } = token.kind === "end" ? (previous ?? token) : token;
  const isExplained = explanation !== undefined && token.kind !== "stray" && !isCutShort(token);
  const note = isExplained ? `.\n${explanation}` : "";
  return new SyntaxRefusal(complaint(lexer, token, expected) + note, { start, end }, isCutShort(token));
}
