// The actions of `Grammar` rules (manual 9.2.3).
import {
  childAt,
  expectNode,
  expectString,
  instantiateTree,
  isNode,
  Refusal,
  showRawTree,
  type Span,
  type Tree,
} from "@bantam/sdk";
import {
  asTreeList,
  instantiateTrees,
  relocated,
  type TreeBindings,
  type TreeValue,
  type ValueType,
} from "@bantam/sdk/dialect";
import { checkPattern, checkPatterns, checkTemplate, checkTemplates, matchTrees } from "./patterns.ts";

export type Action =
  | { readonly kind: "tree"; readonly template: Tree }
  | { readonly kind: "list"; readonly templates: readonly Tree[] }
  | { readonly kind: "case"; readonly subject: Action; readonly cases: readonly Case[] };

interface Case {
  readonly patterns: readonly Tree[];
  readonly action: Action;
}

type Metavariables = ReadonlyMap<string, ValueType>;

export function decodeValueType(tree: Tree): ValueType {
  return expectString(tree) === "LIST" ? "list" : "tree";
}

/** Checks an action that must give a value of some type, with some metavariables bound. */
export function decodeAction(tree: Tree, type: ValueType, scope: Metavariables): Action {
  if (isNode(tree, "$CASE")) {
    const subjectType = decodeValueType(childAt(tree, 1));
    const subject = decodeAction(childAt(tree, 0), subjectType, scope);
    const cases = tree.children.slice(2).map((clause) => decodeCase(clause, subjectType, type, scope));
    return { kind: "case", subject, cases };
  }
  const trees = isNode(tree, "ASTLIST") ? tree.children : [tree];
  if (type === "list") {
    checkTemplates(trees, scope);
    return { kind: "list", templates: trees.map((template) => relocated(template)) };
  }
  if (trees.length !== 1) throw new Refusal("This action must give one tree, and not a list", tree.span);
  checkTemplate(trees[0], scope);
  return { kind: "tree", template: relocated(trees[0]) };
}

function decodeCase(tree: Tree, subjectType: ValueType, type: ValueType, outer: Metavariables): Case {
  const clause = expectNode(tree, "CASE");
  const { children: patterns, span } = expectNode(childAt(clause, 0), "ASTLIST");
  const scope = new Map(outer);
  if (subjectType === "list") checkPatterns(patterns, scope);
  else if (patterns.length === 1) checkPattern(patterns[0], scope);
  else throw new Refusal("A case on one tree takes exactly one pattern", span);
  return {
    patterns: patterns.map((pattern) => relocated(pattern)),
    action: decodeAction(childAt(clause, 1), type, scope),
  };
}

export function runAction(action: Action, bindings: TreeBindings, span: Span): TreeValue {
  switch (action.kind) {
    case "tree":
      return instantiateTree(action.template, bindings, span);
    case "list":
      return instantiateTrees(action.templates, bindings, span);
    case "case": {
      const subject = asTreeList(runAction(action.subject, bindings, span));
      for (const { patterns, action: chosen } of action.cases) {
        const extended = matchTrees(patterns, subject, bindings);
        if (extended) return runAction(chosen, extended, span);
      }
      const show = (trees: readonly Tree[]): string => trees.map((tree) => showRawTree(tree)).join(" ");
      const patterns = action.cases.map((clause) => show(clause.patterns)).join(" | ");
      throw new Refusal(`The tree ${show(subject)} matches none of the patterns ${patterns}`, span);
    }
  }
}
