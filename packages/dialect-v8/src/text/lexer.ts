import { Lexer } from "@bantam/sdk/dialect";

export const lexer = new Lexer({ tokens: [] });
