// coqdoc's headings, lists, rules and displayed blocks.
import { dedented } from "../blanks.ts";
import { escaped, inlineHtml, withoutTags } from "./inline.ts";

export interface Heading {
  readonly level: number;
  readonly id: string;
  readonly html: string;
}

const BLOCK_ENDS: ReadonlyMap<string, string> = new Map([
  ["[[", "]]"],
  ["<<", ">>"],
]);

function withoutTabs(line: string): string {
  return line.split("\t").reduce((done, part) => done.padEnd((done.length | 7) + 1) + part);
}

/** Turns the comments of one page into HTML, and notes their headings. */
export class Prose {
  readonly headings: Heading[] = [];
  private readonly ids = new Set<string>();
  private html: string[] = [];
  private paragraph: string[] = [];
  /** The columns of the dashes of the lists that are open. */
  private readonly lists: number[] = [];

  /** The first line of `text` starts at `column`. */
  render(text: string, column: number): string {
    const lines = (" ".repeat(column) + text).split("\n").map(withoutTabs);
    this.html = [];
    for (let line = lines.shift(); line !== undefined; line = lines.shift()) {
      const closing = BLOCK_ENDS.get(line.trim());
      if (closing === undefined) this.readLine(line);
      else this.readBlock(lines, closing);
    }
    this.leaveListsFrom(0);
    this.endParagraph();
    return this.html.join("\n");
  }

  /** A block stays in the item that is open, wherever its marks stand. One that is never closed ends with its comment. */
  private readBlock(lines: string[], closing: string): void {
    this.endParagraph();
    const found = lines.findIndex((line) => line.trim() === closing || line.startsWith(closing));
    const content = dedented(lines.splice(0, found < 0 ? lines.length : found).join("\n"));
    this.html.push(`<pre>${escaped(content)}</pre>`);
    if (found >= 0) lines[0] = lines[0].replace(closing, " ".repeat((this.lists.at(-1) ?? 0) + 1));
  }

  private readLine(line: string): void {
    const [column, text] = [line.search(/\S/), line.trim()];
    if (column < 0) return this.endParagraph();
    const heading = /^(\*{1,4}) +(.*)/s.exec(text);
    if (heading || /^-{5,}$/.test(text)) {
      this.leaveListsFrom(0);
      this.endParagraph();
      this.html.push(heading ? this.heading(heading[1].length, heading[2]) : "<hr>");
    } else if (/^-(?: |$)/.test(text)) {
      this.leaveListsFrom(column + 1);
      this.endParagraph();
      const isNext = this.lists.at(-1) === column;
      if (!isNext) this.lists.push(column);
      this.html.push(isNext ? "</li><li>" : "<ul><li>");
      this.paragraph.push(text.slice(1));
    } else {
      this.leaveListsFrom(column);
      this.paragraph.push(text);
    }
  }

  private heading(level: number, title: string): string {
    const html = inlineHtml(title);
    const words = withoutTags(html).replace(/&\w+;/g, " ");
    const stem = (words.toLowerCase().match(/[\p{L}\p{N}_]+/gu) ?? ["section"]).join("-");
    let id = stem;
    for (let count = 2; this.ids.has(id); count++) id = `${stem}-${count}`;
    this.ids.add(id);
    this.headings.push({ level, id, html });
    return `<h${level} id="${id}">${html}</h${level}>`;
  }

  private endParagraph(): void {
    const html = inlineHtml(this.paragraph.join("\n").trim());
    if (html.trim() !== "") this.html.push(`<p>${html}</p>`);
    this.paragraph = [];
  }

  private leaveListsFrom(column: number): void {
    while ((this.lists.at(-1) ?? -1) >= column) {
      this.endParagraph();
      this.html.push("</li></ul>");
      this.lists.pop();
    }
  }
}
