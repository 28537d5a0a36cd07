import { below, equalTrees, lineBreak, nodeTree, type Printer, pathTree, type Span, type Tree } from "@bantam/sdk";
import { repeat, unaryLength, unwind } from "./chains.ts";

const constant = (name: string): Tree => nodeTree("CONST", [pathTree(`Coq.Reals.Rdefinitions.${name}`)]);

const [zero, one] = [constant("R0"), constant("R1")];
const onePlus = [constant("Rplus"), one];

/** The level of `+` in Rsyntax. */
const SUM_LEVEL = 7;

/** The numeral 3 stands for `1+(1+1)`. */
export function realTree(value: bigint, span: Span, poll: () => void): Tree {
  if (value === 0n) return { ...zero, span };
  return repeat("APPLIST", onePlus, unaryLength(value, "R", span) - 1, { ...one, span }, span, poll);
}

/** Given `r`, prints `(Rplus R1 r)`. As in Coq 7.2, a sum that is no numeral gets parentheses and never backquotes. */
function successorPrinter(name: string, quote: string): Printer {
  return {
    kind: "named",
    name,
    print(tree, printing) {
      const { times, end } = unwind(onePlus, tree);
      if (equalTrees(end, one)) return `${quote}${times + 2}${quote}`;
      const opening = ["(1+", lineBreak(0, 0)];
      const openings = Array.from({ length: times + 1 }, () => opening);
      return [openings, printing.print(nodeTree("REXPR", [end]), below(SUM_LEVEL)), ")".repeat(times + 1)];
    },
  };
}

export const realPrinters: readonly Printer[] = [
  successorPrinter("r_printer", ""),
  successorPrinter("r_printer_outside", "``"),
];
