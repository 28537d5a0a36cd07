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

/**
 * Text with the places where its lines may break: a string, a `box`, a `space`, or an array of documents in a row. A
 * function is a part that is built when it is laid out, so that depth costs no stack.
 */
export type Document = string | readonly Document[] | (() => Document) | Box | Break | Mark;

/**
 * A group of documents whose line breaks are decided together, and indented by `indent`. The style `h` never breaks,
 * `v` always does, `hv` breaks everywhere or nowhere, and `hov` only where the next piece would not fit.
 */
export function box(style: BoxStyle, indent: number, ...contents: Document[]): Document {
  return { kind: "box", style, indent, contents };
}

/** A place where a line may break. It is `spaces` blanks, or a new line indented by `indent` more than its box. */
export function lineBreak(spaces: number, indent: number): Document {
  return { kind: "break", spaces, indent };
}

/** One blank, at which the line may break. */
export const space: Document = lineBreak(1, 0);

/** A line break that is always taken. */
export const newline: Document = { kind: "newline" };

/** The items in a row, with a separator between each two. */
export function separated(separator: Document, items: readonly Document[]): Document {
  return items.map((item, index) => (index === 0 ? item : [separator, item]));
}
