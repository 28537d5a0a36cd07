// Notations as they are stored. All of it is plain data.
import type { Reference } from "@bantam/sdk";
import { type Expression, isReference, mapSubexpressions } from "@bantam/sdk/dialect";

/** The entry of ordinary terms. Any other is a custom entry. */
export const CONSTR = "constr";

/** How a variable is read. `pattern` accepts a lone name, and is printed for one unless it is `strict pattern`. */
export type VariableKind =
  "term" | "ident" | "name" | "global" | "bigint" | "pattern" | "strict pattern" | "binder" | "closed binder";

export interface VariableSymbol {
  readonly kind: "variable";
  readonly name: string;
  readonly reads: VariableKind;
  /** For a term or a pattern: its entry, and the highest level that needs no parentheses there. */
  readonly entry: string;
  readonly level: number;
  /** Where printing needs parentheses sooner than reading does. */
  readonly printedLevel?: number | undefined;
  /** What `as` says of a term that binds. */
  readonly bindsAs?: VariableKind | undefined;
  /** For the recursive part `x ; .. ; y`: `name` is `x`, and stands for the whole list. */
  readonly list?: { readonly last: string; readonly separator: readonly string[] } | undefined;
}

export type NotationSymbol = { readonly kind: "terminal"; readonly text: string } | VariableSymbol;

/** How a notation is written, which all its interpretations share. */
export interface NotationSyntax {
  /** Its symbols without the names of the variables, as in `_ + _` and `[ _ ; .. ; _ ]`. */
  readonly key: string;
  readonly entry: string;
  readonly level: number;
  /** `left`, `right` or `no`, if it was given. */
  readonly associativity?: string | undefined;
  readonly symbols: readonly NotationSymbol[];
  /** The string as it was declared. Where it has two blanks in a row, it serves as a format. */
  readonly source: string;
  /** It names the variables as `symbols` does. */
  readonly format?: string | undefined;
  /** Whether it was declared without a rule for parsing. */
  readonly isOnlyPrinting?: boolean | undefined;
}

/** A variable of an interpretation, with the scopes in which its value is read. */
export interface NotationVariable {
  readonly name: string;
  readonly headScope?: string | undefined;
  readonly localScopes: readonly string[];
  /** Whether the body has it as the name of a binder, or as a pattern. */
  readonly binds: boolean;
}

/** What a notation or an abbreviation stands for. */
export interface Interpretation {
  /** In the order of the symbols. A recursive part counts once, under its first name. */
  readonly variables: readonly NotationVariable[];
  /** A variable is a `local` or the name of a binder. An application without arguments is `@f`. */
  readonly body: Expression;
  readonly isOnlyParsing?: boolean | undefined;
}

export interface Notation extends Interpretation {
  /** With the names of this declaration's variables, and its own format if it has one. */
  readonly syntax: NotationSyntax;
  readonly scope: string | undefined;
  readonly isOnlyPrinting?: boolean | undefined;
}

export interface Abbreviation extends Interpretation {
  readonly fullName: string;
}

/**
 * A recursive part of a body. With the list `a b`, it stands for `step[a, step[b, last]]`; or, if it is reversed, for
 * `step[b, step[a, last]]`. In `step`, `variable` is an item, and the local `REST` is what remains.
 */
export interface Recursion {
  readonly variable: string;
  readonly step: Expression;
  readonly last: Expression;
  readonly isReversed: boolean;
}

// No variable can have these names.
export const REST = "...";
const [FORWARD, REVERSED] = ["..>", "<.."];

export const local = (name: string): Expression => ({ kind: "local", name, span: undefined });

export function recursionExpression({ variable, step, last, isReversed }: Recursion): Expression {
  const head = local(isReversed ? REVERSED : FORWARD);
  return { kind: "application", head, arguments: [local(variable), step, last], span: undefined };
}

export function recursionIn(expression: Expression): Recursion | undefined {
  if (expression.kind !== "application" || expression.head.kind !== "local") return undefined;
  const { name } = expression.head;
  if (name !== FORWARD && name !== REVERSED) return undefined;
  const [variable, step, last] = expression.arguments;
  return variable.kind === "local" ? { variable: variable.name, step, last, isReversed: name === REVERSED } : undefined;
}

export const variablesOf = ({ symbols }: NotationSyntax): VariableSymbol[] =>
  symbols.filter((symbol) => symbol.kind === "variable");

/** What identifies a notation's syntax in a table. */
export const tableKey = (entry: string, key: string): string => (entry === CONSTR ? key : `${entry}:: ${key}`);

/** The global that a body applies to its variables, or to nothing. */
export function headReference(body: Expression): Reference | undefined {
  const head = body.kind === "application" ? body.head : body;
  const isPlain =
    body.kind !== "application" || body.arguments.every(({ kind }) => kind === "local" || kind === "hole");
  return isPlain && head.kind === "term" && isReference(head.term) ? head.term : undefined;
}

export const isText = (symbol: NotationSymbol | undefined, text: string): boolean =>
  symbol?.kind === "terminal" && symbol.text === text;

const keyWord = (text: string): string => (text === "_" ? "'_'" : text);

export function keyOf(symbols: readonly NotationSymbol[]): string {
  const words = symbols.flatMap((symbol) => {
    if (symbol.kind === "terminal") return [keyWord(symbol.text)];
    const separator = symbol.list?.separator.map(keyWord);
    return separator ? ["_", ...separator, "..", ...separator, "_"] : ["_"];
  });
  return words.join(" ");
}

/** Whether a body has a binder of this name around some part. */
export function bindsName(expression: Expression, name: string): boolean {
  let binds = false;
  mapSubexpressions(expression, (part, bound) => {
    binds ||= bound.includes(name) || bindsName(part, name);
    return part;
  });
  return binds;
}
