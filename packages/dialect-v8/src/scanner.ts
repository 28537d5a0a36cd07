// Today's texts as their words alone show them, for tools that run no session. Like `@bantam/sdk/dialect`, it is unstable.
export { lexer } from "./text/lexer.ts";
export { WORDS } from "./text/words.ts";
