import { makeExistential, PersistentMap, type SortFamily, type Term } from "@bantam/kernel";
import { type Decider, Refusal, type Scope } from "@bantam/kernel/host";
import { childAt, expectName, expectNode, expectNumber, isNode, type Node, type Tree } from "@bantam/syntax";
import { existentialDeclaration } from "./existentials.ts";
import type { Equation, Expression, HoleRole } from "./expression.ts";
import { binding, lookUp, type Place, type ResolutionOptions, readyTerm, resolveType } from "./lookup.ts";
import { resolveAlone, resolveApplications } from "./resolve-applications.ts";
import { abstractOver, assume, define, resolveAbstraction, resolveBinderList } from "./resolve-binders.ts";
import { resolvePatterns } from "./resolve-patterns.ts";
import { resolvePatternForm } from "./written-patterns.ts";

/** What a tap of `resolveNode` may call on. */
export interface NodeResolution {
  readonly scope: Scope;
  readonly place: Place;
  /** Resolves a tree where the node stands, or under binders of some more names. */
  readonly resolve: (tree: Tree, bound?: readonly string[]) => Expression;
}

declare module "@bantam/kernel/host" {
  interface Hooks {
    /** Asked for the meaning of a node of a term that the elaborator does not know. As unstable as `sdk/dialect`. */
    readonly resolveNode: Decider<Node, NodeResolution, Expression>;
  }
}

const EMBEDDED_TERM = "constr";
const PLACEHOLDER: HoleRole = { kind: "placeholder" };
const SORTS: Readonly<Record<string, SortFamily | undefined>> = { PROP: "Prop", SET: "Set", TYPE: "Type" };

/** A tree that stands for a term which is already built. The term must have no free de Bruijn index. */
export function embedTerm(term: Term): Tree {
  return { kind: "embedded", tag: EMBEDDED_TERM, value: term };
}

/** The term inside the nodes that mark an argument of a command or a tactic as a term. */
export function unwrap(tree: Tree): Tree {
  if (tree.kind !== "node") return tree;
  return /^(CASTED)?(OPEN)?(CONSTR|COMMAND)$/.test(tree.name) ? unwrap(childAt(tree, 0)) : tree;
}

export function sortAt(tree: Tree): SortFamily | undefined {
  return tree.kind === "node" && Object.hasOwn(SORTS, tree.name) ? SORTS[tree.name] : undefined;
}

export function topPlace(scope: Scope, options: ResolutionOptions): Place {
  return {
    scope,
    options,
    bound: PersistentMap.empty(),
    boundImplicits: PersistentMap.empty(),
    headScope: options.notationScope,
    localScopes: [],
    isPattern: false,
    resolver: resolve,
  };
}

export function resolve(place: Place, tree: Tree): Expression {
  const { span } = tree;
  const named = lookUp(place, tree);
  if (named) return resolveAlone(place, named, span);
  if (tree.kind === "node") return resolveNode(place, tree);
  if (tree.kind === "embedded" && tree.tag === EMBEDDED_TERM) return readyTerm(tree.value as Term, "this term", span);
  throw new Refusal(`A term is expected here, not ${tree.kind === "identifier" ? "an" : "a"} ${tree.kind}`, span);
}

function resolveNode(place: Place, node: Node): Expression {
  const { span } = node;
  switch (node.name) {
    case "APPLIST":
    case "APPLISTEXPL":
      return resolveApplications(place, node);
    case "PROD":
    case "PRODLIST":
    case "LAMBDA":
    case "LAMBDALIST":
    case "LETIN":
      return resolveBinders(place, node);
    case "PATTAS":
    case "PATTOR":
      return resolvePatternForm(place, node);
    case "FUN":
    case "FORALL":
      return resolveAbstraction(place, node);
    case "CAST":
    case "TYPED_VALUE":
      return {
        kind: "cast",
        value: resolve(place, childAt(node, 0)),
        type: resolveType(place, childAt(node, 1)),
        span,
      };
    case "ISEVAR":
      return { kind: "hole", role: PLACEHOLDER, span };
    case "META":
      return resolveMetavariable(place, node);
    case "SOAPP":
      return resolveSecondOrder(place, node);
    case "EVAR":
      return resolveExistential(place, node);
    case "CASES":
      return resolveCases(place, node);
    case "CASE":
    case "IF":
    case "LET":
    case "MATCH":
      return resolveCase(place, node);
    case "FIX":
    case "COFIX":
      return resolveRecursion(place, node);
    default:
      return resolveOther(place, node);
  }
}

