import type { Fingerprint } from "./library/fingerprint.ts";
import type { Binder, Constructor, Inductive, SortFamily, SortTerm, Term } from "./term.ts";

/** What the environment knows of a definition, a theorem or an axiom. */
export interface ConstantInfo {
  readonly name: string;
  readonly kind: "axiom" | "definition" | "opaque";
  readonly type: Term;
  /** What conversion may unfold: only a definition has it. */
  readonly body: Term | undefined;
  /** The body, opaque or not. An axiom has none. */
  proof(): Term | undefined;
  /** The section variables and local definitions that it depends on, oldest first. */
  readonly variables: readonly string[];
  /** Higher than that of every constant that it mentions. */
  readonly rank: number;
}

/** How an argument of a constructor is recursive: what its type ends in, under any products. */
export type Shape =
  | { readonly kind: "other" }
  /** A type of the same block. */
  | { readonly kind: "member"; readonly index: number }
  /** A parameter of the block. */
  | { readonly kind: "parameter"; readonly index: number }
  /** An older inductive type, with a type of the block among its uniform parameters, which alone are listed. */
  | { readonly kind: "nested"; readonly inductive: string; readonly parameters: readonly Shape[] };

export interface ConstructorInfo {
  readonly name: string;
  readonly term: Constructor;
  /** Closed, parameters included, as it was written. */
  readonly type: Term;
  /** Under the parameters, with every product exposed. There may be local definitions among them. */
  readonly arguments: readonly Binder[];
  /** Local definitions do not count. */
  readonly argumentCount: number;
  /** Those of its conclusion, under the parameters and the arguments. */
  readonly indices: readonly Term[];
  /** One for each argument that is not a local definition. */
  readonly shapes: readonly Shape[];
}

/** An instance of a template lies in the highest of `floor` and the sorts in which these of its parameters end. */
export interface Template {
  readonly floor: "Prop" | "Set";
  /** Positions from 0, in increasing order. There is at least one. */
  readonly parameters: readonly number[];
}

/** What the environment knows of an inductive type. */
export interface InductiveInfo {
  readonly name: string;
  readonly term: Inductive;
  /** The names of the types that were defined together; this one is at `position`. */
  readonly block: readonly string[];
  readonly position: number;
  readonly coinductive: boolean;
  /** Neither parameters nor indices hold local definitions. */
  readonly parameters: readonly Binder[];
  readonly parameterCount: number;
  /** How many of them, from the first, are the same in every recursive occurrence. Left out if all are. */
  readonly uniformCount?: number;
  readonly template?: Template;
  /** Under the parameters. */
  readonly indices: readonly Binder[];
  /** The closed arity, parameters included, as it was written. */
  readonly type: Term;
  readonly sort: SortTerm;
  readonly family: SortFamily;
  readonly constructors: readonly ConstructorInfo[];
  /** The sorts in which a case analysis may return. */
  readonly eliminations: readonly SortFamily[];
  /** The section variables and local definitions that the block depends on, oldest first. */
  readonly variables: readonly string[];
}

/** A constant, or a block of inductive types. */
export type Declaration = ConstantInfo | InductiveInfo[];

/** What a full name stands for. A block is decoded, and a constant frozen, when it is first used. */
export type Global = (
  | { readonly kind: "constant"; readonly info: ConstantInfo; frozen?: ConstantInfo }
  | { readonly kind: "inductive"; readonly info: () => InductiveInfo }
  | { readonly kind: "constructor" }
) & {
  /** The library that it was imported from. */
  readonly origin?: { fingerprint(name: string): Fingerprint | undefined };
};

export interface DefinitionEntry {
  readonly name: string;
  readonly body: Term;
  readonly type?: Term | undefined;
  readonly opaque?: boolean | undefined;
  /**
   * For the field of a sealed module, which is opaque, has a type, and has a global for its body. That is checked as if no
   * constant of this library were opaque. It adds nothing to what can be proved, since each could have been transparent.
   */
  readonly isSealed?: boolean | undefined;
  /** Section variables over which it will be abstracted, even if it does not use them. */
  readonly keeps?: readonly string[] | undefined;
}

/** A section variable, or with a value a local definition, whose type may then be left out. */
export interface VariableEntry {
  readonly name: string;
  readonly type?: Term | undefined;
  readonly value?: Term | undefined;
}

export interface InductiveBlockEntry {
  readonly coinductive: boolean;
  /**
   * Coq 7.2 lets a proof be analysed to build a program only if the indices written in its arity are small or logical.
   * Soundness does not need that, and a definition can hide an index. This waives the rule, for a block that passed it
   * before the end of a section exposed its indices.
   */
  readonly hasAnyIndices?: boolean | undefined;
  /** Shared by all the types. */
  readonly parameters: readonly Binder[];
  readonly types: readonly {
    readonly name: string;
    /** Under the parameters. */
    readonly arity: Term;
    /** Each type lies under one binder for each type of the block, the first outermost, and then the parameters. */
    readonly constructors: readonly { readonly name: string; readonly type: Term }[];
  }[];
}
