import type { Term } from "@bantam/kernel";

/** A constructor with all its arguments, parameters included, in the properties `a0`, `a1`, … */
export interface Data {
  /** The constructor's number in its program. */
  readonly tag: number;
  readonly [field: `a${number}`]: Value;
}

/** `depth` estimates the words of stack in use. */
export type Code = (depth: number, ...args: Value[]) => Value;

/** A term whose loose indices have become its first arguments, so that it needs no environment. */
export interface Combinator {
  readonly source: Term;
  /** How many loose indices the source has. The first argument stands for the outermost. */
  readonly captured: number;
  /** How many arguments make it run: infinitely many for what never reduces. */
  readonly arity: number;
  /** The argument that must be a constructor for it to run, or -1. */
  readonly inspects: number;
  code: Code;
}

/** The tag of every value that is not data. */
export const NOT_DATA = -1;

/**
 * A combinator with arguments. It is `open` while it lacks some: a function, a type, an axiom, a co-fixpoint.
 * With all of them it is `pending` until it is either `done` or found to be `stuck`.
 */
export class Suspension {
  readonly tag = NOT_DATA;
  /** `undefined` when the first argument is a function, to be applied to the others. */
  readonly combinator: Combinator | undefined;
  args: readonly Value[];
  state: "open" | "pending" | "stuck" | "done";
  /** The result once it is done, or what a co-fixpoint unfolds to. */
  outcome: Value | undefined = undefined;

  constructor(combinator: Combinator | undefined, args: readonly Value[]) {
    this.combinator = combinator;
    this.args = args;
    this.state = combinator && args.length < combinator.arity ? "open" : "pending";
  }
}

export type Value = Data | Suspension;
