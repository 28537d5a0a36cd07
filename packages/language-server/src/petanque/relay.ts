import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { ResponseError } from "vscode-languageserver/node";
import { failing } from "./errors.ts";
import type { Reply } from "./explorer.ts";
import type { Request } from "./worker.ts";

/** Passes the language server's Petanque requests to a worker, which is replaced if it dies. */
export class Relay {
  private worker: Worker | undefined;
  /** The worker answers in order. */
  private readonly waiting: ((reply: Reply) => void)[] = [];
  /** A request makes at most one state, so a new worker that counts on from here reuses no number. */
  private sent = 0;

  async ask(request: Request): Promise<unknown> {
    this.worker ??= this.start();
    this.worker.postMessage(request);
    this.sent += 1;
    const reply = await new Promise<Reply>((resolve) => this.waiting.push(resolve));
    if ("error" in reply) throw new ResponseError(reply.error.code, reply.error.message);
    return reply.result;
  }

  close(reason = "The server has been shut down."): void {
    void this.worker?.terminate();
    this.worker = undefined;
    for (const settle of this.waiting.splice(0)) settle({ error: failing("fault", reason) });
  }

  private start(): Worker {
    const worker = new Worker(join(import.meta.dirname, "petanque-worker.cjs"), {
      workerData: this.sent,
      stdout: true,
    });
    const lost = (cause: string): void => {
      if (this.worker === worker) this.close(`The prover stopped, and its states are lost: ${cause}`);
    };
    worker.stdout.on("data", (chunk: Buffer) => process.stderr.write(chunk));
    worker.on("message", (reply: Reply) => this.waiting.shift()?.(reply));
    worker.on("error", ({ message }: Error) => lost(message));
    worker.on("exit", () => lost("it was made to exit."));
    return worker;
  }
}
