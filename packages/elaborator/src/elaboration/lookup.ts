import { makeVariable, PersistentMap, type Term } from "@bantam/kernel";
import { Refusal, type Scope, type Span } from "@bantam/kernel/host";
import { childAt, expectQualifiedName, type Tree } from "@bantam/syntax";
import { unknownName } from "../names/lookup.ts";
import { type Denotation, findByFullName, fullName, resolveName } from "../names/table.ts";
import { referenceOfTree } from "../printing/reference-tree.ts";
import { namesInScope } from "../terms/fresh-names.ts";
import type { Expression } from "./expression.ts";
import { implicitPositions } from "./implicits.ts";
import { syntacticDefinition } from "./syntactic-definitions.ts";

export interface ResolutionOptions {
  /** The variables of the tactic language. They hide all but the binders of the tree itself. */
  readonly variables?: ((name: string) => Term | undefined) | undefined;
  /** The values of `?n`. */
  readonly metavariables?: ((number: number) => Term | undefined) | undefined;
  /** The implicit positions of names that the context binds: the inductive types or fixpoints being defined. */
  readonly implicits?: ReadonlyMap<string, readonly number[]> | undefined;
}

/** What the names mean at one place in a tree. */
export interface Place {
  readonly scope: Scope;
  readonly options: ResolutionOptions;
  /** The names that the tree binds here, each with the name of its binder. They differ for merged aliases. */
  readonly bound: PersistentMap<string, string>;
}

export function topPlace(scope: Scope, options: ResolutionOptions): Place {
  return { scope, options, bound: PersistentMap.empty() };
}

export function binding(place: Place, name: string | undefined, binder = name): Place {
  return name === undefined || binder === undefined ? place : { ...place, bound: place.bound.set(name, binder) };
}

/** What a name denotes, and which of its arguments are implicit. */
export interface Meaning {
  readonly expression: Expression;
  readonly name: string;
  readonly implicits: readonly number[];
}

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

function lookUpWritten({ scope, options, bound }: Place, name: string, span: Span | undefined): Meaning {
  const binder = bound.get(name);
  if (binder !== undefined) return { expression: { kind: "local", name: binder, span }, name, implicits: [] };
  const value = options.variables?.(name);
  if (value) return { expression: readyTerm(value, name, span), name, implicits: [] };

  const { workspace, context } = scope;
  const given = options.implicits?.get(name);
  if (context.indexOf(name) !== undefined)
    return { expression: { kind: "local", name, span }, name, implicits: given ?? [] };
  const denotation = context.variable(name) ? makeVariable(name) : resolveName(workspace.state, name);
  if (!denotation) throw unknownName(workspace, name, span, () => [...bound.keys(), ...namesInScope(scope)]);
  const meaning = meaningOf(scope, denotation, name, span);
  return given && denotation.kind === "variable" ? { ...meaning, implicits: given } : meaning;
}

function meaningOf(scope: Scope, denotation: Denotation, name: string, span: Span | undefined): Meaning {
  const { state } = scope.workspace;
  if (denotation.kind === "abbreviation") {
    const body = syntacticDefinition(state, denotation.name);
    if (!body) throw unknownName(scope.workspace, name, span);
    return { expression: { ...body, span }, name, implicits: [] };
  }
  if (denotation.kind === "variable" && !scope.context.variable(denotation.name))
    throw new Refusal(`The variable ${name} is no longer in the context`, span);
  return {
    expression: { kind: "term", term: denotation, span },
    name,
    implicits: implicitPositions(state, denotation),
  };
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
