import type { Span } from "@bantam/kernel/host";
import { type Lexeme, type Lexer, normalName, scanSentences } from "@bantam/syntax";
import type { WordKind, WordKinds } from "./words.ts";

export interface OutlineItem {
  /** The word that declares it, such as `Lemma`; or `Constructor`, or `Field`. */
  readonly keyword: string;
  readonly name: string;
  readonly nameSpan: Span;
  /** A lemma's takes in its proof, and a section's all up to its `End`. */
  readonly span: Span;
  readonly children: readonly OutlineItem[];
}

interface Draft extends OutlineItem {
  span: Span;
  readonly children: Draft[];
}

/** A piece of a sentence, with what its dialect says of it. */
interface Word extends Lexeme {
  readonly role: WordKind | undefined;
}

const opens = ({ text, role }: Word): boolean => role === "blockStart" || ["(", "[", "{"].includes(text);
const closes = ({ text, role }: Word): boolean => role === "blockEnd" || [")", "]", "}"].includes(text);

/** The parts between the separators that no bracket encloses. A separator is given by its text or by its kind. */
function split(words: readonly Word[], separator: "with" | "tacticConjunction" | ":=" | ":" | ";" | "|"): Word[][] {
  const parts: Word[][] = [[]];
  let depth = 0;
  for (const word of words) {
    if (depth === 0 && (word.text === separator || word.role === separator)) parts.push([]);
    else parts[parts.length - 1].push(word);
    depth += Number(opens(word)) - Number(closes(word));
  }
  return parts;
}

/** What follows the first `:=` that no bracket encloses. */
function bodyOf(words: readonly Word[]): Word[] | undefined {
  const [heading] = split(words, ":=");
  return heading.length < words.length ? words.slice(heading.length + 1) : undefined;
}

/** The item that the first name among some words stands for, if there is one. */
function itemOf(keyword: string, words: readonly Word[], children: Draft[] = []): Draft[] {
  const name = words.find(({ kind }) => kind === "name");
  if (!name) return [];
  const { start, end } = name;
  const span = { start: words[0].start, end: words[words.length - 1].end };
  return [{ keyword, name: normalName(name.text), nameSpan: { start, end }, span, children }];
}

function inductiveOf(keyword: string, words: readonly Word[]): Draft[] {
  const constructors = split(bodyOf(words) ?? [], "|").flatMap((part) => itemOf("Constructor", part));
  return itemOf(keyword, words, constructors);
}

function recordOf(keyword: string, words: readonly Word[]): Draft[] {
  const body = bodyOf(words) ?? [];
  const brace = body.findIndex(({ text }) => text === "{");
  const fields = split(body.slice(brace + 1, -2), ";").flatMap((part) => itemOf("Field", part));
  return itemOf(keyword, words, brace < 0 ? [] : [...itemOf("Constructor", body.slice(0, brace)), ...fields]);
}

/** `a : A; b : B`, or `(a : A) (b : B)`. */
function groupsOf(words: readonly Word[]): Word[][] {
  if (words.at(0)?.text !== "(") return split(words, ";");
  const groups: Word[][] = [];
  let depth = 0;
  for (const word of words) {
    if (depth === 0) groups.push([]);
    else groups[groups.length - 1].push(word);
    depth += Number(opens(word)) - Number(closes(word));
  }
  return groups;
}

/** Each `with` of a module's type brings a `:=` of its own. One more gives the module its body. */
const hasModuleBody = (words: readonly Word[]): boolean => split(words, ":=").length > split(words, "with").length;

/** The words of a sentence, without its attributes `#[…]`. */
function withoutAttributes(words: readonly Word[]): readonly Word[] {
  return words.at(0)?.text === "#["
    ? withoutAttributes(words.slice(words.findIndex(({ text }) => text === "]") + 1 || words.length))
    : words;
}

function declaredBy({ text: keyword, role }: Word, rest: readonly Word[]): Draft[] {
  // A command may have a second word: `Tactic Definition`, `Coercion Local`.
  const named = rest.slice(rest.at(0)?.role === "definition" ? 1 : 0);
  switch (role) {
    case "theorem":
    case "section":
    case "named":
      return itemOf(keyword, rest);
    case "module":
      return itemOf(keyword, rest.slice(rest.findIndex((word) => word.role !== "qualifier")));
    case "assumptions":
      return groupsOf(rest).flatMap((group) => split(group, ":")[0].flatMap((name) => itemOf(keyword, [name])));
    case "definition":
      return itemOf(keyword, named);
    case "coercion":
      return bodyOf(named) ? itemOf(keyword, named) : [];
    case "tactic":
      return split(named, "tacticConjunction").flatMap((part) => itemOf(keyword, part));
    case "inductive":
      return split(rest, "with").flatMap((part) => inductiveOf(keyword, part));
    case "recursion":
      return split(rest, "with").flatMap((part) => itemOf(keyword, part));
    case "record":
      return recordOf(keyword, rest);
    case "saving":
      return itemOf("Theorem", rest.slice(-2));
    default:
      return [];
  }
}

const isPrefix = ({ kind, role }: Word): boolean => kind === "name" && (role === "prefix" || role === "wrapper");

/** What a text declares, found from its words alone, so that it need be neither checked nor correct. */
export function outlineWith(lexer: Lexer, kinds: WordKinds | undefined, text: string): OutlineItem[] {
  const top: Draft[] = [];
  const sections: Draft[] = [];
  let proved: Draft | undefined;
  for (const { start, end, words: pieces } of scanSentences(lexer, text)) {
    const words = withoutAttributes(pieces.map((piece): Word => ({ ...piece, role: kinds?.get(piece.text) })));
    const first = words.findIndex((word) => !isPrefix(word));
    const role = words.at(first)?.role;
    const items = first < 0 ? [] : declaredBy(words[first], words.slice(first + 1));
    if (items.length === 1) items[0].span = { start, end };
    (sections.at(-1)?.children ?? top).push(...items);

    const isProofTerm = words.length > 2 && words[1].role !== "qualifier" && words[1].text !== "with";
    const isClosing = role === "closing" || role === "saving" || (role === "proof" && isProofTerm);
    for (const item of proved && isClosing ? [...sections, proved] : sections)
      item.span = { start: item.span.start, end };
    if (role === "section" || (role === "module" && !hasModuleBody(words))) sections.push(...items);
    else if (role === "sectionEnd") sections.pop();
    if (isClosing || role === "goal") proved = undefined;
    else if (items.length > 0) proved = role === "theorem" || !bodyOf(words) ? items[0] : undefined;
  }
  return top;
}
