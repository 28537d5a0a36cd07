import {
  below,
  box,
  type Document,
  lineBreak,
  newline,
  type Node,
  type NodePrinter,
  type Printed,
  type Printing,
  separated,
  space,
  type Tree,
} from "@bantam/sdk";

const BINDER_LEVEL = 8;
const tight = lineBreak(0, 0);

/** `x,y:A`, or with `isDefinition`, `x:=A`. */
interface Group {
  readonly names: readonly Document[];
  readonly type: Tree;
  readonly isDefinition?: boolean;
}

function printGroups(groups: readonly Group[], printing: Printing): Document {
  return groups.map(({ names, type, isDefinition }, index) => {
    const head = [box("hov", 0, separated([",", tight], names)), isDefinition ? ":=" : ":"];
    const tail = printing.print(type, 0);
    return index === groups.length - 1 ? [head, tail] : [box("hv", 0, head, lineBreak(0, 1), tail), ";", space];
  });
}

/** Splits `(NODE type [x][y]body)`. */
function splitGroup({ children }: Node): { group: Group; body: Tree } | undefined {
  if (children.length !== 2 || children[1].kind !== "binder") return undefined;
  const names: string[] = [];
  let body: Tree = children[1];
  for (; body.kind === "binder"; body = body.body) names.push(body.name ?? "_");
  return { group: { names, type: children[0] }, body };
}

/** The groups of the nested nodes that `continues` accepts, and what lies under them. */
function collectGroups(tree: Tree, continues: (node: Node) => boolean): { groups: Group[]; body: Tree } {
  const groups: Group[] = [];
  let body = tree;
  for (;;) {
    const split = body.kind === "node" && continues(body) ? splitGroup(body) : undefined;
    if (!split) return { groups, body };
    groups.push(split.group);
    body = split.body;
  }
}

function splitArrow(tree: Tree): { domain: Tree; codomain: Tree } | undefined {
  if (tree.kind !== "node" || tree.name !== "PROD" || tree.children.length !== 2) return undefined;
  const [domain, binder] = tree.children;
  return binder.kind === "binder" && binder.name === undefined ? { domain, codomain: binder.body } : undefined;
}

const isLambda = ({ name }: Node): boolean => name === "LAMBDA" || name === "LAMBDALIST";
const isQuantifier = (node: Node): boolean => node.name === "PRODLIST" || (node.name === "PROD" && !splitArrow(node));

function printBinding(head: Document, body: Tree, printing: Printing): Printed {
  return { level: BINDER_LEVEL, document: box("hov", 0, head, lineBreak(0, 1), printing.print(body, BINDER_LEVEL)) };
}

function printLambda(node: Node, printing: Printing): Printed | undefined {
  const { groups, body } = collectGroups(node, isLambda);
  if (groups.length === 0) return undefined;
  return printBinding(["[", box("hv", 0, printGroups(groups, printing)), "]"], body, printing);
}

function printArrows(node: Node, printing: Printing): Printed | undefined {
  const premises: Document[] = [];
  let conclusion: Tree = node;
  for (let arrow = splitArrow(node); arrow; arrow = splitArrow(conclusion)) {
    premises.push(printing.print(arrow.domain, below(BINDER_LEVEL)), tight, "->");
    conclusion = arrow.codomain;
  }
  if (premises.length === 0) return undefined;
  return { level: BINDER_LEVEL, document: box("hv", 0, premises, printing.print(conclusion, BINDER_LEVEL)) };
}

function printProduct(node: Node, printing: Printing): Printed | undefined {
  const { groups, body } = collectGroups(node, isQuantifier);
  if (groups.length === 0) return printArrows(node, printing);
  return printBinding(["(", box("hov", 0, printGroups(groups, printing)), ")"], body, printing);
}

function printLet({ children }: Node, printing: Printing): Printed | undefined {
  if (children.length !== 2) return undefined;
  const [value, binder] = children;
  if (binder.kind !== "binder") return undefined;
  const parts = value.kind === "node" && value.name === "CAST" ? value.children : [value];
  const printed = parts.map((part) => printing.print(part, BINDER_LEVEL));
  return printBinding(["[", binder.name ?? "_", ":=", separated(":", printed), "]"], binder.body, printing);
}

/** `(BINDERS (BINDER type x y) (LETIN value z) …)` */
function printBinderList({ children }: Node, printing: Printing): Printed | undefined {
  const groups: Group[] = [];
  for (const child of children) {
    if (child.kind !== "node" || child.children.length === 0) return undefined;
    const [type, ...names] = child.children;
    groups.push({ type, names: names.map((name) => printing.print(name)), isDefinition: child.name !== "BINDER" });
  }
  return { level: 0, document: printGroups(groups, printing) };
}

function printRecursiveBlock(keyword: string): NodePrinter {
  return ({ children }, printing) => {
    if (children.length < 2) return undefined;
    const [chosen, ...functions] = children.map((child) => printing.print(child));
    const lines = functions.map((printed, index) => box("hov", 0, index === 0 ? "" : "with ", printed));
    const block = ["{", box("v", 0, separated(newline, lines)), "}"];
    return { level: 0, document: box("hov", 0, keyword, " ", chosen, lineBreak(0, 2), block) };
  };
}

/** The declaration of one function: its heading, made of all children but the last two, its type and its body. */
function printRecursiveFunction(size: number, heading: (parts: Document[]) => Document): NodePrinter {
  return ({ children }, printing) => {
    if (children.length !== size) return undefined;
    const [type, body] = children.slice(-2).map((child) => printing.print(child, BINDER_LEVEL));
    const parts = children.slice(0, -2).map((child) => printing.print(child));
    return { level: BINDER_LEVEL, document: [heading(parts), type, " :=", lineBreak(1, 2), body] };
  };
}

const indented = lineBreak(1, 2);

export const binderPrinters: Readonly<Record<string, NodePrinter>> = {
  LAMBDA: printLambda,
  LAMBDALIST: printLambda,
  PROD: printProduct,
  PRODLIST: printProduct,
  LETIN: printLet,
  BINDERS: printBinderList,
  FIX: printRecursiveBlock("Fix"),
  COFIX: printRecursiveBlock("CoFix"),
  FDECL: printRecursiveFunction(4, ([name, binders]) => [
    name,
    indented,
    "[",
    box("hv", 0, binders),
    "]",
    indented,
    ": ",
  ]),
  NUMFDECL: printRecursiveFunction(4, ([name, position]) => [name, "/", position, " :", indented]),
  CFDECL: printRecursiveFunction(3, ([name]) => [name, " : ", indented]),
};
