import type { Span } from "@bantam/kernel/host";
import type { BrowserPlatform } from "@bantam/sdk/browser";
import { type CheckedSentence, IncrementalDocument, LimitReached } from "@bantam/vernac";
import {
  type Accident,
  type Activity,
  type Answers,
  type Inquiry,
  MOST_SECONDS,
  type News,
  type Order,
  type Question,
  type Report,
  type Request,
  type Result,
  VERDICTS,
} from "../protocol.ts";
import { type Site, sitePlatform } from "./platform.ts";

export interface CheckerOptions {
  readonly site: Site;
  readonly report: (report: Report) => void;
  /** Gives waiting requests a chance to arrive. */
  readonly pause: () => Promise<void>;
  /** The time, in milliseconds. */
  readonly now: () => number;
}

/** A checked sentence, and what the working folder holds after it. */
interface Entry {
  readonly result: Result;
  readonly folder: ReadonlyMap<string, Uint8Array>;
}

export const causeOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

function answerTo(document: IncrementalDocument, question: Question): Answers[keyof Answers] {
  switch (question.kind) {
    case "query":
      return document.queryAt(question.offset, question.command);
    case "symbol":
      return document.symbolAt(question.offset);
    case "completions":
      return document.completionsAt(question.offset);
  }
}

/** Works towards the page's last order, one sentence at a time. */
export class Checker {
  private readonly options: CheckerOptions;
  private readonly platform: BrowserPlatform;
  private readonly inquiries: Inquiry[] = [];
  private dialect: string | undefined;
  private document: IncrementalDocument | undefined;
  /** One for each sentence that the document has checked. */
  private readonly entries: Entry[] = [];
  private latest: Order | undefined;
  private current: Order | undefined;
  private reportedCount = 0;
  private owesGoals = false;
  private isWorking = false;
  private deadline = Infinity;
  /** The refusals that the running sentence met by accident, by their messages. */
  private readonly mishaps = new Map<string, Accident>();

  constructor(options: CheckerOptions) {
    this.options = options;
    this.platform = sitePlatform(options.site, {
      onDownload: (what) => this.announce({ kind: "fetching", what }),
      onDownloadFailure: (message) => this.mishaps.set(message, "download"),
    });
  }

  receive(request: Request): void {
    if (request.kind === "order") this.latest = request;
    else this.inquiries.push(request);
    if (!this.isWorking) void this.work();
  }

  private tell(news: News): void {
    this.options.report({ ...news, revision: this.current?.revision ?? 0 });
  }

  private announce(activity: Activity, isTimed = false): void {
    this.deadline = isTimed ? this.options.now() + MOST_SECONDS * 1000 : Infinity;
    this.tell({ kind: "activity", activity });
  }

  /** The limit starts anew once it is met, since going on past a failed sentence takes time too. */
  private poll(): void {
    const now = this.options.now();
    if (now < this.deadline) return;
    this.deadline = now + MOST_SECONDS * 1000;
    this.mishaps.set(VERDICTS.overdue, "overdue");
    throw new LimitReached(VERDICTS.overdue);
  }

  private async work(): Promise<void> {
    this.isWorking = true;
    try {
      for (;;) {
        while (this.latest && this.latest.dialect !== this.dialect) await this.enter(this.latest.dialect);
        if (!(await this.platform.withDownloads(() => this.advance()))) break;
        await this.options.pause();
      }
    } catch (error) {
      this.announce({ kind: "broken", message: causeOf(error) });
    }
    this.isWorking = false;
  }

  /** A text that has changed its dialect is checked anew from the top. */
  private async enter(dialect: string): Promise<void> {
    [this.dialect, this.document, this.current] = [dialect, undefined, undefined];
    this.entries.length = 0;
    await this.platform.prefetch(this.options.site.catalogue.initial[dialect]);
  }

