import { readScript, type Script } from "@bantam/dialect-v7/scanner";
import type { Span } from "@bantam/kernel/host";
import type { Lexeme } from "@bantam/syntax";
import { type Definition, findDefinitions } from "./definitions.ts";
import { keywordsOf } from "./words.ts";

/** A stretch of code, or the comments between two such stretches. */
export type Block =
  | ({ readonly kind: "code"; readonly lexemes: Lexeme[] } & Span)
  | { readonly kind: "prose"; readonly text: string; readonly startsSection: boolean }
  /** Comments in a frame of stars, which are plain lines of text. */
  | { readonly kind: "banner"; readonly lines: readonly string[] };

export interface Document {
  readonly file: string;
  /** The module's full name. */
  readonly name: string;
  readonly script: Script;
  readonly blocks: readonly Block[];
  /** By the word that names each. Those in hidden code are left out. */
  readonly definitions: ReadonlyMap<Lexeme, Definition>;
  readonly keywords: ReadonlySet<Lexeme>;
}

/** `(*i … i*)` is hidden, and so is all that lies between two `(*i*)`. */
function visibleLexemes(lexemes: readonly Lexeme[]): Lexeme[][] {
  const runs: Lexeme[][] = [[]];
  let isHiding = false;
  for (const lexeme of lexemes) {
    const isMark = /^\(\*i[\s*$]/.test(lexeme.text);
    if (lexeme.text === "(*i*)") isHiding = !isHiding;
    if (isMark || isHiding) runs.push([]);
    else runs.at(-1)?.push(lexeme);
  }
  return runs.filter((run) => run.length > 0);
}

const lineStart = (text: string, offset: number): number => (offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1);

/** A comment is documentation when it begins a line outside sentences and proofs, unless `(*c` marks it as code's own. */
function documentationIn({ text, lexemes, sentences, proofs }: Script): Set<Lexeme> {
  const comments = new Set<Lexeme>();
  let [next, busyUntil] = [0, 0];
  for (const lexeme of lexemes) {
    for (; next < sentences.length && sentences[next].start <= lexeme.start; next++)
      busyUntil = Math.max(busyUntil, (proofs.get(sentences[next]) ?? sentences[next]).end);
    if (lexeme.kind !== "comment" || lexeme.start < busyUntil || /^\(\*[cr]\s/.test(lexeme.text)) continue;
    if (text.slice(lineStart(text, lexeme.start), lexeme.start).trim() === "") comments.add(lexeme);
  }
  return comments;
}

const contentOf = ({ text }: Lexeme): string => text.replace(/^\(\*(?:s(?=\s)|\**)/, "").replace(/\**\)$/, "");

function proseOf(comments: readonly Lexeme[]): Block[] {
  const lines = comments.map(contentOf);
  if (lines.every((line) => line.trim() === "")) return [];
  if (/^\(\*{4,}\)$/.test(comments[0].text))
    return [
      {
        kind: "banner",
        lines: lines
          .flatMap((line) => line.split("\n"))
          .filter((line) => line.trim() !== "")
          .map((line) => line.trimEnd()),
      },
    ];
  return [
    {
      kind: "prose",
      text: lines.map((line) => line.trim()).join("\n"),
      startsSection: /^\(\*s\s/.test(comments[0].text),
    },
  ];
}

/** Comments on successive lines are one text. */
function blocksOf(script: Script): Block[] {
  const { text } = script;
  const documentation = documentationIn(script);
  const groups: Lexeme[][] = [];
  for (const run of visibleLexemes(script.lexemes)) {
    for (const [index, lexeme] of run.entries()) {
      const [group = [], isProse] = [groups.at(-1), documentation.has(lexeme)];
      const previous = group.at(-1);
      const continuesProse =
        index > 0 && !/\n\s*\n/.test(text.slice(previous?.end, lexeme.start)) && !/^\(\*s\s/.test(lexeme.text);
      if (previous && documentation.has(previous) === isProse && (!isProse || continuesProse)) group.push(lexeme);
      else groups.push([lexeme]);
    }
  }
  return groups.flatMap((lexemes): Block[] => {
    if (documentation.has(lexemes[0])) return proseOf(lexemes);
    return [{ kind: "code", lexemes, start: lineStart(text, lexemes[0].start), end: lexemes[lexemes.length - 1].end }];
  });
}

/** The blanks before a word of a block. Where hidden code lay, they are those that begin the word's own line. */
export function gapBefore({ script }: Document, previousEnd: number, lexeme: Lexeme): string {
  const gap = script.text.slice(previousEnd, lexeme.start);
  return gap.trim() === "" ? gap : (/\n?[^\S\n]*$/.exec(gap)?.[0] ?? "") || " ";
}

export function readDocument(file: string, name: string, text: string): Document {
  const script = readScript(text);
  const blocks = blocksOf(script);
  const shown = new Set(blocks.flatMap((block) => (block.kind === "code" ? block.lexemes : [])));
  const definitions = findDefinitions(script).filter(({ lexeme }) => shown.has(lexeme));
  let proofEnd = 0;
  const keywords = script.sentences.flatMap((sentence) => {
    const isStep = sentence.start < proofEnd || /^(Tactic|Meta|Recursive)$/.test(sentence.words[0]?.text);
    proofEnd = script.proofs.get(sentence)?.end ?? proofEnd;
    return [...keywordsOf(sentence, isStep)];
  });
  const named = new Map(definitions.map((definition) => [definition.lexeme, definition]));
  return {
    file,
    name,
    script,
    blocks,
    definitions: named,
    keywords: new Set(keywords.filter((word) => !named.has(word))),
  };
}

export interface IndexEntry {
  readonly document: Document;
  readonly definition: Definition;
}

/** All but section variables, in alphabetical order. */
export function indexOf(documents: readonly Document[]): IndexEntry[] {
  const { compare } = new Intl.Collator("en");
  return documents
    .flatMap((document) => [...document.definitions.values()].map((definition) => ({ document, definition })))
    .filter(({ definition }) => definition.kind !== "variable")
    .sort((a, b) => compare(a.definition.name, b.definition.name));
}
