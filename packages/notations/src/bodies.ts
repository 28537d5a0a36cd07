// From the right-hand side of a declaration to an interpretation.
import { equalTerms, isNode, Refusal, type Term, type Tree } from "@bantam/sdk";
import { binding, type Expression, inScope, type TermPlace, resolveAt } from "@bantam/sdk/dialect";
import {
  bindsName,
  type Interpretation,
  local,
  type NotationVariable,
  REST,
  recursionExpression,
  type VariableSymbol,
} from "./notation.ts";

/** The head of the expression of `.. t ..`, until the recursion around it is found. */
export const ELLIPSIS = "..";

type Data = Readonly<Record<string, unknown>>;

/** Expressions are plain data. The terms in them, known by their hash, are not looked into. */
const isTerm = (data: object): data is Term => "hash" in data;
const isData = (data: unknown): data is Data => typeof data === "object" && data !== null && !isTerm(data);

/** A copy without spans, functions or absent fields, in which `change` has replaced the outermost parts that it has an answer for. */
function rewritten<Value>(data: Value, change: (part: Data) => unknown): Value {
  if (Array.isArray(data)) return data.map((item: unknown) => rewritten(item, change)) as Value;
  if (!isData(data)) return data;
  const fields = (): [string, unknown][] =>
    Object.entries(data).flatMap(([key, value]) =>
      key === "span" || value === undefined || typeof value === "function" ? [] : [[key, rewritten(value, change)]],
    );
  return (change(data) ?? Object.fromEntries(fields())) as Value;
}

function partsOf(data: unknown): Data[] {
  if (!isData(data)) return [];
  return [data, ...Object.values(data).flatMap(partsOf)];
}

function insideEllipsis(data: unknown): Expression | undefined {
  const expression = data as Expression;
  if (!isData(data) || expression.kind !== "application") return undefined;
  const { head } = expression;
  return head.kind === "local" && head.name === ELLIPSIS ? expression.arguments[0] : undefined;
}

/** Finds how `outer` repeats in its part `.. inner ..`: they differ in the two ends of a list, and in what ends it. */
class Repetition {
  private readonly lists: readonly VariableSymbol[];
  private last: Expression | undefined;
  private ends: { readonly variable: string; readonly own: string } | undefined;

  constructor(lists: readonly VariableSymbol[]) {
    this.lists = lists;
  }

  find(outer: Expression, marker: Data): Expression | undefined {
    if (!this.agree(outer, insideEllipsis(marker), marker) || !this.last || !this.ends) return undefined;
    const { variable, own } = this.ends;
    const renaming = (part: Data): unknown => {
      if (part === marker) return local(REST);
      return part.name === own
        ? rewritten({ ...part, name: variable }, (inner) => (inner.name === variable ? undefined : renaming(inner)))
        : undefined;
    };
    const step = rewritten(outer, own === variable ? (part) => (part === marker ? local(REST) : undefined) : renaming);
    return recursionExpression({ variable, step, last: this.last, isReversed: own !== variable });
  }

  private agree(outer: unknown, inner: unknown, marker: Data): boolean {
    if (outer === marker) {
      this.last = inner as Expression;
      return true;
    }
    if (typeof outer === "string" && typeof inner === "string") return outer === inner || this.areEnds(outer, inner);
    if (typeof outer !== "object" || typeof inner !== "object" || !outer || !inner) return outer === inner;
    if (isTerm(outer) || isTerm(inner)) return isTerm(outer) && isTerm(inner) && equalTerms(outer, inner);
    const [left, right] = [
      outer as Data,
      this.regrouped(outer as Expression, inner as Expression, marker) as unknown as Data,
    ];
    if (left.kind === "hole" && right.kind === "hole") return true;
    const keys = new Set([...Object.keys(left), ...Object.keys(right)]);
    return [...keys].every((key) => this.agree(left[key], right[key], marker));
  }

