import type { Term } from "../term.ts";

/**
 * A node of a term, with what the machine has found out about it. All have one shape, which engines read far more
 * quickly than the many shapes of terms.
 *
 * | operation     | `term` is                                | `number`            | `next`    | `parts`   |
 * | ------------- | ---------------------------------------- | ------------------- | --------- | --------- |
 * | `Unprepared`  | not yet looked at                        |                     |           |           |
 * | `Bound`       | an index                                 | the index           |           |           |
 * | `Application` |                                          |                     | head      | arguments |
 * | `Lambda`      |                                          | 1 if it shares      | body      |           |
 * | `Let`         |                                          | likewise            | body      | value     |
 * | `Cast`        |                                          |                     | its term  |           |
 * | `Case`        |                                          | count of parameters | scrutinee | branches  |
 * | `Stuck`       | a case; its scrutinee heads the bindings |                     |           |           |
 * | `Block`       | a fixpoint or co-fixpoint                | its index           |           | functions |
 * | `Fix`,`CoFix` | the same; its block heads the bindings   | decreasing position | body      |           |
 * | `Constructor` |                                          | its index           |           |           |
 * | `Definition`  | a constant, variable or index with value | its rank            |           |           |
 * | `Rigid`       | a sort, product, type, name or hole      |                     |           |           |
 * | `Fresh`       | unused: a variable made under a binder   | its level           |           |           |
 * | `Empty`       | unused: the thunk's closure was taken    |                     |           |           |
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

// The machine's tags are numbers: V8 tests one in a third of the instructions that a string or a boolean takes.
export const enum Operation {
  Application,
  Bound,
  Lambda,
  Case,
  Fix,
  Constructor,
  Definition,
  Let,
  Cast,
  Block,
  Unprepared,
  Empty,
  CoFix,
  Stuck,
  Rigid,
  Fresh,
}

/** Whether a thunk is a weak head normal form. */
export const enum Form {
  Reducible,
  Normal,
}

/** How many times a thunk may be read. See `sharing.ts`. */
export const enum Readers {
  One,
  Several,
}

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
  form: Form;
  readers: Readers;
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

export function makeThunk(code: Code, bindings: Thunks, args: Thunks, readers: Readers): Thunk {
  return { code, bindings, args, form: Form.Reducible, readers, note: undefined };
}

/** A normal form without arguments, for any number of readers. */
export function makeValue(code: Code): Thunk {
  const thunk = makeThunk(code, undefined, undefined, Readers.Several);
  thunk.form = Form.Normal;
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
  if (operation === Operation.Stuck) return drop(bindings, 1);
  const isEntered = operation === Operation.Fix || operation === Operation.CoFix;
  return isEntered && (term.kind === "fix" || term.kind === "cofix") ? drop(bindings, term.functions.length) : bindings;
}
