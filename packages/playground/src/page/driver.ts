import { lexer } from "@bantam/dialect-v7/scanner";
import type { Span } from "@bantam/kernel/host";
import type { CheckedSentence, Diagnostic } from "@bantam/vernac";
import type { Activity, Answers, Proof, Question, Report, Request } from "../protocol.ts";

export interface Connection {
  readonly send: (request: Request) => void;
  /** Ends the worker, whatever it is doing. Nothing more is received from it. */
  readonly close: () => void;
}

export type Connect = (receive: (report: Report) => void) => Connection;

/** In milliseconds: the lull in typing after which the text is checked. */
const TYPING_PAUSE = 300;
/** In milliseconds: how long work that is no longer wanted may go on before its worker is replaced. */
const PATIENCE = 700;

/** The end of the last sentence that lies between two offsets. */
function lastBoundary(text: string, from: number, to: number): number {
  let boundary = from;
  for (let end = lexer.skipSentence(text, from); end !== undefined && end <= to; end = lexer.skipSentence(text, end))
    boundary = end;
  return boundary;
}

/** Decides how far the script is checked, and holds the results. It knows neither the editor nor the browser. */
export class Driver {
  text = "";
  sentences: CheckedSentence[] = [];
  activity: Activity = { kind: "starting" };
  /** The proof at the cursor. */
  proof: Proof | undefined;
  /** What the script wrote, by name. */
  files: ReadonlyMap<string, Uint8Array> = new Map();
  /** Whether the whole text is checked after each edit. */
  isLive = false;
  private steppedTo = 0;
  private cursor = 0;
  private wantsGoals = true;
  private stopped: readonly number[] = [];
  private revision = 0;
  private readRevision = 0;
  /** The text before this offset is the same in every order that the worker may be working on. */
  private agreedTo = Infinity;
  private activeSince = 0;
  private inquiryCount = 0;
  private readonly waiting = new Map<number, (answer: unknown) => void>();
  private sending: ReturnType<typeof setTimeout> | undefined;
  private watching: ReturnType<typeof setTimeout> | undefined;
  private connection: Connection;

  constructor(
    private readonly connect: Connect,
    private readonly onChange: () => void,
  ) {
    this.connection = connect((report) => this.receive(report));
  }

  get limit(): number {
    return this.isLive ? this.text.length : this.steppedTo;
  }

  get checkedTo(): number {
    return this.sentences.at(-1)?.span.end ?? 0;
  }

  /** The end of what can be checked again without meeting a sentence that had to be stopped. */
  get safeTo(): number {
    return Math.min(this.checkedTo, ...this.stopped);
  }

  get focus(): number {
    return Math.min(this.cursor, this.limit);
  }

  get isBusy(): boolean {
    const { kind } = this.activity;
    if (kind === "broken") return this.sending !== undefined;
    return kind !== "idle" || this.readRevision !== this.revision;
  }

  get diagnostics(): Diagnostic[] {
    const unfinished = this.activity.kind === "idle" && this.agreedTo === Infinity ? this.activity.unfinished : [];
    return [...this.sentences.flatMap(({ diagnostics }) => diagnostics), ...unfinished];
  }

  /** `from` is the first offset at which the new text differs. */
  edit(text: string, from: number): void {
    // What is typed right after a full stop can make it part of a name.
    const intactTo = /\S/.test(text.charAt(from)) ? from - 1 : from;
    this.text = text;
    this.agreedTo = Math.min(this.agreedTo, intactTo);
    this.forget(({ end }) => end > intactTo);
    if (this.steppedTo > intactTo) this.steppedTo = lastBoundary(text, this.checkedTo, intactTo);
    this.order(this.isLive ? TYPING_PAUSE : 0);
  }

  moveCursor(cursor: number): void {
    const before = this.focus;
    this.cursor = cursor;
    if (this.focus !== before && this.sending === undefined) this.order();
    else this.onChange();
  }

  /** Checks the sentences that start before an offset, and no others. */
  checkTo(offset: number): void {
    this.steppedTo = offset;
    if (!this.isLive) this.forget(({ start }) => start >= offset);
    this.order();
  }

  /** Returns where the cursor belongs. While the whole text is checked, a step moves nothing else. */
  stepForward(): number {
    const from = this.isLive ? lastBoundary(this.text, 0, this.cursor) : this.steppedTo;
    const end = lexer.skipSentence(this.text, from) ?? this.text.length;
    this.checkTo(end);
    return end;
  }

  stepBack(): number {
    const before = (this.isLive ? this.cursor : this.steppedTo) - 1;
    const known = this.sentences.findLast(({ span }) => span.end <= before)?.span.end ?? 0;
    const end = lastBoundary(this.text, known, before);
    this.checkTo(end);
    return end;
  }