function resolveOther(place: Place, node: Node): Expression {
  const sort = sortAt(node);
  if (sort) return { kind: "sort", sort, span: node.span };
  const inner = unwrap(node);
  if (inner !== node) return resolve(place, inner);
  const { scope } = place;
  const decided = scope.workspace.state.plugins.hooks.resolveNode.call(node, {
    scope,
    place,
    resolve: (tree, bound = []) =>
      resolve(
        bound.reduce((outer, name) => binding(outer, name), place),
        tree,
      ),
  });
  if (decided) return decided;
  throw new Refusal(strayNodeMessage(node.name), node.span);
}

function strayNodeMessage(name: string): string {
  switch (name) {
    case "EXPL":
      return "An argument can be given as n!term only to a name whose argument n is implicit";
    case "EVAL":
    case "CONTEXT":
      return `${name === "EVAL" ? "Eval … in" : "Inst"} cannot be used inside a term`;
    default:
      return `A term is expected here, but a grammar rule built a node ${name}`;
  }
}

type BinderTree = Extract<Tree, { kind: "binder" }>;

function expectBinder(node: Node): BinderTree {
  const binder = childAt(node, 1);
  if (binder.kind === "binder") return binder;
  throw new Refusal(`Ill-formed ${node.name} node: its second child should bind a variable`, node.span);
}

const BINDER_KINDS: ReadonlyMap<string, "product" | "lambda" | "let"> = new Map([
  ["PROD", "product"],
  ["PRODLIST", "product"],
  ["LAMBDA", "lambda"],
  ["LAMBDALIST", "lambda"],
  ["LETIN", "let"],
]);

/**
 * A chain of binders of any length. `[x,y:T]` is `[x:T][y:T]`, so that a hole in `T` may be filled differently for
 * each variable.
 */
function resolveBinders(outer: Place, root: Node): Expression {
  const closers: ((body: Expression) => Expression)[] = [];
  let place = outer;
  let rest: Tree = root;
  while (rest.kind === "node") {
    const node: Node = rest;
    const { span } = node;
    const kind = BINDER_KINDS.get(node.name);
    if (!kind) break;
    rest = expectBinder(node);
    do {
      const declared =
        kind === "let" ? define(place, rest.name, childAt(node, 0)) : assume(place, rest.name, childAt(node, 0));
      closers.push((body) => abstractOver(kind === "let" ? "lambda" : kind, [declared.declaration], body, span));
      place = declared.place;
      rest = rest.body;
    } while (rest.kind === "binder" && kind !== "let");
  }
  return closers.reduceRight((body, close) => close(body), resolve(place, rest));
}

function resolveMetavariable({ options }: Place, node: Node): Expression {
  const number = expectNumber(childAt(node, 0));
  if (number < 0) throw new Refusal("The number of a metavariable cannot be negative", node.span);
  const value = options.metavariables?.(number);
  return value ? readyTerm(value, `?${number}`, node.span) : { kind: "metavariable", number, span: node.span };
}

function resolveSecondOrder(place: Place, node: Node): Expression {
  const { span } = node;
  const head = resolve(place, childAt(node, 0));
  const args = node.children.slice(1).map((argument) => resolve(place, argument));
  if (head.kind === "metavariable") return { ...head, arguments: args, span };
  if (isNode(childAt(node, 0), "META")) return { kind: "application", head, arguments: args, span };
  throw new Refusal("Only a numbered metavariable can stand before @[…]", span);
}

function resolveExistential({ scope }: Place, node: Node): Expression {
  const id = expectNumber(childAt(node, 0));
  if (existentialDeclaration(scope, id).context.depth > 0)
    throw new Refusal(`The existential variable ?${id} was made under binders, and cannot be named`, node.span);
  return { kind: "term", term: makeExistential(id, []), span: node.span };
}

