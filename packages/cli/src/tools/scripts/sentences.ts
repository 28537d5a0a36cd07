import { type Lexeme, readLexemes } from "@bantam/syntax";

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
    if (["(", "[", "{", "Cases", "Case", "Match"].includes(text)) depth++;
    if ([")", "]", "}", "end"].includes(text)) depth = Math.max(0, depth - 1);
    return isOuter ? text : "";
  });
}

const THEOREMS = ["Theorem", "Lemma", "Fact", "Remark", "Decl", "Correctness"];
const DEFINITIONS = ["Definition", "Local", "Let", "SubClass"];

export function opensProof(sentence: Sentence): boolean {
  const [first, second] = [textAt(sentence, 0), textAt(sentence, 1)];
  if (DEFINITIONS.includes(first)) return !outerWords(sentence).includes(":=");
  return THEOREMS.includes(first) || (first === "Goal" && second !== ".") || (first === "Add" && second === "Morphism");
}

function closesProof(sentence: Sentence): boolean {
  const first = textAt(sentence, 0);
  return ["Qed", "Save", "Defined", "Abort"].includes(first) || (first === "Proof" && textAt(sentence, 1) !== ".");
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

export function readScript(text: string): Script {
  const lexemes = readLexemes(text);
  const sentences: Sentence[] = [];
  let words: Lexeme[] = [];
  const close = (): void => {
    const end = words.at(-1)?.end;
    if (end !== undefined)
      sentences.push({ start: words[0].start, end, words: words.slice(words[0].text === "Time" ? 1 : 0) });
    words = [];
  };
  for (const lexeme of lexemes) {
    if (lexeme.kind !== "comment") words.push(lexeme);
    if (lexeme.text === ".") close();
  }
  close();
  return { text, lexemes, sentences, proofs: findProofs(sentences) };
}
