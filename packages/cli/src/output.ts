import { writeSync } from "node:fs";
import { isatty } from "node:tty";
import { styleText } from "node:util";
import { type Message, Refusal } from "@bantam/kernel/host";
import { Departure, formatFailure, type SentenceFailure } from "@bantam/vernac";

export const STDOUT = 1;
export const STDERR = 2;

type Stream = typeof STDOUT | typeof STDERR;

const RETRY_MILLISECONDS = 2;

/** Node's streams are not used: an interrupt in the middle of a write would leave one stuck for good. */
export function write(stream: Stream, output: string | Uint8Array): void {
  const bytes = typeof output === "string" ? Buffer.from(output) : output;
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(stream, bytes, written);
    } catch (error) {
      // A pipe that is only full is waited for. One that is closed, as by `head`, ends the program.
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") process.exit(1);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

/** Colour is for terminals, and for those who have not set `NO_COLOR`. */
export function paint(stream: Stream, style: "red" | "yellow" | "bold" | "green", text: string): string {
  const isColoured = isatty(stream) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return isColoured ? styleText(style, text, { validateStream: false }) : text;
}

export function printLine(text: string, stream: Stream = STDOUT): void {
  write(stream, text.endsWith("\n") ? text : `${text}\n`);
}

export function printMessage({ level, text }: Message, warnings: Stream = STDERR): void {
  if (level === "warning") printLine(`${paint(warnings, "yellow", "Warning:")} ${text}`, warnings);
  else printLine(text);
}

export function printFailure(failure: SentenceFailure, stream: Stream = STDERR): void {
  printLine(
    formatFailure(failure).replace(/^(Error|Syntax error|Anomaly):/m, (heading) => paint(stream, "red", heading)),
    stream,
  );
}

/** Runs a command line and sets its exit status. Nothing that it throws reaches the user as a stack trace. */
export async function runProgram(main: () => number | Promise<number>): Promise<void> {
  try {
    process.exitCode = await main();
  } catch (error) {
    if (error instanceof Departure && error.reason === "quit") return;
    const message =
      error instanceof Departure
        ? "Drop works only in an interactive coqtop."
        : error instanceof Error
          ? error.message
          : String(error);
    printFailure({
      kind: error instanceof Refusal || error instanceof Departure ? "refusal" : "fault",
      message,
      position: undefined,
    });
    process.exitCode = 1;
  }
}
