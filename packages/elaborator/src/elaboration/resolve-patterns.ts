import type { Constructor } from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";
import { childAt, expectName, expectQualifiedName, isNode, type Tree } from "@bantam/syntax";
import { unknownName } from "../names/lookup.ts";
import { findReference } from "../names/table.ts";
import type { CasePattern } from "./expression.ts";
import { isWrittenName, resolvedDenotation } from "./lookup.ts";

/** The patterns of an equation, and for each name that they bind, the name under which its value is bound. */
export function resolvePatterns(
  scope: Scope,
  trees: readonly Tree[],
): { patterns: CasePattern[]; binders: ReadonlyMap<string, string> } {
  const binders = new Map<string, string>();

  /** Of several names for one pattern, the outermost is bound, and the others stand for it. */
  const bind = (tree: Tree, outer: string | undefined): string | undefined => {
    const name = expectName(tree);
    if (name === "_") return outer;
    if (binders.has(name)) throw new Refusal(`The variable ${name} is bound several times in this pattern`, tree.span);
    if (outer !== undefined) scope.workspace.warn(`Alias variable ${name} is merged with ${outer}`);
    binders.set(name, outer ?? name);
    return outer ?? name;
  };

  const resolve = (tree: Tree, alias: string | undefined): CasePattern => {
    if (isNode(tree, "PATTAS")) return resolve(childAt(tree, 1), bind(childAt(tree, 0), alias));
    const [head, ...parts] = isNode(tree, "PATTCONSTRUCT") ? [childAt(tree, 0), ...tree.children.slice(1)] : [tree];
    const { span } = head;
    const constructor = constructorAt(scope, head, parts.length === 0);
    if (!constructor) return { kind: "variable", name: bind(head, alias), span };
    return { kind: "constructor", constructor, arguments: parts.map((part) => resolve(part, undefined)), alias, span };
  };

  return { patterns: trees.map((tree) => resolve(tree, undefined)), binders };
}

/** A name in a pattern is a constructor if there is one of that name, whatever the context binds. */
function constructorAt(scope: Scope, tree: Tree, mayBeVariable: boolean): Constructor | undefined {
  const { workspace } = scope;
  if (!isWrittenName(tree)) {
    const denotation = resolvedDenotation(scope, tree);
    if (denotation?.kind === "constructor") return denotation;
    throw new Refusal("A pattern should be made of constructors and variables", tree.span);
  }
  const name = expectQualifiedName(tree);
  const reference = findReference(workspace.state, name);
  if (reference?.kind === "constructor") return reference;
  if (!mayBeVariable || name.includes("."))
    throw reference
      ? new Refusal(`${name} is not a constructor, so it cannot stand here in a pattern`, tree.span)
      : unknownName(workspace, name, tree.span);
  if (reference && workspace.listener.verbose)
    workspace.warn(`Defined reference ${name} is here considered as a matching variable`);
  return undefined;
}
