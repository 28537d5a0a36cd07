// The meaning of `(NUMERAL text)` and `(STRING text)`, and the text of a term that one of them can stand for.
import {
  childAt,
  expectString,
  makeInductive,
  type Node,
  Refusal,
  type Scope,
  type State,
  shortestName,
  spine,
  type Term,
} from "@bantam/sdk";
import type { Expression, TermPlace } from "@bantam/sdk/dialect";
import { expand } from "./expansion.ts";
import {
  type LiteralKind,
  type LiteralNotation,
  literalNotations,
  numberTerm,
  numberValue,
  stringTerm,
  stringValue,
} from "./literals.ts";
import { CONSTR } from "./notation.ts";
import { candidatesFor, chooseByScope } from "./table.ts";

/** The value of a numeral, unless it has a fraction or an exponent. */
export function integerOf(text: string): bigint | undefined {
  if (!/^-?(?:[\d_]+|0[xX][\da-fA-F_]+)$/.test(text)) return undefined;
  const size = BigInt(text.replace(/[-_]/g, ""));
  return text.startsWith("-") ? -size : size;
}

function literalTerm(
  scope: Scope,
  { kind, inductive, encoding }: LiteralNotation,
  text: string,
  node: Node,
): Term | undefined {
  const { state } = scope.workspace;
  if (!encoding) return undefined;
  if (kind === "string") return stringTerm(state, inductive, encoding, text);
  const value = integerOf(text);
  return value === undefined ? undefined : numberTerm(state, inductive, encoding, value, node.span);
}

export function resolveLiteral(place: TermPlace, node: Node, kind: LiteralKind): Expression {
  const { span } = node;
  const { state } = place.scope.workspace;
  const text = expectString(childAt(node, 0));
  const notations = kind === "number" ? candidatesFor(state, CONSTR, text.replace("-", "- ")) : [];
  const literals = literalNotations(state).flatMap((literal) =>
    literal.kind === kind ? [{ scope: literal.scope, moment: 0, literal }] : [],
  );
  const chosen = chooseByScope(state, [...notations, ...literals], place.headScope, place.localScopes);
  if (!chosen) throw new Refusal(`No interpretation for ${kind} ${kind === "string" ? `"${text}"` : text}`, span);
  if ("notation" in chosen) {
    const { notation } = chosen;
    return expand(place, typeof notation === "function" ? notation(place) : notation, [], [], span);
  }
  const term = literalTerm(place.scope, chosen.literal, text, node);
  if (term) return { kind: "term", term, span };
  const type = shortestName(state, makeInductive(chosen.literal.inductive));
  throw new Refusal(`Cannot interpret this ${kind} as a value of type ${type}`, span);
}

export interface Literal {
  readonly kind: LiteralKind;
  /** Without quotes. */
  readonly text: string;
  readonly scope: string;
}

/** The numerals and strings that stand for a term, from the latest notation. */
export function literalsOf(state: State, term: Term): Literal[] {
  const { head } = spine(term);
  if (head.kind !== "constructor") return [];
  return literalNotations(state).flatMap(({ kind, scope, inductive, encoding }) => {
    if (inductive !== head.inductive || !encoding) return [];
    const text =
      kind === "string"
        ? stringValue(inductive, encoding, term)
        : numberValue(state, inductive, encoding, term)?.toString();
    return text === undefined ? [] : [{ kind, text, scope }];
  });
}

/** The scope in which a numeral or a string would be read under these local scopes, innermost first. */
export function scopeOfLiteral(state: State, kind: LiteralKind, scopes: readonly string[]): string | undefined {
  const literals = literalNotations(state).flatMap(({ kind: own, scope }) =>
    own === kind ? [{ scope, moment: 0 }] : [],
  );
  return chooseByScope(state, literals, undefined, scopes)?.scope;
}
