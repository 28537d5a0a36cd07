// The commands that declare notations and scopes.
import {
  addObject,
  type CommandDefinition,
  childAt,
  expectName,
  expectNode,
  expectString,
  isNode,
  locating,
  type Node,
  nodeTree,
  PersistentMap,
  Refusal,
  type Tree,
  variableTree,
  type Workspace,
} from "@bantam/sdk";
import { declareAbbreviation, localityOf, lookUp, type TermPlace, scopeClassOf, topPlace } from "@bantam/sdk/dialect";
import { interpretation } from "./bodies.ts";
import { mentions } from "./expansion/site.ts";
import { runLiteralNotation } from "./literal-commands.ts";
import {
  CONSTR,
  type Interpretation,
  type Notation,
  type NotationSyntax,
  type VariableSymbol,
  variablesOf,
} from "./notation.ts";
import { referenceAt } from "./resolution.ts";
import { declaredScope, type ScopeChange, scopeKind } from "./scopes.ts";
import { type Modifiers, notationSyntax, readModifiers } from "./symbols.ts";
import { abbreviationKind, addCandidate, entryKind, hasEntry, notationKind, syntaxKind } from "./table.ts";

const locality = (node: Node): true | undefined => localityOf(node) === "local" || undefined;

const modifiersAt = (workspace: Workspace, node: Node, index: number): Modifiers =>
  readModifiers(workspace.state, expectNode(childAt(node, index), "MODIFIERS").children);

/** `(NOTATION_DECLARATION text body (MODIFIERS …) scope?)`, read but for its body. */
interface Declaration {
  readonly syntax: NotationSyntax;
  readonly modifiers: Modifiers;
  readonly scope: string | undefined;
  readonly body: Tree;
}

function readDeclaration(
  workspace: Workspace,
  node: Node,
  source = expectString(childAt(node, 0)),
  body = childAt(node, 1),
): Declaration {
  const modifiers = modifiersAt(workspace, node, 2);
  const syntax = locating(childAt(node, 0).span, () => notationSyntax(workspace.state, source, modifiers));
  return { syntax, modifiers, body, scope: node.children.length > 3 ? expectName(childAt(node, 3)) : undefined };
}

function notationOf(place: TermPlace, { syntax, modifiers, scope, body }: Declaration): Notation {
  const meaning = locating(body.span, () => interpretation(place, variablesOf(syntax), body, modifiers.scopes));
  const { isOnlyParsing = meaning.isOnlyParsing, isOnlyPrinting } = modifiers;
  return { ...meaning, syntax, scope, isOnlyParsing, isOnlyPrinting };
}

function declareNotation(workspace: Workspace, declaration: Declaration, isLocal?: true): void {
  addObject(workspace, notationKind, { ...notationOf(topPlace(workspace.scope(), {}), declaration), isLocal });
}

/**
 * Declares the notations of `where` clauses. With the names of what is being defined, it does so only for the reading of
 * their bodies, and adds no object.
 */
export function declareWhereNotations(
  workspace: Workspace,
  trees: readonly Tree[],
  localNames?: readonly string[],
): void {
  for (const tree of trees) {
    const declaration = readDeclaration(workspace, expectNode(tree));
    if (!localNames) declareNotation(workspace, declaration);
    else
      addCandidate(workspace, declaration.syntax, declaration.scope, (place) => {
        const binders = localNames.flatMap((name) => (place.bound.has(name) ? [[name, name] as const] : []));
        return notationOf(
          { ...place, bound: PersistentMap.empty<string, string>().setAll(new Map(binders)) },
          declaration,
        );
      });
  }
}

/** An infix notation names its operands `x` and `y`, unless its body needs those names. */
function operandNames(body?: Tree): string[] {
  return ["x", "y"].map((name) => (body && mentions([body], name) ? `${name}_operand` : name));
}

function infixSource(node: Node, [left, right] = operandNames()): string {
  const symbol = expectString(childAt(node, 0)).trim();
  return `${left} ${/^'.+'$/.test(symbol) || !/^[\p{L}_]/u.test(symbol) ? symbol : `'${symbol}'`} ${right}`;
}

