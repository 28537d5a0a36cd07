import { type Message, Refusal } from "@bantam/kernel/host";
import { formatFailure, LimitReached, type SentenceFailure } from "@bantam/vernac";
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

const printError = (message: string, kind: SentenceFailure["kind"] = "refusal"): void =>
  printFailure({ kind, message, position: undefined });

/**
 * Runs a command line and sets its exit status. Nothing that it throws reaches the user as a stack trace. Until `main`
 * has succeeded or has called `allowExit`, nothing can end the process with the status of success.
 */
export async function runProgram(main: (allowExit: () => void) => number | Promise<number>): Promise<void> {
  let status: number | undefined;
  process.on("exit", (code) => {
    if (code % 256 !== 0 || status === 0) return;
    process.exitCode = status ?? 1;
    if (status === undefined)
      printError("The program was ended before its work was done, as when a plugin calls process.exit.");
  });
  try {
    status = await main(() => (status = 0));
  } catch (error) {
    status = 1;
    const isRefusal = error instanceof Refusal || error instanceof LimitReached;
    printError(error instanceof Error ? error.message : String(error), isRefusal ? "refusal" : "fault");
  }
  process.exitCode = status;
  setImmediate(exitIfIdle);
}
