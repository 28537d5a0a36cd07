import type { Constructor, Name, SortFamily, Term } from "@bantam/kernel";
import type { Scope, Span } from "@bantam/kernel/host";

interface Located {
  readonly span: Span | undefined;
}

/**
 * A term of the source with its names resolved and its implicit arguments marked, before typing. It is plain data.
 * A term is printed by way of one too.
 */
export type Expression =
  | TermExpression
  | LocalExpression
  | HoleExpression
  | MetavariableExpression
  | SortExpression
  | ApplicationExpression
  | BinderExpression
  | LetExpression
  | CastExpression
  | CasesExpression
  | CaseExpression
  | RecursionExpression;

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
  | { readonly kind: "implicit"; readonly position: number; readonly of: string };

export interface HoleExpression extends Located {
  readonly kind: "hole";
  readonly role: HoleRole;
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
  /** For printing: whether the binder under it may be shown in one group with it, if their types look alike. */
  readonly mayJoinNext?: boolean;
}

export interface LetExpression extends Located {
  readonly kind: "let";
  readonly name: Name;
  readonly value: Expression;
  readonly body: Expression;
}

export interface CastExpression extends Located {
  readonly kind: "cast";
  readonly value: Expression;
  readonly type: Expression;
}

export interface CasesExpression extends Located {
  readonly kind: "cases";
  readonly predicate: Expression | undefined;
  readonly subjects: readonly Expression[];
  readonly equations: readonly Equation[];
  /** For printing: the short form that the user asked for. There is then one equation for each constructor, in order. */
  readonly style?: "let" | "if" | undefined;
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
  /** Empty for a `cofix`. */
  readonly decreasing: readonly number[];
  readonly index: number;
}

/** A term with its type. */
export interface Judgment {
  readonly term: Term;
  readonly type: Term;
}

/** Types an expression, and coerces it to the expected type. The result may hold solved existentials. */
export type TypeExpression = (scope: Scope, expression: Expression, expected: Term | undefined) => Judgment;
