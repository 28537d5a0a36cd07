/** An element. Its children are made only when it is written, so that a term of any depth needs no recursion. */
export interface Element {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  readonly children: readonly Content[];
}

export type Content = Element | (() => Element);

export const element = (tag: string, attributes: Element["attributes"], ...children: Content[]): Element => ({
  tag,
  attributes,
  children,
});

const escaped = (text: string): string =>
  text.replace(/[<>&"]|[^ -~]/gu, (character) => `&#${character.codePointAt(0)};`);

/** Beyond this, indentation would make the size of a deep term quadratic. */
const DEEPEST_INDENTATION = 40;

const DTD_FOLDER = "http://www.cs.unibo.it/helm/dtd";

/** A document, all in ASCII. */
export function writeDocument(root: Element, dtd: string): string {
  const lines = [
    '<?xml version="1.0" encoding="ISO-8859-1"?>',
    `<!DOCTYPE ${root.tag} SYSTEM "${DTD_FOLDER}/${dtd}">`,
    "",
  ];
  const pending: (string | readonly [Content, number])[] = [[root, 0]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") {
      lines.push(next);
      continue;
    }
    const [content, depth] = next;
    const { tag, attributes, children } = typeof content === "function" ? content() : content;
    const margin = " ".repeat(Math.min(depth, DEEPEST_INDENTATION));
    const written = Object.entries(attributes).map(([name, value]) =>
      value === undefined ? "" : ` ${name}="${escaped(String(value))}"`,
    );
    lines.push(`${margin}<${tag}${written.join("")}${children.length === 0 ? "/" : ""}>`);
    if (children.length > 0) pending.push(`${margin}</${tag}>`);
    for (const child of children.toReversed()) pending.push([child, depth + 1]);
  }
  return `${lines.join("\n")}\n`;
}
