import type { Expression } from "@bantam/elaborator";
import type { Term } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import type { Tree } from "@bantam/syntax";
import type { Goal } from "../goals/goal.ts";
import type { Success } from "../tacticals/successes.ts";
import type { Argument } from "./arguments.ts";
import type { Phrase } from "./phrase.ts";

/** What an expression of the tactic language evaluates to. */
export type Value =
  /** An identifier may be the name of a tactic of the hook, so it too keeps the policies of the place where it stood. */
  | (Argument & {
      readonly policies?: string | undefined;
      /** With them, the tree of a tactic is not evaluated yet, and may turn out to be a function. */
      readonly variables?: Bindings;
    })
  /** A tactic of the hook, which may still take more arguments. */
  | {
      readonly kind: "primitive";
      readonly name: string;
      readonly args: readonly Argument[];
      readonly tree: Tree;
      readonly policies: string | undefined;
    }
  /** A match runs its branch in order to choose it, so it yields the subgoals and not a tactic. */
  | { readonly kind: "outcome"; readonly success: Success }
  | Closure
  /** A term with a hole, bound by a subterm pattern. */
  | { readonly kind: "termContext"; readonly plug: (term: Term) => Term }
  /** A term that is typed anew wherever it is used. */
  | { readonly kind: "untyped"; readonly expression: Expression }
  /** An argument of a tactic notation that is neither a term nor a name, such as a pattern. */
  | { readonly kind: "phrase"; readonly phrase: Phrase }
  | { readonly kind: "list"; readonly items: readonly Value[] }
  | { readonly kind: "unit" };

export interface Closure {
  readonly kind: "closure";
  /** `undefined` stands for `()`. */
  readonly parameters: readonly (string | undefined)[];
  readonly body: Tree;
  /** The variables that the body sees. It is a function so that a recursive closure can be among them. */
  readonly bindings: () => Bindings;
}

interface Variables {
  readonly name: string;
  readonly value: Value;
  readonly outer: Variables | undefined;
}

export interface Bindings {
  readonly variables: Variables | undefined;
  /** The values of `?1`, `?2`… */
  readonly metas: ReadonlyMap<number, Term>;
  /** The name of the set of policies that the expression was written under; by default, those in force. */
  readonly policies: string | undefined;
}

/** Where the operands of a tactic are read. */
export interface Reading {
  readonly goal: Scope;
  readonly bindings: Bindings;
}

/** Where an expression is evaluated. */
export interface Evaluation extends Reading {
  readonly goal: Goal;
}

const NO_METAS: ReadonlyMap<number, Term> = new Map();

/** The bindings at the start of a script or of a definition. */
export function freshBindings(policies: string | undefined, metas = NO_METAS): Bindings {
  return { variables: undefined, metas, policies };
}

export function bindVariable(
  { variables, metas, policies }: Bindings,
  name: string | undefined,
  value: Value,
): Bindings {
  return { variables: name === undefined ? variables : { name, value, outer: variables }, metas, policies };
}

export function bindMetas(bindings: Bindings, metas: ReadonlyMap<number, Term>): Bindings {
  if (metas.size === 0 || metas === bindings.metas) return bindings;
  return {
    variables: bindings.variables,
    metas: bindings.metas.size === 0 ? metas : new Map([...bindings.metas, ...metas]),
    policies: bindings.policies,
  };
}

export function findVariable(bindings: Bindings, name: string): Value | undefined {
  let entry = bindings.variables;
  while (entry && entry.name !== name) entry = entry.outer;
  return entry?.value;
}

const OWN_KINDS = new Set(["primitive", "outcome", "closure", "termContext", "untyped", "phrase", "list", "unit"]);

export function isArgument(value: Value): value is Argument {
  return !OWN_KINDS.has(value.kind);
}
