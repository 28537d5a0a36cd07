// Tells the syntax of a text from its first words that only one syntax has. It runs before every file, so it uses no lexer.
import type { DialectGuess } from "@bantam/sdk/dialect";

const START = String.raw`(?:^|[.;]\s)\s*`;
const DECLARATION = String.raw`\b(?:Definition|(?:Co)?Fixpoint|(?:Co)?Inductive|Record) +[\w']+ *`;

const OF_V7 = [
  String.raw`\bCases\s[^.]*?\sof\s|${DECLARATION}\[`,
  String.raw`${START}(?:Hints|Grammar|Syntax|Syntactic|(?:Tactic|Meta) Definition|Implicit Arguments O)`,
  String.raw`${START}(?:Intros?|Apply|Auto|Elim|Exact|(?:New)?Induction|Reflexivity|Rewrite|Simpl|Split|Trivial|Unfold)\b`,
];

const OF_TODAY = [
  String.raw`\bforall\s[^.]*?,|\bfun\s[^.]*?=>|\bmatch\s[^.]*?\swith\s|${DECLARATION}[({]|\bInductive +[\w']+ *:=|[\u2200\u2203\u2192]`,
  String.raw`${START}(?:From\s+\S+\s+Require|Require (?:Import|Export) +\w+ +\w|Ltac|Example|Fail|Compute [^i;]|#\[)`,
  String.raw`${START}(?:Set Warnings|Class|Instance|Context|Variant|Create HintDb|Declare (?:Scope|Custom)|Reserved|Arguments)\s`,
  String.raw`${START}(?:intros?|apply|auto|destruct|exact|induction|lia|reflexivity|rewrite|simpl|split|trivial|unfold)\b`,
];

const SIGN = new RegExp(`(${OF_V7.join("|")})|${OF_TODAY.join("|")}`);

/** V7 seldom has these, and today's Coq often. */
const HINT =
  /\bRequire (?:Import|Export)\b|\bNotation\b|\bAdmitted\b|\bOpen Scope\b|(?::=|Check|Goal) +\d|\w +[+*] +\d/;

/** The stretches of a text that lie outside its comments and strings. */
function* codeOf(text: string): Generator<string> {
  const mark = /\(\*|\*\)|"[^"]*"?/g;
  let [start, depth] = [0, 0];
  for (let found = mark.exec(text); found; found = mark.exec(text)) {
    if (depth === 0) yield text.slice(start, found.index);
    if (found[0] === "(*") depth++;
    else if (found[0] === "*)" && depth > 0) depth--;
    start = mark.lastIndex;
  }
  if (depth === 0) yield text.slice(start);
}

/** A sign lies within one sentence, and the search for it must not grow with the square of a generated one. */
const MOST_CHARACTERS = 20_000;

export function guessDialect(text: string): DialectGuess {
  let [hasHint, left] = [false, MOST_CHARACTERS];
  for (const whole of codeOf(text)) {
    const code = whole.slice(0, left);
    const sign = SIGN.exec(code);
    if (sign) return { dialect: sign[1] === undefined ? "v8" : "v7", isSure: true };
    hasHint ||= HINT.test(code);
    left -= code.length;
    if (left === 0) break;
  }
  return { dialect: hasHint ? "v8" : "v7", isSure: false };
}
