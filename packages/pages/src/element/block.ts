import type { Span } from "@bantam/kernel/host";
import type { Piece } from "../exercises.ts";
import type { Store, Trouble } from "../parts/store.ts";

/** What the reader has written. The statement of an exercise lies between the two parts. */
export interface Answer {
  readonly before: string;
  readonly after: string;
}

/** It names the statement that was solved, since the author may change that. */
interface StoredAnswer extends Answer {
  readonly solved?: string | undefined;
}

function isAnswer(value: unknown): value is StoredAnswer {
  const { before, after } = (value ?? {}) as Partial<Answer>;
  return typeof before === "string" && typeof after === "string";
}

/** A piece of the page's script, with the reader's work on it. */
export class Block {
  readonly statement: string;
  readonly original: Answer;
  answer: Answer;
  /** As it was when the answer was last checked. */
  isSolved = false;
  /** Why the answer was no solution, when it was last checked. */
  remark = "";
  /** Whether the answer had an error, when it was last checked. */
  hasFailed = false;
  /** Why the answer is not kept. */
  trouble: Trouble | undefined;

  constructor(
    readonly piece: Piece,
    private readonly store: Store,
    readonly key: string,
  ) {
    const { text, locked = { start: 0, end: 0 } } = piece;
    this.statement = text.slice(locked.start, locked.end);
    this.answer = this.original = { before: text.slice(0, locked.start), after: text.slice(locked.end) };
    if (piece.isEditable) this.restore();
  }

  get text(): string {
    return this.answer.before + this.statement + this.answer.after;
  }

  get locked(): Span {
    const start = this.answer.before.length;
    return { start, end: start + this.statement.length };
  }

  get isChanged(): boolean {
    return this.answer.before !== this.original.before || this.answer.after !== this.original.after;
  }

  /** Takes what is stored, perhaps by another tab. */
  restore(): void {
    const stored = this.store.read(this.key);
    this.answer = isAnswer(stored) ? { before: stored.before, after: stored.after } : this.original;
    this.isSolved = isAnswer(stored) && stored.solved === this.statement;
    [this.remark, this.hasFailed] = ["", false];
  }

  write(answer: Answer): void {
    [this.answer, this.isSolved, this.remark, this.hasFailed] = [answer, false, "", false];
    this.keep();
  }

  setSolved(isSolved: boolean): void {
    this.isSolved = isSolved;
    this.keep();
  }

  private keep(): void {
    const stored: StoredAnswer = { ...this.answer, solved: this.isSolved ? this.statement : undefined };
    this.trouble = this.store.write(this.key, this.isChanged ? stored : undefined);
  }
}

function hashOf(text: string): string {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) >>> 0;
  return hash.toString(36);
}

/** Returns a function that makes each block of a page. Its key stays the same when the author edits the rest of the page. */
export function blockMaker(store: Store, path: string): (piece: Piece, taken: Set<string>) => Block {
  const page = path.replace(/(?:(?<=\/)index)?\.html$/, "");
  return (piece, taken) => {
    const base = `bantam.answer.${page}#${piece.name ?? hashOf(piece.text)}`;
    let key = base;
    for (let count = 2; taken.has(key); count++) key = `${base}#${count}`;
    taken.add(key);
    return new Block(piece, store, key);
  };
}
