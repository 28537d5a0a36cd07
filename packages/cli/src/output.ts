import { styleText } from "node:util";
import { type Message, Refusal } from "@bantam/kernel/host";
import { Departure, formatFailure, type SentenceFailure } from "@bantam/vernac";

type Stream = NodeJS.WriteStream;

/** Colour is for terminals, and for those who have not set `NO_COLOR`. */
export function paint(stream: Stream, style: "red" | "yellow" | "bold" | "green", text: string): string {
  const isColoured = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return isColoured ? styleText(style, text, { validateStream: false }) : text;
}

export function printLine(text: string, stream: Stream = process.stdout): void {
  stream.write(text.endsWith("\n") ? text : `${text}\n`);
}

export function printMessage({ level, text }: Message, warnings: Stream = process.stderr): void {
  if (level === "warning") printLine(`${paint(warnings, "yellow", "Warning:")} ${text}`, warnings);
  else printLine(text);
}

export function printFailure(failure: SentenceFailure, stream: Stream = process.stderr): void {
  printLine(
    formatFailure(failure).replace(/^(Error|Syntax error|Anomaly):/m, (heading) => paint(stream, "red", heading)),
    stream,
  );
}

/** Runs a command line and sets its exit status. Nothing that it throws reaches the user as a stack trace. */
export async function runProgram(main: () => number | Promise<number>): Promise<void> {
  // A reader that has seen enough, such as `head`, closes the pipe.
  process.stdout.on("error", () => process.exit());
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