  /** In `.. (f a x) .. y`, what ends the recursion is `f a`. */
  private regrouped(outer: Expression, inner: Expression, marker: unknown): Expression {
    if (outer.kind !== "application" || inner.kind !== "application" || outer.head !== marker) return inner;
    const surplus = inner.arguments.length - outer.arguments.length;
    if (surplus <= 0) return inner;
    return {
      ...inner,
      head: { ...inner, arguments: inner.arguments.slice(0, surplus) },
      arguments: inner.arguments.slice(surplus),
    };
  }

  private areEnds(own: string, other: string): boolean {
    const found = this.lists.find(
      ({ name, list }) => (name === own && list?.last === other) || (name === other && list?.last === own),
    );
    if (!found || (this.ends && this.ends.own !== own)) return false;
    this.ends = { variable: found.name, own };
    return true;
  }
}

/** The markers of `..` that lie under no other. */
function markersOf(data: unknown): Data[] {
  if (!isData(data)) return [];
  return insideEllipsis(data) ? [data] : Object.values(data).flatMap(markersOf);
}

function withRecursions(body: Expression, lists: readonly VariableSymbol[]): Expression {
  const visit = (part: Data): unknown => {
    if (insideEllipsis(part)) throw new Refusal("Cannot find where the recursive pattern starts.");
    if (!("kind" in part)) return undefined;
    const markers = markersOf(part);
    if (markers.length === 0) return part;
    for (const marker of markers) {
      const found = new Repetition(lists).find(part as unknown as Expression, marker);
      if (found) return rewritten(found, visit);
    }
    // The repeated part may be applied to further arguments.
    const whole = part as unknown as Expression;
    if (whole.kind !== "application" || markersOf(whole.arguments.at(-1)).length > 0 || insideEllipsis(whole.head))
      return undefined;
    const head = { ...whole, arguments: whole.arguments.slice(0, -1) };
    if (head.arguments.length > 0)
      return { ...whole, head: rewritten(head, visit), arguments: whole.arguments.slice(-1) };
    return undefined;
  };
  return rewritten(body, visit);
}

/** Resolves the right-hand side of a notation. Each variable keeps the scopes of its first use. */
export function interpretation(
  outer: TermPlace,
  symbols: readonly VariableSymbol[],
  tree: Tree,
  givenScopes: ReadonlyMap<string, string>,
): Interpretation {
  const names = symbols.flatMap(({ name, list }) => (list ? [name, list.last] : [name]));
  const uses = new Map<string, TermPlace>();
  const onBoundName = (name: string, use: TermPlace): void => {
    if (!uses.has(name)) uses.set(name, use);
  };
  const top: TermPlace = {
    ...inScope(outer, undefined),
    localScopes: [],
    isPattern: false,
    options: { implicits: outer.options.implicits, onBoundName },
  };
  const resolved = rewritten(
    resolveAt(
      names.reduce((place, name) => binding(place, name), top),
      tree,
    ),
    () => undefined,
  );
  const isBareExplicit = isNode(tree, "APPLISTEXPL") && resolved.kind === "term";
  const lists = symbols.filter(({ list }) => list);
  const body = isBareExplicit
    ? ({ kind: "application", head: resolved, arguments: [], span: undefined } as const)
    : withRecursions(resolved, lists);
  const variables = symbols.map(({ name, list }): NotationVariable => {
    const use = uses.get(name) ?? (list && uses.get(list.last));
    return {
      name,
      headScope: givenScopes.get(name) ?? use?.headScope,
      localScopes: use?.localScopes ?? [],
      binds: bindsName(body, name),
    };
  });
  // A variable that the body drops could not be printed.
  const isLossy = variables.some(({ name, binds }) => !binds && !uses.has(name));
  return {
    variables,
    body,
    isOnlyParsing: isLossy || partsOf(body).some(({ kind }) => kind === "opaque") || undefined,
  };
}
