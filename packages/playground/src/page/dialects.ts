// The page cuts a script into sentences by itself, so it knows both syntaxes.
import { guessDialect, lexer as v7 } from "@bantam/dialect-v7/scanner";
import { lexer as v8 } from "@bantam/dialect-v8/scanner";

export const dialectOf = (text: string): string => guessDialect(text).dialect;

export const lexerOf = (text: string): typeof v7 => (dialectOf(text) === "v8" ? v8 : v7);
