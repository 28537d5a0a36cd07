import {
  box,
  type Document,
  type Node,
  type NodePrinter,
  type Printing,
  separated,
  space,
  type Tree,
} from "@bantam/sdk";

/** The level of a tactic with its arguments. Tacticals are above it; what needs no parentheses anywhere, below. */
export const SIMPLE_LEVEL = 1;

/** `$1` is the second child of the node, and `$1..` all the children from there on. */
const PLACEHOLDER = /^(?<before>[^$]*)\$(?<index>\d)(?<rest>\.\.)?(?<after>.*)$/;

/** Nodes for an optional part of a tactic, which is absent when they are empty. */
const OPTIONAL_PARTS = new Set(["BINDINGS", "CLAUSE", "LETPATTERNS"]);

function isAbsent(tree: Tree): boolean {
  return tree.kind === "node" && tree.children.length === 0 && OPTIONAL_PARTS.has(tree.name);
}

/** Words that fill lines. */
export function phrase(...words: readonly Document[]): Document {
  return box("hov", 2, separated(space, words));
}

export function printEach(trees: readonly Tree[], printing: Printing): Document[] {
  return trees.filter((tree) => !isAbsent(tree)).map((tree) => printing.print(tree));
}

function fits(template: string, childCount: number): boolean {
  const places = [...template.matchAll(/\$(\d)(\.\.)?/g)];
  const needed = Math.max(0, ...places.map(([, index, rest]) => Number(index) + (rest ? 0 : 1)));
  return places.some(([, , rest]) => rest) ? childCount >= needed : childCount === needed;
}

function fillWord(word: string, { children }: Node, printing: Printing): Document[] {
  const place = PLACEHOLDER.exec(word)?.groups;
  if (!place) return [word];
  const index = Number(place.index);
  const parts = printEach(children.slice(index, place.rest ? undefined : index + 1), printing);
  const isEmpty = parts.length === 0 && place.before === "";
  return isEmpty ? [] : [[place.before, separated(space, parts), place.after]];
}

/** Prints a node by the first of the templates that has a place for each of its children. */
export function byTemplate(...templates: readonly string[]): NodePrinter {
  return (node, printing) => {
    const template = templates.find((candidate) => fits(candidate, node.children.length));
    if (template === undefined) return undefined;
    const words = template.split(" ").flatMap((word) => fillWord(word, node, printing));
    return { level: SIMPLE_LEVEL, document: phrase(...words) };
  };
}
