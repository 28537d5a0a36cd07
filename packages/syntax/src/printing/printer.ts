import type { Collector, State } from "@bantam/kernel/host";
import type { Node, Tree } from "../tree.ts";
import type { Document } from "./document.ts";

/** Compared lexicographically. `level 7` is `[7, 0, 0]`. */
export type Precedence = readonly [number, number, number];

/** The highest precedence that needs no parentheses at some place. */
export type Limit = number | Precedence;

/** What a printer may call on. */
export interface Printing {
  readonly state: State;
  /** Prints a subtree, in parentheses if it exceeds the limit. The universe defaults to the current one. */
  print(tree: Tree, limit?: Limit, universe?: string): Document;
}

export interface Printed {
  /** Left out for a name, which is never put in parentheses. */
  readonly level?: Limit | undefined;
  readonly document: Document;
}

export type NodePrinter = (node: Node, printing: Printing) => Printed | undefined;

/** It serves the dialect that it names; by default, V7. */
export type Printer =
  /** What a rule calls by `$x:"name"`. Its `printing.print` defaults to the limit that the rule gives. */
  | {
      readonly kind: "named";
      readonly name: string;
      readonly print: (tree: Tree, printing: Printing) => Document;
      readonly dialect?: string;
    }
  /** Named after a universe and a node, as in `tactic:Apply`. `Syntax` rules are tried before it. */
  | { readonly kind: "node"; readonly name: string; readonly print: NodePrinter; readonly dialect?: string };

declare module "@bantam/kernel/host" {
  interface Hooks {
    readonly printers: Collector<Printer>;
  }
}

/** The printers of some nodes of one universe, by node name. */
export function nodePrinters(universe: string, printers: Readonly<Record<string, NodePrinter>>): Printer[] {
  return Object.entries(printers).map(([name, print]) => ({ kind: "node", name: `${universe}:${name}`, print }));
}

function precedenceOf(limit: Limit): Precedence {
  return typeof limit === "number" ? [limit, 0, 0] : limit;
}

/** The limit that admits only what binds more tightly than `level`. */
export function below(level: Limit): Precedence {
  const [major, middle, minor] = precedenceOf(level);
  return [major, middle, minor - 1];
}

export function exceeds(level: Limit, limit: Limit): boolean {
  const [own, allowed] = [precedenceOf(level), precedenceOf(limit)];
  return (own[0] - allowed[0] || own[1] - allowed[1] || own[2] - allowed[2]) > 0;
}
