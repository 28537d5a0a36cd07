/** A stretch of source text, in offsets from its start. The end is excluded. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

const limits = Error as { stackTraceLimit?: number };

/**
 * The error by which a tactic or a command fails, like Coq's user errors. `Try` and the other tacticals catch it, and
 * nothing else. Any other exception is reported as a fault of the plugin.
 */
export class Refusal extends Error {
  private readonly wording: string | (() => string);
  /** The part of the user's sentence that is wrong. Without one, the tactic or the command is shown. */
  span: Span | undefined;

  /** Takes the message, or a function that words it only if it is read: proof search drops most refusals unread. */
  constructor(wording: string | (() => string), span?: Span) {
    const limit = limits.stackTraceLimit;
    limits.stackTraceLimit = 0;
    super();
    limits.stackTraceLimit = limit;
    this.wording = wording;
    this.span = span;
  }

  /** The text for the user. */
  override get message(): string {
    return typeof this.wording === "string" ? this.wording : this.wording();
  }
}

/** Runs an action, and gives the span to a refusal that has none of its own. */
export function locating<Result>(span: Span | undefined, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof Refusal) error.span ??= span;
    throw error;
  }
}
