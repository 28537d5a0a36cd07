import { type Lexeme, readLexemes, scanSentences } from "@bantam/sdk/dialect";
import { lexer } from "./lexer.ts";
import { WORDS } from "./words.ts";

/** A sentence as its words alone show it, so that a file can be laid out whether or not it checks. */
export interface Sentence {
  readonly start: number;
  readonly end: number;
  /** Without comments, and without a leading `Time`. */
  readonly words: readonly Lexeme[];
}

/** From the end of a statement to the end of the sentence that closes its proof. */
export interface Proof {
  readonly statement: Sentence;
  readonly start: number;
  readonly end: number;
}

export interface Script {
  readonly text: string;
  readonly lexemes: readonly Lexeme[];
  readonly sentences: readonly Sentence[];
  /** The outermost proofs, by the statement of each. One that is never closed, as in a `.g` file, is not among them. */
  readonly proofs: ReadonlyMap<Sentence, Proof>;
}

export const textAt = ({ words }: Sentence, index: number): string => words[index]?.text ?? "";

/** Each word's text, where it lies outside all brackets; elsewhere "". */
export function outerWords({ words }: Sentence): string[] {
  let depth = 0;
  return words.map(({ text }) => {
    const isOuter = depth === 0;
    if (["(", "[", "{"].includes(text) || WORDS.get(text) === "blockStart") depth++;
    if ([")", "]", "}"].includes(text) || WORDS.get(text) === "blockEnd") depth = Math.max(0, depth - 1);
    return isOuter ? text : "";
  });
}

export function opensProof(sentence: Sentence): boolean {
  const [first, second] = [textAt(sentence, 0), textAt(sentence, 1)];
  const kind = WORDS.get(first);
  if (kind === "definition" || first === "Let") return !outerWords(sentence).includes(":=");
  if (kind === "goal") return second !== ".";
  return kind === "theorem" || first === "Correctness" || (first === "Add" && second === "Morphism");
}

function closesProof(sentence: Sentence): boolean {
  const kind = WORDS.get(textAt(sentence, 0));
  return kind === "closing" || kind === "saving" || (kind === "proof" && textAt(sentence, 1) !== ".");
}

/** `Theorem t : T := Proof …` has its proof begin within the sentence. */
function statementEnd(sentence: Sentence): number {
  const sign = outerWords(sentence).indexOf(":=");
  return sign > 0 && textAt(sentence, sign + 1) === "Proof" ? sentence.words[sign - 1].end : sentence.end;
}

function findProofs(sentences: readonly Sentence[]): Map<Sentence, Proof> {
  const open: Sentence[] = [];
  const proofs: Proof[] = [];
  for (const sentence of sentences) {
    if (opensProof(sentence)) open.push(sentence);
    if (!closesProof(sentence)) continue;
    const [statement] = open.splice(textAt(sentence, 1) === "All" ? 0 : -1);
    if (!statement) continue;
    while ((proofs.at(-1)?.start ?? -1) > statement.start) proofs.pop();
    proofs.push({ statement, start: statementEnd(statement), end: sentence.end });
  }
  return new Map(proofs.map((proof) => [proof.statement, proof]));
}

/** The library declares these two, and a page sets each as one sign. */
const lexicon = lexer.lexicon.with(["<=", ">="]);

/** Splits any text, comments included. */
export function lexemesOf(text: string): Lexeme[] {
  return readLexemes(lexer, text, undefined, lexicon);
}

export function readScript(text: string): Script {
  const scanned = [...scanSentences(lexer, text, lexicon)];
  const lastComments = readLexemes(lexer, text, { start: scanned.at(-1)?.end ?? 0, end: text.length });
  const lexemes = [...scanned.flatMap((sentence) => sentence.lexemes), ...lastComments];
  const sentences = scanned.flatMap(({ words }) => {
    const end = words.at(-1)?.end;
    return end === undefined
      ? []
      : { start: words[0].start, end, words: words.slice(words[0].text === "Time" ? 1 : 0) };
  });
  return { text, lexemes, sentences, proofs: findProofs(sentences) };
}
