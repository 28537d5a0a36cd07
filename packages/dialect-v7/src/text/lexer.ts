import { Lexer } from "@bantam/sdk/dialect";

const KEYWORDS = `as end in of using with And Axiom Cases CoFixpoint CoInductive Compile Definition Fixpoint Grammar
  Hypothesis Inductive Load Orelse Parameter Proof Prop Qed Quit Set Syntax Theorem Type Variable`;

const SYMBOLS = `! # % & ' ( ) () * + , - -> / /\\ : :: :< := ; < <-> <: << <> = => > >-> >> ? @ [ \\ \\/ ] ^ \` \`\`
  { | |- } ~`;

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", b: "\b" };

function unescaped(text: string): string {
  return text.replace(/\\(\d{3}|\r\n|.)/gs, (_, escaped: string) => {
    if (escaped.length === 3) return String.fromCharCode(Number(escaped));
    return /[\r\n]/.test(escaped) ? "" : (ESCAPES[escaped] ?? escaped);
  });
}

/** How V7 writes what mathematics has a character for. */
const SPELLINGS: ReadonlyMap<string, string> = new Map([
  ["\u2192", "the arrow as ->"],
  ["\u2227", "the conjunction as /\\"],
  ["\u2228", "the disjunction as \\/"],
  ["\u00ac", "the negation as ~"],
  ["\u2200", "a universal quantification as (x:A)P"],
  ["\u2203", "an existential quantification as (EX x:A | P)"],
]);

/** The tokens of manual 1.1. Coq 7.2 also takes `@` inside an identifier. */
export const lexer = new Lexer({
  tokens: `${KEYWORDS} ${SYMBOLS}`.split(/\s+/),
  nameCharacters: "@",
  metavariableMark: "$",
  stringEscape: "\\",
  decodeString: unescaped,
  adviseOnCharacter(character) {
    const spelling = SPELLINGS.get(character);
    return spelling && `is not a token. Write ${spelling}`;
  },
});
