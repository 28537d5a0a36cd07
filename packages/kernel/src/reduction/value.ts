import { selectFunction } from "../builders.ts";
import type { Case, CoFix, Constructor, Fix, Lambda, Term } from "../term.ts";

/** What the innermost indices of a term stand for. Indices beyond them belong to the context. */
export type Bindings = { readonly thunk: Thunk; readonly outer: Bindings } | undefined;

/** A term that is evaluated at most once, when it is first needed. */
export interface Thunk {
  readonly term: Term;
  bindings: Bindings;
  value: Value | undefined;
  /** For conversion: the thunk that it was last compared with, and the guess under which that happened. */
  partner: Thunk | undefined;
  guess: Guess | undefined;
}

/** An attempt of conversion to do without unfolding. What was assumed under a failed one no longer holds. */
export interface Guess {
  failed: boolean;
  readonly outer: Guess | undefined;
}

interface Closure<Kind, Head> {
  readonly kind: Kind;
  readonly term: Head;
  readonly bindings: Bindings;
  readonly args: readonly Thunk[];
}

/** Its bindings start with the functions of its block, ready for the body. It lacks a constructor to go on. */
export type FixValue = Closure<"fix", Fix>;

export interface StuckCase extends Closure<"case", Case> {
  readonly scrutinee: Value;
}

/** A variable made to look under a binder. */
export interface FreshVariable {
  readonly kind: "fresh";
  readonly level: number;
  readonly args: readonly Thunk[];
}

/** A constant, variable or index that has a value. One object for each, so they are compared by identity. */
export interface Definition {
  readonly body: Thunk;
  readonly rank: number;
}

/** A definition applied to arguments. Conversion often succeeds without unfolding it. */
export interface Folded {
  readonly kind: "folded";
  readonly definition: Definition;
  readonly args: readonly Thunk[];
  unfolded: Value | undefined;
  /** For conversion: an application of the same definition, whose arguments proved different. */
  mismatch: Folded | undefined;
}

/** A weak head normal form, but for the definition that may stay folded at its head. */
export type Value =
  | Closure<"constructor", Constructor>
  | Closure<"lambda", Lambda>
  | FixValue
  | Closure<"cofix", CoFix>
  /** A sort, a product, an inductive type, or a name or hole without a value. */
  | Closure<"rigid", Term>
  | StuckCase
  | FreshVariable
  | Folded;

export type Unfolded = Exclude<Value, Folded>;
/** A value whose head is a node of a term. */
export type NodeValue = Exclude<Unfolded, FreshVariable>;

export const NO_ARGS: readonly Thunk[] = [];

export function makeThunk(term: Term, bindings: Bindings, value: Value | undefined): Thunk {
  return { term, bindings, value, partner: undefined, guess: undefined };
}

export function makeFolded(definition: Definition, args: readonly Thunk[]): Folded {
  return { kind: "folded", definition, args, unfolded: undefined, mismatch: undefined };
}

export function joinArguments(first: readonly Thunk[], second: readonly Thunk[]): readonly Thunk[] {
  if (first.length === 0) return second;
  return second.length === 0 ? first : first.concat(second);
}

/** The value of a fixpoint or co-fixpoint, tied to the bindings in which its functions call each other. */
export function closeBlock(term: Fix | CoFix, outer: Bindings): Value {
  const free = term.range === 0 ? undefined : outer;
  const members = term.functions.map((_, index) => selectFunction(term, index));
  const thunks = members.map((member) => makeThunk(member, free, undefined));
  const bindings = thunks.reduce<Bindings>((rest, thunk) => ({ thunk, outer: rest }), free);
  const values = members.map((member, index): Value => {
    return (thunks[index].value =
      member.kind === "fix"
        ? { kind: "fix", term: member, bindings, args: NO_ARGS }
        : { kind: "cofix", term: member, bindings, args: NO_ARGS });
  });
  return values[term.index];
}

/** The bindings of the loose indices of `value.term`. */
export function freeBindings(value: NodeValue): Bindings {
  if (value.term.range === 0) return undefined;
  let { bindings } = value;
  if (value.kind === "fix" || value.kind === "cofix") {
    for (let count = value.term.functions.length; count > 0; count--) bindings = bindings?.outer;
  }
  return bindings;
}

/** Follows the unfoldings that are already known. */
export function furthest(value: Value): Value {
  let known = value;
  while (known.kind === "folded" && known.unfolded !== undefined) known = known.unfolded;
  return known;
}
