import type { Term } from "../term.ts";

/**
 * A node of a term, with what the machine has found out about it. All have one shape, which engines read far more
 * quickly than the many shapes of terms.
 *
 * | operation     | `term` is                                | `number`            | `next`    | `parts`   |
 * | ------------- | ---------------------------------------- | ------------------- | --------- | --------- |
 * | `unprepared`  | not yet looked at                        |                     |           |           |
 * | `bound`       | an index                                 | the index           |           |           |
 * | `application` |                                          |                     | head      | arguments |
 * | `lambda`      |                                          | 1 if it shares      | body      |           |
 * | `let`         |                                          | likewise            | body      | value     |
 * | `cast`        |                                          |                     | its term  |           |
 * | `case`        |                                          | count of parameters | scrutinee | branches  |
 * | `stuck`       | a case; its scrutinee heads the bindings |                     |           |           |
 * | `block`       | a fixpoint or co-fixpoint                | its index           |           | functions |
 * | `fix`,`cofix` | the same; its block heads the bindings   | decreasing position | body      |           |
 * | `constructor` |                                          | its index           |           |           |
 * | `definition`  | a constant, variable or index with value | its rank            |           |           |
 * | `rigid`       | a sort, product, type, name or hole      |                     |           |           |
 * | `fresh`       | unused: a variable made under a binder   | its level           |           |           |
 * | `empty`       | unused: the thunk's closure was taken    |                     |           |           |
 */
export interface Code {
  operation: Operation;
  readonly term: Term;
  number: number;
  next: Code | undefined;
  parts: readonly Code[];
  /** For a name or a constructor: the one thunk that stands for it as an argument. */
  shared: Thunk | undefined;
  /** The value of a definition. */
  body: Thunk | undefined;
}

type Operation =
  | "unprepared"
  | "bound"
  | "application"
  | "lambda"
  | "let"
  | "cast"
  | "case"
  | "stuck"
  | "block"
  | "fix"
  | "cofix"
  | "constructor"
  | "definition"
  | "rigid"
  | "fresh"
  | "empty";

/** Arguments, from the first; or what the innermost indices stand for. Indices beyond them belong to the context. */
export type Thunks = { readonly first: Thunk; readonly rest: Thunks } | undefined;

/** Code under bindings, applied to arguments. */
export interface Closure {
  code: Code;
  bindings: Thunks;
  args: Thunks;
}

/** A closure that the machine overwrites with what it reduces to, so that no work is done twice. */
export interface Thunk extends Closure {
  /** Whether it is a weak head normal form. */
  isNormal: boolean;
  /** Whether it may be read more than once. See `sharing.ts`. */
  isShared: boolean;
  /** Kept by whoever asked the machine: the last comparison that it was in, or what it was before it was reduced. */
  note: Meeting | Closure | undefined;
}

/** Two thunks that conversion has compared, and the guess under which that happened. */
export interface Meeting {
  readonly left: Thunk;
  readonly right: Thunk;
  readonly guess: Guess | undefined;
}

/** An attempt of conversion to do without unfolding. What was assumed under a failed one no longer holds. */
export interface Guess {
  outcome: "open" | "succeeded" | "failed";
  outer: Guess | undefined;
}

const NO_PARTS: readonly Code[] = [];

export function makeCode(operation: Operation, term: Term, number: number): Code {
  return { operation, term, number, next: undefined, parts: NO_PARTS, shared: undefined, body: undefined };
}

export function makeThunk(code: Code, bindings: Thunks, args: Thunks, isShared: boolean): Thunk {
  return { code, bindings, args, isNormal: false, isShared, note: undefined };
}

/** A normal form without arguments, for any number of readers. */
export function makeValue(code: Code): Thunk {
  const thunk = makeThunk(code, undefined, undefined, true);
  thunk.isNormal = true;
  return thunk;
}

export function prepend(first: Thunk, rest: Thunks): Thunks {
  return { first, rest };
}

export function drop(thunks: Thunks, count: number): Thunks {
  let rest = thunks;
  for (let left = count; left > 0 && rest !== undefined; left--) rest = rest.rest;
  return rest;
}

export function toArray(thunks: Thunks): Thunk[] {
  const items: Thunk[] = [];
  for (let rest = thunks; rest !== undefined; rest = rest.rest) items.push(rest.first);
  return items;
}

export function concatenate(front: Thunks, back: Thunks): Thunks {
  if (front === undefined || back === undefined) return front ?? back;
  if (front.rest === undefined) return prepend(front.first, back);
  return toArray(front).reduceRight<Thunks>((rest, first) => prepend(first, rest), back);
}

/** The bindings of the loose indices of its term. */
export function freeBindings({ code, bindings }: Closure): Thunks {
  const { operation, term } = code;
  if (term.range === 0) return undefined;
  if (operation === "stuck") return drop(bindings, 1);
  const isEntered = operation === "fix" || operation === "cofix";
  return isEntered && (term.kind === "fix" || term.kind === "cofix") ? drop(bindings, term.functions.length) : bindings;
}
