import type { Span } from "@bantam/kernel/host";

/**
 * A syntax tree, as parsers build it and printers receive it, for terms, tactics and commands alike. It is plain data.
 * Its names are not resolved and it is not typed: `elaborateTerm` makes a term of it.
 */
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

/** A tree with a name and children, such as `(APPLIST f x)`. */
export interface Node {
  /** What tells a node from the other trees. */
  readonly kind: "node";
  /** What the node stands for. That of a tactic or a command is the name under which it was added. */
  readonly name: string;
  /** The subtrees, in order. */
  readonly children: readonly Tree[];
  /** Where the user wrote it. Give it to a `Refusal` to point there. */
  readonly span?: Span;
}
