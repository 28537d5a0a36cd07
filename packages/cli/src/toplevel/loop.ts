import { skipSentence } from "@bantam/syntax";
import { Departure, type Session } from "@bantam/vernac";
import type { Settings } from "../options.ts";
import { printFailure, printLine, STDERR, STDOUT, write } from "../output.ts";
import { type Input, pipedInput } from "./input.ts";
import { INTERRUPTED, interruptibleRunner } from "./interrupt.ts";

/** Proof General knows a prompt by the byte 249 after it. */
const EMACS_PROMPT_END = Buffer.from([249]);

/** The lines that have been read, and how far they have been run. */
class Conversation {
  private readonly session: Session;
  private readonly runInterruptibly = interruptibleRunner();
  private readonly beforeSentence: () => void;
  private text = "";
  private offset = 0;

  constructor(session: Session, beforeSentence: () => void) {
    this.session = session;
    this.beforeSentence = beforeSentence;
  }

  forget(): void {
    [this.text, this.offset] = ["", 0];
  }

  /** Runs each sentence that the line completes. At the end of the input, an unfinished one is an error. */
  hear(line: string | undefined): void {
    const lineStart = this.text.lastIndexOf("\n", this.offset) + 1;
    const kept = Math.min(lineStart, this.offset);
    [this.text, this.offset] = [this.text.slice(kept) + (line ?? ""), this.offset - kept];
    while (line === undefined || skipSentence(this.text, this.offset) !== undefined) {
      const step = this.runInterruptibly(() => this.session.step({ text: this.text }, this.offset));
      if (step === undefined) return this.forget();
      if (step === INTERRUPTED) {
        printLine("\nUser Interrupt.");
        this.forget();
      } else {
        if (step.incomplete && line !== undefined) return;
        if (step.failure) printFailure(step.failure, STDOUT);
        this.offset = step.span.end;
      }
      this.beforeSentence();
    }
  }
}

async function openInput(session: Session, { emacs }: Settings): Promise<Input> {
  const isTerminal = process.stdin.isTTY && process.stdout.isTTY && !emacs && process.env.TERM !== "dumb";
  return isTerminal ? (await import("./terminal.ts")).terminalInput(session) : pipedInput();
}

/** As in Coq 7.2, there is a prompt before each line; under Emacs, before each sentence. */
export async function converse(session: Session, settings: Settings): Promise<number> {
  const input = await openInput(session, settings);
  const prompt = (): string => `${session.proofName ?? "Coq"} < `;
  const promptEmacs = (): void => {
    if (settings.emacs) write(STDERR, Buffer.concat([Buffer.from(`\n${prompt()}`), EMACS_PROMPT_END]));
  };
  const conversation = new Conversation(session, promptEmacs);
  // A signal that comes while no sentence runs has nothing to stop.
  process.on("SIGINT", () => {});
  promptEmacs();
  for (let isOver = false; !isOver; ) {
    const line = await input.readLine(settings.emacs ? "" : prompt());
    isOver = line === undefined;
    if (isOver) printLine("");
    try {
      if (line === INTERRUPTED) conversation.forget();
      else conversation.hear(line);
    } catch (error) {
      if (!(error instanceof Departure)) throw error;
      conversation.forget();
      if (error.reason === "quit") break;
      await (await import("./drop.ts")).drop(session, input);
    }
  }
  input.close();
  return 0;
}
