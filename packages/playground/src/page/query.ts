import type { Message } from "@bantam/kernel/host";
import { drawMessages, hint } from "@bantam/pages/parts/drawing.ts";
import type { Driver } from "@bantam/pages/parts/driver.ts";
import type { Outcome } from "@bantam/vernac";
import { byId } from "./frame.ts";

const WORD = /^(?:"[^"\\]+"|[\p{L}\p{M}\p{N}_'.]+)$/u;

/**
 * The commands for what was typed: a result must be found by some command of each group. A query stays as it is. Each
 * word is looked for in names and, unless it is quoted, in statements. Anything else is a pattern.
 */
export function commandsFor(typed: string, dialect: string): string[][] {
  const text = typed.trim().replace(/\.$/, "");
  if (/^(Search\w*|Check|Print|About|Compute|Eval|Locate|Inspect|Show|Test)\s/.test(text)) return [[`${text}.`]];
  const words = text.split(/\s+/);
  const [search, byPattern] =
    dialect === "v8" ? ["Search", `Search (${text}).`] : ["SearchAbout", `SearchPattern ${text}.`];
  if (!words.every((word) => WORD.test(word))) return [[byPattern]];
  return words.map((word) => (word.startsWith('"') ? [word] : [`"${word}"`, word]).map((clue) => `${search} ${clue}.`));
}

/** Today's `Search` lists all that it finds in one message, where each statement starts at the margin. */
const statementsIn = ({ messages }: Outcome): Message[] =>
  messages.flatMap((message) => message.text.split(/\n(?=\S+:(?:\s|$))/).map((text) => ({ ...message, text })));

/** A part of a name need not be a name, so a failure counts only if nothing else was found. */
function union(outcomes: readonly Outcome[]): Outcome {
  const found = new Map(outcomes.flatMap(statementsIn).map((message) => [message.text, message]));
  const failure = found.size === 0 ? outcomes.find((outcome) => outcome.failure)?.failure : undefined;
  return { messages: [...found.values()], failure };
}

function intersection(first: Outcome, second: Outcome): Outcome {
  const texts = new Set(second.messages.map(({ text }) => text));
  const isShared = ({ text }: Message): boolean => texts.has(text);
  return { messages: first.messages.filter(isShared), failure: first.failure ?? second.failure };
}

/** `undefined` if the search was stopped. */
export async function lookUp(driver: Driver, typed: string): Promise<Outcome | undefined> {
  const ask = (command: string): Promise<Outcome | undefined> =>
    driver.ask({ kind: "query", offset: driver.focus, command });
  const groups = await Promise.all(
    commandsFor(typed, driver.dialect).map((commands) => Promise.all(commands.map(ask))),
  );
  const isWhole = (outcomes: (Outcome | undefined)[]): outcomes is Outcome[] => !outcomes.includes(undefined);
  if (!groups.every(isWhole)) return undefined;
  return groups.flat().length === 1 ? groups[0][0] : groups.map(union).reduce(intersection);
}

/** The box that asks about the state at the cursor, and leaves the script as it is. */
export function setUpQueries(driver: Driver): void {
  const [input, results] = [byId("query", HTMLInputElement), byId("results", HTMLElement)];
  let latest: object | undefined;
  const run = async (): Promise<void> => {
    const search = (latest = lookUp(driver, input.value));
    results.replaceChildren(hint("Searching…"));
    const outcome = await search;
    if (latest !== search) return;
    const failures = outcome?.failure ? [{ severity: "error", message: outcome.failure.message } as const] : [];
    const drawn = drawMessages(outcome?.messages ?? [], failures);
    const nothing = outcome ? "Nothing was found in what is loaded at the cursor." : "Stopped.";
    results.replaceChildren(...(drawn.length > 0 ? drawn : [hint(nothing)]));
  };
  byId("query-form", HTMLFormElement).addEventListener("submit", (event) => {
    event.preventDefault();
    if (input.value.trim() !== "") void run();
  });
  input.addEventListener("input", () => {
    if (input.value !== "") return;
    latest = undefined;
    results.replaceChildren();
  });
}
