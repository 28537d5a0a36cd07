import { Refusal, type State } from "@bantam/sdk";
import { grammarOf, productions } from "@bantam/sdk/dialect";
import { syntax } from "../syntax.ts";
import { entryName } from "./grammar-command.ts";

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
  const call = (called: string): string => (called === entry.name ? "SELF" : called);
  const rules = [
    ...productions(entry.continuation, call).map((rest) => ["SELF", ...rest]),
    ...productions(entry.opening, call),
    ...(entry.fixed.length > 0 ? [["<built-in rules>"]] : []),
  ];
  return `[ ${entry.associativity}\n  [ ${rules.map((symbols) => symbols.join("; ")).join("\n  | ")} ] ]`;
}
