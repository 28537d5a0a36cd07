import { type Context, equalTerms, type Goal, type Term } from "@bantam/sdk";

/** The goals that one search has failed to prove, each with the greatest depth that it was given. */
export class Failures {
  private readonly known = new Map<Context, Map<number, { conclusion: Term; depth: number }>>();

  has({ context, conclusion }: Goal, depth: number): boolean {
    const failure = this.known.get(context)?.get(conclusion.hash);
    return failure !== undefined && failure.depth >= depth && equalTerms(failure.conclusion, conclusion);
  }

  add({ context, conclusion }: Goal, depth: number): void {
    if (!this.known.has(context)) this.known.set(context, new Map());
    this.known.get(context)?.set(conclusion.hash, { conclusion, depth });
  }
}
