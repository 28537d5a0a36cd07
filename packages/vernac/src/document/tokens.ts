import type { Span } from "@bantam/kernel/host";
import { isCutShort, readToken, skipSentence, type Token } from "@bantam/syntax";

/** The tokens that start in a span, read without a grammar. A qualified name is one identifier. */
export function tokensIn(text: string, { start, end }: Span): Token[] {
  const tokens: Token[] = [];
  for (let next = readToken(text, start); next.start < end && !isCutShort(next); next = readToken(text, next.end)) {
    const last = tokens.at(-1);
    if (next.kind === "field" && last?.kind === "identifier" && last.end === next.start)
      tokens[tokens.length - 1] = { ...last, text: `${last.text}.${next.text}`, end: next.end };
    else tokens.push(next);
  }
  return tokens;
}

export function namesIn(text: string, span: Span): Token[] {
  return tokensIn(text, span).filter(({ kind }) => kind === "identifier");
}

/** From the first token at or after an offset to the next final dot, or else to the end of the text. */
export function sentenceFrom(text: string, offset: number): Span | undefined {
  const { kind, start } = readToken(text, offset);
  return kind === "end" ? undefined : { start, end: skipSentence(text, start) ?? text.length };
}
