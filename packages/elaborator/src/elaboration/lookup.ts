import { makeVariable, PersistentMap, type Reference, type Term } from "@bantam/kernel";
import { defineSlot, Refusal, type Scope, type Span } from "@bantam/kernel/host";
import { childAt, expectQualifiedName, type Tree } from "@bantam/syntax";
import { unknownName } from "../names/lookup.ts";
import { type Denotation, findByFullName, fullName, resolveName } from "../names/table.ts";
import { referenceOfTree } from "../printing/reference-tree.ts";
import { namesInScope } from "../terms/fresh-names.ts";
import type { Expression } from "./expression.ts";
import type { Implicit } from "./implicit-inference.ts";
import { syntacticDefinition } from "./syntactic-definitions.ts";

export interface ResolutionOptions {
  /** The variables of the tactic language. They hide all but the binders of the tree itself. */
  readonly variables?: ((name: string) => Term | undefined) | undefined;
  /** Those of them that hold a term which is not typed yet. */
  readonly untypedVariables?: ((name: string) => Expression | undefined) | undefined;
  /** Those of them that hold an identifier, which a binder of their name takes as its own. */
  readonly binderNames?: ((name: string) => string | undefined) | undefined;
  /** The values of `?n`. */
  readonly metavariables?: ((number: number) => Term | undefined) | undefined;
  /** The meaning of `?x`, and of `@?x a b`. */
  readonly namedHole?:
    | ((name: string, args: readonly Expression[] | undefined, span: Span | undefined) => Expression | undefined)
    | undefined;
  /** The implicit arguments of names that the context binds: the inductive types or fixpoints being defined. */
  readonly implicits?: ReadonlyMap<string, readonly number[] | readonly Implicit[]> | undefined;
  /** The notation scope of the whole term. */
  readonly notationScope?: string | undefined;
  /** Is told of each use of a name that the tree binds. */
  readonly onBoundName?: ((name: string, place: Place) => void) | undefined;
}

/** What the names and the notations mean at one place in a tree. */
export interface Place {
  readonly scope: Scope;
  readonly options: ResolutionOptions;
  /** The names that the tree binds here, each with the name of its binder. They differ for merged aliases. */
  readonly bound: PersistentMap<string, string>;
  /** Those of them that have implicit arguments. */
  readonly boundImplicits: PersistentMap<string, readonly Implicit[]>;
  /** The notation scope that the context gives to the head of this subterm, and not to its parts. */
  readonly headScope: string | undefined;
  /** The notation scopes that `%key` has opened around it, innermost first. */
  readonly localScopes: readonly string[];
  /** Whether the tree is a pattern, in which any name but a constructor's is a new variable. */
  readonly isPattern: boolean;
  /** `resolve`, for the modules that it calls in its turn. */
  readonly resolver: (place: Place, tree: Tree) => Expression;
}

export const TYPE_SCOPE = "type_scope";

/** The fields are spelt out, since a spread is slower in V8. */
function moved(
  { scope, options, isPattern, resolver }: Place,
  bound: Place["bound"],
  boundImplicits: Place["boundImplicits"],
  headScope: string | undefined,
  localScopes: readonly string[],
): Place {
  return { scope, options, bound, boundImplicits, headScope, localScopes, isPattern, resolver };
}

export function binding(place: Place, name: string | undefined, binder = name, implicits?: readonly Implicit[]): Place {
  if (name === undefined || binder === undefined) return place;
  const known = place.boundImplicits;
  const boundImplicits = implicits?.length ? known.set(name, implicits) : known.has(name) ? known.delete(name) : known;
  return moved(place, place.bound.set(name, binder), boundImplicits, place.headScope, place.localScopes);
}

/** The place of a subterm to which its context gives this notation scope, or none. */
export function inScope(place: Place, headScope: string | undefined, localScopes = place.localScopes): Place {
  const isSame = place.headScope === headScope && place.localScopes === localScopes;
  return isSame ? place : moved(place, place.bound, place.boundImplicits, headScope, localScopes);
}

/** The expression of a term. */
export const resolveAt = (place: Place, tree: Tree): Expression => place.resolver(place, tree);

/** The expression of a term that stands where a type is expected. */
export const resolveType = (place: Place, tree: Tree): Expression => resolveAt(inScope(place, TYPE_SCOPE), tree);

/** An abbreviation that takes arguments, or passes on the implicit arguments of its head. */
export interface Macro {
  readonly arity: number;
  readonly expand: (place: Place, args: readonly Tree[], span: Span | undefined) => Expression;
  /** Whether it stands for a constructor, perhaps applied. If not, its name in a pattern is a variable. */
  readonly isPattern: boolean;
}

/** By full name. */
export const macros = defineSlot("abbreviations", PersistentMap.empty<string, Macro>());

