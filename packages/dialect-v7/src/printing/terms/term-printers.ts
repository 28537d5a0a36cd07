import {
  below,
  box,
  type Document,
  lineBreak,
  type Node,
  type NodePrinter,
  type Printed,
  type Printing,
  separated,
  space,
  type Tree,
} from "@bantam/sdk";
import { binderPrinters } from "./binder-printers.ts";
import { casePrinters } from "./case-printers.ts";
import { globalPrinters } from "./global-printers.ts";

const APPLICATION_LEVEL = 10;
const ARGUMENT_LIMIT = below(APPLICATION_LEVEL);
const argumentBreak = lineBreak(1, 1);

function printEach(trees: readonly Tree[], printing: Printing): Document[] {
  return trees.map((tree) => printing.print(tree));
}

/** A node of the lowest level, shown as a prefix followed by its children. */
function prefixed(prefix: string): NodePrinter {
  return ({ children }, printing) => ({ level: 0, document: [prefix, printEach(children, printing)] });
}

function withTwoChildren(print: (first: Tree, second: Tree, printing: Printing) => Printed): NodePrinter {
  return ({ children }, printing) => (children.length === 2 ? print(children[0], children[1], printing) : undefined);
}

/** Arguments go through the node `APPTAIL`, which users' rules may build and redefine. */
function printApplication(prefix: string): NodePrinter {
  return ({ children }, printing) => {
    if (children.length === 0) return undefined;
    const head = printing.print(children[0], APPLICATION_LEVEL);
    const tail = printing.print({ kind: "node", name: "APPTAIL", children: children.slice(1) }, APPLICATION_LEVEL);
    return { level: APPLICATION_LEVEL, document: box("hov", 0, prefix, head, tail) };
  };
}

function printArguments({ children }: Node, printing: Printing): Printed {
  const document = children.map((child) => [argumentBreak, printing.print(child, ARGUMENT_LIMIT)]);
  return { level: APPLICATION_LEVEL, document };
}

function printSecondOrder({ children }: Node, printing: Printing): Printed {
  const [head = "", ...rest] = printEach(children, printing);
  return { level: 1, document: box("hov", 0, "(", head, ")@[", separated(space, rest), "]") };
}

/** How the terms of the calculus are printed before any `Syntax` rule. */
export const termPrinters: Readonly<Record<string, NodePrinter>> = {
  ...binderPrinters,
  ...casePrinters,
  ...globalPrinters,
  PROP: prefixed("Prop"),
  SET: prefixed("Set"),
  TYPE: prefixed("Type"),
  ISEVAR: prefixed("?"),
  META: prefixed("?"),
  EVAR: ({ children }, printing) => ({ document: ["?", printEach(children, printing)] }),
  QUALID: ({ children }, printing) => ({ document: separated(".", printEach(children, printing)) }),
  NECOMMANDLIST: ({ children }, printing) => ({
    level: 0,
    document: separated(space, printEach(children, printing)),
  }),
  APPLIST: printApplication(""),
  APPLISTEXPL: printApplication("!"),
  APPTAIL: printArguments,
  SOAPP: printSecondOrder,
  EXPL: withTwoChildren((position, argument, printing) => ({
    level: 8,
    document: [printing.print(position), "!", printing.print(argument, below(8))],
  })),
  CAST: withTwoChildren((term, type, printing) => ({
    level: 5,
    document: box("hv", 0, printing.print(term, below(5)), lineBreak(0, 0), "::", printing.print(type, 5)),
  })),
  EVAL: withTwoChildren((term, reduction, printing) => ({
    level: 8,
    document: box(
      "hov",
      2,
      "Eval ",
      printing.print(reduction, undefined, "tactic"),
      " in",
      space,
      printing.print(term, 8),
    ),
  })),
  CONTEXT: withTwoChildren((name, term, printing) => ({
    level: 8,
    document: ["Inst ", printing.print(name), "[", printing.print(term, 8), "]"],
  })),
};
