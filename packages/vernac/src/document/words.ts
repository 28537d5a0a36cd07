import type { Span } from "@bantam/kernel/host";
import { type Lexeme, type Lexer, normalName, readLexemes } from "@bantam/syntax";

/** What a word says of the sentence that holds it. */
export type WordKind =
  /** Another command follows: `Time`. */
  | "wrapper"
  /** The word that counts follows: `Mutual`. */
  | "prefix"
  /** States a theorem under the name that follows; `goal`, one without a name. */
  | "theorem"
  | "goal"
  /** Defines the name that follows. Without `:=`, a `definition` opens a proof, and a `coercion` declares nothing. */
  | "definition"
  | "coercion"
  /** Declares the name that follows, whatever comes after it. */
  | "named"
  | "assumptions"
  /** These two declare several things, parted by `with`. */
  | "inductive"
  | "recursion"
  /** Defines tactics, parted by a `tacticConjunction`. */
  | "tactic"
  | "tacticConjunction"
  | "record"
  | "section"
  /** Opens a module, unless `:=` defines it at once. */
  | "module"
  /** Stands between a command and what matters in it: `Module Type`, `Proof using`. */
  | "qualifier"
  | "sectionEnd"
  /** Ends a proof if a term follows: `Proof`. */
  | "proof"
  /** These two end a proof, and `saving` may name it. */
  | "saving"
  | "closing"
  /** Names of modules follow. */
  | "requirement"
  /** These two enclose a part of a term, as brackets do. */
  | "blockStart"
  | "blockEnd";

export type WordKinds = ReadonlyMap<string, WordKind>;

/** The table that gives each word its kind, built from one string of words, parted by spaces, for each kind. */
export function wordKinds(lists: Readonly<Partial<Record<WordKind, string>>>): WordKinds {
  const kinds = Object.entries(lists) as [WordKind, string][];
  return new Map(kinds.flatMap(([kind, words]) => words.split(" ").map((word) => [word, kind])));
}

/** The names that start in a span, as the lexer gives them. A qualified name is one. */
export function namesIn(lexer: Lexer, text: string, span: Span): Lexeme[] {
  const names = readLexemes(lexer, text, span).filter(({ kind }) => kind === "name");
  return names.map((name) => ({ ...name, text: normalName(name.text) }));
}
