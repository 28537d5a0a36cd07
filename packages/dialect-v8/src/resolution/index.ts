// The meaning of the nodes of terms that only today's syntax has. Those of notations are in @bantam/notations.
import { headByNotation, referenceAt } from "@bantam/notations";
import { childAt, expectName, expectNode, expectString, type Hooks, isNode, type Node } from "@bantam/sdk";
import {
  argumentScopes,
  asymmetricPatterns,
  type Expression,
  inScope,
  orderFields,
  recordLiteral,
  resolveAt,
  type TermPlace,
} from "@bantam/sdk/dialect";
import { adviseOnNotation } from "../missing/notations.ts";
import { resolveIf, resolveLetPattern, resolveLetTuple, resolveMatch } from "./case-analysis.ts";
import { resolveRecursion } from "./recursion.ts";

/** `?x`, or `@?x a b`. The instance of `?x@{…}` is left to be inferred. */
function resolveNamedHole(place: TermPlace, node: Node): Expression {
  const { span } = node;
  const name = expectName(childAt(node, 0));
  const parts = node.children.slice(1).filter((part) => !isNode(part, "NAMED_ARGUMENT"));
  const args =
    node.name === "NAMED_SOAPP" ? parts.map((part) => resolveAt(inScope(place, undefined), part)) : undefined;
  return place.options.namedHole?.(name, args, span) ?? { kind: "namedHole", name, arguments: args, span };
}

function resolveNewHole(_place: TermPlace, node: Node): Expression {
  const name = expectString(childAt(node, 1)) === "exact" ? expectName(childAt(node, 0)) : undefined;
  return { kind: "hole", role: { kind: "placeholder" }, name, span: node.span };
}

/** Each field is read in the scope of its argument of the constructor. */
function resolveRecord(place: TermPlace, { children, span }: Node): Expression {
  const { scope } = place;
  const written = children.map((tree) => {
    const [name, value] = expectNode(tree).children;
    return { projection: referenceAt(scope, name), value, span: name.span };
  });
  if (written.length === 0) return recordLiteral(scope, [], span);
  const { constructor, parameterCount, fields } = orderFields(scope, written);
  const scopes = argumentScopes(scope.workspace.state, constructor);
  const resolved = written.map((field) => {
    const position = parameterCount + fields.findIndex(({ value }) => value === field.value);
    return { ...field, value: resolveAt(inScope(place, scopes[position]), field.value) };
  });
  return recordLiteral(scope, resolved, span);
}

const RESOLVERS: ReadonlyMap<string, (place: TermPlace, node: Node) => Expression> = new Map([
  ["MATCH_WITH", resolveMatch],
  ["IF_THEN", resolveIf],
  ["LET_TUPLE", resolveLetTuple],
  ["LET_PATTERN", resolveLetPattern],
  ["FIXPOINT", resolveRecursion],
  ["COFIXPOINT", resolveRecursion],
  ["NAMED_HOLE", resolveNamedHole],
  ["NAMED_SOAPP", resolveNamedHole],
  ["RECORD", resolveRecord],
  ["BY_NOTATION", ({ scope }, node) => ({ kind: "term", term: headByNotation(scope, node), span: node.span })],
  ["NEW_HOLE", resolveNewHole],
]);

export function addResolution(hooks: Hooks): void {
  hooks.resolveNode.tap("dialect-v8", (node, { place }) => RESOLVERS.get(node.name)?.(place, node));
  hooks.advisers.tap("dialect-v8", (advisers) =>
    advisers.add({ name: "notations of the library", advise: (_state, symbol) => adviseOnNotation(symbol) }),
  );
  hooks.options.tap("dialect-v8", (options) =>
    options.add({
      kind: "flag",
      name: "Asymmetric Patterns",
      description: "asymmetric patterns",
      slot: asymmetricPatterns,
    }),
  );
}
