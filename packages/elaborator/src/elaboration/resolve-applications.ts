// Applications: the insertion of implicit arguments, and the notation scope in which each argument is read.
import { occursBound, type Reference } from "@bantam/kernel";
import { Refusal, type Span } from "@bantam/kernel/host";
import { childAt, expectName, expectNumber, isNode, type Node, type Tree } from "@bantam/syntax";
import { fullName } from "../names/table.ts";
import { typeOf } from "../terms/typing.ts";
import { argumentScopes, boundScopes, scopeDelimiters, scopesOfType } from "./argument-scopes.ts";
import { implicitSignatures } from "./arguments.ts";
import type { Expression } from "./expression.ts";
import { argumentBinders, type Implicit } from "./implicit-inference.ts";
import { inScope, lookUp, type Meaning, type Place, resolveAt } from "./lookup.ts";
import { isReference } from "./references.ts";

/** A function that is about to be applied. It may have some arguments already, from a notation. */
type Head = Exclude<Meaning, { macro: object }> & { readonly given?: readonly Expression[] };

/** An application whose last argument, `nested`, is itself one, and is yet to be added to `args`. */
interface Step {
  readonly expression: Expression;
  readonly args: Expression[];
  readonly nested?: { readonly place: Place; readonly node: Node };
}

const NONE: readonly never[] = [];

const isApplication = (tree: Tree): tree is Node => isNode(tree, "APPLIST") || isNode(tree, "APPLISTEXPL");

/** What a notation stands for passes on the scopes of its head's arguments, and which are implicit unless it is `@f`. */
function headOfExpansion({ scope }: Place, expansion: Expression): Head {
  const [expression, given] =
    expansion.kind === "application" ? [expansion.head, expansion.arguments] : [expansion, undefined];
  if (expression.kind !== "term" || !isReference(expression.term)) return { expression, given, name: "this function" };
  const name = fullName(scope.workspace.state, expression.term);
  const implicits = given?.length === 0 ? NONE : undefined;
  return { expression, given, name: name.slice(name.lastIndexOf(".") + 1), reference: expression.term, implicits };
}

/** Of several ways to apply a global, the first that takes this many explicit arguments. */
function implicitsOf({ scope }: Place, head: Head, count: number): readonly Implicit[] {
  const { reference, given = NONE } = head;
  if (!reference || head.implicits) return head.implicits ?? NONE;
  const signatures = implicitSignatures(scope.workspace.state, reference);
  if (signatures.length < 2) return signatures[0] ?? NONE;
  const open = argumentBinders(scope, typeOf(scope, reference)).binders.length - given.length;
  const fits = (signature: readonly Implicit[]): boolean =>
    count <= open - signature.filter(({ position }) => position > given.length).length;
  return signatures.find(fits) ?? signatures[signatures.length - 1];
}

function scopesOf({ scope }: Place, { reference, type }: Head): readonly (string | undefined)[] {
  const { state } = scope.workspace;
  if (state.get(scopeDelimiters).size === 0 && state.get(boundScopes).size === 0) return NONE;
  if (reference) return argumentScopes(state, reference);
  return type ? scopesOfType(state, type) : NONE;
}

/** The position of the argument that is the `rank`th on which the rest of the type does not depend. */
function independentPosition({ scope }: Place, reference: Reference, rank: number): number | undefined {
  let left = rank;
  for (let rest = typeOf(scope, reference), position = 1; rest.kind === "product"; rest = rest.body, position++)
    if (!occursBound(rest.body, 0) && --left === 0) return position;
  return undefined;
}

/** The arguments `(x := t)` and `(1 := t)`, by position. */
function namedArguments(
  place: Place,
  head: Head,
  implicits: readonly Implicit[],
  trees: readonly Node[],
): Map<number, Tree> {
  const named = new Map<number, Tree>();
  for (const tree of trees) {
    const label = childAt(tree, 0);
    const text = label.kind === "number" ? String(label.value) : expectName(label);
    const position =
      label.kind === "number"
        ? head.reference && independentPosition(place, head.reference, label.value)
        : implicits.find(({ name }) => name === text)?.position;
    if (position === undefined || position <= (head.given?.length ?? 0)) {
      const names = implicits.flatMap(({ name }) => name ?? []).join(", ");
      throw new Refusal(`Wrong argument name ${text}${names && ` (possible names: ${names})`}.`, label.span);
    }
    if (named.has(position)) throw new Refusal(`Argument name ${text} occurs more than once.`, label.span);
    named.set(position, childAt(tree, 1));
  }
  return named;
}

function checkExplicitPosition(name: string, implicits: readonly Implicit[], tree: Node, next: number): void {
  const wanted = expectNumber(childAt(tree, 0));
  if (!implicits.some(({ position }) => position === wanted))
    throw new Refusal(`Argument ${wanted} of ${name} is not implicit`, tree.span);
  if (wanted === next) return;
  const fault = wanted > next ? `argument ${next} is missing before it` : "later arguments were given before it";
  throw new Refusal(`Argument ${wanted} of ${name} is out of order: ${fault}`, tree.span);
}

