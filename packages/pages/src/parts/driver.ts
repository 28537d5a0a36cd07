import type { Span } from "@bantam/kernel/host";
import type { Diagnostic } from "@bantam/vernac";
import type { Activity, Answers, Proof, Question, Report, Request, Result } from "./protocol.ts";
import { dialectOf, lexerOf } from "./dialects.ts";
import { lastBoundary, startsSentence, stoppedResult, stopsAmong } from "./results.ts";

export interface Connection {
  readonly send: (request: Request) => void;
  /** Ends the worker, whatever it is doing. Nothing more is received from it. */
  readonly close: () => void;
}

export type Connect = (receive: (report: Report) => void) => Connection;

export interface Setting {
  /** Without it, the text tells which it is in. */
  readonly dialect?: string | undefined;
  /** The script's place among the files of the catalogue, which names its module. */
  readonly file?: string | undefined;
}

/** In milliseconds: the lull in typing after which the text is checked. */
const TYPING_PAUSE = 300;
/** In milliseconds: how long work that is no longer wanted may go on before its worker is replaced. */
const PATIENCE = 700;

/** The proof in progress, if any, after the first `count` sentences. */
interface Goals {
  readonly count: number;
  readonly proof: Proof | undefined;
}

const NO_GOALS: Goals = { count: 0, proof: undefined };

/** Decides how far the script is checked, and holds the results. It knows neither the editor nor the browser. */
export class Driver {
  text = "";
  dialect = dialectOf("");
  readonly sentences: Result[] = [];
  activity: Activity = { kind: "starting" };
  /** The last activity but for downloads, which are made on its behalf. */
  task: Activity = this.activity;
  /** When the task began. */
  activeSince = 0;
  /** Whether the whole text is checked after each edit. */
  isLive = false;
  private steppedTo = 0;
  private cursor = 0;
  private wantsGoals = true;
  private latestGoals = NO_GOALS;
  /** The sentences that were run again after they met the time limit. They have none until they are edited. */
  private unlimited: readonly Span[] = [];
  private attempt = 0;
  private revision = 0;
  private readRevision = 0;
  /** The text before this offset is the same in every order that the worker may be working on. */
  private agreedTo = Infinity;
  private inquiryCount = 0;
  private readonly waiting = new Map<number, (answer: unknown) => void>();
  private sending: ReturnType<typeof setTimeout> | undefined;
  private watching: ReturnType<typeof setTimeout> | undefined;
  private connection: Connection;

  constructor(
    private readonly connect: Connect,
    private readonly onChange: () => void,
    private readonly setting: Setting = {},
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
    return Math.min(this.checkedTo, ...[...stopsAmong(this.sentences), ...this.unlimited].map(({ start }) => start));
  }

  get focus(): number {
    return Math.min(this.cursor, this.limit);
  }

  /** Those at the cursor, or before the running sentence if that is above it. `undefined` while they are not known. */
  get goals(): Goals | undefined {
    return [this.latestGoals, NO_GOALS].find(({ count }) => count === this.countAtFocus());
  }

  /** The sentence whose result is awaited. A new worker first goes over those that have one. */
  get running(): Span | undefined {
    const { task } = this;
    const isNext = task.kind === "checking" && task.index === this.sentences.length;
    return isNext && this.isWanted(task.span) ? task.span : undefined;
  }

  get canStop(): boolean {
    return this.isBusy && (this.task.kind === "answering" || startsSentence(this, this.checkedTo, this.limit));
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
    this.forget(({ span }) => span.end > intactTo);
    const dialect = this.setting.dialect ?? dialectOf(text);
    if (dialect !== this.dialect) {
      [this.dialect, this.agreedTo] = [dialect, 0];
      this.forget(() => true);
    }
    this.unlimited = this.unlimited.filter(({ end }) => end <= intactTo);
    if (this.steppedTo > intactTo) this.steppedTo = lastBoundary(this, this.checkedTo, intactTo);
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
    if (!this.isLive) this.forget(({ span }) => span.start >= offset);
    this.order();
  }

  /** Like `checkTo`, but it tries again after a failed download, or after a stopped sentence from `from` on. */
  runTo(offset: number, from = this.firstToRetry(offset)): void {
    const retried = this.sentences.find(
      ({ span, accident }) => accident && span.start < offset && (accident === "download" || span.start >= from),
    );
    if (retried?.accident === "overdue") this.unlimited = [...this.unlimited, retried.span];
    this.forget((result) => result === retried);
    this.checkTo(offset);
  }

  /** Returns where the cursor belongs. While the whole text is checked, a step moves nothing else. */
  stepForward(): number {
    const last = this.sentences.at(-1);
    const stepped = last?.accident && last.span.end === this.steppedTo ? last.span.start : this.steppedTo;
    const from = this.isLive ? lastBoundary(this, 0, this.cursor) : stepped;
    const end = lexerOf(this.dialect).skipSentence(this.text, from) ?? this.text.length;
    this.runTo(end, from);
    return end;
  }

  stepBack(): number {
    const before = (this.isLive ? this.cursor : this.steppedTo) - 1;
    const known = this.sentences.findLast(({ span }) => span.end <= before)?.span.end ?? 0;
    const end = lastBoundary(this, known, before);
    this.checkTo(end);
    return end;
  }

