// Programs once they are typed: each part knows its result, its effect and its annotations.
import type { Span, Term } from "@bantam/sdk";
import type { Connective } from "./syntax.ts";
import type { ArrayType, Assertion, Computation, FunctionType, Variable } from "./types.ts";

export interface Variant {
  readonly measure: Term;
  readonly type: Term;
  readonly relation: Term;
}

export type Statement =
  | { readonly kind: "label"; readonly label: string }
  | { readonly kind: "assertion"; readonly assertion: Assertion }
  | { readonly kind: "program"; readonly program: Program };

export interface ArrayVariable extends Variable {
  readonly type: ArrayType;
}

/** An argument that is passed by value. */
export interface Argument {
  readonly parameter: Variable;
  readonly value: Program;
}

export interface Recursion {
  readonly self: Variable;
  /** The name of the variant's value in the obligations. */
  readonly boundName: string;
  readonly variant: Variant;
}

export type Callee =
  | { readonly kind: "value"; readonly program: Program }
  /** The measure is the variant at the arguments of the call. */
  | { readonly kind: "recursive"; readonly self: Variable; readonly measure: Term };

export type Form =
  | { readonly kind: "expression"; readonly term: Term }
  /** A term that is already a pair of the result and a proof of the postcondition. */
  | { readonly kind: "certified"; readonly term: Term }
  | { readonly kind: "assignment"; readonly target: Variable; readonly value: Program }
  | { readonly kind: "access"; readonly target: ArrayVariable; readonly index: Program }
  | {
      readonly kind: "update";
      readonly target: ArrayVariable;
      readonly index: Program;
      readonly value: Program;
      /** Whether a precondition says that the index is within bounds. */
      readonly isGuarded: boolean;
    }
  | {
      readonly kind: "call";
      readonly callee: Callee;
      readonly args: readonly Argument[];
      /** The callee's specification, about the caller's references and the parameters of `args`. */
      readonly contract: Computation;
      /** The contract's postcondition, if it can be said without those parameters. */
      readonly consequence: Assertion | undefined;
    }
  | { readonly kind: "connective"; readonly connective: Connective; readonly operands: readonly Program[] }
  | { readonly kind: "block"; readonly statements: readonly Statement[] }
  | { readonly kind: "if"; readonly test: Program; readonly branches: readonly Program[] }
  | {
      readonly kind: "while";
      readonly test: Program;
      readonly invariant: Assertion | undefined;
      readonly variant: Variant;
      readonly statements: readonly Statement[];
    }
  | { readonly kind: "let"; readonly variable: Variable; readonly value: Program; readonly body: Program }
  | {
      readonly kind: "function";
      readonly type: FunctionType;
      readonly body: Program;
      /** The keys in scope in the body. */
      readonly keys: readonly string[];
      readonly recursion: Recursion | undefined;
    };

export interface Typed extends Computation {
  readonly span: Span | undefined;
  /** A label for the moment at which the program starts. */
  readonly start?: string | undefined;
}

export type Program = Form & Typed;
export type ProgramOf<Kind extends Form["kind"]> = Extract<Form, { kind: Kind }> & Typed;
