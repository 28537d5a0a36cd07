import { writeSync } from "node:fs";
import { styleText } from "node:util";

export const STDOUT = 1;
export const STDERR = 2;

export type Stream = typeof STDOUT | typeof STDERR;

const RETRY_MILLISECONDS = 2;

/** A pipe that is closed, as by `head`, ends the program in silence. */
function giveUp(stream: Stream, { code, message }: NodeJS.ErrnoException): never {
  if (stream === STDOUT && code !== "EPIPE")
    printLine(`Error: Cannot write the output: ${code === "ENOSPC" ? "the disk is full" : message}.`, STDERR);
  return process.exit(1);
}

/** Node's streams are not used: an interrupt in the middle of a write would leave one stuck for good. */
export function write(stream: Stream, output: string | Uint8Array): void {
  const bytes = typeof output === "string" ? Buffer.from(output) : output;
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(stream, bytes, written);
    } catch (error) {
      // A pipe that is only full is waited for.
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") giveUp(stream, error as NodeJS.ErrnoException);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

/** Colour is for terminals, and for those who have not set `NO_COLOR`. */
export function paint(stream: Stream, style: "red" | "yellow" | "bold" | "green", text: string): string {
  const { isatty } = process.getBuiltinModule("node:tty");
  const isColoured = isatty(stream) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return isColoured ? styleText(style, text, { validateStream: false }) : text;
}

export function printLine(text: string, stream: Stream = STDOUT): void {
  write(stream, text.endsWith("\n") ? text : `${text}\n`);
}
