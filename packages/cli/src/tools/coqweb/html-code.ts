import type { Lexeme } from "@bantam/syntax";
import type { GoalText } from "@bantam/vernac";
import type { Goals } from "./checker.ts";
import { type Block, type Document, gapBefore } from "./document.ts";
import { htmlOfProse, htmlText } from "./html-prose.ts";
import type { Target } from "./links.ts";

export interface Annotated {
  readonly document: Document;
  readonly goals: Goals;
  readonly links: ReadonlyMap<Lexeme, Target>;
}

/** How a page names its own places, and those of others. */
export interface Addresses {
  readonly identifier: (document: Document, anchor: string) => string;
  readonly address: (target: Target) => string | undefined;
}

/** The goals of a page. Most lines stay the same from step to step, so a step lists the numbers of its lines. */
export class GoalTable {
  private readonly lines = new Map<string, number>();
  private readonly steps: number[][][] = [];

  /** The step's number. The first goal comes in full, its conclusion last; of the others, only the conclusions. */
  add(goals: readonly GoalText[]): number {
    const shown = goals.map(({ hypotheses, conclusion }, index) => [
      ...(index > 0
        ? []
        : hypotheses.map(({ name, type, value }) => `${name} ${value === undefined ? "" : `:= ${value} `}: ${type}`)),
      conclusion,
    ]);
    return this.steps.push(shown.map((lines) => lines.map((line) => this.numberOf(line)))) - 1;
  }

  private numberOf(line: string): number {
    const number = this.lines.get(line) ?? this.lines.size;
    this.lines.set(line, number);
    return number;
  }

  /** JSON that can stand in a `script` element. */
  encode(): string {
    return JSON.stringify({ lines: [...this.lines.keys()], steps: this.steps }).replaceAll("<", "\\u003c");
  }
}

function wordOf({ document, links }: Annotated, word: Lexeme, { identifier, address }: Addresses): string {
  const text = htmlText(word.text);
  const definition = document.definitions.get(word);
  if (definition) {
    const id = (anchor: string): string => `id="${htmlText(identifier(document, anchor))}"`;
    const taken = definition.companions.filter(
      (name) =>
        definition.anchor === definition.name &&
        ![...document.definitions.values()].some(({ anchor }) => anchor === name),
    );
    return `${taken.map((name) => `<span ${id(name)}></span>`).join("")}<dfn ${id(definition.anchor)}>${text}</dfn>`;
  }
  const target = links.get(word);
  if (target) {
    const href = address(target);
    const title = htmlText(
      target.anchor === undefined ? target.module : `${target.module}.${target.anchor.replace(/-\d+$/, "")}`,
    );
    return href === undefined
      ? `<span title="${title}">${text}</span>`
      : `<a href="${htmlText(href)}" title="${title}">${text}</a>`;
  }
  if (document.keywords.has(word)) return `<b>${text}</b>`;
  return word.kind === "comment" || word.kind === "string" ? `<span class="${word.kind}">${text}</span>` : text;
}

/** A proof is folded if the block shows both of its ends. */
function codeOf(annotated: Annotated, block: Block & { kind: "code" }, addresses: Addresses, table: GoalTable): string {
  const { document, goals } = annotated;
  const ends = new Set(block.lexemes.map(({ end }) => end));
  const proofs = [...document.script.proofs.values()].filter(({ start, end }) => ends.has(start) && ends.has(end));
  const [openings, closings] = [new Set(proofs.map(({ start }) => start)), new Set(proofs.map(({ end }) => end))];
  const words = block.lexemes.map((word, index) => {
    const previousEnd = block.lexemes[index - 1]?.end ?? block.start;
    const gap = gapBefore(document, previousEnd, word).replace(/\n\s*\n/, "\n\n");
    const after = goals.get(word.end);
    return [
      // A fold ends a line by itself.
      openings.has(previousEnd)
        ? gap.replace(/^\s*\n|^ +$/, "")
        : closings.has(previousEnd)
          ? gap.replace(/^ *\n?/, "")
          : gap,
      wordOf(annotated, word, addresses),
      after ? `<button data-step="${table.add(after)}" aria-label="Goals"></button>` : "",
      openings.has(word.end) ? "<details><summary></summary>" : "",
      closings.has(word.end) ? "</details>" : "",
    ].join("");
  });
  return `<div class="code">${words.join("")}</div>`;
}

export function htmlOfDocument(annotated: Annotated, addresses: Addresses, table: GoalTable): string {
  const blocks = annotated.document.blocks.map((block) => {
    switch (block.kind) {
      case "code":
        return codeOf(annotated, block, addresses, table);
      case "banner":
        return `<pre class="banner">${htmlText(block.lines.join("\n"))}</pre>`;
      case "prose":
        return `<div class="prose${block.startsSection ? " section" : ""}">${htmlOfProse(block.text)}</div>`;
    }
  });
  return blocks.join("\n");
}
