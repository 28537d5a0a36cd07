import type { Span } from "@bantam/kernel/host";
import { IncrementalDocument, LimitReached } from "@bantam/vernac";
import type { Catalogue } from "../catalogue.ts";
import type { Activity, Answers, Inquiry, News, Order, Question, Report, Request } from "../protocol.ts";
import { causeOf, Missing, type Network } from "./downloads.ts";
import { SitePlatform } from "./platform.ts";

export interface CheckerOptions {
  readonly catalogue: Catalogue;
  readonly network: Network;
  readonly report: (report: Report) => void;
  /** Gives waiting requests a chance to arrive. */
  readonly pause: () => Promise<void>;
  /** The time, in milliseconds. */
  readonly now: () => number;
}

const STOPPED = "Stopped. To try this sentence again, step back and then forward.";

/** A worker that runs out of memory takes its page with it, and it cannot measure its memory. So its time is limited. */
const MOST_SECONDS = 20;
const OVERDUE = `Stopped after ${MOST_SECONDS} seconds.`;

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
  private readonly platform: SitePlatform;
  private readonly inquiries: Inquiry[] = [];
  private document: IncrementalDocument | undefined;
  private latest: Order | undefined;
  private current: Order | undefined;
  private reportedCount = 0;
  private owesGoals = false;
  private isWorking = false;
  /** The positions of the sentences whose result says nothing of their text: they were cut short, or a download failed. */
  private accidents: number[] = [];
  /** The starts of the sentences that met the time limit since the last edit. Their next run has none. */
  private overdue: number[] = [];
  private running: Span | undefined;
  private deadline = Infinity;

  constructor(options: CheckerOptions) {
    this.options = options;
    this.platform = new SitePlatform(options.catalogue, options.network, (name, contents) =>
      this.tell({ kind: "file", name, contents }),
    );
  }

  receive(request: Request): void {
    if (request.kind === "order") this.latest = request;
    else this.inquiries.push(request);
    if (!this.isWorking) void this.work();
  }

  private tell(news: News): void {
    this.options.report({ ...news, revision: this.current?.revision ?? 0 });
  }

  private announce(activity: Activity): void {
    this.running = activity.kind === "checking" ? activity.span : undefined;
    this.deadline = Infinity;
    this.tell({ kind: "activity", activity });
  }

  private startClock(): void {
    this.deadline = this.options.now() + MOST_SECONDS * 1000;
  }

  /** The limit starts anew once it is met, since going on past a failed sentence takes time too. */
  private poll(): void {
    if (this.options.now() < this.deadline) return;
    this.startClock();
    if (!this.running) throw new LimitReached(OVERDUE);
    this.overdue.push(this.running.start);
    throw new LimitReached(`${OVERDUE} To run this sentence without a limit, step back and then forward.`);
  }

  private async work(): Promise<void> {
    this.isWorking = true;
    if (!this.document) await this.platform.prepare();
    for (;;) {
      try {
        if (!this.advance()) break;
        await this.options.pause();
      } catch (error) {
        if (!(error instanceof Missing)) {
          this.announce({ kind: "broken", message: causeOf(error) });
          break;
        }
        this.announce({ kind: "fetching", what: error.message });
        await error.fetch();
      }
    }
    this.isWorking = false;
  }

  /** Does the most urgent piece of work. Returns false when there is none. */
  private advance(): boolean {
    const order = this.latest;
    if (!order) return false;
    const document = (this.document ??= new IncrementalDocument({ platform: this.platform, poll: () => this.poll() }));
    if (order !== this.current) this.adopt(document, order);
    this.reportSentences(document, order);
    const next = document.nextSpan();
    const due = next && next.start < order.limit ? next : undefined;
    const isReached = (offset: number): boolean => !due || offset < due.end;
    const inquiry = this.inquiries.find(({ question }) => isReached(question.offset));
    if (this.owesGoals && order.focus !== undefined && isReached(order.focus)) this.showGoals(document, order.focus);
    else if (inquiry) this.answer(document, inquiry);
    else if (due) this.check(document, due, order);
    else {
      const isAtEnd = !next && this.reportedCount === document.sentences.length;
      this.announce({ kind: "idle", isAtEnd, unfinished: isAtEnd ? document.unfinished() : [] });
      return false;
    }
    return true;
  }

  /** Results beyond the limit are kept for the next step forward, unless they rest on an accident. */
  private adopt(document: IncrementalDocument, order: Order): void {
    if (order.text !== this.current?.text) this.overdue = [];
    this.current = order;
    const retried = this.accidents.find((index) => index >= order.known);
    if (retried !== undefined) document.edit(document.text.slice(0, document.sentences[retried].span.start));
    if (order.text !== document.text) document.edit(order.text);
    this.accidents = this.accidents.filter((index) => index < document.sentences.length);
    this.reportedCount = Math.min(order.known, document.sentences.length);
    this.owesGoals = true;
  }

  private reportSentences({ sentences }: IncrementalDocument, { limit }: Order): void {
    for (; this.reportedCount < sentences.length; this.reportedCount++) {
      const sentence = sentences[this.reportedCount];
      if (sentence.span.start >= limit) return;
      this.tell({ kind: "sentence", index: this.reportedCount, sentence });
    }
  }

  private check(document: IncrementalDocument, span: Span, { stopped }: Order): void {
    const index = document.sentences.length;
    const overdueCount = this.overdue.length;
    const wasStopped = stopped.includes(span.start);
    this.announce({ kind: "checking", span });
    if (!this.overdue.includes(span.start)) this.startClock();
    if (wasStopped) document.failNext(STOPPED);
    else document.checkNext();
    const wasOverdue = this.overdue.length > overdueCount;
    if (this.platform.forgetFailures() || wasStopped || wasOverdue) this.accidents.push(index);
  }

  private showGoals(document: IncrementalDocument, offset: number): void {
    this.announce({ kind: "answering" });
    this.tell({ kind: "goals", proof: document.goalsAt(offset) });
    this.owesGoals = false;
  }

  private answer(document: IncrementalDocument, inquiry: Inquiry): void {
    this.announce({ kind: "answering" });
    if (inquiry.question.kind === "query") this.startClock();
    this.tell({ kind: "answer", id: inquiry.id, answer: answerTo(document, inquiry.question) });
    this.inquiries.splice(this.inquiries.indexOf(inquiry), 1);
    this.platform.forgetFailures();
  }
}