/** What a name denotes, and how it takes its arguments. */
export type Meaning =
  | { readonly name: string; readonly macro: Macro }
  | {
      readonly name: string;
      readonly macro?: undefined;
      readonly expression: Expression;
      /** The global or named variable whose table of arguments applies. */
      readonly reference?: Reference;
      /** For a local, which has no such table. */
      readonly implicits?: readonly Implicit[] | undefined;
      readonly type?: Term | undefined;
    };

/** The meaning of a tree that is a name, as the user wrote it or as a grammar rule resolved it. */
export function lookUp(place: Place, tree: Tree): Meaning | undefined {
  if (isWrittenName(tree)) return lookUpWritten(place, expectQualifiedName(tree), tree.span);
  const denotation = resolvedDenotation(place.scope, tree);
  if (!denotation) return undefined;
  const name = fullName(place.scope.workspace.state, denotation);
  return meaningOf(place.scope, denotation, name.slice(name.lastIndexOf(".") + 1), tree.span);
}

export function isWrittenName(tree: Tree): boolean {
  return tree.kind === "node" ? tree.name === "QUALID" || tree.name === "QUALIDARG" : tree.kind === "variable";
}

function lookUpWritten(place: Place, name: string, span: Span | undefined): Meaning {
  if (place.isPattern) return lookUpInPattern(place, name, span);
  const { scope, options, bound } = place;
  const binder = bound.get(name);
  if (binder !== undefined) {
    options.onBoundName?.(name, place);
    return { expression: { kind: "local", name: binder, span }, name, implicits: place.boundImplicits.get(name) };
  }
  const untyped = options.untypedVariables?.(name);
  if (untyped) return { expression: untyped, name };
  const value = options.variables?.(name);
  if (value) return { expression: readyTerm(value, name, span), name };

  const { workspace, context } = scope;
  const implicits = options.implicits
    ?.get(name)
    ?.map((position) => (typeof position === "number" ? { position, name: undefined, maximal: false } : position));
  const index = context.indexOf(name);
  if (index !== undefined)
    return { expression: { kind: "local", name, span }, name, implicits, type: context.binder(index).type };
  const denotation = context.variable(name) ? makeVariable(name) : resolveName(workspace.state, name);
  if (!denotation) throw unknownName(workspace, name, span, () => [...bound.keys(), ...namesInScope(scope)]);
  if (!implicits || denotation.kind !== "variable") return meaningOf(scope, denotation, name, span);
  return { expression: { kind: "term", term: denotation, span }, name, implicits, type: context.variable(name)?.type };
}

/** A name in a pattern is a constructor if there is one of that name, whatever the context binds. */
function lookUpInPattern({ scope }: Place, name: string, span: Span | undefined): Meaning {
  const { workspace } = scope;
  const denotation = resolveName(workspace.state, name);
  const isMacro = denotation?.kind === "abbreviation" && workspace.get(macros).get(denotation.name)?.isPattern;
  if (denotation && (denotation.kind === "constructor" || isMacro || name.includes(".")))
    return meaningOf(scope, denotation, name, span);
  if (name.includes(".")) throw unknownName(workspace, name, span);
  return { expression: { kind: "local", name, span }, name };
}

function meaningOf(scope: Scope, denotation: Denotation, name: string, span: Span | undefined): Meaning {
  const { state } = scope.workspace;
  if (denotation.kind === "abbreviation") {
    const macro = state.get(macros).get(denotation.name);
    if (macro) return { name, macro };
    const body = syntacticDefinition(state, denotation.name);
    if (!body) throw unknownName(scope.workspace, name, span);
    return { expression: { ...body, span }, name };
  }
  if (denotation.kind === "variable" && !scope.context.variable(denotation.name))
    throw new Refusal(`The variable ${name} is no longer in the context`, span);
  return { expression: { kind: "term", term: denotation, span }, name, reference: denotation };
}

/** A value that a pattern found under a binder means nothing outside that binder. */
export function readyTerm(term: Term, name: string, span: Span | undefined): Expression {
  if (term.range > 0) throw new Refusal(`The value of ${name} mentions a variable that is not bound here`, span);
  return { kind: "term", term, span };
}

/** The global that a tree names in full: a path, or a node such as `(CONST path)`. */
export function resolvedDenotation(scope: Scope, tree: Tree): Denotation | undefined {
  if (tree.kind === "path") return byFullName(scope, tree);
  if (tree.kind !== "node") return undefined;
  if (tree.name === "SYNCONST") return byFullName(scope, childAt(tree, 0));
  if (tree.name !== "CONST" && tree.name !== "MUTIND" && tree.name !== "MUTCONSTRUCT") return undefined;
  const reference = referenceOfTree(scope.context.environment, tree);
  if (!reference) throw unknownName(scope.workspace, expectQualifiedName(childAt(tree, 0)), tree.span);
  return reference;
}

function byFullName({ workspace }: Scope, path: Tree): Denotation {
  const name = expectQualifiedName(path);
  const denotation = findByFullName(workspace.state, name);
  if (!denotation) throw unknownName(workspace, name, path.span);
  return denotation;
}
