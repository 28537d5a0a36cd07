import { Refusal } from "@bantam/kernel/host";

export const startsLikeWord = (text: string): boolean =>
  text < "\u00c0" ? /^[A-Za-z_]/.test(text) : /^\p{L}/u.test(text);

/** A name in Unicode's composed form (NFC), so that an accent is the same however it was typed. */
export const normalName = (name: string): string => (/[\u0300-\uffff]/.test(name) ? name.normalize() : name);

/** A keyword or a symbol as the lexer gives it. Only words are normalised. */
export const normalToken = (token: string): string => (startsLikeWord(token) ? normalName(token) : token);

/** Whether a token is a word throughout, and so a keyword. */
export const isWord = (token: string): boolean =>
  startsLikeWord(token) &&
  (/^[\w'$@]+$/.test(token) || (/[^ -~]/.test(token) && /^[\p{L}\p{M}\p{N}_'$@]+$/u.test(token)));

/** The keywords and symbols in force. Immutable. */
export class Lexicon {
  readonly keywords: ReadonlySet<string>;
  /** For each character, the symbols that start with it, longest first. */
  readonly symbols: ReadonlyMap<string, readonly string[]>;

  private constructor(keywords: ReadonlySet<string>, symbols: ReadonlyMap<string, readonly string[]>) {
    this.keywords = keywords;
    this.symbols = symbols;
  }

  static of(tokens: readonly string[]): Lexicon {
    return new Lexicon(new Set(), new Map()).with(tokens);
  }

  /** Reserves words as keywords, and anything else as symbols. */
  with(tokens: readonly string[]): Lexicon {
    if (tokens.every((token) => this.has(token))) return this;
    const [keywords, symbols] = [new Set(this.keywords), new Map(this.symbols)];
    for (const token of tokens) {
      const rivals = symbols.get(token[0]) ?? [];
      if (isWord(token)) keywords.add(normalName(token));
      else if (!rivals.includes(token))
        symbols.set(
          token[0],
          [...rivals, token].sort((a, b) => b.length - a.length),
        );
    }
    return new Lexicon(keywords, symbols);
  }

  private has(token: string): boolean {
    return this.keywords.has(token) || this.symbols.get(token[0])?.includes(token) === true;
  }
}

/** Refuses a text that the lexer could never read as one keyword or symbol. */
export function checkToken(token: string): void {
  const refuse = (reason: string): never => {
    throw new Refusal(`Bad token "${token}": ${reason}`);
  };
  if (token === "") refuse("a token cannot be empty");
  if (/\s/.test(token)) refuse("a token cannot hold a blank");
  if (/^[0-9"]/.test(token)) refuse("a token cannot start with a digit or a double quote");
  if (startsLikeWord(token) && !/^[\p{L}\p{M}0-9_'$]+$/u.test(token))
    refuse("a token that starts with a letter must be an identifier");
}
