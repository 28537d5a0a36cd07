import { lexerOf, wordsOf } from "../src/parts/dialects.ts";

export const [V7, V8] = ["v7", "v8"].map((dialect) => ({ lexer: lexerOf(dialect), words: wordsOf(dialect) }));