const isNamed = (tree: Tree): tree is Node => isNode(tree, "NAMED_ARGUMENT");

function applyHead(
  place: Place,
  head: Head,
  written: readonly Tree[],
  isExplicit: boolean,
  span: Span | undefined,
): Step {
  const hasNames = written.some(isNamed);
  const trees = hasNames ? written.filter((tree) => !isNamed(tree)) : written;
  const implicits = isExplicit ? NONE : implicitsOf(place, head, trees.length);
  const named = hasNames ? namedArguments(place, head, implicits, written.filter(isNamed)) : undefined;
  const scopes = written.length > 0 ? scopesOf(place, head) : NONE;
  const args = head.given ? [...head.given] : [];
  const expression: Expression = { kind: "application", head: head.expression, arguments: args, span };
  const lastImplicit = implicits.at(-1)?.position ?? 0;
  for (let index = 0; ; ) {
    const position = args.length + 1;
    const tree = trees.at(index);
    const implicit = position > lastImplicit ? undefined : implicits.find((known) => known.position === position);
    const isPlaced = isNode(tree, "EXPL") && expectNumber(childAt(tree, 0)) === position;
    const value = named?.get(position);
    if (value) {
      named?.delete(position);
      args.push(resolveAt(inScope(place, scopes[position - 1]), value));
    } else if (implicit && !isPlaced && (tree || implicit.maximal || named?.size || place.isPattern)) {
      const role = { kind: "implicit", position, of: head.name, name: implicit.name } as const;
      args.push({ kind: "hole", role, span: head.expression.span });
    } else if (tree) {
      const inner = inScope(place, scopes[position - 1]);
      if (++index === trees.length && position >= lastImplicit && !named?.size && isApplication(tree))
        return { expression, args, nested: { place: inner, node: tree } };
      const isNumbered = isNode(tree, "EXPL") && !isExplicit && head.name !== "";
      if (isNumbered) checkExplicitPosition(head.name, implicits, tree, position);
      args.push(resolveAt(inner, isNumbered ? childAt(tree, 1) : tree));
    } else if (named?.size)
      throw new Refusal(`Not enough non implicit arguments to accept the named arguments of ${head.name}.`, span);
    else return { expression: args.length === 0 ? head.expression : expression, args };
  }
}

function applyMeaning(
  place: Place,
  meaning: Meaning,
  trees: readonly Tree[],
  isExplicit: boolean,
  span: Span | undefined,
): Step {
  const { macro, name } = meaning;
  if (!macro) return applyHead(place, meaning, trees, isExplicit, span);
  if (trees.length < macro.arity) throw new Refusal(`The abbreviation ${name} is not applied enough.`, span);
  const head = headOfExpansion(place, macro.expand(place, trees.slice(0, macro.arity), span));
  return applyHead(place, head, trees.slice(macro.arity), isExplicit, span);
}

function resolveApplication(place: Place, node: Node): Step {
  const [tree, trees] = [childAt(node, 0), node.children.slice(1)];
  const isExplicit = node.name === "APPLISTEXPL";
  const meaning = lookUp(place, tree);
  if (meaning) return applyMeaning(place, meaning, trees, isExplicit, node.span);
  const expression = resolveAt(place, tree);
  const head = isNode(tree, "NOTATION") ? headOfExpansion(place, expression) : { expression, name: "" };
  return applyHead(place, head, trees, isExplicit, node.span);
}

/** A numeral is a chain of applications through their last arguments, of any length, so that chain is a loop. */
function finish(outermost: Step): Expression {
  for (let step = outermost; step.nested; ) {
    step.nested.place.scope.workspace.poll();
    const inner = resolveApplication(step.nested.place, step.nested.node);
    step.args.push(inner.expression);
    step = inner;
  }
  return outermost.expression;
}

export const resolveApplications = (place: Place, node: Node): Expression => finish(resolveApplication(place, node));

/** A name without arguments, which still gets its maximal implicit ones. */
export function resolveAlone(place: Place, meaning: Meaning, span: Span | undefined): Expression {
  if (!meaning.macro && implicitsOf(place, meaning, 0).length === 0) return meaning.expression;
  return applyMeaning(place, meaning, NONE, false, span).expression;
}

/** What a notation stands for, with the maximal implicit arguments that come next. */
export function completeExpansion(place: Place, expansion: Expression): Expression {
  const head = headOfExpansion(place, expansion);
  const given = head.given?.length ?? 0;
  if (!implicitsOf(place, head, 0).some(({ position }) => position === given + 1)) return expansion;
  return applyHead(place, head, NONE, false, expansion.span).expression;
}
