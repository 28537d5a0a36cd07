// A template is a tree with metavariables, and with the special nodes `($LIST $x)` and `($QUOTE tree)`.
import { Refusal, type Span } from "@bantam/kernel/host";
import { bindNames } from "./binders.ts";
import type { Node, Tree } from "./tree.ts";
import { binderTree, childAt, isNode, nodeTree, withSpan } from "./trees.ts";

/** What a grammar entry gives, and what a metavariable stands for. */
export type TreeValue = Tree | readonly Tree[];
export type TreeBindings = ReadonlyMap<string, TreeValue>;
export type ValueType = "tree" | "list";

export function isTreeList(value: TreeValue): value is readonly Tree[] {
  return Array.isArray(value);
}

export function asTreeList(value: TreeValue): readonly Tree[] {
  return isTreeList(value) ? value : [value];
}

/** The metavariable of a special node. */
export function operandOf(node: Node): string {
  const operand = childAt(node, 0);
  if (operand.kind === "metavariable") return operand.name;
  throw new Refusal(`${node.name} applies to a metavariable`, node.span);
}

function valueOf(name: string, bindings: TreeBindings, span: Span | undefined): TreeValue {
  const value = bindings.get(name);
  if (value === undefined) throw new Refusal(`The metavariable ${name} is unbound`, span);
  return value;
}

/** A template with trees in place of its `$x`. What it builds gets the span; the trees put in keep theirs. */
export function instantiateTree(template: Tree, bindings: TreeBindings, span?: Span): Tree {
  switch (template.kind) {
    case "metavariable": {
      const value = valueOf(template.name, bindings, span);
      if (isTreeList(value)) throw new Refusal(`The metavariable ${template.name} is a list`, span);
      return value;
    }
    case "metabinder": {
      const names = asTreeList(valueOf(template.name, bindings, span));
      return bindNames(names, instantiateTree(template.body, bindings, span), span);
    }
    case "binder":
      return binderTree(template.name, instantiateTree(template.body, bindings, span), span);
    case "node":
      if (template.name === "$QUOTE") return relocated(childAt(template, 0), span);
      return nodeTree(template.name, instantiateTrees(template.children, bindings, span), span);
    default:
      return withSpan(template, span);
  }
}

export function instantiateTrees(templates: readonly Tree[], bindings: TreeBindings, span?: Span): Tree[] {
  const trees: Tree[] = [];
  for (const template of templates) {
    if (isNode(template, "$LIST")) trees.push(...asTreeList(valueOf(operandOf(template), bindings, span)));
    else trees.push(instantiateTree(template, bindings, span));
  }
  return trees;
}

/** A tree with one span throughout, or with none, as befits a tree that outlives its source. */
export function relocated(tree: Tree, span?: Span): Tree {
  const root = withSpan(tree, span);
  if (root.kind === "node") return { ...root, children: root.children.map((child) => relocated(child, span)) };
  if (root.kind === "binder" || root.kind === "metabinder") return { ...root, body: relocated(root.body, span) };
  return root;
}
