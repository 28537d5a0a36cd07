import { defineSlot, type State, type Tree } from "@bantam/sdk";
import { Backlog, type BoxStyle, Deferred, type Precedence } from "@bantam/sdk/dialect";

/** Which subtrees need no parentheses: those below the rule's level, those up to it, all, or those up to a given one. */
export type Tolerance = "L" | "E" | "any" | Precedence;

export type LayoutItem =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "break" | "tabBreak"; readonly spaces: number; readonly indent: number }
  | { readonly kind: "newline" | "tab" }
  | { readonly kind: "box"; readonly style: BoxStyle; readonly indent: number; readonly items: readonly LayoutItem[] }
  | Subtree;

export interface Subtree {
  readonly kind: "subtree";
  readonly template: Tree;
  readonly tolerance: Tolerance;
  /** A named printer, or else a universe. */
  readonly printer?: string | undefined;
}

/** One rule of a `Syntax` command. It is plain data. */
export interface PrintingRule {
  readonly universe: string;
  readonly name: string;
  readonly precedence: Precedence;
  readonly pattern: Tree;
  readonly layout: readonly LayoutItem[];
}

interface RuleTable {
  readonly byName: ReadonlyMap<string, PrintingRule>;
  /** Newest first. */
  readonly byKey: ReadonlyMap<string, readonly PrintingRule[]>;
}

const ruleTable = defineSlot("printing rules", Backlog.of({ byName: new Map(), byKey: new Map() }, withRules));

/** The key of the rules whose pattern is not a node. */
const ANY_TREE = "";

/** For an application of a global, a key that names the global. */
function headKey(tree: Tree): string | undefined {
  const head = tree.kind === "node" && tree.name === "APPLIST" ? tree.children.at(0) : undefined;
  if (head?.kind !== "node" || head.children.at(0)?.kind !== "path") return undefined;
  let key = head.name;
  for (const child of head.children) {
    if (child.kind === "path") key += ` ${child.name}`;
    else if (child.kind === "number") key += ` ${child.value}`;
    else return undefined;
  }
  return key;
}

function ruleKey({ universe, pattern }: PrintingRule): string {
  const isNode = pattern.kind === "node" && !pattern.name.startsWith("$");
  return `${universe}:${headKey(pattern) ?? (isNode ? pattern.name : ANY_TREE)}`;
}

/** A later rule is tried first, and replaces one of the same universe and name. */
function withRules(table: RuleTable, rules: readonly PrintingRule[]): RuleTable {
  const byName = new Map(table.byName);
  const byKey = new Map(table.byKey);
  const sharingKey = (rule: PrintingRule): readonly PrintingRule[] => byKey.get(ruleKey(rule)) ?? [];
  for (const rule of rules) {
    const name = `${rule.universe}:${rule.name}`;
    const replaced = byName.get(name);
    if (replaced)
      byKey.set(
        ruleKey(replaced),
        sharingKey(replaced).filter((other) => other !== replaced),
      );
    byName.set(name, rule);
    byKey.set(ruleKey(rule), [rule, ...sharingKey(rule)]);
  }
  return { byName, byKey };
}

export function addPrintingRules(state: State, rules: Deferred<readonly PrintingRule[]>): State {
  return state.update(ruleTable, (known) => known.with(rules));
}

export function hasPrintingRule(state: State, universe: string, name: string): boolean {
  return state.get(ruleTable).table.byName.has(`${universe}:${name}`);
}

function rulesWithKey(state: State, universe: string, key: string | undefined): readonly PrintingRule[] {
  return (key !== undefined && state.get(ruleTable).table.byKey.get(`${universe}:${key}`)) || [];
}

/** The rules written for this kind of node, in the order to try: those for its head symbol come first. */
export function specificRules(state: State, universe: string, tree: Tree): readonly PrintingRule[] {
  if (tree.kind !== "node") return [];
  return [...rulesWithKey(state, universe, headKey(tree)), ...rulesWithKey(state, universe, tree.name)];
}

export function catchAllRules(state: State, universe: string): readonly PrintingRule[] {
  return rulesWithKey(state, universe, ANY_TREE);
}
