// From a node `NOTATION` to boxes.
import {
  box,
  type Document,
  expectString,
  isNode,
  lineBreak,
  type Node,
  newline,
  nodeTree,
  type Printed,
  type Printing,
  separated,
  type Tree,
} from "@bantam/sdk";
import { stringTree } from "@bantam/sdk/dialect";
import { CONSTR, type NotationSyntax, type VariableSymbol, variablesOf } from "../notation.ts";
import { syntaxOf } from "../table.ts";
import { layoutOf, type Piece } from "./format.ts";

/** A node that was built for printing knows its syntax, since an interpretation may have a format of its own. */
interface NotationNode extends Node {
  readonly syntax?: NotationSyntax;
}

export function notationTree(syntax: NotationSyntax, values: readonly Tree[]): NotationNode {
  return {
    kind: "node",
    name: "NOTATION",
    children: [stringTree(syntax.key), stringTree(syntax.entry), ...values],
    syntax,
  };
}

const APPLICATION_LEVEL = 10;
const LOOSEST_LEVEL = 200;

/** With `addsParentheses`, an operand that is itself an operation is always in parentheses. */
export function printNotation(node: NotationNode, printing: Printing, addsParentheses: boolean): Printed | undefined {
  const [key, entry, ...values] = node.children;
  const syntax = node.syntax ?? syntaxOf(printing.state, expectString(entry), expectString(key));
  if (!syntax) return undefined;
  const variables = variablesOf(syntax);
  const limitOf = (symbol: VariableSymbol, value: Tree): number | undefined => {
    if (symbol.entry !== CONSTR) return undefined;
    const isOperand = symbol === syntax.symbols[0] || symbol === syntax.symbols.at(-1);
    // Without parentheses, `- 3` would be read as one numeral.
    if (syntax.key === "- _" && isNode(value, "NUMERAL") && expectString(value.children[0]) !== "0") return -1;
    return addsParentheses && isOperand && symbol.level < LOOSEST_LEVEL
      ? Math.min(symbol.level, APPLICATION_LEVEL)
      : (symbol.printedLevel ?? symbol.level);
  };
  const valueDocument = (symbol: VariableSymbol, value: Tree, separator: readonly Piece[]): Document => {
    const isOpen = symbol.reads === "binder" && (symbol.list?.separator.length ?? 0) === 0;
    if (isNode(value, "BINDERS") && isOpen) return printing.print(nodeTree("OPEN_BINDERS", value.children));
    const items = isNode(value, "BINDERS")
      ? value.children.map((each) => nodeTree("BINDERS", [each]))
      : isNode(value, "TERMS")
        ? value.children
        : [value];
    return separated(
      separator.map(documentOf),
      items.map((item) => printing.print(item, limitOf(symbol, item))),
    );
  };
  function documentOf(piece: Piece): Document {
    if (typeof piece === "string") return piece;
    switch (piece.kind) {
      case "break":
        return lineBreak(piece.spaces, piece.indent);
      case "newline":
        return newline;
      case "box":
        return box(piece.style, piece.indent, piece.pieces.map(documentOf));
      case "variable":
        return valueDocument(variables[piece.index], values[piece.index], piece.separator);
    }
  }
  return { level: syntax.entry === CONSTR ? syntax.level : undefined, document: layoutOf(syntax).map(documentOf) };
}
