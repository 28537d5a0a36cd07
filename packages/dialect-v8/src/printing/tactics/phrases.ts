// The means to write a tactic's node as a row of words.
import {
  box,
  type Document,
  isNode,
  type Node,
  type NodePrinter,
  type Printing,
  separated,
  space,
  type Tree,
} from "@bantam/sdk";

/** The levels of the manual's chapter on Ltac. */
export const TACTIC_LEVEL = { atom: 0, call: 1, choice: 2, tactical: 3, sequence: 4, binder: 5 } as const;

/** Words that fill lines. An empty one is left out. */
export function phrase(...words: readonly Document[]): Document {
  return box(
    "hov",
    2,
    separated(
      space,
      words.filter((word) => word !== ""),
    ),
  );
}

export const joined = (separator: string, items: readonly Document[]): Document =>
  items.length === 0 ? "" : separated([separator, space], items);

const SILENT_WHEN_EMPTY: ReadonlySet<string> = new Set(["BINDINGS", "LISTPATTERN"]);

/** A node, seen as the parts of a phrase. */
export class Parts {
  constructor(
    readonly node: Node,
    readonly printing: Printing,
  ) {}

  get children(): readonly Tree[] {
    return this.node.children;
  }

  /** A string among the children is a keyword. */
  show(tree: Tree | undefined, limit?: number): Document {
    if (!tree || (tree.kind === "node" && tree.children.length === 0 && SILENT_WHEN_EMPTY.has(tree.name))) return "";
    return tree.kind === "string" ? tree.value : this.printing.print(tree, limit);
  }

  at(index: number, limit?: number): Document {
    return this.show(this.children.at(index), limit);
  }

  from(index: number, limit?: number): Document[] {
    return this.children.slice(index).map((child) => this.show(child, limit));
  }

  find(name: string): Node | undefined {
    return this.children.find((child) => isNode(child, name));
  }

  /** The child of this name, or nothing. */
  part(name: string): Document {
    return this.show(this.find(name));
  }

  /** The children of the child of this name. */
  inside(name: string): Document[] {
    return this.find(name)?.children.map((child) => this.show(child)) ?? [];
  }

  /** All the children but those of some names. */
  except(...names: readonly string[]): Document[] {
    return this.children
      .filter((child) => child.kind !== "node" || !names.includes(child.name))
      .map((child) => this.show(child, isNode(child, "TACTIC") ? TACTIC_LEVEL.atom : undefined));
  }
}

export type Wording = (parts: Parts) => readonly Document[];

/** Printers that give their node one level, or none. */
export function phrases(
  level: number | undefined,
  wordings: Readonly<Record<string, Wording>>,
): Record<string, NodePrinter> {
  const printerOf =
    (wording: Wording): NodePrinter =>
    (node, printing) => ({ level, document: phrase(...wording(new Parts(node, printing))) });
  return Object.fromEntries(Object.entries(wordings).map(([name, wording]) => [name, printerOf(wording)]));
}

/** Some words, and then the children. */
export const after =
  (words: string, limit?: number): Wording =>
  (parts) => [words, ...parts.from(0, limit)];

/** Some words, and then the children with commas between them. */
export const listAfter =
  (words: string): Wording =>
  (parts) => [words, joined(",", parts.from(0))];
