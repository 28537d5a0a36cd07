import { Refusal, type State } from "@bantam/kernel/host";
import { type ConcreteSyntax, derivedFromItems, pageOf, syntaxOf } from "../concrete-syntax.ts";
import type { Tree } from "../tree.ts";
import { box, type Document, space } from "./document.ts";
import { exceeds, type Limit, type NodePrinter, type Printed, type Printer, type Printing } from "./printer.ts";
import { rawTreeDocument } from "./raw-tree.ts";
import { render } from "./render.ts";

/** Rules rewrite trees, so they can loop. Nesting more rules than this for each node of the tree is taken for a loop. */
const RULES_PER_NODE = 16;
/** So many nested rules are always allowed, so that most trees are never measured. */
const FREE_NESTING = 10_000;

/** Where a tree is being printed. */
export interface Place {
  readonly state: State;
  readonly syntax: ConcreteSyntax;
  /** The printers that plugins have added, by name. */
  readonly printers: ReadonlyMap<string, Printer>;
  readonly universe: string;
  readonly limit: Limit | undefined;
  /** How many applications of rules enclose this place, and how many may. */
  readonly nesting: number;
  readonly maximumNesting: () => number;
}

/** The fields are spelt out, since a spread of them would take a large part of the time of printing. */
export function placeWithin(place: Place, limit: Limit | undefined, universe: string, nesting = place.nesting): Place {
  const { state, syntax, printers, maximumNesting } = place;
  return { state, syntax, printers, universe, limit, nesting, maximumNesting };
}

export function printingAt(place: Place, defaultLimit?: Limit): Printing {
  return {
    state: place.state,
    print:
      (tree, limit = defaultLimit, universe = place.universe) =>
      () =>
        printAt(placeWithin(place, limit, universe), tree),
  };
}

/** The place inside one more application of a rule. Refuses if the rules are going round in a circle. */
export function underRule(place: Place, ruleName: string): Place {
  const nesting = place.nesting + 1;
  if (nesting > FREE_NESTING && nesting > place.maximumNesting())
    throw new Refusal(`The printing rule ${ruleName} never ends: it keeps printing its own result.`);
  return placeWithin(place, place.limit, place.universe, nesting);
}

/** Prints a node by a plugin's printer, or else by the dialect's. */
export function printByCode(place: Place, tree: Tree): Printed | undefined {
  if (tree.kind !== "node") return undefined;
  const { syntax, printers, universe } = place;
  const printing = printingAt(place);
  const added = printers.get(`${universe}:${tree.name}`);
  const printed = added?.kind === "node" ? added.print(tree, printing) : undefined;
  if (printed || !Object.hasOwn(syntax.printers, universe)) return printed;
  const own = syntax.printers[universe];
  return Object.hasOwn(own, tree.name) ? own[tree.name](tree, printing) : undefined;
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

export function printAt(place: Place, tree: Tree): Document {
  const { syntax, limit } = place;
  const printed = (syntax.layOut ?? printByCode)(place, tree);
  if (!printed) return printByDefault(place, tree);
  const needsParentheses = printed.level !== undefined && limit !== undefined && exceeds(printed.level, limit);
  if (!needsParentheses) return printed.document;
  return syntax.parenthesize?.(printed.document) ?? ["(", printed.document, ")"];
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

/** Of several printers of one node, the latest that answers counts: each notation on applications prints `APPLIST`. */
function overriding(later: Printer, earlier: Printer | undefined): Printer {
  if (later.kind !== "node" || earlier?.kind !== "node") return later;
  const print: NodePrinter = (node, printing) => later.print(node, printing) ?? earlier.print(node, printing);
  return { ...later, print };
}

const printersByName = derivedFromItems((printers: readonly Printer[]) => {
  const byName = new Map<string, Printer>();
  for (const printer of printers) byName.set(printer.name, overriding(printer, byName.get(printer.name)));
  return byName;
});

/** A tree as a document, by the printing rules of a universe: `constr` for a term, `tactic` for a tactic. */
export function treeDocument(state: State, tree: Tree, universe = "constr", limit?: Limit): Document {
  let size: number | undefined;
  const maximumNesting = (): number => {
    size ??= countNodes(tree);
    return size * RULES_PER_NODE;
  };
  const syntax = syntaxOf(state);
  const printers = printersByName(state.plugins.collect("printers"), syntax);
  return () =>
    printAt({ state, syntax, printers, universe, limit: limit ?? syntax.topLimit, nesting: 0, maximumNesting }, tree);
}

/** The text of a tree, by the printing rules of a universe: `constr` for a term, `tactic` for a tactic. */
export function showTree(state: State, tree: Tree, universe = "constr", poll?: () => void): string {
  return render(treeDocument(state, tree, universe), { ...pageOf(state), poll });
}
