import {
  decodeReduction,
  type ElaborationOptions,
  elaborateTerm,
  hasPolicy,
  type Reduction,
  reduce,
} from "@bantam/elaborator";
import type { Reference, Term } from "@bantam/kernel";
import { locating, Refusal } from "@bantam/kernel/host";
import {
  childAt,
  expectName,
  expectNode,
  expectNumber,
  expectQualifiedName,
  isNode,
  type Node,
  type Tree,
} from "@bantam/syntax";
import type { Binding } from "../clauses/bindings.ts";
import {
  type Argument,
  asIdentifier,
  asReference,
  bareTerm,
  type IntroPattern,
  type Location,
  type Occurrences,
} from "./arguments.ts";
import { readNamedPattern } from "./named-patterns.ts";
import { elaborating, expressionAt, storedExpression } from "./terms.ts";
import { type Evaluation, findVariable, isArgument, type Reading } from "./values.ts";

export function readTerm(at: Reading, tree: Tree, options?: ElaborationOptions): Term {
  if (isNode(tree, "COMMAND") && tree.children.length === 1) return readTerm(at, childAt(tree, 0), options);
  if (isNode(tree, "EVAL")) {
    return reduce(at.goal, readReduction(at, childAt(tree, 1)), readTerm(at, childAt(tree, 0), options));
  }
  if (isNode(tree, "CONTEXT")) {
    const name = expectName(childAt(tree, 0));
    const context = findVariable(at.bindings, name);
    if (context?.kind !== "termContext") throw new Refusal(`${name} is not bound by a subterm pattern`, tree.span);
    return context.plug(readTerm(at, childAt(tree, 1)));
  }
  return elaborating(at, tree, options, elaborateTerm);
}

/** A name stands for the value of the variable that it is, and otherwise for itself. */
function readSimple(at: Reading, tree: Tree): Argument {
  if (tree.kind === "number") return { kind: "integer", value: tree.value };
  if (isNode(tree, "COMMAND")) return { kind: "term", term: readTerm(at, tree) };
  const named = storedExpression(tree) || isNode(tree, "BY_NOTATION") ? bareTerm(expressionAt(at, tree)) : undefined;
  if (named) return { kind: "term", term: named };
  if (isNode(tree, "QUALIDMETA")) {
    const number = expectNumber(childAt(tree, 0));
    const term = at.bindings.metas.get(number);
    if (!term) throw new Refusal(`?${number} is not bound by a pattern`, tree.span);
    return { kind: "term", term };
  }
  const name = expectQualifiedName(tree);
  const value = findVariable(at.bindings, name);
  if (value && isArgument(value)) return value;
  if (value?.kind === "untyped") return { kind: "term", term: bareTerm(value.expression) ?? readTerm(at, tree) };
  return { kind: isNode(tree, "QUALIDARG") ? "qualifiedName" : "identifier", name };
}

function readAs<Item>(at: Reading, tree: Tree, wanted: string, convert: (value: Argument) => Item | undefined): Item {
  const item = locating(tree.span, () => convert(readSimple(at, tree)));
  if (item === undefined) throw new Refusal(`This argument must be ${wanted}`, tree.span);
  return item;
}

export function readIdentifier(at: Reading, tree: Tree): string {
  return readAs(at, tree, "an identifier", asIdentifier);
}

export function readNumber(at: Reading, tree: Tree): number {
  return readAs(at, tree, "a number", (value) => (value.kind === "integer" ? value.value : undefined));
}

export function readReference(at: Reading, tree: Tree): Reference {
  return readAs(at, tree, "the name of a constant", (value) => asReference(at.goal, value));
}

/** To a reduction, an abbreviation of an application names the head of it. */
function readHead(at: Reading, tree: Tree): Reference {
  if (hasPolicy(at.goal.workspace.state, "reduction spares fixpoints")) return readReference(at, tree);
  const head = (): Reference | undefined => {
    const expression = expressionAt(at, tree);
    const term = expression.kind === "application" ? bareTerm(expression.head) : undefined;
    return term && asReference(at.goal, { kind: "term", term });
  };
  if (storedExpression(tree)) return head() ?? readReference(at, tree);
  const mayBeAbbreviation = isNode(tree, "QUALIDARG") && !findVariable(at.bindings, expectQualifiedName(tree));
  return readAs(
    at,
    tree,
    "the name of a constant",
    (value) => asReference(at.goal, value) ?? (mayBeAbbreviation ? head() : undefined),
  );
}

