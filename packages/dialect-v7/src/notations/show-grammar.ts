import { Refusal, type State } from "@bantam/sdk";
import { type Choice, grammarOf } from "@bantam/sdk/dialect";
import { syntax } from "../syntax.ts";
import { entryName } from "./grammar-command.ts";

/** The rules under a choice, in the order in which they are tried. */
function productions({ terminals, calls, action }: Choice, self: string): string[][] {
  const branches: [string, Choice][] = [
    ...[...terminals].reverse().map(([text, next]): [string, Choice] => [JSON.stringify(text), next]),
    ...calls.map(({ entry, next }): [string, Choice] => [entry === self ? "SELF" : entry, next]),
  ];
  const longer = branches.flatMap(([symbol, next]) => productions(next, self).map((rest) => [symbol, ...rest]));
  return action ? [...longer, []] : longer;
}

/** The answer to `Print Grammar`. */
export function showGrammarEntry(state: State, universe: string, name: string): string {
  const { entries } = grammarOf(state, syntax);
  const entry = entries.get(entryName(universe, name));
  if (entry === undefined) {
    const prefix = entryName(universe, "");
    const known = [...entries.keys()].filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));
    const hint = known.length > 0 ? `. The entries of ${universe} are: ${known.sort().join(", ")}` : "";
    throw new Refusal(`Unknown grammar entry ${universe}:${name}${hint}`);
  }
  const rules = [
    ...productions(entry.continuation, entry.name).map((rest) => ["SELF", ...rest]),
    ...productions(entry.opening, entry.name),
    ...(entry.fixed.length > 0 ? [["<built-in rules>"]] : []),
  ];
  return `[ ${entry.associativity}\n  [ ${rules.map((symbols) => symbols.join("; ")).join("\n  | ")} ] ]`;
}
