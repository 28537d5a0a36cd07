// The trees that V7 prints for expressions: those that its grammar reads, and that `Syntax` rules match.
import {
  binderTree,
  isNode,
  nodeTree,
  numberTree,
  type Reference,
  type Scope,
  type Tree,
  variableTree,
} from "@bantam/sdk";
import {
  type CasePattern,
  type Expression,
  referenceTree,
  stringTree,
  type TermPrinter,
  type TreeBuilding,
} from "@bantam/sdk/dialect";
import { identicalTrees, mentionsFreely } from "./tree-shapes.ts";

type Of<Kind extends Expression["kind"]> = Expression & { readonly kind: Kind };

const SORT_NODES = { Prop: "PROP", Set: "SET", Type: "TYPE" } as const;
const CASES_NODES = { let: "FORCELET", if: "FORCEIF", pattern: "CASES", plain: "CASES" } as const;

const nameTree = (name: string | undefined): Tree => variableTree(name ?? "_");

/** A node of some ready children, followed by the trees of some parts. */
function* nodeOf(name: string, parts: readonly Expression[], ...children: Tree[]): TreeBuilding {
  for (const part of parts) children.push(yield part);
  return nodeTree(name, children);
}

/** An implicit argument is left out, or else shown as `n!argument`. */
function* applicationTree({ head, arguments: args, givenImplicits }: Of<"application">): TreeBuilding {
  const children = [yield head];
  for (let index = 0; index < args.length; index++) {
    const argument = args[index];
    if (argument.kind === "hole" && argument.role.kind === "implicit") continue;
    const tree = yield argument;
    children.push(givenImplicits?.includes(index + 1) ? nodeTree("EXPL", [numberTree(index + 1), tree]) : tree);
  }
  return children.length === 1 ? children[0] : nodeTree("APPLIST", children);
}

/** If the inner binders can join `name` in one list `x,y:A`, the binder tree that holds them. */
function sharingDomain(name: string | undefined, domain: Tree, inner: Tree): Tree | undefined {
  if (inner.kind !== "node" || !["LAMBDALIST", "PROD", "PRODLIST"].includes(inner.name)) return undefined;
  const [innerDomain, binder] = inner.children;
  const isArrow = isNode(inner, "PROD") && binder.kind === "binder" && binder.name === undefined;
  if (isArrow || !identicalTrees(domain, innerDomain)) return undefined;
  return name !== undefined && mentionsFreely(domain, name) ? undefined : binder;
}

function* bindingTree(expression: Of<"lambda" | "product">): TreeBuilding {
  const { kind, name, mayJoinNext } = expression;
  const domain = yield expression.domain;
  const body = yield expression.body;
  const isArrow = kind === "product" && name === undefined;
  const shared = mayJoinNext && !isArrow ? sharingDomain(name, domain, body) : undefined;
  const nodeName = kind === "lambda" ? "LAMBDALIST" : shared ? "PRODLIST" : "PROD";
  return nodeTree(nodeName, [domain, binderTree(name, shared ?? body)]);
}

function* definitionTree({ name, value, body }: Of<"let">): TreeBuilding {
  return nodeTree("LETIN", [yield value, binderTree(name, yield body)]);
}

function patternTree(scope: Scope, pattern: CasePattern): Tree {
  if (pattern.kind === "variable") return nameTree(pattern.name);
  const head = referenceTree(scope.context.environment, pattern.constructor);
  const applied = nodeTree("PATTCONSTRUCT", [head, ...pattern.arguments.map((inner) => patternTree(scope, inner))]);
  return pattern.alias === undefined ? applied : nodeTree("PATTAS", [variableTree(pattern.alias), applied]);
}

function* casesTree(scope: Scope, { predicate, subjects, equations, style }: Of<"cases">): TreeBuilding {
  const children = [predicate ? yield predicate : stringTree("SYNTH"), yield* nodeOf("TOMATCH", subjects)];
  for (const { body, patterns } of equations)
    children.push(nodeTree("EQN", [yield body, ...patterns.map((pattern) => patternTree(scope, pattern))]));
  return nodeTree(CASES_NODES[style ?? "plain"], children);
}

function* branchesTree({ recursive, predicate, subject, branches }: Of<"case">): TreeBuilding {
  const shown = predicate ? yield predicate : stringTree("SYNTH");
  return yield* nodeOf(recursive ? "MATCH" : "CASE", [subject, ...branches], shown);
}

/** Splits the first `count` abstractions or products off a tree, or fails if it has fewer. */
function splitBinders(
  tree: Tree,
  count: number,
  nodeNames: readonly string[],
): { binders: Tree[]; body: Tree } | undefined {
  const binders: Tree[] = [];
  let body = tree;
  while (binders.length < count) {
    if (body.kind !== "node" || !nodeNames.includes(body.name)) return undefined;
    const [domain, binder] = body.children;
    if (binder.kind !== "binder") return undefined;
    binders.push(nodeTree("BINDER", [domain, nameTree(binder.name)]));
    body = binder.body.kind === "binder" ? nodeTree(body.name, [domain, binder.body]) : binder.body;
  }
  return { binders, body };
}

/** `f [x:A; y:B] : C := body`, where the last binder is the decreasing one, or else `f/2 : type := value`. */
function fixpointDeclaration(name: Tree, decreasing: number, type: Tree, value: Tree): Tree {
  const abstractions = splitBinders(value, decreasing + 1, ["LAMBDALIST"]);
  const products = splitBinders(type, decreasing + 1, ["PROD", "PRODLIST"]);
  if (!abstractions || !products) return nodeTree("NUMFDECL", [name, numberTree(decreasing + 1), type, value]);
  return nodeTree("FDECL", [name, nodeTree("BINDERS", abstractions.binders), products.body, abstractions.body]);
}

function* recursionTree({ kind, functions, decreasing, index }: Of<"fix" | "cofix">): TreeBuilding {
  const children = [variableTree(functions[index].name)];
  for (const [position, recursive] of functions.entries()) {
    const [name, type, body] = [variableTree(recursive.name), yield recursive.type, yield recursive.body];
    children.push(
      kind === "fix"
        ? fixpointDeclaration(name, decreasing[position] ?? 0, type, body)
        : nodeTree("CFDECL", [name, type, body]),
    );
  }
  return nodeTree(kind === "fix" ? "FIX" : "COFIX", children);
}

export const printTerm: TermPrinter = (expression, scope) => {
  switch (expression.kind) {
    case "term": {
      const { term } = expression;
      if (term.kind === "existential") return nodeTree("EVAR", [numberTree(term.id)]);
      return referenceTree(scope.context.environment, term as Reference);
    }
    case "local":
      return variableTree(expression.name);
    case "hole":
      return nodeTree("ISEVAR");
    case "metavariable": {
      const meta = nodeTree("META", [numberTree(expression.number)]);
      return expression.arguments ? nodeOf("SOAPP", expression.arguments, meta) : meta;
    }
    case "sort":
      return nodeTree(SORT_NODES[expression.sort]);
    case "application":
      return applicationTree(expression);
    case "lambda":
    case "product":
      return bindingTree(expression);
    case "let":
      return definitionTree(expression);
    case "cast":
      return nodeOf("CAST", [expression.value, expression.type]);
    case "cases":
      return casesTree(scope, expression);
    case "case":
      return branchesTree(expression);
    case "fix":
    case "cofix":
      return recursionTree(expression);
    default:
      throw new TypeError(`Coq 7.2 has no syntax for an expression of kind ${expression.kind}`);
  }
};