  setLive(isLive: boolean): void {
    this.isLive = isLive;
    this.checkTo(this.checkedTo);
  }

  /** Fails the running sentence, and checks nothing after it. Returns where the cursor belongs, if a sentence was stopped. */
  stop(): number | undefined {
    const { activity } = this;
    if (!this.isBusy) return undefined;
    const running = activity.kind === "checking" && this.isWanted(activity.span) ? activity.span : undefined;
    if (running) {
      this.forget(({ start }) => start >= running.start);
      this.stopped = [...this.stopped.filter((start) => start < running.start), running.start];
    }
    this.isLive = false;
    this.steppedTo = running?.end ?? this.checkedTo;
    if (activity.kind === "answering") [this.wantsGoals, this.proof] = [false, undefined];
    this.restart();
    return running?.end;
  }

  /** The answer is `undefined` if the worker was replaced before it came. */
  ask<Kind extends keyof Answers>(question: Question & { kind: Kind }): Promise<Answers[Kind] | undefined> {
    if (this.sending !== undefined || this.activity.kind === "broken") this.send();
    const id = ++this.inquiryCount;
    this.connection.send({ kind: "inquiry", id, question });
    return new Promise((resolve) => this.waiting.set(id, resolve as (answer: unknown) => void));
  }

  private forget(isDropped: (span: Span) => boolean): void {
    this.sentences = this.sentences.filter(({ span }) => !isDropped(span));
    const lastStart = this.sentences.at(-1)?.span.start ?? -1;
    this.stopped = this.stopped.filter((start) => start <= lastStart);
  }

  private isWanted({ start, end }: Span): boolean {
    return start < this.limit && end <= this.agreedTo;
  }

  private order(delay = 0): void {
    this.revision++;
    this.wantsGoals = true;
    clearTimeout(this.sending);
    this.sending = setTimeout(() => this.send(), delay);
    this.onChange();
  }

  private send(): void {
    if (this.activity.kind === "broken") return this.restart();
    clearTimeout(this.sending);
    this.sending = undefined;
    const { revision, text, limit, stopped } = this;
    const focus = this.wantsGoals ? this.focus : undefined;
    this.connection.send({ kind: "order", revision, text, limit, stopped, focus, known: this.sentences.length });
    if (this.watching === undefined) this.watching = setTimeout(() => this.watch(), PATIENCE);
  }

  /** A worker cannot read its messages while it computes, so the only way to cancel a sentence is to replace the worker. */
  private watch(): void {
    this.watching = undefined;
    const { activity } = this;
    if (this.readRevision === this.revision || activity.kind === "broken") return;
    const isStale = activity.kind === "checking" && !this.isWanted(activity.span);
    const isOvertaken = activity.kind === "answering" && this.agreedTo !== Infinity;
    if ((isStale || isOvertaken) && Date.now() - this.activeSince >= PATIENCE) this.restart();
    else this.watching = setTimeout(() => this.watch(), PATIENCE / 4);
  }

  private restart(): void {
    this.connection.close();
    this.abandonInquiries();
    this.connection = this.connect((report) => this.receive(report));
    this.activity = { kind: "starting" };
    this.revision++;
    this.send();
    this.onChange();
  }

  private abandonInquiries(): void {
    for (const resolve of this.waiting.values()) resolve(undefined);
    this.waiting.clear();
  }

  private receive(report: Report): void {
    const isCurrent = report.revision === this.revision;
    this.readRevision = report.revision;
    if (isCurrent) this.agreedTo = Infinity;
    switch (report.kind) {
      case "activity":
        this.follow(report.activity, isCurrent);
        break;
      case "sentence":
        this.record(report.index, report.sentence);
        break;
      case "goals":
        if (isCurrent) this.proof = report.proof;
        break;
      case "answer":
        this.waiting.get(report.id)?.(report.answer);
        this.waiting.delete(report.id);
        break;
      case "file":
        this.files = new Map(this.files).set(report.name, report.contents);
        break;
    }
    this.onChange();
  }

  private follow(activity: Activity, isCurrent: boolean): void {
    this.activity = activity;
    this.activeSince = Date.now();
    if (activity.kind === "idle" && isCurrent) this.steppedTo = this.checkedTo;
    if (activity.kind === "broken") this.abandonInquiries();
  }

  /** A new worker goes over known ground. As long as it agrees, the results that follow stay on show. */
  private record(index: number, sentence: CheckedSentence): void {
    if (index > this.sentences.length || !this.isWanted(sentence.span)) return;
    const known = this.sentences.at(index);
    if (known && (known.span.end !== sentence.span.end || known.status !== sentence.status))
      this.sentences.length = index;
    this.sentences[index] = sentence;
  }
}
