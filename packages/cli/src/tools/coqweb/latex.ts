import { lexemesOf } from "@bantam/dialect-v7/scanner";
import type { Lexeme } from "@bantam/syntax";
import { expandTabs, latexText } from "../latex.ts";
import type { Definition } from "./definitions.ts";
import { type Block, type Document, gapBefore, indexOf } from "./document.ts";
import { type Prose, readProse } from "./prose.ts";

export interface LatexOptions {
  readonly title: string | undefined;
  readonly preamble: readonly string[];
  readonly hasIndex: boolean;
  /** Whether to leave out the preamble and the `document` environment, for a file that another one inputs. */
  readonly isFragment: boolean;
}

const MACROS = String.raw`\providecommand{\coqkeyword}[1]{\textbf{#1}}
\providecommand{\coqname}[1]{\textit{#1}}
\providecommand{\coqcomment}[1]{\textsl{#1}}
\providecommand{\coqline}[2]{{\raggedright\parskip0pt\noindent\hangindent\dimexpr0.5em*#1+2em\relax\hspace*{\dimexpr0.5em*#1\relax}#2\par}}
\providecommand{\coqmodule}[1]{\section*{Module #1}}
\providecommand{\coqsection}{\bigskip\noindent\ensuremath{\bullet}~}`;

const SIGNS: Readonly<Record<string, string>> = {
  "->": "\\rightarrow",
  "<-": "\\leftarrow",
  "<->": "\\leftrightarrow",
  "=>": "\\Rightarrow",
  ">->": "\\hookrightarrow",
  "/\\": "\\wedge",
  "\\/": "\\vee",
  "~": "\\neg",
  "<=": "\\leq",
  ">=": "\\geq",
  "<>": "\\neq",
  "|-": "\\vdash",
  "<": "<",
  ">": ">",
  "|": "|",
  "{": "\\{",
  "}": "\\}",
  "-": "-",
  "*": "*",
};

/** It may span lines, each of which closes its own groups. */
function wordOf({ kind, text }: Lexeme, isKeyword: boolean): string {
  if (kind === "name") return `\\coq${isKeyword ? "keyword" : "name"}{${latexText(text)}}`;
  if (kind === "symbol" && text in SIGNS) return `\\ensuremath{{${SIGNS[text]}}}`;
  if (kind !== "comment" && kind !== "string") return latexText(text);
  const command = kind === "comment" ? "coqcomment" : "texttt";
  return text.replace(/\S[^\n]*/g, (line) => `\\${command}{${latexText(line)}}`);
}

function quotedCode(text: string): string {
  const words = lexemesOf(text);
  return words
    .map(
      (word, index) =>
        (index > 0 && words[index - 1].end < word.start ? " " : "") + wordOf(word, false).replace(/\s*\n\s*/g, " "),
    )
    .join("");
}

function proseOf(parts: readonly Prose[]): string {
  const written = parts.map((part) => {
    switch (part.kind) {
      case "text":
        return part.text
          .split(/(``|''|-{2,3})/)
          .map((piece, index) => (index % 2 === 1 ? piece : latexText(piece)))
          .join("");
      case "code":
        return `{${quotedCode(part.text)}}`;
      case "latex":
        return part.text;
      case "styled":
        return `\\${part.command}{${proseOf(part.parts)}}`;
    }
  });
  return written.join("");
}

function linesOf(code: string): string {
  const lines = code
    .replace(/\n\s*\n/g, "\n\n")
    .split("\n")
    .map((line) => {
      const indentation = expandTabs(/^[ \t]*/.exec(line)?.[0] ?? "").length;
      // TeX reads a line of the file at a time, into a buffer of a fixed size.
      const folded = line.trim().replace(/(.{200,}?[^\\])(?=\\coq|\\ensuremath)/g, "$1%\n");
      return folded === "" ? "\\medskip" : `\\coqline{${Math.min(indentation, 40)}}{${folded}}`;
    });
  return lines.join("\n");
}

function blockOf(document: Document, block: Block, labels: ReadonlyMap<Definition, string>): string {
  switch (block.kind) {
    case "prose":
      return `${block.startsSection ? "\\coqsection{}" : ""}${proseOf(readProse(block.text))}`;
    case "banner":
      return block.lines
        .map((line) => `\\coqline{0}{\\small\\ttfamily ${expandTabs(line).split(" ").map(latexText).join("~")}}`)
        .join("\n");
    case "code": {
      const words = block.lexemes.map((word, index) => {
        const definition = document.definitions.get(word);
        const label = definition && labels.get(definition);
        const gap = gapBefore(document, block.lexemes[index - 1]?.end ?? block.start, word);
        return gap + wordOf(word, document.keywords.has(word)) + (label ? `\\label{${label}}` : "");
      });
      return `\\medskip\n${linesOf(words.join(""))}`;
    }
  }
}

/** The index uses labels, so two runs of LaTeX make it without `makeindex`. */
export function latexOf(
  documents: readonly Document[],
  { title, preamble, hasIndex, isFragment }: LatexOptions,
): string {
  const entries = hasIndex ? indexOf(documents) : [];
  const labels = new Map(
    entries.map(({ document, definition }, number) => [
      definition,
      `coq:${document.name.replace(/[^a-z\d.]/gi, "-")}:${number}`,
    ]),
  );
  const index = entries.map(
    ({ definition }) =>
      `\\item \\coqname{${latexText(definition.name)}} {\\small(${definition.kind})}, \\pageref{${labels.get(definition)}}`,
  );
  const body = [
    MACROS,
    ...documents.flatMap((document) => [
      `\\coqmodule{${latexText(document.name)}}`,
      ...document.blocks.map((block) => blockOf(document, block, labels)),
    ]),
    ...(index.length > 0 ? [["\\begin{theindex}\\raggedright", ...index, "\\end{theindex}"].join("\n")] : []),
  ];
  if (isFragment) return `${body.join("\n\n")}\n`;
  return `${[
    "\\documentclass[11pt]{article}",
    "\\usepackage[margin=2.5cm]{geometry}",
    "\\setlength{\\parindent}{0pt}\\setlength{\\parskip}{\\medskipamount}",
    ...preamble,
    "\\begin{document}",
    ...(title === undefined ? [] : [`\\title{${latexText(title)}}\\author{}\\date{}\\maketitle`]),
    body.join("\n\n"),
    "\\end{document}",
  ].join("\n")}\n`;
}
