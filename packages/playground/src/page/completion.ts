// Few visitors complete a name, so this is fetched on first use.
import type { Driver } from "@bantam/pages/parts/driver.ts";
import { autocompletion, type CompletionSource } from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";

export { startCompletion } from "@codemirror/autocomplete";

export function nameCompletion(driver: Driver): Extension {
  const names: CompletionSource = async ({ pos }) => {
    const found = await driver.ask({ kind: "completions", offset: pos });
    if (!found) return null;
    return { from: found.span.start, options: found.names.map(({ name, kind }) => ({ label: name, detail: kind })) };
  };
  return autocompletion({ override: [names], activateOnTyping: false, icons: false });
}
