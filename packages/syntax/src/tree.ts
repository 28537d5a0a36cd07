import type { Span } from "@bantam/kernel/host";

/** The one syntax tree of terms, tactics and commands (manual chapter 9). It is plain data. */
export type Tree =
  | Node
  /** An identifier that a binder may capture; the manual writes it `x`. */
  | { readonly kind: "variable"; readonly name: string; readonly span?: Span }
  /** `[x]body`, or `[<>]body` when the name is `undefined`. */
  | { readonly kind: "binder"; readonly name: string | undefined; readonly body: Tree; readonly span?: Span }
  /** An identifier that nothing captures; the manual writes it `{x}`. */
  | { readonly kind: "identifier"; readonly name: string; readonly span?: Span }
  | { readonly kind: "number"; readonly value: number; readonly span?: Span }
  | { readonly kind: "string"; readonly value: string; readonly span?: Span }
  /** A full dotted name. */
  | { readonly kind: "path"; readonly name: string; readonly span?: Span }
  /** `$x` and `[$x]body`, which occur only in the patterns and actions of rules. */
  | { readonly kind: "metavariable"; readonly name: string; readonly span?: Span }
  | { readonly kind: "metabinder"; readonly name: string; readonly body: Tree; readonly span?: Span }
  /** A ready value, such as a term, that a consumer put into a tree. */
  | { readonly kind: "embedded"; readonly tag: string; readonly value: unknown; readonly span?: Span };

export interface Node {
  readonly kind: "node";
  readonly name: string;
  readonly children: readonly Tree[];
  readonly span?: Span;
}
