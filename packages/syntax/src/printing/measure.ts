import type { Box, Break, Document, Mark } from "./document.ts";

/** A box's start or a break, with the width of what must fit on the line for it to stay flat. */
export interface Measured<Item> {
  readonly kind: "measured";
  readonly item: Item;
  readonly start: number;
  /** Infinite until it is known. */
  size: number;
}

interface End {
  readonly kind: "end";
}

/** A document laid out in a row. */
export type Piece = string | Measured<Box | Break> | Mark | End;

const END: End = { kind: "end" };
const BATCH_SIZE = 4096;
const STEPS_PER_POLL = 32;

export function textWidth(text: string): number {
  let width = text.length;
  for (let index = 0; index < text.length; index++) {
    const isLowSurrogate = (text.charCodeAt(index) & 0xfc00) === 0xdc00;
    if (isLowSurrogate) width--;
  }
  return width;
}

function isSequence(document: Document | End): document is readonly Document[] {
  return Array.isArray(document);
}

/** Where measured pieces go. */
export interface Destination {
  readonly width: number;
  readonly countsNextBlank: boolean;
  place(piece: Piece): void;
}

/**
 * Measures pieces: a box up to its end, a break up to the next break of its box. A piece is passed on once its size
 * is known or exceeds a line, so that memory follows the document's depth and not its length.
 */
class Row {
  private pieces: Piece[] = [];
  depth = 1;
  private width = 0;
  private readonly unfinished: Measured<Box | Break>[] = [];

  release(destination: Destination): void {
    const isWaiting = (piece: Piece): boolean =>
      typeof piece !== "string" &&
      piece.kind === "measured" &&
      piece.size === Infinity &&
      this.width - piece.start <= destination.width;
    const first = this.pieces.findIndex(isWaiting);
    const ready = this.pieces;
    this.pieces = first < 0 ? [] : ready.splice(first);
    for (const piece of ready) destination.place(piece);
  }

  addMark(mark: Mark): void {
    this.pieces.push(mark);
  }

  addText(text: string): void {
    this.pieces.push(text);
    this.width += textWidth(text);
  }

  addBreak(item: Break, countsBlank: boolean): void {
    const start = this.width;
    if (countsBlank) this.width += item.spaces;
    this.finishBreak();
    this.width = start + item.spaces;
    this.begin(item, start);
  }

  openBox(item: Box): void {
    this.depth++;
    this.begin(item, this.width);
  }

  closeBox(): void {
    this.depth--;
    this.finishBreak();
    this.finish();
    this.pieces.push(END);
  }

  finishBreak(): void {
    if (this.unfinished.at(-1)?.item.kind !== "box") this.finish();
  }

  private begin(item: Box | Break, start: number): void {
    const piece: Measured<Box | Break> = { kind: "measured", item, start, size: Infinity };
    this.pieces.push(piece);
    this.unfinished.push(piece);
  }

  private finish(): void {
    const piece = this.unfinished.pop();
    if (piece) piece.size = this.width - piece.start;
  }
}

/** Boxes nested `depth` deep are replaced by the ellipsis, and their contents never built. */
interface Elision {
  readonly depth: number;
  readonly ellipsis: string;
}

export function measure(document: Document, destination: Destination, elision: Elision, poll: () => void): void {
  const row = new Row();
  const pending: (Document | End)[] = [document];
  let steps = 0;
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (++steps % BATCH_SIZE === 0) row.release(destination);
    if (steps % STEPS_PER_POLL === 0) poll();
    if (typeof next === "string") row.addText(next);
    else if (typeof next === "function") pending.push(next());
    else if (isSequence(next)) for (let index = next.length - 1; index >= 0; index--) pending.push(next[index]);
    else if (next.kind === "end") row.closeBox();
    else if (next.kind === "box") {
      if (row.depth + 1 >= elision.depth) row.addText(elision.ellipsis);
      else {
        row.openBox(next);
        pending.push(END, next.contents);
      }
    } else if ("spaces" in next) row.addBreak(next, destination.countsNextBlank);
    else row.addMark(next);
  }
  row.finishBreak();
  row.release(destination);
}