  /** Does the most urgent piece of work. Returns false when there is none. */
  private advance(): boolean {
    const order = this.latest;
    if (!order) return false;
    if (order.dialect !== this.dialect) return true;
    const { platform, dialect } = this;
    const setting = { ...this.options.site.catalogue.project, platform, dialect, file: order.file };
    const document = (this.document ??= new IncrementalDocument({ ...setting, poll: () => this.poll() }));
    if (order !== this.current) this.adopt(document, order);
    this.reportResults(order);
    const next = document.nextSpan();
    const due = next && next.start < order.limit ? next : undefined;
    const isReached = (offset: number): boolean => !due || offset < due.end;
    const inquiry = this.inquiries.find(({ question }) => isReached(question.offset));
    if (this.owesGoals && order.focus !== undefined && isReached(order.focus)) this.showGoals(document, order.focus);
    else if (inquiry) this.answer(document, inquiry);
    else if (due) this.check(document, due, order);
    else {
      const isAtEnd = !next && this.reportedCount === this.entries.length;
      this.announce({ kind: "idle", isAtEnd, unfinished: isAtEnd ? document.unfinished() : [] });
      return false;
    }
    return true;
  }

  /** Results beyond the limit are kept for the next step forward, unless the page wants an accident tried again. */
  private adopt(document: IncrementalDocument, order: Order): void {
    if (order.attempt !== this.current?.attempt) {
      const retried = this.entries.slice(order.known).find(({ result }) => result.accident);
      if (retried) document.edit(document.text.slice(0, retried.result.span.start));
    }
    this.current = order;
    document.edit(order.text);
    this.entries.length = document.sentences.length;
    this.reportedCount = Math.min(order.known, this.entries.length);
    this.owesGoals = true;
  }

  private reportResults({ limit }: Order): void {
    for (; this.reportedCount < this.entries.length; this.reportedCount++) {
      const { result } = this.entries[this.reportedCount];
      if (result.span.start >= limit) return;
      this.tell({ kind: "result", index: this.reportedCount, result });
    }
  }

  /** A sentence sees only the files of those before it, whatever was written and taken back since. */
  private restoreFolder(): Entry["folder"] {
    const folder = this.entries.at(-1)?.folder ?? new Map<string, Uint8Array>();
    this.platform.written.clear();
    for (const [path, contents] of folder) this.platform.written.set(path, contents);
    return folder;
  }

  private check(document: IncrementalDocument, span: Span, { stops, unlimited }: Order): void {
    const before = this.restoreFolder();
    const stop = stops.find(({ start }) => start === span.start)?.accident;
    this.mishaps.clear();
    this.announce({ kind: "checking", span, index: this.entries.length }, !unlimited.includes(span.start));
    const sentence = stop ? document.failNext(VERDICTS[stop]) : document.checkNext();
    if (!sentence) return;
    const isFailed = sentence.status === "failed";
    const folder = isFailed ? before : new Map(this.platform.written);
    const files = [...folder].filter(([path, contents]) => before.get(path) !== contents);
    const accident = isFailed ? (stop ?? this.accidentOf(sentence)) : undefined;
    this.entries.push({ result: { ...sentence, accident, files }, folder });
  }

  /** A download that only the advice on an error needed is not why the sentence failed. */
  private accidentOf({ diagnostics }: CheckedSentence): Accident | undefined {
    return [...this.mishaps].find(([cause]) => diagnostics.some(({ message }) => message.includes(cause)))?.[1];
  }

  private showGoals(document: IncrementalDocument, offset: number): void {
    this.announce({ kind: "answering" });
    this.tell({ kind: "goals", proof: document.goalsAt(offset) });
    this.owesGoals = false;
  }

  private answer(document: IncrementalDocument, inquiry: Inquiry): void {
    this.restoreFolder();
    this.announce({ kind: "answering" }, inquiry.question.kind === "query");
    this.tell({ kind: "answer", id: inquiry.id, answer: answerTo(document, inquiry.question) });
    this.inquiries.splice(this.inquiries.indexOf(inquiry), 1);
  }
}
