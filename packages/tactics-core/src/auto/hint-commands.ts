import {
  addHints,
  baseName,
  type CommandDefinition,
  childAt,
  elaboratePattern,
  elaborateTerm,
  expectName,
  expectNode,
  expectNumber,
  expectQualifiedName,
  expectReference,
  externHint,
  type Hint,
  immediateHint,
  isNode,
  locating,
  type Node,
  patternVariables,
  policyMark,
  type Reference,
  Refusal,
  resolveHints,
  type Scope,
  showTerm,
  type Term,
  type Tree,
  unfoldHint,
  type Workspace,
} from "@bantam/sdk";
import { normalTypeOf } from "../typing.ts";

type HintMaker = (scope: Scope, name: string, term: Term) => Hint[];

const resolve: HintMaker = (scope, name, term) => {
  const hints = resolveHints(scope, name, term, normalTypeOf(scope, term));
  if (scope.workspace.listener.verbose && hints.some(({ action }) => action.kind === "eapply"))
    scope.workspace.warn(`the hint: EApply ${showTerm(scope, term)} will only be used by EAuto`);
  return hints;
};
const immediate: HintMaker = (scope, name, term) => [immediateHint(scope, name, term)];
const unfold: HintMaker = (_, name, term) => [unfoldHint(name, term)];

export function referenceOf(workspace: Workspace, tree: Tree): Reference {
  return expectReference(workspace, expectQualifiedName(tree), tree.span);
}

function addToEach(workspace: Workspace, databases: Tree, hints: readonly Hint[]): void {
  const names = expectNode(databases).children.map((child) => expectName(child));
  for (const name of names.length > 0 ? names : ["core"]) addHints(workspace, name, hints);
}

/** `Hints Resolve a b : base` and its kin. */
function severalHints(name: string, make: HintMaker): CommandDefinition {
  const run = (workspace: Workspace, node: Node): void => {
    const hints = node.children
      .slice(1)
      .flatMap((tree) =>
        locating(tree.span, () =>
          make(workspace.scope(), baseName(expectQualifiedName(tree)), referenceOf(workspace, tree)),
        ),
      );
    addToEach(workspace, childAt(node, 0), hints);
  };
  return { name, run };
}

/** `Hint name : base := …`. */
function namedHint(name: string, read: (scope: Scope, hintName: string, node: Node) => Hint[]): CommandDefinition {
  const run = (workspace: Workspace, node: Node): void =>
    addToEach(workspace, childAt(node, 1), read(workspace.scope(), expectName(childAt(node, 0)), node));
  return { name, run };
}

function hintOfTerm(name: string, make: HintMaker): CommandDefinition {
  return namedHint(name, (scope, hintName, node) => {
    const tree = childAt(node, 2);
    return locating(tree.span, () => make(scope, hintName, elaborateTerm(scope, tree)));
  });
}

function constructorHints(scope: Scope, _name: string, node: Node): Hint[] {
  const tree = childAt(node, 2);
  const reference = referenceOf(scope.workspace, tree);
  if (reference.kind !== "inductive")
    throw new Refusal(`${expectQualifiedName(tree)} is not an inductive type.`, tree.span);
  const { constructors } = scope.context.environment.inductive(reference.name);
  return constructors.flatMap(({ name, term }) => resolve(scope, baseName(name), term));
}

/** The `?n` that a tactic takes from outside. A `Match` binds its own, so nothing under one counts. */
function freePatternVariables(tree: Tree): Node[] {
  if (tree.kind === "binder") return freePatternVariables(tree.body);
  if (tree.kind !== "node" || tree.name.startsWith("MATCH")) return [];
  return isNode(tree, "META") ? [tree] : tree.children.flatMap(freePatternVariables);
}

function externalHint(scope: Scope, name: string, node: Node): Hint[] {
  const pattern = elaboratePattern(scope, childAt(node, 3));
  const tactic = childAt(expectNode(childAt(node, 4), "TACTIC"), 0);
  for (const variable of freePatternVariables(tactic)) {
    const number = expectNumber(childAt(variable, 0));
    if (!patternVariables(pattern).includes(number))
      throw new Refusal(`?${number} is not bound by the pattern of the hint.`, variable.span);
  }
  return [externHint(name, expectNumber(childAt(node, 2)), pattern, tactic, policyMark(scope.workspace.state))];
}

export const hintCommands: readonly CommandDefinition[] = [
  severalHints("HintsResolve", resolve),
  severalHints("HintsImmediate", immediate),
  severalHints("HintsUnfold", unfold),
  hintOfTerm("HintResolve", resolve),
  hintOfTerm("HintImmediate", immediate),
  namedHint("HintUnfold", (scope, name, node) => unfold(scope, name, referenceOf(scope.workspace, childAt(node, 2)))),
  namedHint("HintConstructors", constructorHints),
  namedHint("HintExtern", externalHint),
];