export function readReduction(at: Reading, tree: Tree): Reduction {
  return decodeReduction(at.goal, tree, {
    term: (term) => readTerm(at, term),
    reference: (name) => readHead(at, name),
    pattern: (pattern) => readNamedPattern(at, pattern).pattern,
    number: (number) => readNumber(at, number),
  });
}

function readBinding(at: Reading, tree: Tree): Binding {
  const node = expectNode(tree, "BINDING");
  const label = childAt(node, 0);
  if (node.children.length === 1) return { kind: "positional", term: readTerm(at, label) };
  const term = readTerm(at, childAt(node, 1));
  const value = readSimple(at, label);
  if (value.kind === "integer") return { kind: "numbered", index: value.value, term };
  // The label names a variable of the lemma, which may be spelt like a variable that is bound to a term.
  return { kind: "named", name: value.kind === "identifier" ? value.name : expectName(label), term };
}

function readLocation(at: Reading, tree: Tree): Location {
  const typeOnly = isNode(tree, "INHYPTYPE");
  return {
    name: readIdentifier(at, typeOnly || isNode(tree, "INHYP") ? childAt(expectNode(tree), 0) : tree),
    typeOnly,
  };
}

function readIntroPattern(at: Reading, tree: Tree): IntroPattern {
  const node = expectNode(tree);
  const patterns = (): IntroPattern[] => node.children.map((child) => readIntroPattern(at, child));
  switch (node.name) {
    case "WILDCAR":
      return { kind: "wildcard" };
    case "IDENTIFIER":
      return { kind: "name", name: readIdentifier(at, childAt(node, 0)) };
    case "DISJPATTERN":
      return { kind: "disjunction", patterns: patterns() };
    case "CONJPATTERN":
      return { kind: "conjunction", patterns: patterns() };
    case "LISTPATTERN":
      return { kind: "list", patterns: patterns() };
    default:
      throw new Refusal("Ill-formed introduction pattern", node.span);
  }
}

function readOccurrences(at: Reading, node: Node): Occurrences {
  const numbers = (trees: readonly Tree[]): number[] => trees.map((tree) => readNumber(at, tree));
  const places = node.children.map((child) => expectNode(child));
  const [conclusion, repeated] = places.filter(({ name }) => name === "CCLPATTERN");
  if (repeated) throw new Refusal('"Goal" occurs twice', repeated.span);
  const hypotheses = places
    .filter((place) => place !== conclusion)
    .map((place) => ({ name: readIdentifier(at, childAt(place, 0)), positions: numbers(place.children.slice(1)) }));
  return { conclusion: conclusion && numbers(conclusion.children), hypotheses };
}

function readRecursiveFunction(at: Reading, node: Node): Argument {
  const hasPosition = node.name === "FIXEXP";
  return {
    kind: "recursiveFunction",
    name: readIdentifier(at, childAt(node, 0)),
    position: hasPosition ? readNumber(at, childAt(node, 1)) : undefined,
    type: readTerm(at, childAt(node, hasPosition ? 2 : 1)),
  };
}

/** The value of a node that is an operand of a tactic, or `undefined` for any other node. */
export function readOperand(at: Evaluation, node: Node): Argument | undefined {
  switch (node.name) {
    case "COMMAND":
    case "QUALIDARG":
    case "QUALIDMETA":
    case "REFERENCE":
    case "BY_NOTATION":
      return readSimple(at, node);
    case "CASTEDCOMMAND":
      return { kind: "term", term: readTerm(at, childAt(node, 0), { expected: at.goal.conclusion }) };
    case "CASTEDOPENCOMMAND":
      return {
        kind: "openTerm",
        term: readTerm(at, childAt(node, 0), { expected: at.goal.conclusion, allowHoles: true }),
      };
    case "BINDINGS":
      return { kind: "bindings", bindings: node.children.map((child) => readBinding(at, child)) };
    case "CLAUSE":
      return { kind: "locations", locations: node.children.map((child) => readLocation(at, child)) };
    case "REDEXP":
      return { kind: "reduction", reduction: readReduction(at, node) };
    case "INTROPATTERN":
      return { kind: "introPattern", pattern: readIntroPattern(at, childAt(node, 0)) };
    case "LETPATTERNS":
      return { kind: "occurrences", occurrences: readOccurrences(at, node) };
    case "FIXEXP":
    case "COFIXEXP":
      return readRecursiveFunction(at, node);
    default:
      return undefined;
  }
}
