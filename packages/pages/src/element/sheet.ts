import type { Span } from "@bantam/kernel/host";
import { isClosed, type Language, shortcoming } from "../exercises.ts";
import { batched } from "../parts/batched.ts";
import { type Connect, Driver, type Setting } from "../parts/driver.ts";
import type { Result } from "../parts/protocol.ts";
import { startsSentence } from "../parts/results.ts";
import type { Block } from "./block.ts";

export interface SheetOptions extends Setting {
  readonly language: Language;
  readonly connect: Connect;
  readonly onChange: () => void;
  readonly onSolved: (block: Block) => void;
}

/** Where a block lies in the script, and whether it stands there as the reader sees it. */
export interface Place extends Span {
  readonly isAsShown: boolean;
}

/** In milliseconds: how far the verdicts may lag behind the checker. */
const JUDGING_DELAY = 20;

function firstDifference(first: string, second: string): number {
  let at = 0;
  while (at < first.length && first[at] === second[at]) at++;
  return at;
}

/**
 * The blocks of a page, as one script that ends with the block that the reader works in. An earlier answer that is
 * unfinished or wrong gives way to the author's text, so that it stands in nobody's way. It knows no DOM.
 */
export class Sheet {
  /** There is none, and so no worker, before the first step. */
  driver: Driver | undefined;
  active: Block | undefined;
  private blocks: readonly Block[] = [];
  private places = new Map<Block, Place>();
  /** In the active block. */
  private cursor = 0;

  constructor(private readonly options: SheetOptions) {}

  setBlocks(blocks: readonly Block[]): void {
    this.blocks = blocks;
    if (this.active && !blocks.includes(this.active)) this.active = undefined;
    this.compose();
    this.options.onChange();
  }

  placeOf(block: Block): Place | undefined {
    return this.places.get(block);
  }

  blockAt(offset: number): Block | undefined {
    return [...this.places].findLast(([, { start }]) => start <= offset)?.[0];
  }

  resultsIn({ start, end }: Span): Result[] {
    return this.driver?.sentences.filter(({ span }) => span.end > start && span.start < end) ?? [];
  }

  /** Whether the reader has asked for all that comes before a block. */
  isReached(block: Block): boolean {
    const place = this.places.get(block);
    return !!this.driver && !!place && !startsSentence(this.driver, this.driver.limit, place.start);
  }

  /** Whether no step is left to take in the active block. */
  isAtEnd(block: Block): boolean {
    const { driver } = this;
    if (block !== this.active || !driver || driver.sentences.at(-1)?.accident) return false;
    return !startsSentence(driver, driver.limit, driver.text.length);
  }

  /** To be called when a block's answer has changed. An error further down may have been its fault. */
  noteEdit(block: Block): void {
    for (const later of this.blocks.slice(this.blocks.indexOf(block))) later.hasFailed = false;
    this.compose();
    this.options.onChange();
  }

  moveCursor(block: Block, cursor: number): void {
    if (block !== this.active) return;
    this.cursor = cursor;
    this.driver?.moveCursor(this.focus(this.driver));
  }

  /** This and the next three return where the cursor belongs in the block. */
  stepForward(block: Block): number {
    const isNew = block !== this.active;
    const { driver, start } = this.enter(block);
    if (isNew || driver.limit < start) driver.checkTo(start);
    return this.follow(block, driver.stepForward() - start);
  }

  stepBack(block: Block): number {
    const { driver, start } = this.enter(block);
    return this.follow(block, driver.limit > start ? driver.stepBack() - start : 0);
  }

  runTo(block: Block, offset: number): number {
    const { driver, start } = this.enter(block);
    driver.runTo(start + offset);
    return this.follow(block, offset);
  }

  stop(block: Block): number {
    const { driver, start } = this.enter(block);
    return this.follow(block, (driver.stop() ?? start + this.cursor) - start);
  }

  /** Where goals are wanted. After the end of a proof that failed, those at the failure are of most use. */
  private focus({ sentences, limit }: Driver): number {
    const start = (this.active && this.places.get(this.active)?.start) ?? 0;
    const last = sentences.findLast(({ span }) => span.end <= Math.min(start + this.cursor, limit));
    return last?.status === "unproved" && last.span.start >= start ? last.span.start : start + this.cursor;
  }

  private follow(block: Block, offset: number): number {
    this.moveCursor(block, Math.max(0, Math.min(offset, block.text.length)));
    return this.cursor;
  }

  private enter(block: Block): { driver: Driver; start: number } {
    const judge = batched(
      (action) => setTimeout(action, JUDGING_DELAY),
      () => this.judge(),
    );
    const onChange = (): void => {
      judge();
      this.options.onChange();
    };
    const driver = (this.driver ??= new Driver(this.options.connect, onChange, this.options));
    // The verdict on the block that is left decides which of its texts the others see.
    this.judge();
    this.active = block;
    this.compose();
    return { driver, start: this.places.get(block)?.start ?? 0 };
  }

  private standsAsShown(block: Block): boolean {
    if (block === this.active || !block.isChanged) return true;
    const { language } = this.options;
    const mustBeClosed = (): boolean => isClosed(language, block.piece.text);
    return !block.hasFailed && (isClosed(language, block.text) || !mustBeClosed());
  }

  private compose(): void {
    let text = "";
    this.places = new Map();
    for (const block of this.blocks.slice(0, this.active ? this.blocks.indexOf(this.active) + 1 : 0)) {
      const isAsShown = this.standsAsShown(block);
      const start = text.length;
      text += `${isAsShown ? block.text : block.piece.text}\n`;
      this.places.set(block, { start, end: text.length - 1, isAsShown });
    }
    const { driver } = this;
    if (driver && driver.text !== text) driver.edit(text, firstDifference(driver.text, text));
  }

  /** Gives a verdict on each answer that has been checked to its end. */
  private judge(): void {
    const { driver } = this;
    if (!driver || driver.sentences.some(({ accident }) => accident === "download")) return;
    if (driver.focus !== Math.min(this.focus(driver), driver.limit)) driver.moveCursor(this.focus(driver));
    for (const [block, place] of [...this.places]) {
      if (!block.isChanged || !place.isAsShown) continue;
      const results = this.resultsIn(place);
      block.hasFailed = results.some(({ status }) => status !== "checked");
      if (!block.hasFailed && startsSentence(driver, driver.checkedTo, place.end)) break;
      if (block.piece.locked) this.grade(block, results);
      if (block.hasFailed && block !== this.active) return this.passOver(driver);
    }
  }

  private grade(block: Block, results: readonly Result[]): void {
    const restsOnFailure = results.some(({ diagnostics }) => diagnostics.some(({ isUnproved }) => isUnproved));
    if (block.hasFailed) block.remark = "The answer has an error.";
    else if (restsOnFailure) block.remark = "The answer rests on a proof that failed.";
    else block.remark = shortcoming(this.options.language, block.text, block.locked) ?? "";
    const isSolved = block.remark === "";
    if (isSolved !== block.isSolved) {
      block.setSolved(isSolved);
      if (isSolved) this.options.onSolved(block);
    }
    this.options.onChange();
  }

  /** Goes on to where the reader wanted to be, without an answer that has just failed. After Stop, that is nowhere. */
  private passOver(driver: Driver): void {
    const { active } = this;
    if (!active || !this.isReached(active)) return;
    const startOfActive = (): number => this.places.get(active)?.start ?? 0;
    const wanted = Math.max(0, driver.limit - startOfActive());
    this.compose();
    driver.checkTo(startOfActive() + wanted);
    this.moveCursor(active, this.cursor);
  }
}
