import { equalTrees, nodeTree, type Printer, Refusal, type Span, type Tree, variableTree } from "@bantam/sdk";
import { type Application, constructorTree, under } from "./chains.ts";

const constructorsOf = (type: string): Tree[] =>
  [1, 2, 3].map((position) => constructorTree(`Coq.ZArith.fast_integer.${type}`, position));

const [oddBit, evenBit, leadingBit] = constructorsOf("positive");
const [zero, positive, negative] = constructorsOf("Z");

const MOST_BITS = 1_000_000;

export function integerTree(value: bigint, node: Application, span: Span, poll: () => void): Tree {
  if (value === 0n) return { ...zero, span };
  const bits = (value < 0n ? -value : value).toString(2);
  if (bits.length > MOST_BITS) throw new Refusal(`A numeral of Z can have at most ${MOST_BITS} bits.`, span);
  let magnitude = leadingBit;
  for (const bit of bits.slice(1)) {
    poll();
    magnitude = nodeTree(node, [bit === "1" ? oddBit : evenBit, magnitude], span);
  }
  return nodeTree(node, [value < 0n ? negative : positive, magnitude], span);
}

/** The decimal digits of a closed `positive`. */
function digitsOf(tree: Tree): string | undefined {
  const bits: string[] = [];
  for (let rest: Tree | undefined = tree; rest; ) {
    if (equalTrees(rest, leadingBit)) return BigInt(`0b1${bits.reverse().join("")}`).toString();
    const half: Tree | undefined = under([oddBit], rest);
    bits.push(half ? "1" : "0");
    rest = half ?? under([evenBit], rest);
  }
  return undefined;
}

/**
 * Given `p`, these print `(POS p)` or `(NEG p)`: outside backquotes, and inside them. When `p` is no numeral, the head
 * becomes a plain name, which the rule that called the printer does not match.
 */
function signPrinters(name: string, head: string, sign: string): Printer[] {
  const application = (tree: Tree): Tree => nodeTree("APPLIST", [variableTree(head), tree]);
  return [
    {
      kind: "named",
      name,
      print(tree, printing) {
        const digits = digitsOf(tree);
        return digits === undefined ? ["(", printing.print(application(tree)), ")"] : `\`${sign}${digits}\``;
      },
    },
    {
      kind: "named",
      name: `${name}_inside`,
      print(tree, printing) {
        const digits = digitsOf(tree);
        if (digits === undefined) return printing.print(nodeTree("ZEXPR", [application(tree)]));
        return sign === "" ? digits : `(${sign}${digits})`;
      },
    },
  ];
}

export const integerPrinters: readonly Printer[] = [
  ...signPrinters("positive_printer", "POS", ""),
  ...signPrinters("negative_printer", "NEG", "-"),
];
