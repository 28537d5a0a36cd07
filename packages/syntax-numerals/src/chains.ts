// A literal stands for a chain of applications, such as `(S (S O))`. Chains can be far deeper than the stack.
import { equalTrees, isNode, nodeTree, numberTree, pathTree, Refusal, type Span, type Tree } from "@bantam/sdk";

/** The node of an application: in a term, or in a pattern. */
export type Application = "APPLIST" | "PATTCONSTRUCT";

/** Each link of a unary numeral takes some hundred bytes, in its tree and in its term. */
const LARGEST_UNARY = 2_000_000n;

/** The constructors of an inductive type count from 1. */
export function constructorTree(inductive: string, position: number): Tree {
  return nodeTree("MUTCONSTRUCT", [pathTree(inductive), numberTree(0), numberTree(position)]);
}

export function unaryLength(value: bigint, type: string, span: Span): number {
  if (value <= LARGEST_UNARY) return Number(value);
  const message = `The numerals of ${type} are unary, so none can exceed ${LARGEST_UNARY}. Use Z, or a product`;
  throw new Refusal(message, span);
}

/** Applies the head and first arguments in `link` to a tree, some number of times. */
export function repeat(
  node: Application,
  link: readonly Tree[],
  times: number,
  end: Tree,
  span?: Span,
  poll?: () => void,
): Tree {
  let tree = end;
  for (let done = 0; done < times; done++) {
    poll?.();
    tree = nodeTree(node, link.concat(tree), span);
  }
  return tree;
}

/** The last argument of a tree that applies `link` to it. */
export function under(link: readonly Tree[], tree: Tree): Tree | undefined {
  if (!isNode(tree, "APPLIST") || tree.children.length !== link.length + 1) return undefined;
  return link.every((part, index) => equalTrees(part, tree.children[index])) ? tree.children[link.length] : undefined;
}

/** The inverse of `repeat`. */
export function unwind(link: readonly Tree[], tree: Tree): { times: number; end: Tree } {
  let [times, end] = [0, tree];
  for (let inner = under(link, end); inner; inner = under(link, end)) [times, end] = [times + 1, inner];
  return { times, end };
}
