import { readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { knownBaseNames, resolveName } from "@bantam/elaborator";
import type { Session } from "@bantam/vernac";
import { paint, STDOUT } from "../output.ts";
import type { Input } from "./input.ts";
import { INTERRUPTED } from "./interrupt.ts";

const HISTORY_SIZE = 1000;

const historyFile = (): string => process.env.BANTAM_HISTORY ?? join(homedir(), ".bantam_history");

/** The latest line first. A history that cannot be read or kept is no reason to stop anybody proving. */
function readHistory(): string[] {
  try {
    return readFileSync(historyFile(), "utf8").split("\n").filter(Boolean).reverse();
  } catch {
    return [];
  }
}

function writeHistory(history: readonly string[]): void {
  try {
    writeFileSync(historyFile(), `${history.toReversed().join("\n")}\n`, { mode: 0o600 });
  } catch {
    return;
  }
}

function completions(session: Session, line: string): [string[], string] {
  const [word = ""] = /[\p{L}\p{N}_']*$/u.exec(line) ?? [];
  if (word === "") return [[], word];
  const { state } = session;
  const hypotheses = session.goals()[0]?.hypotheses.map(({ name }) => name) ?? [];
  const globals = knownBaseNames(state).filter((name) => name.startsWith(word) && resolveName(state, name));
  return [[...new Set([...hypotheses.filter((name) => name.startsWith(word)), ...globals])].sort(), word];
}

/** Lines with editing, history and completion. Between two lines the terminal is not raw, so that Ctrl-C is a signal. */
export function terminalInput(session: Session): Input {
  const editor = createInterface({
    input: process.stdin,
    output: process.stdout,
    history: readHistory(),
    historySize: HISTORY_SIZE,
    completer: (line: string) => completions(session, line),
  });
  const events: Awaited<ReturnType<Input["readLine"]>>[] = [];
  let wake = (): void => {};
  const report = (event: (typeof events)[number]): void => {
    events.push(event);
    wake();
  };
  editor.on("line", (line) => report(`${line}\n`));
  editor.on("close", () => report(undefined));
  editor.on("history", writeHistory);
  editor.on("SIGINT", () => {
    editor.write(null, { ctrl: true, name: "e" });
    editor.write(null, { ctrl: true, name: "u" });
    process.stdout.write("\n");
    report(INTERRUPTED);
  });
  return {
    async readLine(prompt) {
      if (events.length === 0) {
        process.stdin.setRawMode(true);
        editor.setPrompt(paint(STDOUT, "bold", prompt));
        editor.prompt(true);
        await new Promise<void>((resolve) => (wake = resolve));
      }
      process.stdin.setRawMode(false);
      return events.shift();
    },
    close: () => editor.close(),
  };
}
