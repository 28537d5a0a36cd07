import type { Span } from "@bantam/kernel/host";
import type { Token } from "@bantam/syntax";
import { sentenceFrom, tokensIn } from "./tokens.ts";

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

const PREFIXES = new Set(["Time", "Mutual", "Syntactic", "Recursive", "Meta", "Canonical", "Identity"]);
export const STATEMENT_WORDS: ReadonlySet<string> = new Set(["Theorem", "Lemma", "Fact", "Remark", "Decl"]);
const DEFINITIONS = new Set(["Definition", "Local", "SubClass", "Coercion"]);
const ASSUMPTIONS = new Set(["Variable", "Variables", "Hypothesis", "Hypotheses", "Axiom", "Parameter", "Parameters"]);
export const CLOSING_WORDS: ReadonlySet<string> = new Set(["Qed", "Save", "Defined", "Abort"]);
const OPENERS = new Set(["(", "[", "{", "Cases", "Case", "Match"]);
const CLOSERS = new Set([")", "]", "}", "end"]);

const wordOf = (token: Token | undefined): string => (token === undefined || token.kind === "string" ? "" : token.text);

/** The parts between the separators that no bracket encloses. */
function split(tokens: readonly Token[], separator: string): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    const word = wordOf(token);
    if (depth === 0 && word === separator) parts.push([]);
    else parts[parts.length - 1].push(token);
    depth += Number(OPENERS.has(word)) - Number(CLOSERS.has(word));
  }
  return parts;
}

/** What follows the first `:=` that no bracket encloses. */
function bodyOf(tokens: readonly Token[]): Token[] | undefined {
  const equals = split(tokens, ":")
    .slice(1)
    .find(([first]) => wordOf(first) === "=");
  return equals && tokens.slice(tokens.indexOf(equals[0]) + 1);
}

/** The item that the first identifier names, if there is one. */
function itemOf(keyword: string, tokens: readonly Token[], children: Draft[] = []): Draft[] {
  const name = tokens.find(({ kind }) => kind === "identifier");
  if (!name) return [];
  const { start, end } = name;
  const span = { start: tokens[0].start, end: tokens[tokens.length - 1].end };
  return [{ keyword, name: name.text, nameSpan: { start, end }, span, children }];
}

function inductiveOf(keyword: string, tokens: readonly Token[]): Draft[] {
  const constructors = split(bodyOf(tokens) ?? [], "|").flatMap((part) => itemOf("Constructor", part));
  return itemOf(keyword, tokens, constructors);
}

function recordOf(keyword: string, tokens: readonly Token[]): Draft[] {
  const body = bodyOf(tokens) ?? [];
  const brace = body.findIndex((token) => wordOf(token) === "{");
  const fields = split(body.slice(brace + 1, -2), ";").flatMap((part) => itemOf("Field", part));
  return itemOf(keyword, tokens, brace < 0 ? [] : [...itemOf("Constructor", body.slice(0, brace)), ...fields]);
}

function declaredBy(keyword: string, rest: readonly Token[]): Draft[] {
  if (STATEMENT_WORDS.has(keyword)) return itemOf(keyword, rest);
  if (ASSUMPTIONS.has(keyword))
    return split(rest, ";").flatMap((group) => split(group, ":")[0].flatMap((name) => itemOf(keyword, [name])));
  const named = rest.filter((token, index) => index > 0 || !["Local", "SubClass", "Definition"].includes(token.text));
  if (DEFINITIONS.has(keyword)) return keyword === "Coercion" && !bodyOf(named) ? [] : itemOf(keyword, named);
  switch (keyword) {
    case "Tactic":
      return split(named, "And").flatMap((part) => itemOf(keyword, part));
    case "Inductive":
    case "CoInductive":
      return split(rest, "with").flatMap((part) => inductiveOf(keyword, part));
    case "Fixpoint":
    case "CoFixpoint":
    case "Scheme":
      return split(rest, "with").flatMap((part) => itemOf(keyword, part));
    case "Record":
    case "Structure":
      return recordOf(keyword, rest);
    case "Section":
    case "Chapter":
    case "Correctness":
      return itemOf(keyword, rest);
    case "Save":
    case "Defined":
      return itemOf("Theorem", rest.slice(-2));
    default:
      return [];
  }
}

/** What a text declares, found from its tokens alone, so that it need be neither checked nor correct. */
export function outlineOf(text: string): OutlineItem[] {
  const top: Draft[] = [];
  const sections: Draft[] = [];
  let proved: Draft | undefined;
  for (let span = sentenceFrom(text, 0); span; span = sentenceFrom(text, span.end)) {
    const tokens = tokensIn(text, span);
    const first = tokens.findIndex((token) => !PREFIXES.has(token.text));
    const keyword = wordOf(tokens.at(first));
    const items = declaredBy(keyword, tokens.slice(first + 1));
    if (items.length === 1) items[0].span = span;
    (sections.at(-1)?.children ?? top).push(...items);
    const isClosing = CLOSING_WORDS.has(keyword) || (keyword === "Proof" && tokens.length > 2);
    for (const item of proved && isClosing ? [...sections, proved] : sections)
      item.span = { start: item.span.start, end: span.end };
    if (keyword === "Section" || keyword === "Chapter") sections.push(...items);
    else if (keyword === "End") sections.pop();
    if (isClosing || keyword === "Goal") proved = undefined;
    else if (items.length > 0) proved = STATEMENT_WORDS.has(keyword) || !bodyOf(tokens) ? items[0] : undefined;
  }
  return top;
}
