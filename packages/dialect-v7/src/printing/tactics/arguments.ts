import { type Document, isNode, type Node, type NodePrinter, type Printing, separated, space } from "@bantam/sdk";
import { byTemplate, phrase, printEach } from "./templates.ts";

/** A tactic's argument is a term of the entry `constr`. */
const TERM_LEVEL = 8;
const COMPUTE_FLAGS = "Beta Delta Iota Zeta";

const printTerm: NodePrinter = ({ children }, printing) => ({
  document: children.map((child) => printing.print(child, TERM_LEVEL, "constr")),
});

function listed(opening: string, separator: Document, closing: string): NodePrinter {
  return ({ children }, printing) => ({
    document: [opening, separated(separator, printEach(children, printing)), closing],
  });
}

/** `(NODE subject n1 n2)` is written with its occurrence numbers first. */
const withOccurrences: NodePrinter = ({ children }, printing) => ({
  document: phrase(...printEach([...children.slice(1), ...children.slice(0, 1)], printing)),
});

function printCallByValue(node: Node, printing: Printing): ReturnType<NodePrinter> {
  const flags = node.children.map((flag) => (flag.kind === "node" ? flag.name : "")).join(" ");
  return flags === COMPUTE_FLAGS ? { document: "Compute" } : byTemplate("Cbv $0..")(node, printing);
}

const printBindings: NodePrinter = ({ children }, printing) => {
  const bindings = children.map((child) => (isNode(child, "BINDING") ? child.children : [child]));
  return { document: phrase("with", ...bindings.map((parts) => separated(":=", printEach(parts, printing)))) };
};

export const argumentPrinters: Readonly<Record<string, NodePrinter>> = {
  COMMAND: printTerm,
  CASTEDCOMMAND: printTerm,
  CASTEDOPENCOMMAND: printTerm,
  CONSTR: printTerm,
  QUALIDARG: listed("", ".", ""),
  QUALIDMETA: listed("?", "", ""),
  BINDINGS: printBindings,
  CLAUSE: byTemplate("in $0.."),
  INHYP: byTemplate("$0"),
  INHYPTYPE: byTemplate("(Type of $0)"),
  FIXEXP: byTemplate("$0 $1 : $2"),
  COFIXEXP: byTemplate("$0 : $1"),

  INTROPATTERN: byTemplate("$0"),
  LISTPATTERN: listed("", space, ""),
  DISJPATTERN: listed("[", [space, "| "], "]"),
  CONJPATTERN: listed("(", [",", space], ")"),
  IDENTIFIER: byTemplate("$0"),
  WILDCAR: byTemplate("_"),

  LETPATTERNS: byTemplate("in $0.."),
  HYPPATTERN: withOccurrences,
  CCLPATTERN: byTemplate("$0.. Goal"),

  REDEXP: byTemplate("$0"),
  Cbv: printCallByValue,
  Unf: byTemplate("[$0..]"),
  UnfBut: byTemplate("-[$0..]"),
  UNFOLD: withOccurrences,
  PATTERN: withOccurrences,

  // Lists that users' own `Syntax tactic` rules have always been able to build.
  LISTSPC: listed("", space, ""),
  LISTBAR: listed("", [space, "| "], ""),
  LISTCOMA: listed("", [",", space], ""),
  WITHBINDING: ({ children }, printing) => ({ document: printEach(children, printing).map((part) => [space, part]) }),
};
