import { elaborateTerm, type Expression, type Reduction, resolveTerm } from "@bantam/elaborator";
import { makeVariable, type Reference, stripCasts, type Term } from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";
import { nodeTree, type Tree, variableTree } from "@bantam/syntax";
import type { Binding } from "../clauses/bindings.ts";
import type { Goal, Tactic } from "../goals/goal.ts";

/** A hypothesis after `in`. For a local definition, `(Type of H)` means its type and not its value. */
export interface Location {
  readonly name: string;
  readonly typeOnly: boolean;
}

/** The places after `LetTac … in`. An empty list of positions means all. */
export interface Occurrences {
  readonly conclusion: readonly number[] | undefined;
  readonly hypotheses: readonly { readonly name: string; readonly positions: readonly number[] }[];
}

/** A pattern of `Intros`: `_`, a name, `[p | q]`, `(p, q)`, or several in a row. */
export type IntroPattern =
  | { readonly kind: "wildcard" }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "disjunction" | "conjunction" | "list"; readonly patterns: readonly IntroPattern[] };

/** An argument of a tactic, once the tactic language has evaluated it: a term, a name, a number and so on. */
export type Argument =
  | { readonly kind: "term"; readonly term: Term }
  /** Its unsolved holes are existentials of the workspace. */
  | { readonly kind: "openTerm"; readonly term: Term }
  | { readonly kind: "identifier"; readonly name: string }
  | { readonly kind: "qualifiedName"; readonly name: string }
  | { readonly kind: "integer"; readonly value: number }
  | { readonly kind: "string"; readonly value: string }
  | { readonly kind: "bindings"; readonly bindings: readonly Binding[] }
  | { readonly kind: "locations"; readonly locations: readonly Location[] }
  | { readonly kind: "reduction"; readonly reduction: Reduction }
  | { readonly kind: "tactic"; readonly tactic: Tactic; readonly tree?: Tree }
  | { readonly kind: "introPattern"; readonly pattern: IntroPattern }
  | { readonly kind: "occurrences"; readonly occurrences: Occurrences }
  | {
      readonly kind: "recursiveFunction";
      readonly name: string;
      readonly position: number | undefined;
      readonly type: Term;
    };

/** The builders of the arguments of `callTactic`, as in `argument.term(lemma)`. */
export const argument = {
  term: (term: Term): Argument => ({ kind: "term", term }),
  identifier: (name: string): Argument => ({ kind: "identifier", name }),
  integer: (value: number): Argument => ({ kind: "integer", value }),
  string: (value: string): Argument => ({ kind: "string", value }),
  bindings: (bindings: readonly Binding[] = []): Argument => ({ kind: "bindings", bindings }),
  locations: (...names: readonly string[]): Argument => ({
    kind: "locations",
    locations: names.map((name) => ({ name, typeOnly: false })),
  }),
  tactic: (tactic: Tactic): Argument => ({ kind: "tactic", tactic }),
};

function nameTree(name: string): Tree {
  const parts = name.split(".").map((part) => variableTree(part));
  return nodeTree("QUALID", parts);
}

export function termNamed(scope: Scope, name: string): Term {
  return scope.context.variable(name) ? makeVariable(name) : elaborateTerm(scope, nameTree(name));
}

/** The term that the expression of a name is, without the implicit arguments that were inserted. */
export function bareTerm(expression: Expression): Term | undefined {
  if (expression.kind === "term") return expression.term;
  if (expression.kind !== "application") return undefined;
  const areImplicit = expression.arguments.every((part) => part.kind === "hole" && part.role.kind === "implicit");
  return areImplicit ? bareTerm(expression.head) : undefined;
}

export function asTerm(scope: Scope, value: Argument): Term | undefined {
  if (value.kind === "term" || value.kind === "openTerm") return value.term;
  return value.kind === "identifier" || value.kind === "qualifiedName" ? termNamed(scope, value.name) : undefined;
}

export function asIdentifier(value: Argument): string | undefined {
  if (value.kind === "identifier" || value.kind === "qualifiedName")
    return value.name.includes(".") ? undefined : value.name;
  const term = value.kind === "term" ? stripCasts(value.term) : undefined;
  return term?.kind === "variable" ? term.name : undefined;
}

