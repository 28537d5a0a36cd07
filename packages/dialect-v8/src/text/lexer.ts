import { Lexer } from "@bantam/sdk/dialect";
import { adviseOnNotation } from "../missing/notations.ts";

const KEYWORDS = `_ Axiom CoFixpoint Definition Fixpoint Hypothesis Parameter Prop SProp Set Theorem Type Variable as at by
  cofix else end exists fix for forall fun if in let match return then using where with`;

const SYMBOLS = `! #[ % & ' ( ) * + , - -> . .( .. ... / : ::= := :> ; < <+ <- <: <<: <= = => > >-> >= ? @ @{ [ ] \`( \`{ \`[
  { {| | } |- ||`;

const DIGITS = String.raw`\d[\d_]*`;
const HEXADECIMAL = String.raw`0[xX][\da-fA-F][\da-fA-F_]*(?:\.[\da-fA-F_]+)?(?:[pP][-+]?${DIGITS})?`;
const DECIMAL = String.raw`${DIGITS}(?:\.[\d_]+)?(?:[eE][-+]?${DIGITS})?`;

/** The tokens of the manual's "Lexical conventions". */
export const lexer = new Lexer({
  tokens: `${KEYWORDS} ${SYMBOLS}`.split(/\s+/),
  // Subscripts and other digits, but not superscripts, which notations use as symbols.
  foreignNameCharacters: /(?![\u00b2\u00b3\u00b9\u2070-\u2079])\p{N}|[\u00aa\u00b5\u00ba]/u,
  moreLetters: "ªµº",
  numeral: new RegExp(`${HEXADECIMAL}|${DECIMAL}`, "y"),
  hasDottedSymbols: true,
  bullet: /-+|\++|\*+|\}|(?:(?:\d+|\[\s*[^\s\]]+\s*\])\s*:\s*)?\{/y,
  adviseOnCharacter(character) {
    if (character === ".") return "ends a sentence only when a blank follows it";
    const advice = adviseOnNotation(character);
    return advice && `starts no token.\n${advice}`;
  },
});
