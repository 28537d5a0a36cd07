import { childAt, expectNode, expectNumber, expectString, type Node, Refusal, type Tree } from "@bantam/sdk";
import { type BoxStyle, type Precedence, relocated, type ValueType } from "@bantam/sdk/dialect";
import { checkPattern, checkTemplate } from "./patterns.ts";
import type { LayoutItem, PrintingRule } from "./printing-rules.ts";

type Metavariables = ReadonlyMap<string, ValueType>;

const BOXES: Readonly<Record<string, BoxStyle>> = { PpHB: "h", PpVB: "v", PpHVB: "hv", PpHOVB: "hov", PpTB: "t" };

const numberAt = (node: Node, index: number): number => expectNumber(childAt(node, index));

function decodePrecedence(tree: Tree): Precedence {
  const node = expectNode(tree, "PREC");
  return [numberAt(node, 0), numberAt(node, 1), numberAt(node, 2)];
}

function decodeSubtree(item: Node, scope: Metavariables): LayoutItem {
  checkTemplate(childAt(item, 0), scope);
  const template = relocated(childAt(item, 0));
  const { name, children } = expectNode(childAt(item, 1));
  if (name !== "EXTERN") return { kind: "subtree", template, tolerance: name === "L" || name === "E" ? name : "any" };
  const tolerance = children.length > 1 ? decodePrecedence(children[1]) : "any";
  return { kind: "subtree", template, tolerance, printer: expectString(children[0]) };
}

function decodeLayout(tree: Tree, scope: Metavariables): LayoutItem {
  const item = expectNode(tree);
  switch (item.name) {
    case "RO":
      return { kind: "text", text: expectString(childAt(item, 0)) };
    case "UNP_FNL":
      return { kind: "newline" };
    case "UNP_TAB":
      return { kind: "tab" };
    case "UNP_BRK":
    case "UNP_TBRK":
      return {
        kind: item.name === "UNP_BRK" ? "break" : "tabBreak",
        spaces: numberAt(item, 0),
        indent: numberAt(item, 1),
      };
    case "UNP_BOX": {
      const box = expectNode(childAt(item, 0));
      const items = item.children.slice(1).map((inner) => decodeLayout(inner, scope));
      return {
        kind: "box",
        style: BOXES[box.name] ?? "h",
        indent: box.children.length > 0 ? numberAt(box, 0) : 0,
        items,
      };
    }
    case "PH":
      return decodeSubtree(item, scope);
    default:
      throw new Refusal(`${item.name} is not a printing order`, item.span);
  }
}

function decodeRule(rule: Node, universe: string, precedence: Precedence): PrintingRule {
  const pattern = childAt(expectNode(childAt(rule, 1), "ASTPAT"), 0);
  const scope = new Map<string, ValueType>();
  checkPattern(pattern, scope);
  const layout = expectNode(childAt(rule, 2), "UNPARSING").children.map((item) => decodeLayout(item, scope));
  return { universe, name: expectString(childAt(rule, 0)), precedence, pattern: relocated(pattern), layout };
}

/** Checks a `SYNTAX` node whose quotations are resolved. */
export function decodeSyntaxCommand(command: Node): PrintingRule[] {
  const universe = expectString(childAt(command, 0));
  return expectNode(childAt(command, 1), "ASTLIST").children.flatMap((tree) => {
    const level = expectNode(tree, "SYNTAXENTRY");
    const precedence = decodePrecedence(childAt(level, 0));
    return level.children.slice(1).map((rule) => decodeRule(expectNode(rule, "SYNTAXRULE"), universe, precedence));
  });
}