  setLive(isLive: boolean): void {
    this.isLive = isLive;
    this.checkTo(this.checkedTo);
  }

  /** Fails the running sentence, and checks nothing after it. Returns where the cursor belongs, if a sentence was stopped. */
  stop(): number | undefined {
    if (!this.canStop) return undefined;
    const { running, task } = this;
    // Goals are nearly always printed in a moment, and then a new worker would cost more than it saves.
    const isLongAnswer = task.kind === "answering" && (this.waiting.size > 0 || this.hasLasted());
    if (running) {
      // A sentence that fails leaves the goals as they were.
      if (this.latestGoals.count === this.sentences.length)
        this.latestGoals = { ...this.latestGoals, count: this.sentences.length + 1 };
      this.sentences.push(stoppedResult(running));
    }
    this.setLive(false);
    if (isLongAnswer) this.wantsGoals = false;
    if (running || isLongAnswer) this.restart();
    return running?.end;
  }

  /** The answer is `undefined` if the worker was replaced before it came. */
  ask<Kind extends keyof Answers>(question: Question & { kind: Kind }): Promise<Answers[Kind] | undefined> {
    if (this.sending !== undefined || this.activity.kind === "broken") this.send();
    const id = ++this.inquiryCount;
    this.connection.send({ kind: "inquiry", id, question });
    return new Promise((resolve) => this.waiting.set(id, resolve as (answer: unknown) => void));
  }

  /** A stopped sentence may loop. Once checking has passed it, it is left alone while there is something new to check. */
  private firstToRetry(offset: number): number {
    const last = this.sentences.findLast(({ span }) => span.start < offset);
    if (last?.accident) return last.span.start;
    return startsSentence(this, this.checkedTo, offset) ? offset : 0;
  }

  private countAtFocus(): number {
    const { focus } = this;
    return this.sentences.findLastIndex(({ span }) => span.end <= focus) + 1;
  }

  private hasLasted(): boolean {
    return Date.now() - this.activeSince >= PATIENCE;
  }

  /** Drops the results from the first that passes a test. Whatever a worker still has to say past an accident is void. */
  private forget(isDropped: (result: Result) => boolean): void {
    const index = this.sentences.findIndex(isDropped);
    const retried = index < 0 ? undefined : this.truncate(index).find(({ accident }) => accident);
    if (!retried) return;
    this.attempt++;
    this.agreedTo = Math.min(this.agreedTo, retried.span.start);
  }

  private truncate(count: number): Result[] {
    if (this.latestGoals.count > count) this.latestGoals = NO_GOALS;
    return this.sentences.splice(count);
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
    const { revision, text, dialect, limit, attempt, sentences } = this;
    this.connection.send({
      kind: "order",
      revision,
      text,
      dialect,
      file: this.setting.file,
      limit,
      attempt,
      known: sentences.length,
      stops: stopsAmong(sentences),
      unlimited: this.unlimited.map(({ start }) => start),
      focus: this.wantsGoals ? this.focus : undefined,
    });
    if (this.watching === undefined) this.watching = setTimeout(() => this.watch(), PATIENCE);
  }

  /** A worker cannot read its messages while it computes, so the only way to cancel a sentence is to replace the worker. */
  private watch(): void {
    this.watching = undefined;
    const { task } = this;
    if (this.readRevision === this.revision || task.kind === "broken") return;
    const isStale = task.kind === "checking" && !this.isWanted(task.span);
    const isOvertaken = task.kind === "answering" && this.agreedTo !== Infinity;
    if ((isStale || isOvertaken) && this.hasLasted()) this.restart();
    else this.watching = setTimeout(() => this.watch(), PATIENCE / 4);
  }

  private restart(): void {
    this.connection.close();
    this.abandonInquiries();
    this.connection = this.connect((report) => this.receive(report));
    this.activity = this.task = { kind: "starting" };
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
      case "result":
        this.record(report.index, report.result);
        break;
      case "goals":
        if (isCurrent) this.latestGoals = { count: this.countAtFocus(), proof: report.proof };
        break;
      case "answer":
        this.waiting.get(report.id)?.(report.answer);
        this.waiting.delete(report.id);
        break;
      case "spent":
        this.restart();
        break;
    }
    this.onChange();
  }

  private follow(activity: Activity, isCurrent: boolean): void {
    this.activity = activity;
    if (activity.kind !== "fetching") [this.task, this.activeSince] = [activity, Date.now()];
    if (activity.kind === "broken") this.abandonInquiries();
    if (activity.kind !== "idle" || !isCurrent) return;
    // A limit inside a sentence moves to its end, and the focus may move with it.
    this.steppedTo = this.checkedTo;
    if (this.wantsGoals && !this.goals) this.order();
  }

  /** A new worker goes over known ground. As long as it agrees, the results that follow stay on show. */
  private record(index: number, result: Result): void {
    if (index > this.sentences.length || !this.isWanted(result.span)) return;
    const known = this.sentences.at(index);
    if (known && (known.span.end !== result.span.end || known.status !== result.status)) this.truncate(index);
    this.sentences[index] = result;
  }
}
