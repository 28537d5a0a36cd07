// What an exercise is, and when its text is an answer. Words alone tell: the checker says whether they are right.
import type { Span } from "@bantam/kernel/host";
import { type Lexeme, type Lexer, readLexemes, type ScannedSentence, scanSentences } from "@bantam/syntax";
import type { WordKinds } from "@bantam/vernac/internal";
import { trimmed } from "./blanks.ts";

export interface Language {
  readonly lexer: Lexer;
  readonly words: WordKinds;
}

/** A sentence, from the word that says which command it is. */
interface Command {
  readonly sentence: ScannedSentence;
  readonly kind: ReturnType<WordKinds["get"]>;
  readonly words: readonly Lexeme[];
}

/** A statement or a definition, and the sentence that ends it. That is the same one if it has a body. */
interface Passage {
  readonly opening: Command;
  ending: Command | undefined;
}

export interface Exercise extends Span {
  /** A `Goal` has none. */
  readonly name: string | undefined;
  /** The end of what the reader cannot change. */
  readonly lockedTo: number;
}

/** These words start commands of a kind that may open a proof, but never do. */
const PROOFLESS = ["Ltac", "Scheme"];

function commandsIn({ lexer, words: kinds }: Language, text: string): Command[] {
  return [...scanSentences(lexer, text)].flatMap((sentence) => {
    const { words } = sentence;
    let at = 0;
    for (; at < words.length; at++) {
      const word = words[at].text;
      if (word === "Fail" || word === "Succeed") return [];
      if (word === "#[") while (at < words.length && words[at].text !== "]") at++;
      else if (kinds.get(word) !== "prefix" && word !== "Time") break;
    }
    return at < words.length ? { sentence, kind: kinds.get(words[at].text), words: words.slice(at) } : [];
  });
}

/** Whether a `:=` stands outside all brackets, and belongs to no `let`. */
function hasBody({ words }: Command): boolean {
  let [depth, lets] = [0, 0];
  for (const { kind, text } of words) {
    if (kind === "symbol") depth += Number(/[([{]/.test(text)) - Number(/[)\]}]/.test(text));
    if (depth === 0 && text === "let") lets++;
    if (depth === 0 && text === ":=" && lets-- === 0) return true;
  }
  return false;
}

const isDefinition = ({ kind, words }: Command): boolean =>
  (kind === "definition" || kind === "recursion") && !PROOFLESS.includes(words[0].text);

function endsProof({ kind, words }: Command, kinds: WordKinds): boolean {
  if (kind !== "proof") return kind === "closing" || kind === "saving";
  return words.length > 2 && kinds.get(words[1].text) !== "qualifier" && words[1].text !== "with";
}

/** What looks like the body of an `Example` may be a notation in its statement, as in `{{ P }} X := 3 {{ Q }}`. */
const mayGoOn = ({ opening, ending }: Passage): boolean =>
  !ending || (ending === opening && opening.words[0].text === "Example");

const isStep = ({ kind, words }: Command): boolean => kind === "proof" || /^[a-z]/.test(words[0].text);

function passagesAmong(commands: readonly Command[], kinds: WordKinds): Passage[] {
  const passages: Passage[] = [];
  for (const command of commands) {
    const last = passages.at(-1);
    if (command.kind === "theorem" || command.kind === "goal") passages.push({ opening: command, ending: undefined });
    else if (isDefinition(command)) passages.push({ opening: command, ending: hasBody(command) ? command : undefined });
    else if (last && mayGoOn(last) && endsProof(command, kinds)) last.ending = command;
    else if (last && mayGoOn(last) && isStep(command)) last.ending = undefined;
  }
  return passages;
}

const endsWith = ({ ending }: Passage, word: string): boolean => ending?.words[0].text === word;

/** The dot of a definition is left free, so that `:=` can take its place. An `Example` is most often a theorem. */
function lockedTo(opening: Command): number {
  const [last, dot] = opening.words.slice(-2);
  const isTheorem = !isDefinition(opening) || (opening.words[0].text === "Example" && last.end === dot.start);
  return isTheorem ? opening.sentence.end : last.end;
}

/** The statements and definitions that are left `Admitted`. */
export function exercisesIn(language: Language, text: string): Exercise[] {
  return passagesAmong(commandsIn(language, text), language.words).flatMap((passage) => {
    const { opening, ending } = passage;
    if (!ending || !endsWith(passage, "Admitted")) return [];
    const isNamed = opening.kind !== "goal" && opening.words[1].kind === "name";
    const name = isNamed ? opening.words[1].text : undefined;
    return { name, start: opening.sentence.start, end: ending.sentence.end, lockedTo: lockedTo(opening) };
  });
}

/** Whether what follows a text can be read as if it were not there: no comment, sentence or proof is left open. */
export function isClosed(language: Language, text: string): boolean {
  const last = [...scanSentences(language.lexer, text)].at(-1);
  if (last && language.lexer.skipSentence(text, last.start) === undefined) return false;
  return passagesAmong(commandsIn(language, text), language.words).every(({ ending }) => ending);
}

/** Why a text whose sentences are all accepted does not solve the exercise that is locked in it, if it does not. */
export function shortcoming(language: Language, text: string, locked: Span): string | undefined {
  const commands = commandsIn(language, text);
  const passages = passagesAmong(commands, language.words);
  const own = passages.find(({ opening }) => opening.sentence.start === locked.start);
  const words = own?.opening.words ?? [];
  const last = words.findIndex(({ end }) => end === locked.end);
  if (!own || last < 0 || ![undefined, ".", ":="].includes(words.at(last + 1)?.text))
    return "The text around the statement changes it.";
  const lacksProof = own.ending === own.opening && words.at(last + 1)?.text !== ":=";
  if (lacksProof || !isClosed(language, text)) return "The proof is not finished.";
  if (endsWith(own, "Abort")) return "The proof is aborted.";
  if (commands.some(({ words }) => words[0].text === "Admitted")) return "Something is still admitted.";
  if (commands.some(({ kind }) => kind === "assumptions")) return "An answer may assume nothing.";
  return undefined;
}

/** A part of an element's text that gets an editor of its own. */
export interface Piece {
  /** The blanks before it. */
  readonly lead: string;
  readonly text: string;
  /** In `text`. Only an exercise has it. */
  readonly locked?: Span;
  readonly name?: string | undefined;
  readonly isEditable: boolean;
}

const asksForWork = ({ lexer }: Language, text: string): boolean =>
  readLexemes(lexer, text).some(({ kind, text }) => kind === "comment" && /\b(?:FILL IN|TODO)\b/.test(text));

/** Cuts a text into its exercises and what lies between them. */
export function piecesOf(language: Language, source: string, isEditable = false): Piece[] {
  const pieces: Piece[] = [];
  let done = 0;
  function cut(to: number, exercise?: Exercise): void {
    const span = trimmed(source, done, to);
    if (!span) return;
    const [lead, text] = [source.slice(done, span.start), source.slice(span.start, span.end)];
    const locked = exercise && { start: exercise.start - span.start, end: exercise.lockedTo - span.start };
    if (locked) pieces.push({ lead, text, locked, name: exercise.name, isEditable: true });
    else pieces.push({ lead, text, isEditable: isEditable || asksForWork(language, text) });
    done = span.end;
  }
  for (const exercise of exercisesIn(language, source)) {
    cut(exercise.start);
    cut(exercise.end, exercise);
  }
  cut(source.length);
  return pieces;
}
