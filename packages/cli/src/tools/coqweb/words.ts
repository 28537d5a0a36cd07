import { type Sentence, textAt } from "@bantam/dialect-v7/scanner";
import type { Lexeme } from "@bantam/syntax";

const listed = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/));

const TERM_WORDS = listed(
  "Cases Case Match of end with in let if then else as Fix CoFix Prop Set Type Eval using ALL EX ALLT EXT",
);

/** The words that go on a command's name, as in `Require Export`. */
const COMMAND_WORDS =
  listed(`Export Import Definition Tactic Meta Resolve Immediate Unfold Constructors Rewrite Arguments On Off
  Inductive CoInductive Coercion Structure Local ML Module Inversion Inversion_clear Dependent Morphism Ring Semi Field Setoid
  Theorem Lemma SubClass All`);

const TACTICALS = listed("; Try Repeat Orelse Progress Info Abstract");

/** The words of a sentence that belong to the language: they are set in bold, and link to nothing. */
export function keywordsOf(sentence: Sentence, isStep: boolean): Set<Lexeme> {
  const keywords = new Set<Lexeme>();
  let isHeading = true;
  for (const [index, word] of sentence.words.entries()) {
    const [before, after] = [textAt(sentence, index - 1), textAt(sentence, index + 1)];
    isHeading &&= index === 0 || (COMMAND_WORDS.has(word.text) && ![":", ":=", "[", ","].includes(after));
    const startsTactic =
      isStep && (TACTICALS.has(before) || ["[", "|"].includes(before)) && /^[A-Z][A-Za-z]{2}/.test(word.text);
    const isBinder = index > 0 && [":", ",", ":="].includes(after) && !TERM_WORDS.has(word.text);
    if (word.kind === "name" && !isBinder && (isHeading || startsTactic || TERM_WORDS.has(word.text)))
      keywords.add(word);
  }
  return keywords;
}

/** Whether a word is among the names that a binder such as `[x,y:A]` or `(EX x | …)` introduces. */
function isBinding(sentence: Sentence, index: number): boolean {
  let [first, last] = [index, index];
  while (textAt(sentence, first - 1) === ",") first -= 2;
  while (textAt(sentence, last + 1) === ",") last += 2;
  const [before, after] = [textAt(sentence, first - 1), textAt(sentence, last + 1)];
  if (/^(ALL|EX)T?2?$|^let$/.test(before)) return true;
  return ["(", "[", "{", ";"].includes(before) && ([":", ":="].includes(after) || (before === "[" && after === "]"));
}

/**
 * The words that stand for bound variables. A binder is taken to reach the end of its sentence.
 * In a pattern, whatever is not a constructor is a variable.
 */
export function boundWordsOf(
  sentence: Sentence,
  isConstructor: (word: Lexeme) => boolean,
  isDefined: (word: Lexeme) => boolean,
): Set<Lexeme> {
  const names = new Set<string>();
  const bound = new Set<Lexeme>();
  const introduces = /^Intros?$/;
  let pattern: Lexeme[] = [];
  let isIntroducing = false;
  for (const [index, word] of sentence.words.entries()) {
    if (["of", "|", "end"].includes(word.text)) pattern = [];
    if (word.text === "=>") {
      for (const variable of pattern.splice(0).filter((candidate) => !isConstructor(candidate))) {
        names.add(variable.text);
        bound.add(variable);
      }
    }
    if (word.text === ";") isIntroducing = false;
    if (word.kind !== "name" || isDefined(word)) continue;
    pattern.push(word);
    if (isIntroducing || isBinding(sentence, index)) names.add(word.text);
    if (names.has(word.text)) bound.add(word);
    isIntroducing ||= introduces.test(word.text);
  }
  return bound;
}
