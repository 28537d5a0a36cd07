import { type MessagePort, parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import { Interruption } from "@bantam/kernel/host";
import { watchMemory } from "@bantam/project";
import { type IncrementalDocument, LimitReached } from "@bantam/vernac";
import { answer } from "./answers.ts";
import { CELLS, type Order, type Question, type Reply, STOPPED, type WorkerData } from "./channel.ts";
import { documentIn } from "./setting.ts";

const POLLS_PER_LOOK = 32;
const MILLISECONDS_PER_REPORT = 100;
/** How long a question waits for checking to reach its place, and how long its answer may then take. */
const MILLISECONDS_TO_WAIT = 1000;
const MILLISECONDS_TO_ANSWER = 5000;

class Cancellation extends Interruption {}

/**
 * Checks one document, without returning to the event loop until it is done. Orders are read between sentences and in
 * `poll`. States are immutable, so a question is answered there and then, and the running sentence goes on.
 */
class Inspector {
  private readonly port: MessagePort;
  private readonly data: WorkerData;
  private readonly document: IncrementalDocument;
  private readonly checkMemory = watchMemory();
  private edit: (Order & { kind: "edit" }) | undefined;
  private questions: { readonly question: Question; readonly patience: number }[] = [];
  private activity: "none" | "checking" | { readonly answerBy: number } = "none";
  private mustStop = false;
  private revision = 0;
  private polls = 0;
  private nextReport = 0;

  constructor(port: MessagePort, data: WorkerData) {
    this.port = port;
    this.data = data;
    this.document = documentIn(data.setting, () => this.poll());
  }

  serve(order: Order): void {
    this.take(order);
    let hasWorked = false;
    for (this.readOrders(); this.edit || this.document.nextSpan(); this.readOrders()) {
      if (!hasWorked) this.nextReport = Date.now() + MILLISECONDS_PER_REPORT;
      hasWorked = true;
      if (this.edit) this.applyEdit(this.edit);
      else this.checkNext();
      this.attend();
    }
    this.mustStop = false;
    if (hasWorked) this.report();
    this.answerQuestions();
  }

  private take(order: Order): void {
    Atomics.add(this.data.cells, CELLS.read, 1);
    if (order.kind === "question") {
      this.questions.push({ question: order, patience: Date.now() + MILLISECONDS_TO_WAIT });
      return;
    }
    this.mustStop = order.kind === "stop";
    if (order.kind !== "edit") return;
    this.edit = order;
    // Their offsets are in a text that is gone.
    for (const { question } of this.questions.splice(0))
      this.send({ kind: "answer", id: question.id, value: undefined });
  }

  private readOrders(): void {
    const { cells } = this.data;
    if (Atomics.load(cells, CELLS.read) >= Atomics.load(cells, CELLS.sent)) return;
    for (let next = receiveMessageOnPort(this.port); next; next = receiveMessageOnPort(this.port))
      this.take(next.message as Order);
  }

  private applyEdit({ revision, text }: Order & { kind: "edit" }): void {
    this.edit = undefined;
    this.revision = revision;
    this.document.edit(text);
    Atomics.store(this.data.cells, CELLS.revision, revision);
  }

  private checkNext(): void {
    const { document } = this;
    const { cells, verdicts } = this.data;
    const { start = 0, end = 0 } = document.nextSpan() ?? {};
    const verdict = verdicts.find((known) => known.start === start && document.text.startsWith(known.prefix));
    Atomics.store(cells, CELLS.start, start);
    Atomics.store(cells, CELLS.end, end);
    this.activity = "checking";
    try {
      if (verdict) document.failNext(verdict.message);
      else document.checkNext();
    } catch (error) {
      if (!(error instanceof Cancellation)) throw error;
    } finally {
      this.activity = "none";
    }
    Atomics.store(cells, CELLS.end, 0);
  }

  private poll(): void {
    if (++this.polls % POLLS_PER_LOOK !== 0 || this.activity === "none") return;
    this.checkMemory(Date.now());
    this.readOrders();
    if (this.edit) throw new Cancellation();
    if (this.activity !== "checking") {
      if (Date.now() > this.activity.answerBy) throw new Cancellation();
      return;
    }
    if (this.mustStop) {
      this.mustStop = false;
      throw new LimitReached(STOPPED);
    }
    this.attend();
  }

  private attend(): void {
    if (this.questions.length > 0) this.answerQuestions();
    if (Date.now() < this.nextReport) return;
    if (this.document.nextSpan()) this.report();
  }

  private answerQuestions(): void {
    const reached = this.document.nextSpan()?.start ?? Infinity;
    while (!this.edit) {
      const index = this.questions.findIndex(
        ({ question, patience }) => question.offset <= reached || patience < Date.now(),
      );
      if (index < 0) return;
      const [{ question }] = this.questions.splice(index, 1);
      this.send({ kind: "answer", id: question.id, value: this.answerTo(question) });
    }
  }

  private answerTo(question: Question): unknown {
    const outer = this.activity;
    this.activity = { answerBy: Date.now() + MILLISECONDS_TO_ANSWER };
    try {
      return answer(this.document, question);
    } catch (error) {
      if (!(error instanceof Cancellation)) console.error(error);
      return undefined;
    } finally {
      this.activity = outer;
    }
  }

  private report(): void {
    const { document, revision } = this;
    const running = document.nextSpan();
    const diagnostics = [
      ...document.sentences.flatMap((sentence) => sentence.diagnostics),
      ...(running ? [] : document.unfinished()),
    ];
    this.send({
      kind: "progress",
      revision,
      diagnostics,
      checkedTo: document.sentences.at(-1)?.span.end ?? 0,
      running,
    });
    this.nextReport = Date.now() + MILLISECONDS_PER_REPORT;
  }

  private send(reply: Reply): void {
    this.port.postMessage(reply);
  }
}

if (parentPort) {
  const inspector = new Inspector(parentPort, workerData as WorkerData);
  parentPort.on("message", (order: Order) => inspector.serve(order));
}
