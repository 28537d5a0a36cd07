import type { Scope } from "@bantam/kernel/host";
import { binderTree, nodeTree, numberTree, stringTree, type Tree, variableTree } from "@bantam/syntax";
import type { CasePattern, Expression, RecursionExpression } from "../elaboration/expression.ts";
import { referenceTree } from "./reference-tree.ts";
import { fixpointDeclaration, nameTree, SORT_NODES, termTree } from "./term-tree.ts";

function patternTree(scope: Scope, pattern: CasePattern): Tree {
  if (pattern.kind === "variable") return nameTree(pattern.name);
  const head = referenceTree(scope.context.environment, pattern.constructor);
  const applied = nodeTree("PATTCONSTRUCT", [head, ...pattern.arguments.map((inner) => patternTree(scope, inner))]);
  return pattern.alias === undefined ? applied : nodeTree("PATTAS", [variableTree(pattern.alias), applied]);
}

function recursionTree(scope: Scope, { kind, functions, decreasing, index }: RecursionExpression): Tree {
  const declarations = functions.map((recursive, position) => {
    const name = variableTree(recursive.name);
    const [type, body] = [expressionTree(scope, recursive.type), expressionTree(scope, recursive.body)];
    return kind === "fix"
      ? fixpointDeclaration(name, decreasing[position], type, body)
      : nodeTree("CFDECL", [name, type, body]);
  });
  return nodeTree(kind === "fix" ? "FIX" : "COFIX", [variableTree(functions[index].name), ...declarations]);
}

function isImplicitArgument(expression: Expression): boolean {
  return expression.kind === "hole" && expression.role.kind === "implicit";
}

/** The tree that is printed for a term that was never typed, such as the body of a syntactic definition. */
export function expressionTree(scope: Scope, expression: Expression): Tree {
  const tree = (part: Expression): Tree => expressionTree(scope, part);
  const predicateTree = (predicate: Expression | undefined): Tree =>
    predicate ? tree(predicate) : stringTree("SYNTH");
  switch (expression.kind) {
    case "term":
      return termTree(scope, expression.term);
    case "local":
      return variableTree(expression.name);
    case "hole":
      return nodeTree("ISEVAR");
    case "metavariable": {
      const meta = nodeTree("META", [numberTree(expression.number)]);
      return expression.arguments ? nodeTree("SOAPP", [meta, ...expression.arguments.map(tree)]) : meta;
    }
    case "sort":
      return nodeTree(SORT_NODES[expression.sort]);
    case "application": {
      const written = expression.arguments.filter((argument) => !isImplicitArgument(argument));
      return written.length === 0
        ? tree(expression.head)
        : nodeTree("APPLIST", [expression.head, ...written].map(tree));
    }
    case "lambda":
    case "product": {
      const nodeName = expression.kind === "lambda" ? "LAMBDALIST" : "PROD";
      return nodeTree(nodeName, [tree(expression.domain), binderTree(expression.name, tree(expression.body))]);
    }
    case "let":
      return nodeTree("LETIN", [tree(expression.value), binderTree(expression.name, tree(expression.body))]);
    case "cast":
      return nodeTree("CAST", [tree(expression.value), tree(expression.type)]);
    case "cases": {
      const equations = expression.equations.map(({ body, patterns }) =>
        nodeTree("EQN", [tree(body), ...patterns.map((pattern) => patternTree(scope, pattern))]),
      );
      const subjects = nodeTree("TOMATCH", expression.subjects.map(tree));
      return nodeTree("CASES", [predicateTree(expression.predicate), subjects, ...equations]);
    }
    case "case": {
      const parts = [predicateTree(expression.predicate), tree(expression.subject), ...expression.branches.map(tree)];
      return nodeTree(expression.recursive ? "MATCH" : "CASE", parts);
    }
    case "fix":
    case "cofix":
      return recursionTree(scope, expression);
  }
}
