// Lists of binders, as functions, products, fixpoints and notations have them.
import type { Name } from "@bantam/kernel";
import { Refusal, type Span } from "@bantam/kernel/host";
import { childAt, expectName, expectNode, isNode, type Node, nodeTree, type Tree } from "@bantam/syntax";
import { implicitTypeOf } from "./arguments.ts";
import type { BinderExpression, CasePattern, Expression } from "./expression.ts";
import type { Implicit } from "./implicit-inference.ts";
import { binding, inScope, type Place, resolveAt, resolveType } from "./lookup.ts";
import { patternNames } from "./subexpressions.ts";
import { resolveRows } from "./written-patterns.ts";

type Mark = BinderExpression["mark"];

export type BinderDeclaration =
  | {
      readonly kind: "assumption";
      readonly name: Name;
      readonly type: Expression;
      readonly mark?: Mark;
      /** For `'pattern`: its alternatives, by which the variable is at once taken apart. */
      readonly patterns?: readonly CasePattern[];
    }
  | { readonly kind: "definition"; readonly name: Name; readonly value: Expression; readonly type?: Expression };

/** A declaration, and the place under it. */
export interface Declared {
  readonly place: Place;
  readonly declaration: BinderDeclaration;
}

/** The name that a tree of a binder gives: none for `_`. */
export function writtenName(tree: Tree): Name {
  const name = expectName(tree);
  return name === "_" ? undefined : name;
}

/** Binds a name as it was written. A variable of the tactic language that holds an identifier stands for it. */
export function declareName(
  place: Place,
  written: Name,
  implicits?: readonly Implicit[],
): { place: Place; name: Name } {
  const name = written === undefined ? undefined : (place.options.binderNames?.(written) ?? written);
  return { place: binding(name === written ? place : binding(place, name), written, name, implicits), name };
}

/** The arguments that the leading binders of a function or of a type mark as implicit. */
export function markedImplicits(expression: Expression): Implicit[] {
  const implicits: Implicit[] = [];
  let position = 0;
  for (let rest = expression; rest.kind === expression.kind || rest.kind === "let"; rest = rest.body) {
    if (rest.kind === "let") continue;
    if (rest.kind !== "lambda" && rest.kind !== "product") break;
    position++;
    if (rest.mark) implicits.push({ position, name: rest.name, maximal: rest.mark === "maximal" });
  }
  return implicits;
}

/** Declares a variable whose type is resolved already. */
export function assumeResolved(outer: Place, written: Name, given: Expression, mark?: Mark): Declared {
  const { place, name } = declareName(outer, written, given.kind === "product" ? markedImplicits(given) : undefined);
  let type = given;
  if (given.kind === "hole" && given.name === undefined) {
    // A binder of a notation had its chance of an implicit type when the notation was declared.
    const usual =
      name === undefined || given.role.kind === "binderType"
        ? undefined
        : implicitTypeOf(outer.scope.workspace.state, name);
    type = usual ? { kind: "term", term: usual, span: given.span } : { ...given, role: { kind: "binderType", name } };
  }
  return { place, declaration: { kind: "assumption", name, type, mark } };
}

export const assume = (outer: Place, written: Name, type: Tree, mark?: Mark): Declared =>
  assumeResolved(outer, written, resolveType(outer, type), mark);

/** Declares a local definition. Its value is `(TYPED_VALUE value type)` if it was written with a type. */
export function define(outer: Place, written: Name, tree: Tree): Declared {
  const isTyped = isNode(tree, "TYPED_VALUE");
  const value = resolveAt(inScope(outer, undefined), isTyped ? childAt(tree, 0) : tree);
  const type = isTyped ? resolveType(outer, childAt(tree, 1)) : undefined;
  const marked = value.kind === "fix" || value.kind === "cofix" ? value.functions[value.index].type : (type ?? value);
  const { place, name } = declareName(outer, written, markedImplicits(marked));
  return { place, declaration: { kind: "definition", name, value, type } };
}

