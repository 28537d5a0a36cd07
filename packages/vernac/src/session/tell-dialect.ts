// Which dialect a text is in, when no option says.
import { Refusal } from "@bantam/kernel/host";
import type { Dialect, DialectGuess } from "../dialect.ts";
import type { Platform } from "../files/platform.ts";
import { chooseDialect } from "./choose-dialect.ts";
import type { Outcome } from "./session.ts";

export interface DialectFlags {
  /** Chooses outright. */
  readonly dialect?: string | undefined;
  /** Whether a text that shows no sign is taken to be in the successor of the default dialect. */
  readonly prefersToday?: boolean | undefined;
}

export function guessOf({ guess, name, successor }: Dialect, text: string, prefersToday = false): DialectGuess {
  const guessed = guess?.(text) ?? { dialect: name, isSure: true };
  return prefersToday && !guessed.isSure && successor ? { dialect: successor, isSure: true } : guessed;
}

/** For a tool that does not run the text: the dialect that it seems to be in, if that is installed, or else the default. */
export function likelyDialect(
  platform: Platform,
  text: string,
  { dialect: chosen, prefersToday }: DialectFlags = {},
): Dialect {
  if (chosen !== undefined) return chooseDialect(platform, chosen).dialect;
  const standard = chooseDialect(platform).dialect;
  const { dialect } = guessOf(standard, text, prefersToday);
  try {
    return dialect === standard.name ? standard : chooseDialect(platform, dialect).dialect;
  } catch (error) {
    if (error instanceof Refusal) return standard;
    throw error;
  }
}

const lineOf = ({ failure }: Outcome): number => failure?.position?.line ?? 0;

/**
 * Compiles a text in its own dialect. Signs can mislead, so a file that the default dialect accepts is always
 * accepted; and without a sign, that is tried first. `attempt` must hold its messages back unless it `isSure`.
 * It throws a `Refusal` if it cannot start in a dialect.
 */
export function inItsDialect<Result extends Outcome>(
  platform: Platform,
  text: string,
  prefersToday: boolean | undefined,
  attempt: (dialect: string, isSure: boolean) => Result,
): Result {
  const standard = chooseDialect(platform).dialect;
  const { dialect, isSure } = guessOf(standard, text, prefersToday);
  if (isSure && dialect === standard.name) return attempt(dialect, true);
  const early = isSure ? undefined : attempt(standard.name, false);
  if (early && !early.failure) return early;
  let other: Result;
  try {
    other = attempt(isSure ? dialect : (standard.successor ?? dialect), isSure);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const usual = early ?? attempt(standard.name, false);
    if (!usual.failure || dialect === standard.name) return usual;
    return { ...usual, failure: { ...usual.failure, message: `${usual.failure.message}\n${error.message}` } };
  }
  if (!other.failure) return other;
  const usual = early ?? attempt(standard.name, false);
  if (!usual.failure) return usual;
  const lead = isSure ? 1 : lineOf(other) - lineOf(usual);
  return lead > 0 || (lead === 0 && dialect !== standard.name) ? other : usual;
}
