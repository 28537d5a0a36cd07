// The layout of the trees of terms, whether they were read or come from a term.
import { printNotation } from "@bantam/notations";
import {
  box,
  type Document,
  expectName,
  expectQualifiedName,
  expectString,
  lineBreak,
  type NodePrinter,
  type Printed,
  type Printing,
  separated,
  space,
  type Tree,
} from "@bantam/sdk";
import { isSet } from "../options.ts";
import { binderPrinters, childrenOf } from "./binders.ts";
import { LEVEL } from "./levels.ts";
import { matchPrinters } from "./matches.ts";

const word =
  (document: string): NodePrinter =>
  () => ({ document });

export const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

function call(head: Document, args: readonly Tree[], printing: Printing): Printed {
  const rest = args.map((argument) => [space, printing.print(argument, LEVEL.argument)]);
  return { level: LEVEL.application, document: box("hov", 2, head, rest) };
}

export const termPrinters: Readonly<Record<string, NodePrinter>> = {
  ...binderPrinters,
  ...matchPrinters,
  QUALID: (node) => ({ document: expectQualifiedName(node) }),
  NOTATION: (node, printing) => printNotation(node, printing, isSet(printing.state, "Parentheses")),
  ELLIPSIS: ({ children: [term] }, printing) => ({ document: [".. ", printing.print(term, LEVEL.atom), " .."] }),
  ONE_TERM: ({ children: [term] }, printing) => ({ document: printing.print(term, LEVEL.simple) }),
  ISEVAR: word("_"),
  PROP: word("Prop"),
  SET: word("Set"),
  TYPE: word("Type"),
  APPLIST: ({ children: [head, ...args] }, printing) => call(printing.print(head, LEVEL.argument), args, printing),
  APPLISTEXPL({ children: [head, ...args] }, printing) {
    const name = ["@", printing.print(head, LEVEL.atom)];
    return args.length === 0 ? { level: LEVEL.application, document: name } : call(name, args, printing);
  },
  NAMED_ARGUMENT: ({ children: [label, value] }, printing) => ({
    document: [
      "(",
      label.kind === "number" ? `${label.value}` : expectName(label),
      ":=",
      printing.print(value, LEVEL.top),
      ")",
    ],
  }),
  CAST: ({ children: [value, type] }, printing) => ({
    level: LEVEL.cast,
    document: box("hv", 0, printing.print(value, LEVEL.cast - 1), space, ":", space, printing.print(type, LEVEL.top)),
  }),
  NUMERAL({ children: [digits] }) {
    const document = expectString(digits);
    return { level: document.startsWith("-") ? LEVEL.negativeNumber : LEVEL.atom, document };
  },
  STRING: ({ children: [text] }) => ({ document: quoted(expectString(text)) }),
  DELIMITED: ({ children: [key, term] }, printing) => ({
    level: LEVEL.postfix,
    document: [printing.print(term, LEVEL.postfix), `%${expectString(key)}`],
  }),
  NAMED_HOLE: ({ children: [name] }) => ({ document: box("hov", 0, `?${expectName(name)}`) }),
  NAMED_SOAPP: ({ children: [name, ...args] }, printing) => call(`@?${expectName(name)}`, args, printing),
  NEW_HOLE: ({ children: [name, mode] }) => ({
    document: `?[${expectString(mode) === "fresh" ? "?" : ""}${expectName(name)}]`,
  }),
  TACTIC_TERM: ({ children: [tactic] }, printing) => ({
    document: ["ltac:(", printing.print(tactic, LEVEL.top, "tactic"), ")"],
  }),
  GENERALIZED({ children: [mark, term] }, printing) {
    const [open, close] = expectString(mark) === "maximal" ? "{}" : "()";
    return { document: ["`", open, printing.print(term, LEVEL.top), close] };
  },
  RECORD({ children }, printing) {
    const fields = children
      .map(childrenOf)
      .map(([name, value]) => box("hov", 2, printing.print(name), " :=", space, printing.print(value, LEVEL.top)));
    const indented = lineBreak(1, 2);
    return {
      document: box("hv", 0, "{|", fields.length > 0 ? indented : [], separated([";", indented], fields), space, "|}"),
    };
  },
  PROJECTION: ({ children: [record, field] }, printing) => ({
    level: LEVEL.postfix,
    document: box(
      "hov",
      0,
      printing.print(record, LEVEL.postfix),
      lineBreak(0, 0),
      ".(",
      printing.print(field, LEVEL.top),
      ")",
    ),
  }),
};
