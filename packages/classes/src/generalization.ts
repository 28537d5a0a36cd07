// `{x : C a}` and `(a = b)` after a backquote: the names that are not bound are bound on the spot.
import {
  addObject,
  childAt,
  defineObjectKind,
  defineSlot,
  expectName,
  expectQualifiedName,
  expectString,
  exposeProducts,
  findReference,
  freshNameFrom,
  isNode,
  type Node,
  nodeTree,
  Refusal,
  resolveName,
  type Tree,
  typeOf,
  variableTree,
  type Workspace,
} from "@bantam/sdk";
import {
  assumeResolved,
  type BinderExpression,
  type Expression,
  isVisible,
  type TermPlace,
  resolveAt,
} from "@bantam/sdk/dialect";
import { classOfType, findClass } from "./classes.ts";

type Generalizable = "all" | readonly string[];

const generalizable = defineSlot<Generalizable>("generalizable variables", []);

/** An empty list of names takes back all the earlier ones. */
export const generalizableKind = defineObjectKind<{ readonly names: Generalizable; readonly isLocal: boolean }>({
  name: "generalizable",
  open: (workspace, { names }) =>
    workspace.update(generalizable, (known) =>
      names === "all" || names.length === 0 ? names : known === "all" ? known : [...known, ...names],
    ),
  discharge: (data) => (data.isLocal ? undefined : data),
  isLocal: ({ isLocal }) => isLocal,
});

export function declareGeneralizable(workspace: Workspace, names: Generalizable, isLocal: boolean): void {
  addObject(workspace, generalizableKind, { names, isLocal });
}

const isKnown = (place: TermPlace, name: string): boolean =>
  isVisible(place, name) || resolveName(place.scope.workspace.state, name) !== undefined;

/** The expression of a tree, and the names in it that nothing binds. `invented` need not be generalizable. */
function resolveOpen(place: TermPlace, tree: Tree, invented: readonly string[]): { body: Expression; free: string[] } {
  const allowed = place.scope.workspace.get(generalizable);
  const free = new Set<string>();
  const { options } = place;
  const untypedVariables = (name: string): Expression | undefined => {
    const outer = options.untypedVariables?.(name);
    if (outer || name.includes(".") || options.variables?.(name) || isKnown(place, name)) return outer;
    if (allowed !== "all" && !invented.includes(name) && !allowed.includes(name.replace(/(?<=.)[\d_']+$/, "")))
      throw new Refusal(
        `${name} is unbound, and cannot be generalized. Declare it with "Generalizable Variables ${name}".`,
        tree.span,
      );
    free.add(name);
    return { kind: "local", name, span: tree.span };
  };
  const body = resolveAt({ ...place, options: { ...options, untypedVariables } }, tree);
  return { body, free: [...free] };
}

function bindAll(
  place: TermPlace,
  { kind, mark, span }: Pick<BinderExpression, "kind" | "mark" | "span">,
  names: readonly string[],
  innermost: Expression,
): Expression {
  const hole: Expression = { kind: "hole", role: { kind: "placeholder" }, span };
  return names.reduceRight<Expression>(
    (body, name) => ({
      kind,
      name,
      domain: assumeResolved(place, name, hole).declaration.type ?? hole,
      body,
      mark,
      span,
    }),
    innermost,
  );
}

function markOf(node: Node): BinderExpression["mark"] {
  const written = expectString(childAt(node, 0));
  return written === "maximal" || written === "implicit" ? written : undefined;
}

/** `(GENERALIZED mark term)`: a product where a type is expected, and otherwise a function. */
export function resolveGeneralizedTerm(place: TermPlace, node: Node): Expression {
  const { body, free } = resolveOpen(place, childAt(node, 1), []);
  const kind = place.headScope === "type_scope" ? "product" : "lambda";
  return bindAll(place, { kind, mark: markOf(node), span: node.span }, free, body);
}

/** A class with all its arguments. Those that are classes are not written, nor need the last ones be: they get names. */
function completeClass(place: TermPlace, tree: Tree): { tree: Tree; invented: string[] } | undefined {
  const { scope } = place;
  const { state } = scope.workspace;
  const [head, ...given] = isNode(tree, "APPLIST") ? tree.children : [tree];
  const written = isNode(head, "QUALID") || head.kind === "variable" ? expectQualifiedName(head) : undefined;
  const reference = written === undefined || place.bound.has(written) ? undefined : findReference(state, written);
  if (!reference || !findClass(state, reference)) return undefined;
  const used = new Set(given.flatMap(wordsIn));
  const invented: string[] = [];
  const parameters = exposeProducts(scope.context, typeOf(scope, reference)).binders.filter(({ value }) => !value);
  const args = parameters.map(({ name = "anonymous", type }) => {
    const argument = classOfType(scope, type) ? undefined : given.shift();
    if (argument) return argument;
    const fresh = freshNameFrom(name, (candidate) => used.has(candidate) || isKnown(place, candidate));
    used.add(fresh);
    invented.push(fresh);
    return variableTree(fresh);
  });
  if (given.length > 0)
    throw new Refusal(
      `${written} is given too many arguments. Those that are classes are left out here, unless "!" precedes it.`,
      given[0].span,
    );
  return { tree: nodeTree("APPLISTEXPL", [head, ...args], tree.span), invented };
}

function wordsIn(tree: Tree): string[] {
  if (tree.kind === "variable" || isNode(tree, "QUALID")) return [expectQualifiedName(tree)];
  return tree.kind === "node" ? tree.children.flatMap(wordsIn) : [];
}

/** `(BINDER_GENERAL mark type name?)`, as products over the binders that it stands for. */
export function resolveGeneralizedBinder(place: TermPlace, node: Node): Expression {
  const { span } = node;
  const written = childAt(node, 1);
  const completed = isNode(written, "AS_WRITTEN") ? undefined : completeClass(place, written);
  const tree = completed?.tree ?? (isNode(written, "AS_WRITTEN") ? childAt(written, 0) : written);
  const { body: domain, free } = resolveOpen({ ...place, headScope: "type_scope" }, tree, completed?.invented ?? []);
  const given = node.children.at(2);
  const head = isNode(tree, "APPLIST") ? childAt(tree, 0) : undefined;
  const stem = head && isNode(head, "QUALID") ? expectName(childAt(head, head.children.length - 1)) : "H";
  const name =
    given && expectName(given) !== "_"
      ? expectName(given)
      : freshNameFrom(stem, (candidate) => free.includes(candidate) || isKnown(place, candidate));
  const own: Expression = {
    kind: "product",
    name,
    domain,
    body: { kind: "sort", sort: "Prop", span },
    mark: markOf(node),
    span,
  };
  return bindAll(place, { kind: "product", mark: "maximal", span }, free, own);
}
