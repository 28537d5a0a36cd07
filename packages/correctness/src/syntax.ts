// Programs as they are written. The grammar builds these values, and hands them to its commands in embedded trees.
import type { Span, Tree } from "@bantam/sdk";

export interface Word {
  readonly name: string;
  readonly span: Span | undefined;
}

export interface AnnotationSyntax {
  readonly name: string | undefined;
  readonly tree: Tree;
}

export interface VariantSyntax {
  readonly measure: Tree;
  readonly relation: Tree | undefined;
}

export interface ParameterSyntax extends Word {
  readonly type: TypeSyntax;
}

export interface FunctionTypeSyntax {
  readonly kind: "function";
  readonly parameters: readonly ParameterSyntax[];
  readonly result: ParameterSyntax;
  readonly reads: readonly Word[];
  readonly writes: readonly Word[];
  readonly preconditions: readonly AnnotationSyntax[];
  readonly postconditions: readonly AnnotationSyntax[];
}

export type TypeSyntax = { readonly span: Span | undefined } & (
  | { readonly kind: "pure"; readonly tree: Tree }
  | { readonly kind: "reference"; readonly content: TypeSyntax }
  | { readonly kind: "array"; readonly size: Tree; readonly element: TypeSyntax }
  | FunctionTypeSyntax
);

export type StatementSyntax =
  | { readonly kind: "label"; readonly name: string }
  | { readonly kind: "assertion"; readonly annotation: AnnotationSyntax }
  | { readonly kind: "program"; readonly program: ProgramSyntax };

export type Connective = "and" | "or" | "not";

export type FormSyntax =
  | { readonly kind: "name"; readonly name: string }
  /** A global of the library, by its full name. */
  | { readonly kind: "library"; readonly name: string }
  | { readonly kind: "integer"; readonly digits: string }
  | { readonly kind: "unknown" }
  | { readonly kind: "type"; readonly type: TypeSyntax }
  | { readonly kind: "dereference"; readonly target: Word }
  | { readonly kind: "assignment"; readonly target: Word; readonly value: ProgramSyntax }
  | { readonly kind: "access"; readonly target: Word; readonly index: ProgramSyntax }
  | { readonly kind: "update"; readonly target: Word; readonly index: ProgramSyntax; readonly value: ProgramSyntax }
  | { readonly kind: "application"; readonly head: ProgramSyntax; readonly args: readonly ProgramSyntax[] }
  | { readonly kind: "connective"; readonly connective: Connective; readonly operands: readonly ProgramSyntax[] }
  | { readonly kind: "block"; readonly statements: readonly StatementSyntax[] }
  | { readonly kind: "if"; readonly test: ProgramSyntax; readonly branches: readonly [ProgramSyntax, ProgramSyntax] }
  | {
      readonly kind: "while";
      readonly test: ProgramSyntax;
      readonly invariant: AnnotationSyntax | undefined;
      readonly variant: VariantSyntax;
      readonly statements: readonly StatementSyntax[];
    }
  | {
      readonly kind: "for";
      readonly counter: Word;
      readonly first: ProgramSyntax;
      readonly last: ProgramSyntax;
      readonly invariant: AnnotationSyntax;
      readonly statements: readonly StatementSyntax[];
    }
  | {
      readonly kind: "let";
      readonly variable: Word;
      readonly isReference: boolean;
      readonly value: ProgramSyntax;
      readonly body: ProgramSyntax;
    }
  | { readonly kind: "function"; readonly parameters: readonly ParameterSyntax[]; readonly body: ProgramSyntax }
  | {
      readonly kind: "recursion";
      readonly self: Word;
      readonly parameters: readonly ParameterSyntax[];
      readonly result: TypeSyntax;
      readonly variant: VariantSyntax;
      readonly body: ProgramSyntax;
    };

export interface Annotated {
  readonly span: Span | undefined;
  readonly preconditions: readonly AnnotationSyntax[];
  /** They stand for their conjunction. */
  readonly postconditions: readonly AnnotationSyntax[];
  /** Annotations that stood directly inside parentheses, where Coq 7.2 ignores them. */
  readonly ignored?: readonly AnnotationSyntax[];
}

export type ProgramSyntax = FormSyntax & Annotated;
export type SyntaxOf<Kind extends FormSyntax["kind"]> = Extract<FormSyntax, { kind: Kind }> & Annotated;

export function plain(form: FormSyntax, span: Span | undefined): ProgramSyntax {
  return { ...form, span, preconditions: [], postconditions: [] };
}

export function isAnnotated({ preconditions, postconditions }: ProgramSyntax): boolean {
  return preconditions.length > 0 || postconditions.length > 0;
}

/** The function of the library that a symbol stands for, applied. */
export function operation(name: string, args: readonly ProgramSyntax[], span: Span | undefined): ProgramSyntax {
  return plain({ kind: "application", head: plain({ kind: "library", name }, span), args }, span);
}
