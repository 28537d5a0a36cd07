// V7 texts as their words alone show them, for tools that run no session. Like `@bantam/sdk/dialect`, it is unstable.
export { lexer } from "./text/lexer.ts";
export { scanNeeds } from "./text/needs.ts";
export { lexemesOf, opensProof, outerWords, readScript, type Script, type Sentence, textAt } from "./text/script.ts";
export { guessDialect } from "./text/signs.ts";
export { WORDS } from "./text/words.ts";
