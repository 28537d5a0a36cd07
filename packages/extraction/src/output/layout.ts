// Layout of source code. Unlike Coq's boxes, it indents from the start of the line, however deep that is,
// which Haskell's layout rule depends on.

const WIDTH = 96;

interface Piece {
  /** Its width on one line; infinite if it cannot be put on one. */
  readonly width: number;
}

export type Text =
  | string
  | readonly Text[]
  | (Piece & { readonly kind: "break"; readonly flat: string })
  | (Piece & { readonly kind: "group" | "indent" | "align"; readonly contents: Text });

const isSequence = (text: Text): text is readonly Text[] => Array.isArray(text);

function widthOf(text: Text): number {
  if (typeof text === "string") return text.length;
  return isSequence(text) ? text.reduce<number>((sum, part) => sum + widthOf(part), 0) : text.width;
}

/** A blank, or a new line if its group does not fit on one. */
export const gap: Text = { kind: "break", flat: " ", width: 1 };
export const softBreak: Text = { kind: "break", flat: "", width: 0 };
export const line: Text = { kind: "break", flat: "", width: Infinity };

export const group = (...contents: Text[]): Text => ({ kind: "group", contents, width: widthOf(contents) });
export const indent = (...contents: Text[]): Text => ({ kind: "indent", contents, width: widthOf(contents) });
/** New lines inside start at the column where it starts. */
export const align = (...contents: Text[]): Text => ({ kind: "align", contents, width: widthOf(contents) });

export const join = (separator: Text, items: readonly Text[]): Text =>
  items.map((item, at) => (at === 0 ? item : [separator, item]));

/** The rest goes on the same line as the head if all fits, and otherwise below it. */
export const hang = (head: Text, ...rest: Text[]): Text => group(head, indent(rest.map((part) => [gap, part])));

export const parenthesise = (text: Text): Text => ["(", align(text), ")"];

/** Text that was written by hand, and may have several lines. */
export const verbatim = (code: string): Text => join(line, code.split(/\r?\n/));

export function layOut(whole: Text, poll: () => void): string {
  const lines: string[] = [];
  let current = "";
  const write = (text: Text, margin: number, isFlat: boolean): void => {
    if (typeof text === "string") current += text;
    else if (isSequence(text)) for (const part of text) write(part, margin, isFlat);
    else if (text.kind === "break" && isFlat) current += text.flat;
    else if (text.kind === "break") {
      poll();
      lines.push(current.trimEnd());
      current = " ".repeat(margin);
    } else if (text.kind === "group") write(text.contents, margin, isFlat || current.length + text.width <= WIDTH);
    else write(text.contents, text.kind === "align" ? current.length : margin + 2, isFlat);
  };
  write(whole, 0, false);
  return [...lines, current].join("\n");
}