/** Declares `'pattern`, which may have a type. */
export function assumePattern(outer: Place, tree: Tree, otherwise?: Expression): Declared {
  const isTyped = isNode(tree, "CAST");
  const type = isTyped
    ? resolveType(outer, childAt(tree, 1))
    : (otherwise ?? resolveAt(outer, nodeTree("ISEVAR", [], tree.span)));
  const { place, rows } = resolveRows(outer, [[isTyped ? childAt(tree, 0) : tree]]);
  const patterns = rows.map(([pattern]) => pattern);
  const [first] = patterns;
  if (first.kind === "variable") return assumeResolved(outer, first.name, type);
  let name = first.alias ?? "pat";
  for (let suffix = 0; first.alias === undefined && isVisible(place, name); suffix++) name = `pat${suffix}`;
  const unnamed = patterns.map((pattern) =>
    pattern.kind === "constructor" ? { ...pattern, alias: undefined } : pattern,
  );
  return { place: binding(place, name), declaration: { kind: "assumption", name, type, patterns: unnamed } };
}

/** Whether a name denotes a variable here. */
export const isVisible = ({ bound, scope: { context } }: Place, name: string): boolean =>
  bound.has(name) || context.indexOf(name) !== undefined || context.variable(name) !== undefined;

const MARKS: ReadonlyMap<string, Mark> = new Map([
  ["BINDER", undefined],
  ["BINDER_MAXIMAL", "maximal"],
  ["BINDER_IMPLICIT", "implicit"],
]);

/** Resolves a list of binders such as `(BINDER type x y)` and `(LETIN value x)`, and gives the place under them. */
export function resolveBinderList(
  outer: Place,
  trees: readonly Tree[],
): { place: Place; declarations: BinderDeclaration[]; steps: Declared[] } {
  let place = outer;
  const steps: Declared[] = [];
  const add = (declared: Declared): void => {
    place = declared.place;
    steps.push(declared);
  };
  for (const tree of trees) {
    const node = expectNode(tree);
    const [first, names] = [childAt(node, 0), node.children.slice(1)];
    if (node.name === "LETIN") add(define(place, writtenName(childAt(node, 1)), first));
    else if (node.name === "BINDER_PATTERN") add(assumePattern(place, first));
    // A plugin gives the binders that it stands for, as the products of a type.
    else if (node.name === "BINDER_GENERAL")
      for (let rest = resolveAt(place, node); rest.kind === "product"; rest = rest.body)
        add(assumeResolved(place, rest.name, rest.domain, rest.mark));
    else if (MARKS.has(node.name))
      for (const name of names) add(assume(place, writtenName(name), first, MARKS.get(node.name)));
    else throw new Refusal("This binder cannot be used here.", node.span);
  }
  return { place, declarations: steps.map(({ declaration }) => declaration), steps };
}

/** The body of the binder of a variable that was declared as `'pattern`. */
export function matchingDeclared(declaration: BinderDeclaration, body: Expression, span: Span | undefined): Expression {
  if (declaration.kind !== "assumption" || !declaration.patterns || declaration.name === undefined) return body;
  const { name, patterns } = declaration;
  return {
    kind: "cases",
    predicate: undefined,
    subjects: [{ kind: "local", name, span }],
    bindings: [{ alias: name }],
    equations: patterns.map((pattern) => ({ names: patternNames(pattern), patterns: [pattern], body, span })),
    style: patterns.length === 1 ? "pattern" : undefined,
    span,
  };
}

export function abstractOver(
  kind: "lambda" | "product",
  declarations: readonly BinderDeclaration[],
  innermost: Expression,
  span = innermost.span,
): Expression {
  return declarations.reduceRight<Expression>((body, declaration) => {
    const { name, type } = declaration;
    if (declaration.kind === "definition") return { kind: "let", name, value: declaration.value, type, body, span };
    const { mark } = declaration;
    return { kind, name, domain: declaration.type, body: matchingDeclared(declaration, body, span), mark, span };
  }, innermost);
}

/** `(FUN (BINDERS …) body)` or `(FORALL (BINDERS …) body)`. */
export function resolveAbstraction(outer: Place, node: Node): Expression {
  const { place, declarations } = resolveBinderList(outer, expectNode(childAt(node, 0), "BINDERS").children);
  const body = childAt(node, 1);
  return node.name === "FUN"
    ? abstractOver("lambda", declarations, resolveAt(inScope(place, undefined), body), node.span)
    : abstractOver("product", declarations, resolveType(place, body), node.span);
}
