// `fix` and `cofix`.
import { childAt, expectName, expectNode, type Node, Refusal, type Tree } from "@bantam/sdk";
import {
  abstractOver,
  type BinderDeclaration,
  binding,
  type Expression,
  inScope,
  markedImplicits,
  type TermPlace,
  resolveAt,
  resolveBinderList,
  resolveType,
} from "@bantam/sdk/dialect";

/** The position of the argument that `(STRUCT x?)` names. Local definitions do not count. */
function decreasingPosition(
  place: TermPlace,
  annotation: Tree,
  declarations: readonly BinderDeclaration[],
): number | undefined {
  const node = expectNode(annotation);
  if (node.name !== "STRUCT") resolveAt(place, node);
  const names = declarations.filter(({ kind }) => kind === "assumption").map(({ name }) => name);
  if (names.length === 0) throw new Refusal("A fixpoint needs at least one parameter.", node.span);
  if (node.children.length === 0) return names.length === 1 ? 0 : undefined;
  const name = expectName(childAt(node, 0));
  if (!names.includes(name)) throw new Refusal(`No parameter named ${name}.`, node.span);
  return names.indexOf(name);
}

export function resolveRecursion(outer: TermPlace, node: Node): Expression {
  const isInductive = node.name === "FIXPOINT";
  const headings = node.children.slice(1).map((tree) => {
    const [name, binders, annotation, result, body] = expectNode(tree).children;
    const trees = expectNode(binders).children;
    const { place, declarations } = resolveBinderList(outer, trees);
    const type = abstractOver("product", declarations, resolveType(place, result), tree.span);
    const decreasing = isInductive ? decreasingPosition(outer, annotation, declarations) : undefined;
    return { name: expectName(name), binders: trees, type, decreasing, body, span: tree.span };
  });
  const chosen = childAt(node, 0);
  const index = headings.findIndex(({ name }) => name === expectName(chosen));
  if (index < 0) throw new Refusal(`The name ${expectName(chosen)} is not bound in this block.`, chosen.span);
  const inner = headings.reduce((place, { name, type }) => binding(place, name, name, markedImplicits(type)), outer);
  const functions = headings.map(({ name, binders, type, body, span }) => {
    const { place, declarations } = resolveBinderList(inner, binders);
    return { name, type, body: abstractOver("lambda", declarations, resolveAt(inScope(place, undefined), body), span) };
  });
  const decreasing = isInductive ? headings.map((heading) => heading.decreasing) : [];
  return { kind: isInductive ? "fix" : "cofix", functions, decreasing, index, span: node.span };
}
