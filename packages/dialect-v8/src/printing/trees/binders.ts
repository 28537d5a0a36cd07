// Abstractions, products, local definitions and recursive functions.
import { patternClause } from "@bantam/notations";
import { binderTree, equalTrees, expectNode, isNode, nodeTree, type Tree, variableTree } from "@bantam/sdk";
import type { Name } from "@bantam/sdk/dialect";
import { patternPart } from "./matches.ts";
import { type Building, binding, inner, type Job, type Of, type Setting, typePart } from "./setting.ts";

const MARKED = { maximal: "BINDER_MAXIMAL", implicit: "BINDER_IMPLICIT" } as const;

const TYPED_BINDERS: readonly string[] = ["BINDER", ...Object.values(MARKED)];

export const binderName = (name: Name): Tree => variableTree(name ?? "_");

/** The binders with one more in front, which joins the first group if their types look the same. */
export function prependBinder(binder: Tree, others: readonly Tree[]): Tree[] {
  const next = others.at(0);
  const isTyped = binder.kind === "node" && TYPED_BINDERS.includes(binder.name);
  if (!isTyped || !isNode(next, binder.name) || !equalTrees(binder.children[0], next.children[0]))
    return [binder, ...others];
  return [nodeTree(binder.name, [...binder.children, ...next.children.slice(1)]), ...others.slice(1)];
}

export function* typedBinder({ name, domain, mark }: Of<"lambda" | "product">, setting: Setting): Building {
  return nodeTree(mark ? MARKED[mark] : "BINDER", [yield typePart(domain, setting), binderName(name)]);
}

export function* bindingTree(job: Job, expression: Of<"lambda" | "product">, setting: Setting): Building {
  const { kind, name } = expression;
  const clause = patternClause(expression);
  const binder = clause
    ? nodeTree("BINDER_PATTERN", [yield patternPart(job, clause.patterns[0], setting)])
    : yield* typedBinder(expression, setting);
  const [rest, inside] = [(clause ?? expression).body, binding(setting, clause?.names ?? [name])];
  const body = yield kind === "product" ? typePart(rest, inside) : inner(rest, inside, setting.hasKnownType);
  const nodeName = kind === "lambda" ? "FUN" : "FORALL";
  if (!isNode(body, nodeName)) return nodeTree(nodeName, [nodeTree("BINDERS", [binder]), body]);
  const [binders, innermost] = body.children;
  return nodeTree(nodeName, [nodeTree("BINDERS", prependBinder(binder, expectNode(binders).children)), innermost]);
}

export function* definitionTree({ name, value, type, body }: Of<"let">, setting: Setting): Building {
  const defined = yield inner(value, setting, type !== undefined);
  const typed = type ? nodeTree("CAST", [defined, yield typePart(type, setting)]) : defined;
  return nodeTree("LETIN", [typed, binderTree(name, yield { expression: body, setting: binding(setting, [name]) })]);
}

function* functionTree(
  { name, type: wholeType, body: wholeBody }: Of<"fix" | "cofix">["functions"][number],
  decreasing: number | undefined,
  outside: Setting,
): Building {
  const binders: Tree[] = [];
  const names: Name[] = [];
  let [type, body, setting] = [wholeType, wholeBody, outside];
  for (
    ;
    type.kind === "product" && body.kind === "lambda" && type.name === body.name;
    [type, body] = [type.body, body.body]
  ) {
    binders.push(nodeTree("BINDER", [yield typePart(body.domain, setting), binderName(body.name)]));
    names.push(body.name);
    setting = binding(setting, [body.name]);
  }
  const measure = decreasing === undefined ? undefined : names[decreasing];
  return nodeTree("FUNCTION", [
    variableTree(name),
    nodeTree(
      "BINDERS",
      binders.reduceRight<Tree[]>((others, binder) => prependBinder(binder, others), []),
    ),
    nodeTree("STRUCT", measure !== undefined && names.length > 1 ? [variableTree(measure)] : []),
    yield typePart(type, setting),
    yield inner(body, setting, true),
  ]);
}

export function* recursionTree(
  { kind, functions, decreasing, index }: Of<"fix" | "cofix">,
  outside: Setting,
): Building {
  const setting = binding(
    outside,
    functions.map(({ name }) => name),
  );
  const children = [variableTree(functions[index].name)];
  for (const [position, each] of functions.entries())
    children.push(yield* functionTree(each, decreasing[position], setting));
  return nodeTree(kind === "fix" ? "FIXPOINT" : "COFIXPOINT", children);
}
