/** A stretch of source text, in offsets from its start. The end is excluded. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

const limits = Error as { stackTraceLimit?: number };

/**
 * A fault in the user's input, as opposed to one in Bantam. Proof search throws and catches many of these,
 * so a refusal records no stack and may put off its wording until somebody reads it.
 */
export class Refusal extends Error {
  private readonly wording: string | (() => string);
  span: Span | undefined;

  constructor(wording: string | (() => string), span?: Span) {
    const limit = limits.stackTraceLimit;
    limits.stackTraceLimit = 0;
    super();
    limits.stackTraceLimit = limit;
    this.wording = wording;
    this.span = span;
  }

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
