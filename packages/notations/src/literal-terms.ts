// The meaning of `(NUMERAL text)` and `(STRING text)`, and the text of a term that one of them can stand for.
import {
  childAt,
  expectString,
  makeInductive,
  type Node,
  Refusal,
  type Scope,
  type State,
  search,
  shortestName,
  spine,
  type Term,
} from "@bantam/sdk";
import type { Expression, TermPlace } from "@bantam/sdk/dialect";
import { adviceOn } from "./advice.ts";
import { expand } from "./expansion/expand.ts";
import { abstracted, parsedBy, printedBy } from "./literal-functions.ts";
import {
  integerOf,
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

function literalTerm(
  scope: Scope,
  { kind, inductive, encoding, functions, abstraction }: LiteralNotation,
  text: string,
  node: Node,
): Term | undefined {
  const { state } = scope.workspace;
  const large = abstraction && abstracted(state, abstraction, text);
  if (large) return large;
  if (!encoding) return functions && parsedBy(state, functions, inductive, text);
  if (kind === "string") return stringTerm(state, inductive, encoding, text);
  const value = integerOf(text);
  return value === undefined ? undefined : numberTerm(state, inductive, encoding, value, node.span);
}

export function resolveLiteral(place: TermPlace, node: Node, kind: LiteralKind): Expression {
  const { span } = node;
  const { state } = place.scope.workspace;
  const text = expectString(childAt(node, 0));
  const notations = kind === "number" ? candidatesFor(state, CONSTR, text.replace("-", "- ")) : [];
  const literals = literalNotations(state).filter((literal) => literal.kind === kind);
  const rivals = notations.length === 0 ? literals : [...notations, ...literals];
  const chosen = chooseByScope(state, rivals, place.headScope, place.localScopes);
  if (!chosen) {
    const advice =
      literals.length > 0 ? `\nUse "Open Scope ${literals[0].scope}."` : kind === "string" ? adviceOn(state, '""') : "";
    throw new Refusal(`No interpretation for ${kind} ${kind === "string" ? `"${text}"` : text}.${advice}`, span);
  }
  if ("notation" in chosen) {
    const { notation } = chosen;
    return expand(place, typeof notation === "function" ? notation(place) : notation, [], [], span);
  }
  const term = literalTerm(place.scope, chosen, text, node);
  if (term) return { kind: "term", term, span };
  const type = shortestName(state, makeInductive(chosen.inductive));
  throw new Refusal(`Cannot interpret this ${kind} as a value of type ${type}.`, span);
}

export interface Literal {
  readonly kind: LiteralKind;
  /** Without quotes. */
  readonly text: string;
  readonly scope: string;
}

/** Whether a term holds only constructors and inductive types. */
const isGround = (term: Term): boolean =>
  !search(term, ({ kind }) => (kind === "application" ? undefined : kind !== "constructor" && kind !== "inductive"));

function literalText(
  state: State,
  { kind, inductive, encoding, functions }: LiteralNotation,
  term: Term,
): string | undefined {
  if (!encoding) return functions && isGround(term) ? printedBy(state, functions, term) : undefined;
  return kind === "string"
    ? stringValue(inductive, encoding, term)
    : numberValue(state, inductive, encoding, term)?.toString();
}

/** The numerals and strings that stand for a term, from the latest notation. */
export function literalsOf(state: State, term: Term): Literal[] {
  const { head } = spine(term);
  if (head.kind !== "constructor") return [];
  return literalNotations(state).flatMap((notation) => {
    const { kind, scope, inductive } = notation;
    const text = inductive === head.inductive ? literalText(state, notation, term) : undefined;
    return text === undefined ? [] : [{ kind, text, scope }];
  });
}

/** The scope in which a numeral or a string would be read under these local scopes, innermost first. */
export function scopeOfLiteral(state: State, kind: LiteralKind, scopes: readonly string[]): string | undefined {
  const literals = literalNotations(state).filter((literal) => literal.kind === kind);
  return chooseByScope(state, literals, undefined, scopes)?.scope;
}
