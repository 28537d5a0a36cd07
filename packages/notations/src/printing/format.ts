// Where a notation has its blanks, breaks and boxes: as its `format` says, or else by the look of its symbols.
import type { BoxStyle } from "@bantam/sdk/dialect";
import { type NotationSymbol, type NotationSyntax, variablesOf } from "../notation.ts";

export type Piece =
  | string
  | { readonly kind: "break"; readonly spaces: number; readonly indent: number }
  | { readonly kind: "newline" }
  | { readonly kind: "box"; readonly style: BoxStyle; readonly indent: number; readonly pieces: readonly Piece[] }
  /** `index` counts the variables. A list has `separator` between its items. */
  | { readonly kind: "variable"; readonly index: number; readonly separator: readonly Piece[] };

const BREAK: Piece = { kind: "break", spaces: 1, indent: 0 };

const isComma = (text: string): boolean => /^[,;]/.test(text);
const isOperator = (text: string): boolean => /^[-+*=/<>@\\&~$]/.test(text);
const opens = (text: string): boolean => /^[[({]/.test(text) && !/[\])}]$/.test(text);
const closes = (text: string): boolean => /[\])}]$/.test(text) && !/^[[({]/.test(text);

/** What stands between two neighbours. `isUnfinished` tells whether a variable comes after the first. */
function gap(first: NotationSymbol, second: NotationSymbol, isUnfinished: boolean): Piece {
  if (first.kind === "variable") {
    if (second.kind === "variable") return BREAK;
    if (isComma(second.text) || (closes(second.text) && !isOperator(second.text))) return "";
    return isOperator(second.text) ? " " : BREAK;
  }
  const { text } = first;
  if (isUnfinished && (isComma(text) || isOperator(text))) return BREAK;
  if (second.kind === "variable") return opens(text) ? "" : " ";
  if (closes(text) && isComma(second.text)) return { kind: "break", spaces: 0, indent: 0 };
  return isUnfinished && closes(text) ? BREAK : " ";
}

function defaultLayout(syntax: NotationSyntax): Piece[] {
  const { symbols } = syntax;
  const variables = variablesOf(syntax);
  const lastVariable = symbols.findLastIndex(({ kind }) => kind === "variable");
  const pieces = symbols.flatMap((symbol, at): Piece[] => {
    const before = at === 0 ? [] : [gap(symbols[at - 1], symbol, at <= lastVariable)];
    if (symbol.kind === "terminal") return [...before, symbol.text];
    const words = symbol.list?.separator.join(" ") ?? "";
    return [
      ...before,
      {
        kind: "variable",
        index: variables.indexOf(symbol),
        separator: [/^\w/.test(words) ? ` ${words}` : words, BREAK],
      },
    ];
  });
  if (syntax.source.startsWith("  ")) pieces.unshift(BREAK);
  const mayBreak = pieces.includes(BREAK) || variables.some(({ list }) => list);
  return mayBreak ? [{ kind: "box", style: "hov", indent: 0, pieces }] : pieces;
}

const TOKEN = /( *)(?:'\[(v|hv|h)?( *)'|('\]')|('\/\/')|'\/( *)'|(\S+))/g;

/** Reads a format. One blank only separates two tokens, and each further one is printed. */
function formattedLayout(syntax: NotationSyntax, format: string): Piece[] {
  const variables = variablesOf(syntax);
  const open: Piece[][] = [[]];
  /** The variable that ends the list in whose second half the reading is. */
  let awaited: string | undefined;
  for (const token of format.matchAll(TOKEN)) {
    const [, blanks, style, boxIndent, end, newline, breakIndent, word] = token as (string | undefined)[];
    const pieces = open[open.length - 1];
    const spaces = Math.max(0, (blanks?.length ?? 0) - (token.index === 0 ? 0 : 1));
    if (awaited !== undefined) {
      if (word === awaited) awaited = undefined;
      continue;
    }
    if (breakIndent !== undefined) pieces.push({ kind: "break", spaces, indent: breakIndent.length });
    else if (spaces > 0) pieces.push(" ".repeat(spaces));
    if (boxIndent !== undefined) {
      const inner: Piece[] = [];
      pieces.push({ kind: "box", style: (style ?? "hov") as BoxStyle, indent: boxIndent.length, pieces: inner });
      open.push(inner);
    } else if (end && open.length > 1) open.pop();
    else if (end) pieces.push("]");
    else if (newline) pieces.push({ kind: "newline" });
    else if (word === "..") awaited = closeList(pieces, syntax);
    else if (word !== undefined) {
      const index = variables.findIndex(({ name }) => name === word);
      pieces.push(index >= 0 ? { kind: "variable", index, separator: [BREAK] } : word.replace(/^'(.+)'$/, "$1"));
    }
  }
  return open[0];
}

/** At `..`, what came after the last variable becomes its separator. It gives the name that ends the list. */
function closeList(pieces: Piece[], syntax: NotationSyntax): string | undefined {
  const at = pieces.findLastIndex((piece) => typeof piece !== "string" && piece.kind === "variable");
  const first = pieces.at(at);
  if (at < 0 || typeof first !== "object" || first.kind !== "variable") return undefined;
  const separator = pieces.splice(at + 1);
  pieces[at] = { ...first, separator: separator.length > 0 ? separator : [BREAK] };
  return variablesOf(syntax)[first.index].list?.last;
}

/** A pure function's memo. */
const layouts = new WeakMap<NotationSyntax, readonly Piece[]>();

export function layoutOf(syntax: NotationSyntax): readonly Piece[] {
  const layout =
    layouts.get(syntax) ??
    (syntax.format === undefined ? defaultLayout(syntax) : formattedLayout(syntax, syntax.format));
  layouts.set(syntax, layout);
  return layout;
}
