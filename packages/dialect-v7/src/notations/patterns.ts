// The patterns and templates of rules (manual 9.1) are trees with metavariables and the special nodes `($LIST $x)`, `($VAR $x)`…
import { childAt, equalTrees, isNode, Refusal, type Span, type Tree, variableTree } from "@bantam/sdk";
import {
  asTreeList,
  operandOf,
  type Renaming,
  type TreeBindings,
  type TreeValue,
  type ValueType,
} from "@bantam/sdk/dialect";

const WILDCARD = "$_";

const leafTests: ReadonlyMap<string, Tree["kind"]> = new Map([
  ["$VAR", "variable"],
  ["$NUM", "number"],
  ["$STR", "string"],
  ["$PATH", "path"],
  ["$ID", "identifier"],
]);

function bind(bindings: Map<string, TreeValue>, name: string, value: TreeValue): boolean {
  if (name === WILDCARD) return true;
  const known = bindings.get(name);
  if (known === undefined) {
    bindings.set(name, value);
    return true;
  }
  const [before, now] = [asTreeList(known), asTreeList(value)];
  return before.length === now.length && before.every((tree, index) => equalTrees(tree, now[index]));
}

function matches(pattern: Tree, tree: Tree, bindings: Map<string, TreeValue>, renaming?: Renaming): boolean {
  switch (pattern.kind) {
    case "metavariable":
      return bind(bindings, pattern.name, tree);
    case "metabinder":
      if (tree.kind !== "binder" || tree.name === undefined) return false;
      return (
        bind(bindings, pattern.name, variableTree(tree.name, tree.span)) &&
        matches(pattern.body, tree.body, bindings, renaming)
      );
    case "binder":
      if (tree.kind !== "binder") return false;
      if (pattern.name === undefined || tree.name === undefined)
        return pattern.name === tree.name && matches(pattern.body, tree.body, bindings, renaming);
      return matches(pattern.body, tree.body, bindings, { left: pattern.name, right: tree.name, outer: renaming });
    case "node":
      if (isNode(tree, pattern.name)) return listMatches(pattern.children, tree.children, bindings, renaming);
      if (pattern.name === "$QUOTE") return equalTrees(childAt(pattern, 0), tree, renaming);
      return leafTests.get(pattern.name) === tree.kind && bind(bindings, operandOf(pattern), tree);
    default:
      return equalTrees(pattern, tree, renaming);
  }
}

function listMatches(
  patterns: readonly Tree[],
  trees: readonly Tree[],
  bindings: Map<string, TreeValue>,
  renaming?: Renaming,
): boolean {
  const last = patterns.at(-1);
  const rest = isNode(last, "$LIST") ? last : undefined;
  const count = rest ? patterns.length - 1 : patterns.length;
  if (rest ? trees.length < count : trees.length !== count) return false;
  for (let index = 0; index < count; index++) {
    if (!matches(patterns[index], trees[index], bindings, renaming)) return false;
  }
  return rest === undefined || bind(bindings, operandOf(rest), trees.slice(count));
}

/** A metavariable that occurs twice, or is already known, must stand for equal trees. `$_` binds nothing. */
export function matchTree(pattern: Tree, tree: Tree, known?: TreeBindings): TreeBindings | undefined {
  const bindings = new Map(known);
  return matches(pattern, tree, bindings) ? bindings : undefined;
}

export function matchTrees(
  patterns: readonly Tree[],
  trees: readonly Tree[],
  known: TreeBindings,
): TreeBindings | undefined {
  const bindings = new Map(known);
  return listMatches(patterns, trees, bindings) ? bindings : undefined;
}

function declare(scope: Map<string, ValueType>, name: string, type: ValueType, span: Span | undefined): void {
  if (name === WILDCARD) return;
  if ((scope.get(name) ?? type) !== type)
    throw new Refusal(`The metavariable ${name} is bound both as a tree and as a list`, span);
  scope.set(name, type);
}

/** Checks a row of patterns, and adds the metavariables that they bind to the scope. */
export function checkPatterns(patterns: readonly Tree[], scope: Map<string, ValueType>): void {
  patterns.forEach((pattern, index) => {
    if (pattern.kind === "metavariable" || pattern.kind === "metabinder")
      declare(scope, pattern.name, "tree", pattern.span);
    if (pattern.kind === "binder" || pattern.kind === "metabinder") checkPattern(pattern.body, scope);
    if (pattern.kind !== "node" || pattern.name === "$QUOTE") return;
    if (!pattern.name.startsWith("$")) return checkPatterns(pattern.children, scope);
    if (pattern.name === "$LIST" && index < patterns.length - 1)
      throw new Refusal("In a pattern, $LIST must be the last argument of its node", pattern.span);
    declare(scope, operandOf(pattern), pattern.name === "$LIST" ? "list" : "tree", pattern.span);
  });
}

export function checkPattern(pattern: Tree, scope: Map<string, ValueType>): void {
  refuseLoneList(pattern);
  checkPatterns([pattern], scope);
}

function refuseLoneList(tree: Tree): void {
  if (isNode(tree, "$LIST")) throw new Refusal("One tree is expected here, but $LIST stands for several", tree.span);
}

function typeOfMetavariable(name: string, scope: ReadonlyMap<string, ValueType>, span: Span | undefined): ValueType {
  const type = scope.get(name);
  if (type !== undefined) return type;
  const bound = scope.size > 0 ? `; this rule binds ${[...scope.keys()].join(", ")}` : "";
  throw new Refusal(`The metavariable ${name} is unbound${bound}`, span);
}

/** Checks that a row of templates uses only the metavariables of the scope, each with its type. */
export function checkTemplates(templates: readonly Tree[], scope: ReadonlyMap<string, ValueType>): void {
  for (const template of templates) {
    const { span } = template;
    if (template.kind === "metavariable" && typeOfMetavariable(template.name, scope, span) === "list")
      throw new Refusal(`The metavariable ${template.name} is a list: write ($LIST ${template.name})`, span);
    if (template.kind === "metabinder") typeOfMetavariable(template.name, scope, span);
    if (template.kind === "binder" || template.kind === "metabinder") checkTemplate(template.body, scope);
    if (template.kind !== "node" || template.name === "$QUOTE") continue;
    if (!template.name.startsWith("$")) checkTemplates(template.children, scope);
    else if (template.name !== "$LIST") throw new Refusal(`${template.name} may be used only in a pattern`, span);
    else if (typeOfMetavariable(operandOf(template), scope, span) !== "list")
      throw new Refusal(`The metavariable ${operandOf(template)} is not a list`, span);
  }
}

export function checkTemplate(template: Tree, scope: ReadonlyMap<string, ValueType>): void {
  refuseLoneList(template);
  checkTemplates([template], scope);
}
