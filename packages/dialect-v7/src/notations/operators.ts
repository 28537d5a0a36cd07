// `Infix` and `Distfix` (manual 5.7.4, 5.7.5): shorthands for rules about the applications of one head.
import {
  childAt,
  expectNode,
  expectNumber,
  expectString,
  locating,
  type Node,
  nodeTree,
  Refusal,
  type Tree,
} from "@bantam/sdk";
import { type Associativity, checkToken, relocated } from "@bantam/sdk/dialect";
import type { GrammarExtension, ProductionItem } from "./extensions.ts";
import { decodeAssociativity } from "./grammar-command.ts";
import type { LayoutItem, PrintingRule } from "./printing-rules.ts";

/** What a command adds for reading and for printing. It is plain data. */
export interface Notation {
  readonly grammar?: GrammarExtension;
  readonly printing?: readonly PrintingRule[];
}

interface Operator {
  readonly associativity: Associativity | undefined;
  readonly level: number;
  readonly text: string;
  readonly words: readonly string[];
}

/** The level of the operands of a `Distfix` that lie between two of its tokens. */
const INNER_LEVEL = 8;

const levelEntry = (level: number): string => (level === 4 ? "constr:lassoc_constr4" : `constr:constr${level}`);
const operand = (index: number): Tree => ({ kind: "metavariable", name: `$${index}` });

/** Whether the left and the right operand may be of the operator's own level. */
function sides({ associativity = "LEFTA" }: Operator): readonly [boolean, boolean] {
  return [associativity === "LEFTA", associativity === "RIGHTA"];
}

function decodeOperator(command: Node, lowestLevel: number): Operator {
  const [level, notation] = [childAt(command, 1), childAt(command, 2)];
  const text = expectString(notation);
  const words = text.split(" ").filter((word) => word !== "");
  if (expectNumber(level) < lowestLevel || expectNumber(level) > 10)
    throw new Refusal(`The precedence must be between ${lowestLevel} and 10`, level.span);
  if (words.length === 0) throw new Refusal("A notation cannot be empty", notation.span);
  locating(notation.span, () => words.forEach(checkToken));
  const associativity = decodeAssociativity(childAt(expectNode(childAt(command, 0), "AST"), 0));
  return { associativity, level: expectNumber(level), text, words };
}

/** The rule that reads a row of tokens and operands, where an operand is `undefined`. */
function reading(operator: Operator, name: string, row: readonly (string | undefined)[], head: Tree): GrammarExtension {
  const [left, right] = sides(operator).map((isOwnLevel) => (isOwnLevel ? operator.level : operator.level - 1));
  const items = row.map((text, index): ProductionItem => {
    if (text !== undefined) return { kind: "terminal", text };
    const level = index === row.length - 1 ? right : index === 0 ? left : INNER_LEVEL;
    return { kind: "entry", name: levelEntry(Math.max(level, 0)), variable: `$${index}` };
  });
  const operands = row.flatMap((text, index) => (text === undefined ? [operand(index)] : []));
  const template = relocated(operands.length > 0 ? nodeTree("APPLIST", [head, ...operands]) : head);
  const productions = [{ name, items, action: { kind: "tree", template } as const }];
  return {
    tokens: row.filter((text) => text !== undefined),
    entries: [{ name: levelEntry(operator.level), type: "tree", productions }],
  };
}

function infixPrinting(operator: Operator, name: string, head: Tree): PrintingRule {
  const [left, right] = sides(operator).map(
    (isOwnLevel, index): LayoutItem => ({
      kind: "subtree",
      template: operand(index),
      tolerance: isOwnLevel ? "E" : "L",
    }),
  );
  const text = /[\p{L}\p{M}]$/u.test(operator.text) ? ` ${operator.text} ` : operator.text;
  const items: LayoutItem[] = [left, { kind: "break", spaces: 0, indent: 1 }, { kind: "text", text }, right];
  return {
    universe: "constr",
    name,
    precedence: [operator.level, 0, 0],
    pattern: relocated(nodeTree("APPLIST", [head, operand(0), operand(1)])),
    layout: [{ kind: "box", style: "hov", indent: 1, items }],
  };
}

export function decodeInfixCommand(command: Node, head: Tree): Notation {
  const operator = decodeOperator(command, 1);
  if (operator.associativity && (operator.level < 6 || operator.level > 9))
    throw new Refusal("With an associativity, the precedence must be 6, 7, 8 or 9", childAt(command, 1).span);
  const name = `${operator.text}_infix`;
  return {
    grammar: reading(operator, name, [undefined, ...operator.words, undefined], head),
    printing: [infixPrinting(operator, name, head)],
  };
}

export function decodeDistfixCommand(command: Node, head: Tree): Notation {
  const operator = decodeOperator(command, 0);
  const row = operator.words.map((word) => (word === "_" ? undefined : word));
  return { grammar: reading(operator, `${operator.text}_distfix`, row, head) };
}
