/** The name of a binder, for display alone. `undefined` is the anonymous `_`. */
export type Name = string | undefined;

/** The name of a universe level. Only the kernel makes or compares levels. */
export type Universe = string;

export type Sort =
  { readonly family: "Prop" } | { readonly family: "Set" } | { readonly family: "Type"; readonly universe: Universe };

/** A sort without its universe level: `"Prop"`, `"Set"` or `"Type"`. */
export type SortFamily = Sort["family"];

/** What every term caches, so that traversals can skip subterms. */
interface Summary {
  /** Equal for terms that differ only in binder names, casts and universes. */
  readonly hash: number;
  /** One more than the highest loose de Bruijn index; 0 for a closed term. */
  readonly range: number;
  readonly flags: number;
}

export const HAS_VARIABLE = 1;
export const HAS_META = 2;
export const HAS_EXISTENTIAL = 4;
export const HAS_UNIVERSE = 8;
export const MAY_REDUCE = 16;

export const hasVariables = (term: Term): boolean => (term.flags & HAS_VARIABLE) !== 0;
/** Whether a meta occurs in the term. It takes constant time. */
export const hasMetas = (term: Term): boolean => (term.flags & HAS_META) !== 0;
/** Whether an existential variable, solved or not, occurs in the term. It takes constant time. */
export const hasExistentials = (term: Term): boolean => (term.flags & HAS_EXISTENTIAL) !== 0;
export const hasUniverses = (term: Term): boolean => (term.flags & HAS_UNIVERSE) !== 0;
/** Whether it holds a cast, a case, or an applied abstraction or fixpoint. Without one, it is βι-normal. */
export const mayHaveRedex = (term: Term): boolean => (term.flags & MAY_REDUCE) !== 0;

export interface Bound extends Summary {
  readonly kind: "bound";
  readonly index: number;
}
export interface Variable extends Summary {
  readonly kind: "variable";
  readonly name: string;
}
export interface SortTerm extends Summary {
  readonly kind: "sort";
  readonly sort: Sort;
}
export interface Cast extends Summary {
  readonly kind: "cast";
  readonly term: Term;
  readonly type: Term;
}
/** The term `(name:domain)body`. An arrow is a product whose body does not mention index 0. */
export interface Product extends Summary {
  readonly kind: "product";
  readonly name: Name;
  readonly domain: Term;
  readonly body: Term;
}
/** The term `[name:domain]body`. */
export interface Lambda extends Summary {
  readonly kind: "lambda";
  readonly name: Name;
  readonly domain: Term;
  readonly body: Term;
}
/** The term `[name:=value:type]body`. */
export interface Let extends Summary {
  readonly kind: "let";
  readonly name: Name;
  readonly value: Term;
  readonly type: Term;
  readonly body: Term;
}
/** The head is never an application, and there is at least one argument. */
export interface Application extends Summary {
  readonly kind: "application";
  readonly head: Term;
  readonly args: readonly Term[];
}
export interface Constant extends Summary {
  readonly kind: "constant";
  readonly name: string;
}
/** The term that is an inductive type, by its full name. */
export interface Inductive extends Summary {
  readonly kind: "inductive";
  readonly name: string;
}
/** The term that is a constructor, by the full name of its type and its position there, from 0. */
export interface Constructor extends Summary {
  readonly kind: "constructor";
  readonly inductive: string;
  readonly index: number;
}
/**
 * A case analysis on `scrutinee`. Each branch is a function of its constructor's arguments. The predicate, which gives
 * the result's type, is a function of the indices and perhaps of the scrutinee.
 */
export interface Case extends Summary {
  readonly kind: "case";
  readonly inductive: string;
  readonly predicate: Term;
  readonly scrutinee: Term;
  readonly branches: readonly Term[];
  /** How the source wrote it. Typing and conversion never look at this. */
  readonly display: CaseDisplay | undefined;
}
export interface CaseDisplay {
  readonly style: "cases" | "case" | "if" | "let" | "pattern";
  /** The branches that came from a catch-all pattern. */
  readonly defaults: readonly number[];
}
/** Bodies lie under one binder for each function of the block, the last being index 0. Types lie outside them. */
export interface Recursive {
  readonly name: Name;
  readonly type: Term;
  readonly body: Term;
}
/** The function at `index` among mutually recursive ones. */
export interface Fix extends Summary {
  readonly kind: "fix";
  readonly functions: readonly Recursive[];
  /** The position of each function's decreasing argument, from 0. */
  readonly decreasing: readonly number[];
  readonly index: number;
}
/** The function at `index` among mutually co-recursive ones. */
export interface CoFix extends Summary {
  readonly kind: "cofix";
  readonly functions: readonly Recursive[];
  readonly index: number;
}
/** A place that the layers above will fill. No rule types it, so no declaration can hold one. */
export interface Meta extends Summary {
  readonly kind: "meta";
  readonly id: number;
}
/** Likewise, for a place that depends on its context. */
export interface Existential extends Summary {
  readonly kind: "existential";
  readonly id: number;
  readonly instance: readonly Term[];
}

/**
 * A term of the calculus, like Coq's `constr`. It is immutable: switch on its `kind`, and build it only by functions. A
 * `variable` is a hypothesis, by name. A `bound` is a de Bruijn index, from 0. Globals have their full names.
 */
export type Term =
  | Bound
  | Variable
  | SortTerm
  | Cast
  | Product
  | Lambda
  | Let
  | Application
  | Constant
  | Inductive
  | Constructor
  | Case
  | Fix
  | CoFix
  | Meta
  | Existential;

/** A term that a name can denote: a hypothesis or section variable, a constant, an inductive type or a constructor. */
export type Reference = Variable | Constant | Inductive | Constructor;

/** What a de Bruijn index stands for: a name and a type, and a value if it is a local definition. */
export interface Binder {
  /** The name to print, or `undefined` for `_`. */
  readonly name: Name;
  /** The type of the variable. */
  readonly type: Term;
  /** The body of a local definition. */
  readonly value?: Term | undefined;
}

/** A section variable or a hypothesis: a binder that terms mention by name. */
export interface Hypothesis extends Binder {
  /** The name by which terms mention it: its term is `makeVariable(name)`. */
  readonly name: string;
}
