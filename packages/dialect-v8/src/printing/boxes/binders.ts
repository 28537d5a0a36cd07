// The layout of binders, and of the terms that start with some.
import {
  box,
  type Document,
  expectName,
  expectNode,
  expectString,
  isNode,
  lineBreak,
  type Node,
  type NodePrinter,
  newline,
  type Printed,
  type Printing,
  separated,
  space,
  type Tree,
} from "@bantam/sdk";
import { LEVEL } from "./levels.ts";

const BRACKETS: Readonly<Record<string, string>> = {
  BINDER: "()",
  BINDER_MAXIMAL: "{}",
  BINDER_IMPLICIT: "[]",
  explicit: "()",
  maximal: "{}",
  implicit: "[]",
};

export const childrenOf = (tree: Tree): readonly Tree[] => expectNode(tree).children;

const typeAnnotation = (type: Tree, printing: Printing): Document =>
  isNode(type, "ISEVAR") ? [] : [" :", space, printing.print(type, LEVEL.top)];

/** ` : T := v`, for a value that may be under a cast. */
function definiens(value: Tree, printing: Printing): Document {
  const [term, type] = isNode(value, "CAST") ? value.children : [value];
  return [type ? typeAnnotation(type, printing) : [], " :=", space, printing.print(term, LEVEL.top)];
}

/** One group of binders. Without `isAmongOthers`, `x y : T` needs no parentheses. */
export function binderDocument(tree: Tree, printing: Printing, isAmongOthers: boolean): Document {
  const { name, children } = expectNode(tree);
  if (name === "BINDER_PATTERN") return ["'", printing.print(children[0], LEVEL.atom)];
  if (name === "LETIN") return box("hov", 1, "(", expectName(children[1]), definiens(children[0], printing), ")");
  if (name === "BINDER_GENERAL") {
    const [mark, type, variable] = [expectString(children[0]), children[1], children.at(2)];
    const [open, close] = BRACKETS[mark];
    return box(
      "hov",
      1,
      "`",
      open,
      variable ? [expectName(variable), " : "] : [],
      printing.print(type, LEVEL.top),
      close,
    );
  }
  const [type, ...variables] = children;
  const names = separated(space, variables.map(expectName));
  const isUntyped = isNode(type, "ISEVAR");
  const group = isUntyped ? names : [names, " : ", printing.print(type, LEVEL.top)];
  const [open, close] = BRACKETS[name];
  return name === "BINDER" && (isUntyped || !isAmongOthers)
    ? box("hov", 1, group)
    : box("hov", 1, box("hov", 1, open, group, close));
}

export function bindersDocument(binders: readonly Tree[], printing: Printing, isClosed = binders.length > 1): Document {
  return separated(
    space,
    binders.map((binder) => binderDocument(binder, printing, isClosed)),
  );
}

const quantifier =
  (keyword: string, separator: string): NodePrinter =>
  ({ children: [binders, body] }, printing) => ({
    level: LEVEL.top,
    document: box(
      "hov",
      0,
      box("hov", 2, keyword, space, bindersDocument(childrenOf(binders), printing)),
      separator,
      space,
      printing.print(body, LEVEL.top),
    ),
  });

function functionDocument(keyword: string, tree: Tree, printing: Printing, isAlone: boolean): Document {
  const [name, binders, annotation, type, body] = childrenOf(tree);
  const parameters = childrenOf(binders);
  const measure = childrenOf(annotation).at(0);
  const heading = [
    parameters.length > 0 ? " " : "",
    box(
      "hov",
      0,
      bindersDocument(parameters, printing, true),
      measure ? [space, `{struct ${expectName(measure)}}`] : [],
    ),
  ];
  const value = [" :=", lineBreak(1, 2), printing.print(body, LEVEL.top)];
  return box(
    isAlone ? "hov" : "v",
    0,
    box("hov", 0, `${keyword} `, expectName(name), heading, typeAnnotation(type, printing)),
    value,
  );
}

function printRecursion({ name, children: [chosen, ...functions] }: Node, printing: Printing): Printed {
  const keyword = name === "FIXPOINT" ? "fix" : "cofix";
  const parts = functions.map((each, index) =>
    functionDocument(index === 0 ? keyword : "with", each, printing, functions.length === 1),
  );
  const choice = functions.length > 1 ? [[newline, "for", space, expectName(chosen)]] : [];
  return { level: LEVEL.top, document: box(functions.length > 1 ? "v" : "hov", 0, separated(newline, parts), choice) };
}

function printDefinition({ children: [value, binder] }: Node, printing: Printing): Printed | undefined {
  if (binder.kind !== "binder") return undefined;
  const isRecursive =
    (isNode(value, "FIXPOINT") || isNode(value, "COFIXPOINT")) &&
    value.children.length === 2 &&
    expectName(value.children[0]) === binder.name;
  const definition = isRecursive
    ? [printing.print(value, LEVEL.top), " in"]
    : [binder.name ?? "_", definiens(value, printing), space, "in"];
  return {
    level: LEVEL.top,
    document: box("hv", 0, box("hov", 2, "let ", definition), space, printing.print(binder.body, LEVEL.top)),
  };
}

export const binderPrinters: Readonly<Record<string, NodePrinter>> = {
  BINDERS: ({ children }, printing) => ({ document: bindersDocument(children, printing, true) }),
  OPEN_BINDERS: ({ children }, printing) => ({ document: bindersDocument(children, printing) }),
  FUN: quantifier("fun", " =>"),
  FORALL: quantifier("forall", ","),
  LETIN: printDefinition,
  FIXPOINT: printRecursion,
  COFIXPOINT: printRecursion,
};
