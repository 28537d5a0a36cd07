import type { State } from "@bantam/kernel/host";
import { readLexemes, syntaxOf } from "@bantam/syntax";
import { Departure, type Session } from "@bantam/vernac";
import type { Settings } from "../options.ts";
import { printFailure, printLine, STDERR, STDOUT, write } from "../output.ts";
import { markedPrompt } from "./emacs.ts";
import { type Input, pipedInput } from "./input.ts";
import { INTERRUPTED, interruptibleRunner } from "./interrupt.ts";

/** The lines that have been read, and how far they have been run. */
class Conversation {
  private readonly session: Session;
  private readonly runInterruptibly = interruptibleRunner();
  /** With `-numbered`: the first state, then the one after each accepted sentence. */
  private readonly states: State[] | undefined;
  private text = "";
  private offset = 0;

  constructor(session: Session, isNumbered: boolean) {
    this.session = session;
    this.states = isNumbered ? [session.state] : undefined;
  }

  /** A `+` after the number of the state says that a sentence has begun and is not over. */
  prompt(): string {
    const plain = `${this.session.proofName ?? "Coq"} < `;
    if (!this.states) return plain;
    const { lexer } = syntaxOf(this.session.state);
    const isWaiting = readLexemes(lexer, this.text.slice(this.offset)).some(({ kind }) => kind !== "comment");
    return `${this.states.length - 1}${isWaiting ? "+" : ""} ${plain}`;
  }

  private goBack(states: State[], number: number): void {
    this.forget();
    if (number >= states.length)
      return printLine(`Error: There is no state ${number}. The last is ${states.length - 1}.`);
    states.length = number + 1;
    this.session.state = states[number];
  }

  forget(): void {
    [this.text, this.offset] = ["", 0];
  }

  /** Runs each sentence that the line completes. At the end of the input, an unfinished one is an error. */
  hear(line: string | undefined): void {
    const wanted = /^BackTo (\d+)\.\s*$/.exec(line ?? "")?.[1];
    if (this.states && wanted !== undefined) return this.goBack(this.states, Number(wanted));
    const lineStart = this.text.lastIndexOf("\n", this.offset) + 1;
    const kept = Math.min(lineStart, this.offset);
    [this.text, this.offset] = [this.text.slice(kept) + (line ?? ""), this.offset - kept];
    const isLast = line === undefined;
    // Being ready for Ctrl-C costs more than a short sentence does, so it is paid once for the line.
    if (!this.hasSentence(isLast) || this.runInterruptibly(() => this.runSentences(isLast)) !== INTERRUPTED) return;
    printLine("\nUser Interrupt.");
    this.forget();
    // The signal may have come between the end of a sentence and its record.
    if (this.states?.at(-1) !== this.session.state) this.states?.push(this.session.state);
  }

  private hasSentence(isLast: boolean): boolean {
    return isLast || syntaxOf(this.session.state).lexer.skipSentence(this.text, this.offset) !== undefined;
  }

  private runSentences(isLast: boolean): void {
    do {
      const step = this.session.step({ text: this.text }, this.offset);
      if (step === undefined) return this.forget();
      if (step.incomplete && !isLast) return;
      if (step.failure) printFailure(step.failure, STDOUT);
      else this.states?.push(this.session.state);
      this.offset = step.span.end;
    } while (this.hasSentence(isLast));
  }
}

async function openInput(session: Session, { emacs }: Settings): Promise<Input> {
  const isTerminal = process.stdin.isTTY && process.stdout.isTTY && !emacs && process.env.TERM !== "dumb";
  return isTerminal ? (await import("./terminal.ts")).terminalInput(session) : pipedInput();
}

/** As in Coq 7.2, there is a prompt before each line. Proof General sends one line at a time, and waits for one prompt. */
export async function converse(session: Session, settings: Settings): Promise<number> {
  const input = await openInput(session, settings);
  const conversation = new Conversation(session, settings.numbered);
  // A signal that comes while no sentence runs has nothing to stop.
  process.on("SIGINT", () => {});
  for (let isOver = false; !isOver; ) {
    if (settings.emacs) write(STDERR, markedPrompt(conversation.prompt()));
    const line = await input.readLine(settings.emacs ? "" : conversation.prompt());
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
