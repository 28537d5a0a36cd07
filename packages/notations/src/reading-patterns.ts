import { parseLevel, type Reader, type TreeValue } from "@bantam/sdk/dialect";

/** The entry with the levels of terms, which notations add to. */
export const TERM_ENTRY = "constr:term";

/** The reader's mode within a pattern, where a dialect may have some more rules than in a term. */
export const PATTERN_MODE = "pattern";

/** Reads a pattern by the levels of terms, up to a limit. */
export function parsePattern(reader: Reader, limit: number): TreeValue | undefined {
  const { mode } = reader;
  reader.mode = PATTERN_MODE;
  const pattern = parseLevel(reader, TERM_ENTRY, limit);
  reader.mode = mode;
  return pattern;
}
