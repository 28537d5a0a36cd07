import type { Term } from "@bantam/kernel";

/**
 * A constructor with all its arguments, parameters included. Large data costs what it takes in memory, so where a type
 * has a single constructor with arguments, that one has no tag: its number is in the name of its first field.
 */
export interface Data {
  /** The constructor's number in its program. */
  readonly tag?: number;
  readonly [field: `a${number}` | `of${number}`]: Value;
}

export function fieldName(tag: number, isTagged: boolean, position: number): string {
  return isTagged || position > 0 ? `a${position}` : `of${tag}`;
}

export function partsOf(data: Data): { tag: number; fields: Value[] } {
  const fields = Object.values(data) as Value[];
  if (data.tag !== undefined) return { tag: data.tag, fields: fields.slice(1) };
  return { tag: Number(Object.keys(data)[0].slice("of".length)), fields };
}

/** `depth` estimates the words of stack in use. */
export type Code = (depth: number, ...args: Value[]) => Value;

/** A term whose loose indices have become its first arguments, so that it needs no environment. */
export interface Combinator {
  readonly source: Term;
  /** How many loose indices the source has. The first argument stands for the outermost. */
  readonly captured: number;
  /** How many arguments make it run: `NEVER` for what does not reduce. */
  readonly arity: number;
  /** The argument that must be a constructor for it to run, or -1. */
  readonly inspects: number;
  code: Code;
}

/** More arguments than any call has. Unlike `Infinity`, engines keep it unboxed. */
export const NEVER = 2 ** 29;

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
  /** How many more arguments make it run. */
  readonly lacks: number;
  state: "open" | "pending" | "stuck" | "done";
  /** The result once it is done, or what a co-fixpoint unfolds to. */
  outcome: Value | undefined = undefined;

  constructor(combinator: Combinator | undefined, args: readonly Value[]) {
    this.combinator = combinator;
    this.args = args;
    this.lacks = combinator ? combinator.arity - args.length : 0;
    this.state = this.lacks > 0 ? "open" : "pending";
  }
}

export type Value = Data | Suspension;
