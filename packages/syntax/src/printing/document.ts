/**
 * How a box treats its own breaks: `h` never takes them, `v` always, `hv` all or none,
 * `hov` only where the next piece would not fit. `t` holds tabulation marks.
 */
export type BoxStyle = "h" | "v" | "hv" | "hov" | "t";

export interface Box {
  readonly kind: "box";
  readonly style: BoxStyle;
  readonly indent: number;
  readonly contents: Document;
}

/** `spaces` blanks, or a new line indented by `indent` more than the box. */
export interface Break {
  readonly kind: "break" | "tabBreak";
  readonly spaces: number;
  readonly indent: number;
}

export interface Mark {
  readonly kind: "newline" | "tab";
}

/** Arrays concatenate. A function is a part built on demand, so depth costs no stack. */
export type Document = string | readonly Document[] | (() => Document) | Box | Break | Mark;

export function box(style: BoxStyle, indent: number, ...contents: Document[]): Document {
  return { kind: "box", style, indent, contents };
}

export function lineBreak(spaces: number, indent: number): Document {
  return { kind: "break", spaces, indent };
}

export const space: Document = lineBreak(1, 0);

export const newline: Document = { kind: "newline" };

export function separated(separator: Document, items: readonly Document[]): Document {
  return items.map((item, index) => (index === 0 ? item : [separator, item]));
}
