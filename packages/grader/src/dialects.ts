import type { Platform } from "@bantam/vernac";
import { chooseDialect, type DialectFlags, guessOf } from "@bantam/vernac/internal";

/** The dialects that an exercise may be in, the likeliest first. They are several only if it shows no sign of one. */
export function possibleDialects(platform: Platform, exercise: string, flags: DialectFlags = {}): string[] {
  if (flags.dialect !== undefined) return [flags.dialect];
  const standard = chooseDialect(platform).dialect;
  const { dialect, isSure } = guessOf(standard, exercise, flags.prefersToday);
  return isSure ? [dialect] : [...new Set([dialect, standard.name, standard.successor ?? standard.name])];
}
