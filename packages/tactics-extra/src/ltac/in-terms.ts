// `ltac:(…)` inside a term.
import {
  childAt,
  expectNode,
  hypotheses,
  instantiate,
  makeVariable,
  type Node,
  newExistential,
  nodeTree,
  type Scope,
  type Term,
  type Tree,
  variableTree,
} from "@bantam/sdk";
import {
  type Bindings,
  bindVariable,
  type Expression,
  embedExpression,
  findVariable,
  freshBindings,
  goalOfHole,
  mapSubexpressions,
  proofJournal,
  runOnGoal,
  type TacticResolution,
  tacticOf,
} from "@bantam/sdk/dialect";

function namesIn(tree: Tree, names: Set<string>): Set<string> {
  if (tree.kind === "variable") names.add(tree.name);
  else if (tree.kind === "binder") namesIn(tree.body, names);
  else if (tree.kind === "node") for (const child of tree.children) namesIn(child, names);
  return names;
}

/** In the tactic's goal, the binders around the term are hypotheses. */
function withHypotheses(expression: Expression, bound: readonly (string | undefined)[]): Expression {
  if (expression.kind === "local" && !bound.includes(expression.name))
    return { kind: "term", term: makeVariable(expression.name), span: expression.span };
  return mapSubexpressions(expression, (part, names) => withHypotheses(part, [...bound, ...names]));
}

/** The variables of a notation become those of a `let` around the tactic, so that the tree holds all that it needs. */
function withNotationVariables(body: Tree, options: TacticResolution): Tree {
  const clauses = [...namesIn(body, new Set())].flatMap((name) => {
    const isOwn = options.tacticBindings && findVariable(options.tacticBindings, name);
    const expression = isOwn ? undefined : options.untypedVariables?.(name);
    if (!expression) return [];
    const term = nodeTree("COMMAND", [variableTree(name), embedExpression(withHypotheses(expression, []))]);
    return nodeTree("LETCLAUSE", [variableTree(name), nodeTree("UNTYPED_TERM", [term])]);
  });
  return clauses.length === 0 ? body : nodeTree("LET", [nodeTree("LETDECL", clauses), body], body.span);
}

/** The goals that the tactic leaves are holes of the term. */
function buildByTactic(scope: Scope, expected: Term, body: Tree, outer: Bindings): Term {
  const { workspace, context } = scope;
  const hole = newExistential(scope, expected, body.span, { kind: "described", description: "what the tactic left" });
  const goal = goalOfHole(scope, hole.id);
  const opened = hypotheses(goal).slice(context.variables().length);
  const bindings = context.binders().reduce((inner, { name }, index) => {
    const term = makeVariable(opened[index].name);
    return name === opened[index].name ? inner : bindVariable(inner, name, { kind: "term", term });
  }, outer);
  const journal = workspace.get(proofJournal);
  runOnGoal(tacticOf(bindings, body), goal);
  workspace.set(proofJournal, journal);
  return instantiate(scope, hole);
}

export function resolveTacticTerm(node: Node, options: TacticResolution): Expression {
  const body = withNotationVariables(childAt(expectNode(childAt(node, 0)), 0), options);
  const bindings = options.tacticBindings ?? freshBindings(undefined);
  return {
    kind: "opaque",
    tree: nodeTree("LTAC", [nodeTree("TACTIC", [body])], node.span),
    build: (scope, expected) => buildByTactic(scope, expected, body, bindings),
    span: node.span,
  };
}
