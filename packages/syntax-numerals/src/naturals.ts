import { equalTrees, type Printer, type Span, type Tree, variableTree } from "@bantam/sdk";
import { type Application, constructorTree, repeat, unaryLength, unwind } from "./chains.ts";

const zero = constructorTree("Coq.Init.Datatypes.nat", 1);
const successor = constructorTree("Coq.Init.Datatypes.nat", 2);

export function naturalTree(value: bigint, node: Application, span: Span, poll: () => void): Tree {
  return repeat(node, [successor], unaryLength(value, "nat", span), { ...zero, span }, span, poll);
}

export const naturalPrinters: readonly Printer[] = [
  {
    // Given `n`, prints `(S n)`. A chain that is no numeral gets a plain name for its head, which the rule does not match.
    kind: "named",
    name: "nat_printer",
    print(tree, printing) {
      const { times, end } = unwind([successor], tree);
      if (equalTrees(end, zero)) return String(times + 1);
      return printing.print(repeat("APPLIST", [variableTree("S")], times + 1, end));
    },
  },
];
