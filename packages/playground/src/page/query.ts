import { byId } from "./dom.ts";
import type { Driver } from "./driver.ts";
import { drawMessages, hint } from "./panels.ts";

/** A query stays as it is, a name becomes a `Search`, and anything else a `SearchPattern`. */
export function commandFor(typed: string): string {
  const text = typed.trim().replace(/\.$/, "");
  if (/^(Search\w*|Check|Print|Eval|Locate|Inspect|Show|Test)\s/.test(text)) return `${text}.`;
  return /^[\p{L}\p{N}_'.]+$/u.test(text) ? `Search ${text}.` : `SearchPattern ${text}.`;
}

/** The box that asks about the state at the cursor, and leaves the script as it is. */
export function setUpQueries(driver: Driver): void {
  const [input, results] = [byId("query", HTMLInputElement), byId("results", HTMLElement)];
  let latest: object | undefined;
  const run = async (): Promise<void> => {
    const question = { kind: "query", offset: driver.focus, command: commandFor(input.value) } as const;
    latest = question;
    results.replaceChildren(hint("Searching…"));
    const outcome = await driver.ask(question);
    if (latest !== question) return;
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
