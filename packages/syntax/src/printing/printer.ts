import type { Collector, State } from "@bantam/kernel/host";
import type { Node, Tree } from "../tree.ts";
import type { Document } from "./document.ts";

/** Compared lexicographically. `level 7` is `[7, 0, 0]`. */
export type Precedence = readonly [number, number, number];

/** The highest precedence that needs no parentheses at some place. */
export type Limit = number | Precedence;

/** What a printer is handed beside its node: the state, and the means to print subtrees. */
export interface Printing {
  /** The state of the session. */
  readonly state: State;
  /**
   * The document of a subtree, in parentheses if its level is above `limit`. `universe` is `constr` for a term and
   * `tactic` for a tactic; by default, that of the node being printed.
   */
  print(tree: Tree, limit?: Limit, universe?: string): Document;
}

/** What a printer makes of a node. */
export interface Printed {
  /** How loosely the text binds: for terms, from 0 for an atom to 10 for an application. Without it, no parentheses. */
  readonly level?: Limit | undefined;
  /** The text, without parentheses around it. */
  readonly document: Document;
}

/** A function that prints a node, or returns `undefined` to leave it to the other printers. */
export type NodePrinter = (node: Node, printing: Printing) => Printed | undefined;

/** An item of `hooks.printers`. It serves the dialect that it names; by default, V7. */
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
    /** Printers of the nodes of terms and tactics, as made by `nodePrinters`. */
    readonly printers: Collector<Printer>;
  }
}

/**
 * Printers for `hooks.printers`, by the names of their nodes. `universe` is `constr` for terms or `tactic` for tactics.
 * A printer that returns `undefined` leaves the node to the others.
 */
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
