import type { Box, BoxStyle, Break, Document } from "./document.ts";
import { type Destination, measure, type Piece, textWidth } from "./measure.ts";

/** How a dialect fills its lines. */
export interface PageSetup {
  /** Columns of a line; 72 by default. */
  readonly width?: number | undefined;
  /** The column beyond which a box does not open, and no line is indented; by default, 10 short of the width. */
  readonly deepestIndent?: number | undefined;
  /** Whether a parenthesis that starts a line stays with the box that it opens, however far right; by default it does. */
  readonly keepsParenthesis?: boolean | undefined;
  /** Whether a piece fits only if the blank after it does too; by default, yes. */
  readonly countsNextBlank?: boolean | undefined;
  /** Nesting of boxes from which the ellipsis is printed instead; no limit by default. */
  readonly depth?: number | undefined;
  /** A dot by default. */
  readonly ellipsis?: string | undefined;
}

export interface RenderOptions extends PageSetup {
  readonly poll?: (() => void) | undefined;
}

const DEFAULT_WIDTH = 72;
/** Indentation always leaves this many columns for text. */
const RESERVED_COLUMNS = 10;

/** An open box whose style is settled: one that fits on its line is horizontal. */
interface Frame {
  readonly style: Exclude<BoxStyle, "hv">;
  readonly margin: number;
  /** The tabulation marks of the nearest `t` box, ascending. */
  readonly tabs: number[];
}

class Page implements Destination {
  private readonly lines: string[] = [];
  private line: string[] = [];
  private readonly outer: Frame[] = [];
  private frame: Frame = { style: "hov", margin: 0, tabs: [] };
  private column = 0;
  private indentation = 0;
  private readonly deepestIndent: number;
  private readonly keepsParenthesis: boolean;
  readonly width: number;
  readonly countsNextBlank: boolean;

  constructor(setup: PageSetup) {
    const { width = DEFAULT_WIDTH, deepestIndent = width - RESERVED_COLUMNS, keepsParenthesis = true } = setup;
    this.countsNextBlank = setup.countsNextBlank ?? true;
    this.width = width;
    this.deepestIndent = deepestIndent;
    this.keepsParenthesis = keepsParenthesis;
  }

  text(): string {
    return [...this.lines, this.line.join("")].join("\n");
  }

  place(piece: Piece): void {
    if (typeof piece === "string") {
      this.write(piece);
      return;
    }
    switch (piece.kind) {
      case "measured":
        if (piece.item.kind === "box") this.open(piece.item, piece.size);
        else if (piece.item.kind === "break") this.takeBreak(piece.item, piece.size);
        else this.moveToTab(piece.item);
        return;
      case "end":
        this.frame = this.outer.pop() ?? this.frame;
        return;
      case "newline":
        this.startLine(this.frame.margin);
        return;
      case "tab":
        this.frame.tabs.push(this.column);
        this.frame.tabs.sort((left, right) => left - right);
        return;
    }
  }

  private write(text: string): void {
    this.line.push(text);
    this.column += textWidth(text);
  }

  private startLine(indent: number): void {
    this.column = Math.max(0, Math.min(indent, this.deepestIndent));
    this.indentation = this.column;
    this.lines.push(this.line.join(""));
    this.line = [" ".repeat(this.column)];
  }

  private open({ style, indent }: Box, size: number): void {
    const enclosing = this.frame;
    this.outer.push(enclosing);
    if (style === "t") {
      this.frame = { ...enclosing, tabs: [] };
      return;
    }
    const isTooFarRight = this.column > this.deepestIndent;
    const gainsRoom = this.column > Math.max(enclosing.margin, this.keepsParenthesis ? this.indentation + 1 : 0);
    if (isTooFarRight && gainsRoom && enclosing.style !== "h") this.startLine(enclosing.margin);
    const isFlat = style !== "v" && this.column + size < this.width;
    this.frame = {
      style: isFlat ? "h" : style === "hv" ? "v" : style,
      margin: this.column + indent,
      tabs: enclosing.tabs,
    };
  }

  private takeBreak({ spaces, indent }: Break, size: number): void {
    const { style, margin } = this.frame;
    const overflows = this.column + size >= this.width;
    if (style === "v" || (style === "hov" && overflows)) this.startLine(margin + indent);
    else this.write(" ".repeat(spaces));
  }

  private moveToTab({ spaces, indent }: Break): void {
    const { tabs } = this.frame;
    const tab = tabs.find((mark) => mark >= this.column) ?? tabs[0] ?? this.column;
    if (tab >= this.column) this.write(" ".repeat(tab - this.column + spaces));
    else this.startLine(tab + indent);
  }
}

/** Lays a document out in lines. No final newline is added. */
export function render(document: Document, options: RenderOptions = {}): string {
  const page = new Page(options);
  const poll = options.poll ?? ((): void => undefined);
  measure(document, page, { depth: options.depth ?? Infinity, ellipsis: options.ellipsis ?? "." }, poll);
  return page.text();
}
