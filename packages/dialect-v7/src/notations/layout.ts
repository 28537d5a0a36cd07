// Printing by the rules of `Syntax` commands (manual 9.3).
import { below, box, type Document, instantiateTree, type Printed, type Tree } from "@bantam/sdk";
import {
  type Limit,
  type Place,
  placeWithin,
  printAt,
  printByCode,
  printingAt,
  type TreeBindings,
  underRule,
} from "@bantam/sdk/dialect";
import { matchTree } from "./patterns.ts";
import { catchAllRules, type LayoutItem, type PrintingRule, specificRules, type Subtree } from "./printing-rules.ts";

interface Match {
  readonly rule: PrintingRule;
  readonly bindings: TreeBindings;
}

function firstMatch(rules: readonly PrintingRule[], tree: Tree): Match | undefined {
  for (const rule of rules) {
    const bindings = matchTree(rule.pattern, tree);
    if (bindings) return { rule, bindings };
  }
  return undefined;
}

function limitOf({ tolerance }: Subtree, { precedence }: PrintingRule): Limit | undefined {
  if (tolerance === "any") return undefined;
  if (tolerance === "L") return below(precedence);
  return tolerance === "E" ? precedence : tolerance;
}

function printSubtree(place: Place, item: Subtree, { rule, bindings }: Match): Document {
  const tree = instantiateTree(item.template, bindings);
  const limit = limitOf(item, rule);
  const named = item.printer === undefined ? undefined : place.printers.get(item.printer);
  if (named?.kind === "named") return named.print(tree, printingAt(place, limit));
  return printAt(placeWithin(place, limit, item.printer ?? place.universe), tree);
}

function layOutItem(place: Place, item: LayoutItem, match: Match): Document {
  switch (item.kind) {
    case "text":
      return item.text;
    case "box":
      return box(
        item.style,
        item.indent,
        item.items.map((inner) => layOutItem(place, inner, match)),
      );
    case "subtree":
      return () => printSubtree(place, item, match);
    case "break":
    case "tabBreak":
    case "newline":
    case "tab":
      return item;
  }
}

function printByRules(place: Place, rules: readonly PrintingRule[], tree: Tree): Printed | undefined {
  const match = firstMatch(rules, tree);
  if (!match) return undefined;
  const { rule } = match;
  const inner = underRule(place, `${rule.universe}:${rule.name}`);
  return { level: rule.precedence, document: rule.layout.map((item) => layOutItem(inner, item, match)) };
}

/** The rules for this very node come before the printers that are code, and the rules for any tree after them. */
export function layOut(place: Place, tree: Tree): Printed | undefined {
  const { state, universe } = place;
  return (
    printByRules(place, specificRules(state, universe, tree), tree) ??
    printByCode(place, tree) ??
    printByRules(place, catchAllRules(state, universe), tree)
  );
}
