// What queries say of notations and abbreviations.
import {
  abbreviationNamed,
  callOf,
  chosenNotation,
  type Interpretation,
  local,
  type Notation,
  notationsNamed,
  REST,
  recursionIn,
  referenceOf,
  variablesOf,
} from "@bantam/notations";
import {
  baseName,
  box,
  childAt,
  type Document,
  expectString,
  type Node,
  newline,
  nodeTree,
  Refusal,
  type Reference,
  type Scope,
  separated,
  space,
  type Tree,
  treeDocument,
} from "@bantam/sdk";
import { type Expression, mapSubexpressions } from "@bantam/sdk/dialect";
import { TOP } from "../printing/trees/setting.ts";
import { expressionTreeIn } from "../printing/trees/term-tree.ts";

/** One step of a recursion, for the item of this name. */
function stepFor(step: Expression, variable: string, item: string, rest: Expression): Expression {
  if (step.kind === "local") return step.name === REST ? rest : step.name === variable ? local(item) : step;
  const rebuilt = mapSubexpressions(step, (part) => stepFor(part, variable, item, rest));
  return "name" in rebuilt && rebuilt.name === variable ? { ...rebuilt, name: item } : rebuilt;
}

function bodyDocument(scope: Scope, { body }: Interpretation, lastNames: ReadonlyMap<string, string>): Document {
  const treeOf = (expression: Expression): Tree => expressionTreeIn(scope, spelt(expression), TOP, "without notations");
  /** The body with each recursion written as its two ends. */
  function spelt(expression: Expression): Expression {
    const recursion = recursionIn(expression);
    if (!recursion) return mapSubexpressions(expression, spelt);
    const { variable, step, last, isReversed } = recursion;
    const ends = [variable, lastNames.get(variable) ?? variable];
    const [outer, inner] = isReversed ? ends.reverse() : ends;
    const tree = nodeTree("ELLIPSIS", [treeOf(stepFor(step, variable, inner, last))]);
    return stepFor(step, variable, outer, { kind: "opaque", tree, build: (_scope, type) => type, span: undefined });
  }
  return treeDocument(scope.workspace.state, nodeTree("ONE_TERM", [treeOf(body)]));
}

export function abbreviationDocument(scope: Scope, name: string): Document {
  const abbreviation = abbreviationNamed(scope.workspace.state, name);
  if (!abbreviation) return `Notation ${baseName(name)}`;
  const heading = ["Notation", baseName(name), ...abbreviation.variables.map((variable) => variable.name), ":="].join(
    " ",
  );
  return box("hov", 2, heading, space, bodyDocument(scope, abbreviation, new Map()));
}

/** The notation with what it stands for, between an opening and some remarks. */
export function notationLine(
  scope: Scope,
  notation: Notation,
  opening = "",
  remarks: readonly string[] = [],
): Document {
  const { syntax, isOnlyParsing } = notation;
  const lastNames = new Map(variablesOf(syntax).map(({ name, list }) => [name, list?.last ?? name]));
  const source = syntax.source.trim().replace(/\s+/g, " ");
  const parts = [bodyDocument(scope, notation, lastNames), ...(isOnlyParsing ? ["(only parsing)"] : []), ...remarks];
  return box("hov", 2, `${opening}"${source}" :=`, space, separated(space, parts));
}

function notationDocument(scope: Scope, notation: Notation): Document {
  const { entry, key } = notation.syntax;
  const isDefault = chosenNotation(scope.workspace.state, entry, key, [])?.notation === notation;
  return notationLine(scope, notation, "Notation ", [
    ...(notation.scope === undefined ? [] : [`: ${notation.scope}`]),
    ...(isDefault ? ["(default interpretation)"] : []),
  ]);
}

export function locateNotation(scope: Scope, node: Node): Document {
  const found = notationsNamed(scope.workspace.state, expectString(childAt(node, 0)));
  if (found.length === 0) return "Unknown notation";
  const sorted = found.toSorted((left, right) =>
    left.syntax.key > right.syntax.key ? -1 : Number(left.syntax.key < right.syntax.key),
  );
  return separated(
    newline,
    sorted.map((notation) => notationDocument(scope, notation)),
  );
}

/** The global at the head of what a notation stands for. */
export function headOfNotation({ workspace: { state } }: Scope, node: Node): Reference {
  const text = expectString(childAt(node, 0));
  const found = notationsNamed(state, text);
  const isInForce = (notation: Notation): boolean =>
    chosenNotation(state, notation.syntax.entry, notation.syntax.key, [])?.notation === notation;
  const shortest = found.filter(isInForce).sort((left, right) => left.syntax.key.length - right.syntax.key.length);
  const chosen = shortest.at(0) ?? found.at(0);
  const head = chosen && referenceOf(callOf(recursionIn(chosen.body)?.step ?? chosen.body).head);
  if (!head) throw new Refusal(`Unable to interpret "${text}" as a notation or as a part of a name.`, node.span);
  return head;
}
