import { join } from "node:path";
import { Worker } from "node:worker_threads";
import {
  type Answers,
  CELLS,
  type Order,
  type Progress,
  type Reply,
  STOPPED,
  type Verdict,
  type WorkerData,
} from "./channel.ts";
import type { Setting } from "./setting.ts";

/** A worker that reads no edit or stop for this long is in a loop that does not poll, such as a plugin's. */
const MILLISECONDS_TO_OBEY = 3000;
const MILLISECONDS_TO_ANSWER = 10_000;

interface Thread {
  readonly worker: Worker;
  readonly cells: Int32Array;
}

/** Keeps a worker checking one text, and replaces it when it hangs or dies. */
export class Supervisor {
  private readonly findSetting: () => Setting;
  private readonly onProgress: (progress: Progress) => void;
  /** By revision, from the one that the worker last reported on. */
  private readonly texts = new Map<number, string>();
  private readonly waiting = new Map<number, (value: unknown) => void>();
  private thread: Thread | undefined;
  private verdicts: Verdict[] = [];
  private revision = 0;
  private lastQuestion = 0;

  constructor(findSetting: () => Setting, onProgress: (progress: Progress) => void) {
    this.findSetting = findSetting;
    this.onProgress = onProgress;
  }

  edit(text: string): void {
    this.texts.set(++this.revision, text);
    try {
      this.thread ??= this.start();
    } catch (error) {
      return this.giveUp(`The checker cannot start: ${(error as Error).message}`);
    }
    this.insist({ kind: "edit", revision: this.revision, text });
  }

  stop(): void {
    this.insist({ kind: "stop" });
  }

  /** Starts afresh, as when a required module has been compiled again. */
  recheck(): void {
    this.verdicts = [];
    this.restart();
  }

  /** Gives `undefined` if the text changes first, or if the worker cannot answer. */
  ask<About extends keyof Answers>(about: About, offset: number): Promise<Answers[About] | undefined> {
    if (!this.thread) return Promise.resolve(undefined);
    const id = ++this.lastQuestion;
    return new Promise((resolve) => {
      const settle = (value?: unknown): void => {
        clearTimeout(timer);
        this.waiting.delete(id);
        resolve(value as Answers[About] | undefined);
      };
      const timer = setTimeout(settle, MILLISECONDS_TO_ANSWER);
      this.waiting.set(id, settle);
      this.send({ kind: "question", id, about, offset });
    });
  }

  close(): void {
    void this.thread?.worker.terminate();
    this.thread = undefined;
    for (const settle of this.waiting.values()) settle(undefined);
  }

  private restart(): void {
    const text = this.texts.get(this.revision) ?? "";
    this.close();
    this.edit(text);
  }

  private start(): Thread {
    const cells = new Int32Array(new SharedArrayBuffer(Object.keys(CELLS).length * Int32Array.BYTES_PER_ELEMENT));
    const workerData: WorkerData = { setting: this.findSetting(), cells, verdicts: this.verdicts };
    const worker = new Worker(join(import.meta.dirname, "worker.cjs"), { workerData, stdout: true });
    const thread = { worker, cells };
    const lost = (message: string): void => {
      if (this.thread === thread && !this.blame(thread, message)) this.giveUp(message);
    };
    // Standard output carries the protocol, so what a plugin prints must go elsewhere.
    worker.stdout.on("data", (chunk: Buffer) => process.stderr.write(chunk));
    worker.on("message", (reply: Reply) => this.receive(reply));
    worker.on("error", (error: NodeJS.ErrnoException) =>
      lost(
        error.code === "ERR_WORKER_OUT_OF_MEMORY"
          ? "This sentence ran out of memory."
          : `The checker failed: ${error.message}`,
      ),
    );
    worker.on("exit", () => lost("The checker was made to exit."));
    return thread;
  }

  private receive(reply: Reply): void {
    if (reply.kind === "answer") return this.waiting.get(reply.id)?.(reply.value);
    for (const revision of this.texts.keys()) if (revision < reply.revision) this.texts.delete(revision);
    if (this.thread && reply.revision === this.revision) this.onProgress(reply);
  }

  /** Returns the number of the order. */
  private send(order: Order): number {
    if (!this.thread) return 0;
    this.thread.worker.postMessage(order);
    return Atomics.add(this.thread.cells, CELLS.sent, 1) + 1;
  }

  private insist(order: Order): void {
    const { thread } = this;
    const number = this.send(order);
    const check = (): void => {
      if (!thread || this.thread !== thread || Atomics.load(thread.cells, CELLS.read) >= number) return;
      if (!this.blame(thread, STOPPED)) setTimeout(check, MILLISECONDS_TO_OBEY).unref();
    };
    setTimeout(check, MILLISECONDS_TO_OBEY).unref();
  }

  /** Fails the sentence that a worker was running, and goes on with another worker. False if there is no such sentence, or it has failed before. */
  private blame({ cells }: Thread, message: string): boolean {
    const [revision, start, end] = [CELLS.revision, CELLS.start, CELLS.end].map((cell) => Atomics.load(cells, cell));
    const prefix = this.texts.get(revision)?.slice(0, end);
    if (!prefix || this.verdicts.some((known) => known.prefix === prefix)) return false;
    this.verdicts = [...this.verdicts.filter((known) => prefix.startsWith(known.prefix)), { start, prefix, message }];
    this.restart();
    return true;
  }

  /** The next edit tries again. */
  private giveUp(message: string): void {
    this.close();
    const diagnostics = [{ span: { start: 0, end: 0 }, severity: "error" as const, message }];
    this.onProgress({ kind: "progress", revision: this.revision, diagnostics, checkedTo: 0, running: undefined });
  }
}