function resolvePredicate(place: Place, node: Node): Expression | undefined {
  const predicate = childAt(node, 0);
  return predicate.kind === "string" ? undefined : resolve(place, predicate);
}

function resolveCase(place: Place, node: Node): Expression {
  return {
    kind: "case",
    recursive: node.name === "MATCH",
    predicate: resolvePredicate(place, node),
    subject: resolve(place, childAt(node, 1)),
    branches: node.children.slice(2).map((branch) => resolve(place, branch)),
    span: node.span,
  };
}

function resolveCases(place: Place, node: Node): Expression {
  const predicate = resolvePredicate(place, node);
  const subjects = expectNode(childAt(node, 1), "TOMATCH").children.map((subject) => resolve(place, subject));
  const equations = node.children.slice(2).map((tree) => resolveEquation(place, tree, subjects.length));
  return { kind: "cases", predicate, subjects, equations, span: node.span };
}

function resolveEquation(outer: Place, tree: Tree, subjectCount: number): Equation {
  const node = expectNode(tree, "EQN");
  const { span } = node;
  const { patterns, binders } = resolvePatterns(outer.scope, node.children.slice(1));
  if (patterns.length !== subjectCount) {
    const needed = `${subjectCount} pattern${subjectCount === 1 ? "" : "s"}`;
    const advice = patterns.length > subjectCount ? " (a constructor and its arguments go in parentheses)" : "";
    throw new Refusal(`This clause needs ${needed} but has ${patterns.length}${advice}`, span);
  }
  let place = outer;
  for (const [name, binder] of binders) place = binding(place, name, binder);
  return { names: [...binders.keys()], patterns, body: resolve(place, childAt(node, 0)), span };
}

function resolveRecursion(outer: Place, node: Node): Expression {
  const declarations = node.children.slice(1).map((tree) => expectNode(tree));
  const names = declarations.map((declaration) => expectName(childAt(declaration, 0)));
  const chosen = childAt(node, 0);
  const index = names.indexOf(expectName(chosen));
  if (index < 0)
    throw new Refusal(`${expectName(chosen)} is not defined by this block, only ${names.join(" and ")}`, chosen.span);
  const inner = names.reduce((place, name) => binding(place, name), outer);
  const parts = declarations.map((declaration) => resolveRecursiveFunction(outer, inner, declaration));
  const functions = parts.map(({ type, body }, position) => ({ name: names[position], type, body }));
  if (node.name === "COFIX") return { kind: "cofix", functions, decreasing: [], index, span: node.span };
  const decreasing = parts.map(({ decreasesOn }, position) => {
    if (decreasesOn >= 1) return decreasesOn - 1;
    throw new Refusal(`${names[position]} needs an argument on which to decrease`, declarations[position].span);
  });
  return { kind: "fix", functions, decreasing, index, span: node.span };
}

/** `f [binders] : T := b` decreases on its last binder, and `f/n : T := b` on its argument `n`. */
function resolveRecursiveFunction(
  outer: Place,
  inner: Place,
  node: Node,
): { type: Expression; body: Expression; decreasesOn: number } {
  const [type, body] =
    node.name === "CFDECL" ? [childAt(node, 1), childAt(node, 2)] : [childAt(node, 2), childAt(node, 3)];
  if (node.name !== "FDECL") {
    const decreasesOn = node.name === "CFDECL" ? 0 : expectNumber(childAt(expectNode(node, "NUMFDECL"), 1));
    return { type: resolve(outer, type), body: resolve(inner, body), decreasesOn };
  }
  const binders = expectNode(childAt(node, 1), "BINDERS").children;
  const forType = resolveBinderList(outer, binders);
  const forBody = resolveBinderList(inner, binders);
  return {
    type: abstractOver("product", forType.declarations, resolve(forType.place, type)),
    body: abstractOver("lambda", forBody.declarations, resolve(forBody.place, body)),
    decreasesOn: forType.declarations.filter(({ kind }) => kind === "assumption").length,
  };
}
