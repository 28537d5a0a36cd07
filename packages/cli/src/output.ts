import { type Message, Refusal } from "@bantam/kernel/host";
import { Departure, formatFailure, type SentenceFailure } from "@bantam/vernac";
import { paint, printLine, STDERR, type Stream } from "./streams.ts";

export { paint, printLine, STDERR, STDOUT, write } from "./streams.ts";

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

/** Left to itself, Node would first wait for V8 to finish optimising code that will never run again. */
function exitIfIdle(): void {
  if (process.getActiveResourcesInfo().every((resource) => resource === "Immediate")) process.exit();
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
  } finally {
    setImmediate(exitIfIdle);
  }
}