function runInfix(workspace: Workspace, node: Node): void {
  const operator = childAt(node, 1);
  const operands = operandNames(operator).map((name) => variableTree(name, operator.span));
  const isApplication = isNode(operator, "APPLIST") || isNode(operator, "APPLISTEXPL");
  const body = isApplication
    ? nodeTree(operator.name, [...operator.children, ...operands], operator.span)
    : nodeTree("APPLIST", [operator, ...operands], operator.span);
  declareNotation(
    workspace,
    readDeclaration(workspace, node, infixSource(node, operandNames(operator)), body),
    locality(node),
  );
}

function reserve(workspace: Workspace, node: Node, source: string): void {
  const syntax = notationSyntax(workspace.state, source, modifiersAt(workspace, node, 1));
  addObject(workspace, syntaxKind, { ...syntax, isLocal: locality(node) });
}

/** `Notation f := g` is another name of `g`, so the implicit arguments of `g` are left for its uses. */
function aliasOf(place: TermPlace, body: Tree): Interpretation | undefined {
  const meaning = lookUp(place, body);
  if (!meaning || (meaning.macro && meaning.macro.arity > 0)) return undefined;
  const expression = meaning.macro ? meaning.macro.expand(place, [], undefined) : meaning.expression;
  return expression.kind === "term" ? { variables: [], body: { ...expression, span: undefined } } : undefined;
}

function runAbbreviation(workspace: Workspace, node: Node): void {
  const [subject, body] = [childAt(node, 0), childAt(node, 2)];
  const modifiers = modifiersAt(workspace, node, 3);
  const symbols = expectNode(childAt(node, 1)).children.map(
    (tree): VariableSymbol => ({ kind: "variable", name: expectName(tree), reads: "term", entry: CONSTR, level: 9 }),
  );
  const place = topPlace(workspace.scope(), {});
  const meaning =
    (symbols.length === 0 && aliasOf(place, body)) || interpretation(place, symbols, body, modifiers.scopes);
  const fullName = declareAbbreviation(workspace, expectName(subject), subject.span);
  const isOnlyParsing = modifiers.isOnlyParsing ?? meaning.isOnlyParsing;
  addObject(workspace, abbreviationKind, { ...meaning, fullName, isOnlyParsing, isLocal: locality(node) });
}

function runDeclareEntry(workspace: Workspace, node: Node): void {
  const entry = expectName(childAt(node, 0));
  if (hasEntry(workspace.state, entry))
    throw new Refusal(`Custom entry ${entry} already exists.`, childAt(node, 0).span);
  addObject(workspace, entryKind, { entry, isLocal: locality(node) });
}

function classAt(workspace: Workspace, tree: Tree): string {
  if (tree.kind === "string") return tree.value;
  return scopeClassOf(referenceAt(workspace.scope(), tree)) ?? "";
}

function scopeChange(workspace: Workspace, node: Node): ScopeChange {
  const [action, scope] = [expectString(childAt(node, 0)), expectName(childAt(node, 1))];
  const rest = node.children.slice(2);
  if (action === "delimit") return { action, scope, key: expectName(rest[0]) };
  if (action === "bind") return { action, scope, classes: rest.map((tree) => classAt(workspace, tree)) };
  if (action === "declare") return { action, scope };
  const known = declaredScope(workspace.state, childAt(node, 1));
  if (action !== "open" && action !== "close") return { action: "undelimit", scope: known };
  return { action, scope: known, outlivesSection: localityOf(node) === "global" || undefined };
}

export const notationCommands: readonly CommandDefinition[] = [
  {
    name: "NOTATION_DECLARATION",
    run: (workspace, node) => declareNotation(workspace, readDeclaration(workspace, node), locality(node)),
  },
  { name: "InfixNotation", run: runInfix },
  { name: "ReservedNotation", run: (workspace, node) => reserve(workspace, node, expectString(childAt(node, 0))) },
  { name: "ReservedInfix", run: (workspace, node) => reserve(workspace, node, infixSource(node)) },
  { name: "Abbreviation", run: runAbbreviation },
  { name: "DeclareCustomEntry", run: runDeclareEntry },
  {
    name: "ChangeScope",
    run: (workspace, node) =>
      addObject(workspace, scopeKind, { ...scopeChange(workspace, node), isLocal: locality(node) }),
  },
  { name: "LiteralNotation", run: runLiteralNotation },
];
