// The meaning of the nodes that notations, delimiters and literals are parsed to.
import {
  childAt,
  expectNode,
  expectReference,
  expectQualifiedName,
  expectString,
  isNode,
  type Node,
  type Reference,
  Refusal,
  type Scope,
  type State,
  type Tree,
} from "@bantam/sdk";
import {
  completeExpansion,
  type Expression,
  type TermPlace,
  inScope,
  resolveAt,
  resolvePatternForm,
  scopeDelimiters,
} from "@bantam/sdk/dialect";
import { adviceOn } from "./advice.ts";
import { ELLIPSIS } from "./bodies.ts";
import { expand } from "./expansion/expand.ts";
import { resolveLiteral } from "./literal-terms.ts";
import { CONSTR, headReference, keyOf, local, type Notation, variablesOf } from "./notation.ts";
import { scopeOfKey } from "./scopes.ts";
import { splitNotation } from "./symbols.ts";
import { allNotations, candidatesFor, chooseByScope } from "./table.ts";

const insideBraces = (tree: Tree): Tree | undefined =>
  isNode(tree, "NOTATION") && expectString(childAt(tree, 0)) === "{ _ }" ? childAt(tree, 2) : undefined;

/** `{A} + {B}` was read as a sum of two `{ _ }`. */
function withBraces(state: State, key: string, trees: readonly Tree[]): [string, readonly Tree[]] {
  if (trees.length !== 2 || !insideBraces(trees[1])) return [key, trees];
  const inner = trees.map((tree) => insideBraces(tree) ?? tree);
  const braced = `${inner[0] === trees[0] ? "_" : "{ _ }"}${key.slice(1, -1)}{ _ }`;
  return candidatesFor(state, CONSTR, braced).length > 0 ? [braced, inner] : [key, trees];
}

function unknownNotation(state: State, entry: string, key: string, node: Node): Refusal {
  const scopes = candidatesFor(state, entry, key).flatMap(({ scope }) => scope ?? []);
  const advice =
    scopes.length === 0
      ? adviceOn(state, key)
      : `\nIt has one in ${scopes.join(" and in ")}: use "Open Scope ${scopes[0]}."`;
  return new Refusal(`Unknown interpretation for notation "${key}".${advice}`, node.span);
}

function resolveNotation(place: TermPlace, node: Node): Expression {
  const { state } = place.scope.workspace;
  const entry = expectString(childAt(node, 1));
  const [written, operands] = [expectString(childAt(node, 0)), node.children.slice(2)];
  const [key, trees] = entry === CONSTR ? withBraces(state, written, operands) : [written, operands];
  if (place.isPattern && key === "( _ | _ )") return resolvePatternForm(place, node, trees);
  const chosen = chooseByScope(state, candidatesFor(state, entry, key), place.headScope, place.localScopes)?.notation;
  if (!chosen) throw unknownNotation(state, entry, key, node);
  const notation = typeof chosen === "function" ? chosen(place) : chosen;
  const symbols = notation.variables.some(({ binds }) => binds) ? variablesOf(notation.syntax) : [];
  const expansion = expand(place, notation, symbols, trees, node.span);
  return notation.body.kind === "local" ? expansion : completeExpansion(place, expansion);
}

/** `t%key` opens a scope for all of `t`; and `t%_key`, as Rocq 9 has it, for its head alone. */
function resolveDelimited(place: TermPlace, node: Node): Expression {
  const { state } = place.scope.workspace;
  const key = expectString(childAt(node, 0));
  const isShallow = key.startsWith("_") && !state.get(scopeDelimiters).has(key);
  const scope = scopeOfKey(state, isShallow ? key.slice(1) : key, node.span);
  const inner = isShallow ? inScope(place, scope) : inScope(place, undefined, [scope, ...place.localScopes]);
  return resolveAt(inner, childAt(node, 1));
}

export function resolveNotationNode(node: Node, { place }: { readonly place: TermPlace }): Expression | undefined {
  switch (node.name) {
    case "NOTATION":
      return resolveNotation(place, node);
    case "NUMERAL":
      return resolveLiteral(place, node, "number");
    case "STRING":
      return resolveLiteral(place, node, "string");
    case "DELIMITED":
      return resolveDelimited(place, node);
    case "ELLIPSIS":
      if (!place.options.onBoundName)
        throw new Refusal("Special token .. is for use in the Notation command.", node.span);
      return {
        kind: "application",
        head: local(ELLIPSIS),
        arguments: [resolveAt(place, childAt(node, 0))],
        span: node.span,
      };
    default:
      return undefined;
  }
}

/** The key of a notation that is spelt with `_` or with any names for its variables. */
export function keyNamed(text: string): string {
  const words = text.trim().split(/\s+/);
  return words.includes("_")
    ? words.map((word) => word.replace(/^'([^_].*)'$/, "$1")).join(" ")
    : keyOf(splitNotation(text));
}

/** The notations that a string names: by their whole text, with any names or `_` for variables, or by one symbol. */
export function notationsNamed(state: State, text: string): Notation[] {
  const words = text.trim().split(/\s+/);
  const all = allNotations(state);
  if (words.length === 1) {
    const symbol = words[0].replace(/^'(.+)'$/, "$1");
    return all.filter(({ syntax }) => syntax.key.split(" ").includes(symbol));
  }
  const key = keyNamed(text);
  return all.filter(({ syntax }) => syntax.key === key);
}

/** The global at the head of a body, whatever its arguments are. */
const anyHead = (body: Expression): Reference | undefined =>
  body.kind === "application" ? anyHead(body.head) : headReference(body);

function referenceByNotation(state: State, node: Node, headOf = headReference): Reference {
  const text = expectString(childAt(node, 0));
  const scopes = node.children.slice(1).map((key) => scopeOfKey(state, expectString(key), key.span));
  const found = notationsNamed(state, text).filter(({ body }) => headOf(body));
  const chosen = chooseByScope(state, found, undefined, scopes);
  const reference = chosen && headOf(chosen.body);
  if (!reference) throw new Refusal(`Unable to interpret "${text}" as a reference.`, node.span);
  return reference;
}

/** What `(BY_NOTATION text key?)` names in a tactic: `"<>"` is `not` there, though it stands for more than that. */
export const headByNotation = ({ workspace }: Scope, node: Node): Reference =>
  referenceByNotation(workspace.state, node, anyHead);

/** The global that a name denotes, also by way of an abbreviation; or that `(BY_NOTATION text key?)` does. */
export function referenceAt({ workspace }: Scope, tree: Tree): Reference {
  const { state } = workspace;
  if (isNode(tree, "BY_NOTATION") || isNode(tree, "NOTATIONARG")) return referenceByNotation(state, expectNode(tree));
  return expectReference(workspace, expectQualifiedName(tree), tree.span);
}
