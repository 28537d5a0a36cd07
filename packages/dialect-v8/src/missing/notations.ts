// Where the library's common notations come from, for the errors of a file that has not imported them.
import type { Reader } from "@bantam/sdk/dialect";

const ARITH = "Require Import Arith.";

/** By a symbol; or by what was not found: the key of a notation, `%key`, a name, or `""` for a string. */
const SOURCES: ReadonlyMap<string, string> = new Map([
  ...["=?", "<=?", "<?", "mod", "_ ^ _", "_ / _"].map((symbol) => [symbol, ARITH] as const),
  ...["∀", "∃", "→", "↔", "∧", "∨", "¬", "≠", "≤", "≥"].map((symbol) => [symbol, "Require Import Utf8."] as const),
  ["[", "Require Import List. Import ListNotations."],
  ['""', "Require Import String. Open Scope string_scope."],
  ["%string", "Require Import String."],
  ["%char", "Require Import Ascii."],
  ["%Z", "Require Import ZArith."],
  ["%N", "Require Import NArith."],
  ["%positive", "Require Import PArith."],
]);

export function adviseOnNotation(symbol: string): string | undefined {
  const source = SOURCES.get(symbol);
  return source && `The library has this notation after "${source}"`;
}

/** Advice for a syntax error at a token. An unknown `=?` is cut in two, and fails only after its second half. */
export function adviseOnSymbolAt(reader: Reader, position: number): string | undefined {
  const textAt = (offset: number): string => (position + offset < 0 ? "" : reader.tokenAt(position + offset).text);
  if (textAt(-1) === "?") return adviseOnNotation(`${textAt(-2)}?`);
  const levels = reader.grammar.entries.get("constr:term")?.levels?.all ?? [];
  const hasLists = levels.some(({ opening }) => opening.terminals.has("["));
  return textAt(0) === "[" && position > 0 && !hasLists ? adviseOnNotation("[") : undefined;
}
