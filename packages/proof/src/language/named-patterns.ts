import {
  type Expression,
  mapSubexpressions,
  matchPattern,
  type Pattern,
  patternOfExpression,
} from "@bantam/elaborator";
import type { Term } from "@bantam/kernel";
import { locating, type Scope, type Workspace } from "@bantam/kernel/host";
import { isNode, type Tree } from "@bantam/syntax";
import { expressionAt, isConstant, storedExpression } from "./terms.ts";
import { findVariable, freshBindings, type Reading } from "./values.ts";

/** A pattern whose variables are written `?x`. That of number `i` is `names[i]`. */
export interface NamedPattern {
  readonly pattern: Pattern;
  readonly names: readonly string[];
}

/** Leaves `?x` as it is, where it would otherwise be the existential variable of that name. */
export const keepingNamedHoles = {
  namedHole: (name: string, args: readonly Expression[] | undefined, span: Expression["span"]): Expression => ({
    kind: "namedHole",
    name,
    arguments: args?.length ? args : undefined,
    span,
  }),
};

/** A memo, for the patterns of definitions that mention no variable. The others have `undefined`. */
const constantPatterns = new WeakMap<Expression, NamedPattern | undefined>();

export function readNamedPattern(at: Reading, tree: Tree): NamedPattern {
  const stored = storedExpression(tree);
  if (!stored) return recallPattern(at, tree);
  if (!constantPatterns.has(stored))
    constantPatterns.set(stored, isConstant(stored) ? buildPattern(at, tree) : undefined);
  return constantPatterns.get(stored) ?? recallPattern(at, tree);
}

/** Adds the names in a tree, but for those of its `?x`. False if it holds something other than syntax. */
function collectNames(tree: Tree, names: Set<string>): boolean {
  if (tree.kind === "node") {
    const parts = isNode(tree, "NAMED_HOLE") || isNode(tree, "NAMED_SOAPP") ? tree.children.slice(1) : tree.children;
    return parts.every((part) => collectNames(part, names));
  }
  if (tree.kind === "string") names.add(tree.value);
  else if (tree.kind === "binder") names.add(tree.name ?? "_");
  else if (tree.kind === "variable" || tree.kind === "identifier" || tree.kind === "path") names.add(tree.name);
  else return tree.kind === "number";
  return tree.kind !== "binder" || collectNames(tree.body, names);
}

interface Recollection {
  /** The names that are written in the pattern, if they can be told. */
  readonly words: readonly string[] | undefined;
  pattern?: NamedPattern;
}

/** A memo for each sentence, within which the global names and the notations do not change. */
const recollections = new WeakMap<Workspace, Map<Tree, Recollection>>();

/** A pattern that names no hypothesis and no variable is read once, however many goals a `repeat` tries it on. */
function recallPattern(at: Reading, tree: Tree): NamedPattern {
  const { workspace, context } = at.goal;
  const memo = recollections.get(workspace) ?? new Map<Tree, Recollection>();
  let known = memo.get(tree);
  if (!known) {
    const names = new Set<string>();
    const isPlain = collectNames(isNode(tree, "COMMAND") ? tree.children[0] : tree, names);
    known = { words: isPlain ? [...names] : undefined };
    recollections.set(workspace, memo.set(tree, known));
  }
  const isGlobal = (name: string): boolean => !context.variable(name) && !findVariable(at.bindings, name);
  const isClosed = context.depth === 0 && at.bindings.metas.size === 0 && known.words?.every(isGlobal);
  return isClosed ? (known.pattern ??= buildPattern(at, tree)) : buildPattern(at, tree);
}

function buildPattern(at: Reading, tree: Tree): NamedPattern {
  const names: string[] = [];
  const numbered = (expression: Expression): Expression => {
    if (expression.kind !== "namedHole") return mapSubexpressions(expression, numbered);
    if (!names.includes(expression.name)) names.push(expression.name);
    const { name, arguments: args, span } = expression;
    return { kind: "metavariable", number: names.indexOf(name), arguments: args, span };
  };
  const expression = numbered(expressionAt(at, tree, keepingNamedHoles));
  return { pattern: locating(tree.span, () => patternOfExpression(at.goal, expression)), names };
}

export function namedPattern(scope: Scope, tree: Tree): NamedPattern {
  return readNamedPattern({ goal: scope, bindings: freshBindings(undefined) }, tree);
}

/** The values of a pattern's variables by their names, or `undefined` if the term does not match. */
export function matchNamed(_scope: Scope, { pattern, names }: NamedPattern, term: Term): Map<string, Term> | undefined {
  const found = matchPattern(pattern, term, { headsTakeArguments: true });
  return found && new Map([...found].flatMap(([number, value]) => (number in names ? [[names[number], value]] : [])));
}
