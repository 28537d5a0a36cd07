import type { Constructor, Inductive, Name, SortFamily, Term } from "@bantam/kernel";
import type { Scope, Span } from "@bantam/kernel/host";
import type { Tree } from "@bantam/syntax";

interface Located {
  readonly span: Span | undefined;
}

/**
 * A term of the source with its names resolved and its implicit arguments marked, before typing. It is plain data,
 * but for an opaque part. A term is printed by way of one too.
 */
export type Expression =
  | TermExpression
  | LocalExpression
  | HoleExpression
  | MetavariableExpression
  | NamedHoleExpression
  | SortExpression
  | ApplicationExpression
  | BinderExpression
  | LetExpression
  | CastExpression
  | CasesExpression
  | CaseExpression
  | IfExpression
  | DestructuringExpression
  | RecursionExpression
  | OpaqueExpression;

/** Whatever needs no inference: a global, a named variable, a value of the tactic language. */
export interface TermExpression extends Located {
  readonly kind: "term";
  readonly term: Term;
}

/** The innermost binder of this name in the context where the expression is typed. */
export interface LocalExpression extends Located {
  readonly kind: "local";
  readonly name: string;
}

/** What a hole stands for, to say so when it cannot be filled. */
export type HoleRole =
  | { readonly kind: "placeholder" }
  | { readonly kind: "binderType"; readonly name: Name }
  | { readonly kind: "implicit"; readonly position: number; readonly of: string; readonly name?: Name }
  /** Any other part that may be left out, as in "the field x" or "the result type of f". */
  | { readonly kind: "described"; readonly description: string };

export interface HoleExpression extends Located {
  readonly kind: "hole";
  readonly role: HoleRole;
  /** The name that `?[x]` gives to its existential variable. */
  readonly name?: string | undefined;
}

/** `?x`: in a pattern, one of its variables; in a term, the existential variable of that name. */
export interface NamedHoleExpression extends Located {
  readonly kind: "namedHole";
  readonly name: string;
  /** Those of `@?x a b`, in a pattern. */
  readonly arguments?: readonly Expression[] | undefined;
}

/** `?n`, or `(?n)@[x y]` when it has arguments. Only a pattern may hold one. */
export interface MetavariableExpression extends Located {
  readonly kind: "metavariable";
  readonly number: number;
  readonly arguments?: readonly Expression[];
}

export interface SortExpression extends Located {
  readonly kind: "sort";
  readonly sort: SortFamily;
}

export interface ApplicationExpression extends Located {
  readonly kind: "application";
  readonly head: Expression;
  readonly arguments: readonly Expression[];
  /** For printing: the positions, from 1, of the implicit arguments that are shown all the same. */
  readonly givenImplicits?: readonly number[];
}

export interface BinderExpression extends Located {
  readonly kind: "lambda" | "product";
  readonly name: Name;
  readonly domain: Expression;
  readonly body: Expression;
  /** How the binder was marked: `{x}` is maximal, and `[x]` implicit. Typing ignores it. */
  readonly mark?: "maximal" | "implicit" | undefined;
  /** For printing: whether the binder under it may be shown in one group with it, if their types look alike. */
  readonly mayJoinNext?: boolean;
}

export interface LetExpression extends Located {
  readonly kind: "let";
  readonly name: Name;
  readonly value: Expression;
  readonly type?: Expression | undefined;
  readonly body: Expression;
}

export interface CastExpression extends Located {
  readonly kind: "cast";
  readonly value: Expression;
  readonly type: Expression;
}

export interface CasesExpression extends Located {
  readonly kind: "cases";
  /** The type of the result as a function, as in `<P>Cases`. A `match` has `bindings` and `returnType` instead. */
  readonly predicate: Expression | undefined;
  readonly subjects: readonly Expression[];
  /** One for each subject. */
  readonly bindings?: readonly SubjectBinding[] | undefined;
  /** It lies under the names of `bindings`: for each subject those of its indices, and then its alias. */
  readonly returnType?: Expression | undefined;
  readonly equations: readonly Equation[];
  /**
   * The short form that the user asked for. `pattern` is `let 'p := …`. For the two others, which are only printed,
   * there is one equation for each constructor, in order.
   */
  readonly style?: "let" | "if" | "pattern" | undefined;
}

/** `as alias in I indices`. Where `as` is not written and the subject is a variable, the alias is that variable's name. */
export interface SubjectBinding {
  readonly alias: Name;
  /** The patterns are those of the indices alone, without the parameters. */
  readonly family?: (Located & { readonly inductive: Inductive; readonly indices: readonly CasePattern[] }) | undefined;
}

/** What `if` and `let (x, y)` share: `subject as alias return returnType`. The alias is as in a `SubjectBinding`. */
interface ShortAnalysis extends Located {
  readonly subject: Expression;
  readonly alias?: Name;
  readonly returnType?: Expression | undefined;
}

/** `if`, on any type with two constructors. The branches do not see their arguments. */
export interface IfExpression extends ShortAnalysis {
  readonly kind: "if";
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

/** `let (x, y) := subject in body`, on any type with one constructor. */
export interface DestructuringExpression extends ShortAnalysis {
  readonly kind: "destructuring";
  readonly names: readonly Name[];
  readonly body: Expression;
}

/** A term that is computed when its place is typed, as `ltac:(…)` is. */
export interface OpaqueExpression extends Located {
  readonly kind: "opaque";
  /** Its source, for printing, if it has one. */
  readonly tree: Tree | undefined;
  /** Gives a term of the expected type, which may be a hole. The scope has the binders around the expression. */
  readonly build: (scope: Scope, expected: Term) => Term;
}

/** A clause of `Cases`. It has one pattern for each matched term, and binds no name twice. */
export interface Equation extends Located {
  readonly names: readonly string[];
  readonly patterns: readonly CasePattern[];
  readonly body: Expression;
}

export type CasePattern =
  | (Located & { readonly kind: "variable"; readonly name: Name })
  | (Located & {
      readonly kind: "constructor";
      readonly constructor: Constructor;
      readonly arguments: readonly CasePattern[];
      readonly alias: Name;
    });

/** `Case`, `if` and destructuring `let`, with a function for each constructor; or `Match`, which is recursive. */
export interface CaseExpression extends Located {
  readonly kind: "case";
  readonly recursive: boolean;
  readonly predicate: Expression | undefined;
  readonly subject: Expression;
  readonly branches: readonly Expression[];
}

export interface RecursionExpression extends Located {
  readonly kind: "fix" | "cofix";
  readonly functions: readonly { readonly name: string; readonly type: Expression; readonly body: Expression }[];
  /** The position of each function's decreasing argument, from 0, or `undefined` to have it found. Empty for a `cofix`. */
  readonly decreasing: readonly (number | undefined)[];
  readonly index: number;
}

/** A term with its type. */
export interface Judgment {
  readonly term: Term;
  readonly type: Term;
}

/** Types an expression, and coerces it to the expected type. The result may hold solved existentials. */
export type TypeExpression = (scope: Scope, expression: Expression, expected: Term | undefined) => Judgment;
