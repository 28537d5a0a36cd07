import { Refusal, type State } from "@bantam/kernel/host";
import { instantiateTree, matchTree, type TreeBindings } from "../rules/patterns.ts";
import type { Node, Tree } from "../tree.ts";
import { box, type Document, space } from "./document.ts";
import { below, exceeds, type Limit, type Printed, type Printing } from "./printer.ts";
import { rawTreeDocument } from "./raw-tree.ts";
import { render } from "./render.ts";
import { catchAllRules, type LayoutItem, type PrintingRule, type Subtree, specificRules } from "./rules.ts";
import { termPrinters } from "./term-printers.ts";

/** At the top, levels 9 and 10 need parentheses. */
const TOP_LIMIT = below(9);

/** Rules rewrite trees, so they can loop. Nesting more rules than this for each node of the tree is taken for a loop. */
const RULES_PER_NODE = 16;
/** So many nested rules are always allowed, so that most trees are never measured. */
const FREE_NESTING = 10_000;

/** Where a tree is being printed. */
interface Place {
  readonly state: State;
  readonly universe: string;
  readonly limit: Limit | undefined;
  /** How many applications of rules enclose this place, and how many may. */
  readonly nesting: number;
  readonly maximumNesting: () => number;
}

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

function printingAt(place: Place, defaultLimit?: Limit): Printing {
  return {
    state: place.state,
    print:
      (tree, limit = defaultLimit, universe = place.universe) =>
      () =>
        printAt({ ...place, limit, universe }, tree),
  };
}

function limitOf({ tolerance }: Subtree, { precedence }: PrintingRule): Limit | undefined {
  if (tolerance === "any") return undefined;
  if (tolerance === "L") return below(precedence);
  return tolerance === "E" ? precedence : tolerance;
}

function printSubtree(place: Place, item: Subtree, { rule, bindings }: Match): Document {
  const tree = instantiateTree(item.template, bindings);
  const limit = limitOf(item, rule);
  const named = item.printer === undefined ? undefined : place.state.plugins.find("printers", item.printer);
  if (named?.kind === "named") return named.print(tree, printingAt(place, limit));
  return printAt({ ...place, limit, universe: item.printer ?? place.universe }, tree);
}

function layOut(place: Place, item: LayoutItem, match: Match): Document {
  switch (item.kind) {
    case "text":
      return item.text;
    case "box":
      return box(
        item.style,
        item.indent,
        item.items.map((inner) => layOut(place, inner, match)),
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
  const inner = { ...place, nesting: place.nesting + 1 };
  if (inner.nesting > FREE_NESTING && inner.nesting > place.maximumNesting()) {
    throw new Refusal(`The printing rule ${rule.universe}:${rule.name} never ends: it keeps printing its own result.`);
  }
  return { level: rule.precedence, document: rule.layout.map((item) => layOut(inner, item, match)) };
}

function printByCode(place: Place, node: Node): Printed | undefined {
  const { state, universe } = place;
  const printing = printingAt(place);
  const added = state.plugins.find("printers", `${universe}:${node.name}`);
  const printed = added?.kind === "node" ? added.print(node, printing) : undefined;
  return printed ?? (universe === "constr" ? termPrinters.get(node.name)?.(node, printing) : undefined);
}

/** Outside terms, a node that nothing can print is shown as a call: its name, then its arguments. */
function printByDefault(place: Place, tree: Tree): Document {
  if (tree.kind !== "node" || place.universe === "constr") return rawTreeDocument(tree);
  const printing = printingAt(place);
  return box(
    "hov",
    2,
    tree.name,
    tree.children.map((child) => [space, printing.print(child)]),
  );
}

function printAt(place: Place, tree: Tree): Document {
  const { state, universe, limit } = place;
  const printed =
    printByRules(place, specificRules(state, universe, tree), tree) ??
    (tree.kind === "node" ? printByCode(place, tree) : undefined) ??
    printByRules(place, catchAllRules(state, universe), tree);
  if (!printed) return printByDefault(place, tree);
  const needsParentheses = printed.level !== undefined && limit !== undefined && exceeds(printed.level, limit);
  return needsParentheses ? ["(", printed.document, ")"] : printed.document;
}

function countNodes(tree: Tree): number {
  let count = 0;
  const pending = [tree];
  for (let next = pending.pop(); next; next = pending.pop()) {
    count++;
    if (next.kind === "node") pending.push(...next.children);
    else if (next.kind === "binder") pending.push(next.body);
  }
  return count;
}

export function treeDocument(state: State, tree: Tree, universe = "constr"): Document {
  let size: number | undefined;
  const maximumNesting = (): number => {
    size ??= countNodes(tree);
    return size * RULES_PER_NODE;
  };
  return () => printAt({ state, universe, limit: TOP_LIMIT, nesting: 0, maximumNesting }, tree);
}

export function showTree(state: State, tree: Tree, universe = "constr"): string {
  return render(treeDocument(state, tree, universe));
}
