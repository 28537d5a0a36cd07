import type { Term } from "../term.ts";

/**
 * A node of a term, as an instruction of the machine. All codes have the same fields, which JavaScript engines read
 * far more quickly than the varying fields of terms. The operation says what the fields hold:
 *
 * | operation     | `term` is                                | `number`            | `next`    | `parts`   |
 * | ------------- | ---------------------------------------- | ------------------- | --------- | --------- |
 * | `Unprepared`  | not yet looked at                        |                     |           |           |
 * | `Bound`       | an index                                 | the index           |           |           |
 * | `Application` |                                          |                     | head      | arguments |
 * | `Lambda`      |                                          | 1 if used twice     | body      |           |
 * | `Let`         |                                          | likewise            | body      | value     |
 * | `Cast`        |                                          |                     | its term  |           |
 * | `Case`        |                                          | count of parameters | scrutinee | branches  |
 * | `Stuck`       | a case, whose scrutinee is binding 0     |                     |           |           |
 * | `Block`       | a fixpoint or co-fixpoint                | its index           |           | functions |
 * | `Fix`,`CoFix` | the same, with its functions bound       | decreasing position | body      |           |
 * | `Constructor` |                                          | its index           |           |           |
 * | `Definition`  | a constant, variable or index with value | its rank            |           |           |
 * | `Rigid`       | a sort, product, type, name or hole      |                     |           |           |
 * | `Fresh`       | unused: a variable made under a binder   | its level           |           |           |
 * | `Empty`       | unused: the thunk has been emptied       |                     |           |           |
 */
export interface Code {
  operation: Operation;
  readonly term: Term;
  number: number;
  next: Code | undefined;
  parts: readonly Code[];
  /** The one thunk that is passed for a name or a constructor, wherever it is an argument. */
  shared: Thunk | undefined;
  /** The body of a definition, as a thunk that all its uses share. */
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

/** Whether a thunk is needed at most once, and can then be emptied, or maybe several times. See `sharing.ts`. */
export const enum Readers {
  One,
  Several,
}

/** A list of thunks: arguments in order, or the values of indices 0, 1… Higher indices belong to the context. */
export type Thunks = { readonly first: Thunk; readonly rest: Thunks } | undefined;

/** A term with a delayed substitution: its code, the values of its free indices, and the arguments it is applied to. */
export interface Closure {
  code: Code;
  bindings: Thunks;
  args: Thunks;
}

/** A closure that the machine overwrites with what it reduces to, so that no work is done twice. */
export interface Thunk extends Closure {
  form: Form;
  readers: Readers;
  /** For conversion, the last comparison that the thunk was in; for `headNormalForm`, the thunk before reduction. */
  note: Meeting | Closure | undefined;
}

/** Two thunks that conversion has compared, with the `Guess` that was being tried. If that fails, this is void. */
export interface Meeting {
  readonly left: Thunk;
  readonly right: Thunk;
  readonly guess: Guess | undefined;
}

/** An attempt to convert `(f a)` and `(f b)` by comparing `a` and `b`, without unfolding `f`. Attempts nest. */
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

/** A thunk that is already normal and has no arguments. It may be used any number of times. */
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

/** The values of the free indices of a closure's term, without the scrutinee or functions that the machine added. */
export function freeBindings({ code, bindings }: Closure): Thunks {
  const { operation, term } = code;
  if (term.range === 0) return undefined;
  if (operation === Operation.Stuck) return drop(bindings, 1);
  const isEntered = operation === Operation.Fix || operation === Operation.CoFix;
  return isEntered && (term.kind === "fix" || term.kind === "cofix") ? drop(bindings, term.functions.length) : bindings;
}
