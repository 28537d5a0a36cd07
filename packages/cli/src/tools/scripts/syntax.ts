import { guessDialect } from "@bantam/dialect-v7/scanner";

export function isSurelyToday(text: string): boolean {
  const { dialect, isSure } = guessDialect(text);
  return isSure && dialect !== "v7";
}
