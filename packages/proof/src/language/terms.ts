// The terms of a tactic. In a sentence, their names are resolved when the tactic runs. In a definition they are resolved
// beforehand, and `(COMMAND t)` becomes `(COMMAND t expression)`, where a variable of the tactic language is a placeholder.
import {
  type CasePattern,
  type ElaborationOptions,
  type Expression,
  mapSubexpressions,
  type ResolutionOptions,
  resolveTerm,
} from "@bantam/elaborator";
import { freeVariables, hasVariables, makeVariable, type Name, type Term } from "@bantam/kernel";
import { Refusal, type Scope, type Span } from "@bantam/kernel/host";
import { isNode, type Node, nodeTree, type Tree, variableTree } from "@bantam/syntax";
import { asIdentifier, asTerm } from "./arguments.ts";
import { type Bindings, findVariable, isArgument, type Reading } from "./values.ts";

const PLACEHOLDER = "$";

/** What stands for a name whose meaning is known only when the tactic runs. */
export const placeholderFor = (name: string): Term => makeVariable(PLACEHOLDER + name);

export const embedExpression = (value: Expression): Tree => ({ kind: "embedded", tag: "expression", value });

/** The expression that a tree holds, if its names are resolved. */
export function storedExpression(tree: Tree): Expression | undefined {
  const last = tree.kind === "node" ? tree.children.at(-1) : undefined;
  return last?.kind === "embedded" && last.tag === "expression" ? (last.value as Expression) : undefined;
}

/** A tap of `resolveNode`. */
export const resolveStored = (node: Node): Expression | undefined =>
  node.name === "RESOLVED" ? storedExpression(node) : undefined;

/** The options that let a term use the variables of the tactic language. */
export interface TacticResolution extends ResolutionOptions {
  /** For a tactic inside the term. */
  readonly tacticBindings?: Bindings | undefined;
}

function expectInContext({ context }: Scope, name: string, term: Term): void {
  for (const used of freeVariables(term))
    if (!context.variable(used))
      throw new Refusal(`The value of ${name} mentions ${used}, which is no longer in the goal`);
}

/** The term that a variable holds, or that the name which it holds denotes in this goal. */
function termOfVariable({ goal, bindings }: Reading, name: string): Term | undefined {
  const value = findVariable(bindings, name);
  if (!value || !isArgument(value)) return undefined;
  if (value.kind === "term" && hasVariables(value.term)) expectInContext(goal, name, value.term);
  if (!goal.context.variable(name)) return asTerm(goal, value);
  return goal.workspace.attempt(
    () => asTerm(goal, value),
    () => undefined,
  );
}

function untypedOfVariable({ bindings }: Reading, name: string): Expression | undefined {
  const value = findVariable(bindings, name);
  return value?.kind === "untyped" ? value.expression : undefined;
}

/** A binder that is spelt like a variable which holds an identifier takes that identifier. */
function binderNameOf({ bindings }: Reading, name: string): string | undefined {
  const value = findVariable(bindings, name);
  return value?.kind === "identifier" ? asIdentifier(value) : undefined;
}

export function resolutionOptions(at: Reading): TacticResolution {
  const { bindings } = at;
  const metavariables = (number: number): Term | undefined => bindings.metas.get(number);
  if (!bindings.variables) return { metavariables };
  return {
    metavariables,
    variables: (name) => termOfVariable(at, name),
    untypedVariables: (name) => untypedOfVariable(at, name),
    binderNames: (name) => binderNameOf(at, name),
    tacticBindings: bindings,
  };
}

/** Whether a stored expression means the same whatever the variables hold. */
export function isConstant(expression: Expression): boolean {
  if (expression.kind === "term") return expression.term.kind !== "variable";
  let result = expression.kind !== "opaque";
  mapSubexpressions(expression, (part, bound) => {
    result &&= bound.every((name) => name === undefined) && isConstant(part);
    return part;
  });
  return result;
}

function valueOfPlaceholder(at: Reading, name: string, span: Span | undefined): Expression {
  const untyped = untypedOfVariable(at, name);
  if (untyped) return untyped;
  const term = termOfVariable(at, name);
  if (term) return { kind: "term", term, span };
  if (findVariable(at.bindings, name)) throw new Refusal(`The variable ${name} does not hold a term`, span);
  return resolveTerm(at.goal, variableTree(name));
}

/** The expression with other names for the binders at its root. */
function withBinderNames(expression: Expression, rename: (name: string) => string): Expression {
  const named = (name: Name): Name => name && rename(name);
  const inPattern = (pattern: CasePattern): CasePattern =>
    pattern.kind === "variable"
      ? { ...pattern, name: named(pattern.name) }
      : { ...pattern, alias: named(pattern.alias), arguments: pattern.arguments.map(inPattern) };
  switch (expression.kind) {
    case "lambda":
    case "product":
    case "let":
    case "hole":
      return { ...expression, name: named(expression.name) };
    case "destructuring":
      return { ...expression, names: expression.names.map(named) };
    case "fix":
    case "cofix":
      return { ...expression, functions: expression.functions.map((each) => ({ ...each, name: rename(each.name) })) };
    case "cases": {
      const equations = expression.equations.map((equation) => ({
        ...equation,
        names: equation.names.map(rename),
        patterns: equation.patterns.map(inPattern),
      }));
      return { ...expression, equations };
    }
    default:
      return expression;
  }
}

/** A stored expression with the values of the variables in it. `bound` are the names of the binders around it. */
function substituted(at: Reading, expression: Expression, bound: readonly Name[]): Expression {
  const rename = (name: string): string => binderNameOf(at, name) ?? name;
  switch (expression.kind) {
    case "term": {
      const { term, span } = expression;
      const isPlaceholder = term.kind === "variable" && term.name.startsWith(PLACEHOLDER);
      return isPlaceholder ? valueOfPlaceholder(at, term.name.slice(PLACEHOLDER.length), span) : expression;
    }
    case "local":
      return bound.includes(rename(expression.name)) ? { ...expression, name: rename(expression.name) } : expression;
    case "opaque":
      return expression.tree ? resolveTerm(at.goal, expression.tree, resolutionOptions(at)) : expression;
    default:
      return mapSubexpressions(withBinderNames(expression, rename), (part, names) =>
        substituted(at, part, names.length === 0 ? bound : [...bound, ...names]),
      );
  }
}

/** The meaning of a term's names, with the values of the variables, before typing. */
export function expressionAt(at: Reading, tree: Tree, options?: ResolutionOptions): Expression {
  const stored = storedExpression(tree);
  if (stored) return substituted(at, stored, []);
  return resolveTerm(at.goal, isNode(tree, "COMMAND") ? tree.children[0] : tree, {
    ...resolutionOptions(at),
    ...options,
  });
}

/** Gives a term to one of the elaborator's functions, with the values of the variables. */
export function elaborating<Result>(
  at: Reading,
  tree: Tree,
  options: ElaborationOptions | undefined,
  elaborate: (scope: Reading["goal"], tree: Tree, options: ElaborationOptions) => Result,
): Result {
  if (!storedExpression(tree)) return elaborate(at.goal, tree, { ...resolutionOptions(at), ...options });
  return elaborate(at.goal, nodeTree("RESOLVED", [embedExpression(expressionAt(at, tree))]), options ?? {});
}