export function asReference(scope: Scope, value: Argument): Reference | undefined {
  const isName = value.kind === "identifier" || value.kind === "qualifiedName";
  const term = (isName ? bareTerm(resolveTerm(scope, nameTree(value.name))) : undefined) ?? asTerm(scope, value);
  switch (term?.kind) {
    case "variable":
    case "constant":
    case "inductive":
    case "constructor":
      return term;
    default:
      return undefined;
  }
}

type Of<Kind extends Argument["kind"]> = Extract<Argument, { kind: Kind }>;

/**
 * The arguments of one call of a tactic, by position from 0. Each method converts where that makes sense, such as a
 * name to a term, and otherwise refuses.
 */
export class Arguments {
  /** The goal in which the arguments were read. */
  readonly goal: Goal;
  /** The arguments as they were evaluated, without conversion. */
  readonly all: readonly Argument[];
  private readonly tacticName: string;

  /** Wraps evaluated arguments. A tactic is handed its own, and need not make them. */
  constructor(goal: Goal, tacticName: string, all: readonly Argument[]) {
    this.goal = goal;
    this.tacticName = tacticName;
    this.all = all;
  }

  /** The number of arguments. */
  get length(): number {
    return this.all.length;
  }

  /** What an argument is, or `undefined` past the last one. */
  kind(index: number): Argument["kind"] | undefined {
    return this.all.at(index)?.kind;
  }

  /** A well-typed term. A name gives the term that it denotes. */
  term(index: number): Term {
    return this.read(index, "a term", (value) => asTerm(this.goal, value));
  }

  /** An unqualified name, which need not denote anything. */
  identifier(index: number): string {
    return this.read(index, "an identifier", asIdentifier);
  }

  /** The hypothesis or the global that a name denotes. */
  reference(index: number): Reference {
    return this.read(index, "the name of a declaration", (value) => asReference(this.goal, value));
  }

  /** An integer. */
  integer(index: number): number {
    return this.exactly(index, "integer", "a number").value;
  }

  /** The text of a string. */
  string(index: number): string {
    return this.exactly(index, "string", "a string").value;
  }

  /** The items after `with`; none past the last argument. */
  bindings(index: number): readonly Binding[] {
    return index < this.length ? this.exactly(index, "bindings", "a list of bindings").bindings : [];
  }

  /** The hypotheses after `in`; none past the last argument. No hypothesis means the conclusion. */
  locations(index: number): readonly Location[] {
    return index < this.length ? this.exactly(index, "locations", "a list of hypotheses").locations : [];
  }

  /** A reduction such as `Simpl` or `Unfold f`. */
  reduction(index: number): Reduction {
    return this.exactly(index, "reduction", "a reduction").reduction;
  }

  /** A tactic, not yet run. */
  tactic(index: number): Tactic {
    return this.exactly(index, "tactic", "a tactic").tactic;
  }

  /** The patterns of `Intros`. */
  introPattern(index: number): IntroPattern {
    return this.exactly(index, "introPattern", "an introduction pattern").pattern;
  }

  /** The places after `LetTac … in`. */
  occurrences(index: number): Occurrences {
    return this.exactly(index, "occurrences", "a list of occurrences").occurrences;
  }

  /** One of the functions after `Fix … with` or `Cofix … with`. */
  recursiveFunction(index: number): { name: string; position: number | undefined; type: Term } {
    return this.exactly(index, "recursiveFunction", "a recursive function");
  }

  /** The results of `read` on each position from `start` on: `args.from(0, (index) => args.term(index))`. */
  from<Item>(start: number, read: (index: number) => Item): Item[] {
    return this.all.slice(start).map((_, offset) => read(start + offset));
  }

  private exactly<Kind extends Argument["kind"]>(index: number, kind: Kind, wanted: string): Of<Kind> {
    return this.read(index, wanted, (value) => (value.kind === kind ? (value as Of<Kind>) : undefined));
  }

  private read<Item>(index: number, wanted: string, convert: (value: Argument) => Item | undefined): Item {
    const value = this.all.at(index);
    const item = value && convert(value);
    if (item === undefined)
      throw new Refusal(`Argument ${index + 1} of the tactic ${this.tacticName} must be ${wanted}`);
    return item;
  }
}
