// A page cuts a script into sentences by itself, so it knows both syntaxes.
import * as v7 from "@bantam/dialect-v7/scanner";
import * as v8 from "@bantam/dialect-v8/scanner";
import type { Lexer } from "@bantam/syntax";

export const dialectOf = (text: string): string => v7.guessDialect(text).dialect;

export const lexerOf = (dialect: string): Lexer => (dialect === "v8" ? v8.lexer : v7.lexer);

export const wordsOf = (dialect: string): typeof v7.WORDS => (dialect === "v8" ? v8.WORDS : v7.WORDS);
