// The trees that are printed for expressions. They are those that the grammar of terms reads.
import { callOf } from "@bantam/notations";
import { headOf, isNode, nodeTree, type Scope, type Term, type Tree, variableTree } from "@bantam/sdk";
import {
  buildTree,
  type Expression,
  isPrintingCoercions,
  isReference,
  type TermPrintingOptions,
  type TreeBuilding,
} from "@bantam/sdk/dialect";
import { existentialNames } from "../existential-names.ts";
import { expressionOfTerm } from "../expressions/builder.ts";
import { abridges, isSet } from "../options.ts";
import { callTree, withoutCoercion } from "./applications.ts";
import { bindingTree, definitionTree, recursionTree } from "./binders.ts";
import { casesTree, shortMatchTree } from "./matches.ts";
import { along, literalTree, ruleTree, wayTo } from "./notations.ts";
import { recordTree } from "./records.ts";
import { nameTree } from "./references.ts";
import {
  type Building,
  inner,
  type Job,
  type Of,
  type Part,
  type Setting,
  TOP,
  TYPE_SCOPE,
  typePart,
} from "./setting.ts";

const SORT_NODES = { Prop: "PROP", Set: "SET", Type: "TYPE" } as const;

function* castTree({ value, type }: Of<"cast">, setting: Setting): Building {
  const tree = yield inner(value, setting, true);
  if (setting.isPattern && type.kind === "local") return nodeTree("PATTAS", [variableTree(type.name), tree]);
  return nodeTree("CAST", [tree, yield typePart(type, setting)]);
}

function* namedHoleTree(name: string, args: readonly Expression[] | undefined, setting: Setting): Building {
  const children = [variableTree(name)];
  for (const argument of args ?? []) children.push(yield inner(argument, setting, true));
  return nodeTree(args ? "NAMED_SOAPP" : "NAMED_HOLE", children);
}

function* treeOf(part: Part): Building {
  return yield part;
}

function applicationTree(job: Job, expression: Expression, setting: Setting): Building {
  const call = callOf(expression);
  return recordTree(job, call, setting) ?? callTree(job, call, setting);
}

/** The tree of an expression whose outermost part is written without a notation. */
function plainTree(job: Job, { expression, setting }: Part): Tree | Building {
  switch (expression.kind) {
    case "term": {
      const { term } = expression;
      if (term.kind === "existential") return nodeTree("NAMED_HOLE", [variableTree(job.existentialName(term.id))]);
      if (isReference(term) || term.kind === "application") return applicationTree(job, expression, setting);
      return treeOf({ expression: expressionOfTerm(job.scope, term), setting });
    }
    case "local":
      return nameTree(expression.name);
    case "hole":
      return nodeTree("ISEVAR");
    case "metavariable":
      return namedHoleTree(`M${expression.number}`, expression.arguments, setting);
    case "namedHole":
      return namedHoleTree(expression.name, expression.arguments, setting);
    case "sort":
      return nodeTree(SORT_NODES[expression.sort]);
    case "application":
      return applicationTree(job, expression, setting);
    case "case":
      return callTree(job, { head: expression.subject, args: expression.branches }, setting);
    case "lambda":
    case "product":
      return bindingTree(job, expression, setting);
    case "let":
      return definitionTree(expression, setting);
    case "cast":
      return castTree(expression, setting);
    case "cases":
      return casesTree(job, expression, setting);
    case "if":
    case "destructuring":
      return shortMatchTree(expression, setting);
    case "fix":
    case "cofix":
      return recursionTree(expression, setting);
    case "opaque":
      return expression.tree ?? nodeTree("ISEVAR");
  }
}

/** An ordinary term that stands in a custom entry. */
function* escapedTree(job: Job, { expression, setting }: Part): Building {
  const plain = plainTree(job, { expression, setting: { ...setting, entry: undefined } });
  const tree = "kind" in plain ? plain : yield* plain;
  return along(wayTo(job, setting, undefined, isNode(tree, "QUALID")) ?? [], tree);
}

/** A coercion is left out, unless a notation mentions it. */
function partTree(job: Job, part: Part): Tree | Building {
  const { expression, setting } = part;
  const literal = expression.kind === "term" ? literalTree(job, expression.term, setting) : undefined;
  if (literal) return literal;
  const call = callOf(expression);
  const coerced = call.args.length > 0 ? withoutCoercion(job, call, setting) : undefined;
  const notated = job.usesNotations ? ruleTree(job, call, setting, coerced?.count ?? 0) : undefined;
  if (notated) return notated;
  if (coerced) return treeOf({ expression: coerced.rest, setting });
  return setting.entry ? escapedTree(job, part) : plainTree(job, part);
}

/** Runs what a tap of the hook `printTerm` has answered. */
function* adopt(building: TreeBuilding, setting: Setting): Building {
  let step = building.next();
  while (!step.done) step = building.next(yield inner(step.value, setting, true));
  return step.value;
}

/** How much is shown beyond what the options ask for. */
type Detail = "usual" | "without notations" | "explicit";

function startJob(scope: Scope, detail: Detail): Job {
  const isExplicit = detail === "explicit";
  const { state } = scope.workspace;
  const showsAll = isSet(state, "All");
  let names: ReadonlyMap<number, string> | undefined;
  return {
    scope,
    state,
    showsImplicits: isExplicit || showsAll || isSet(state, "Implicit"),
    showsCoercions: isExplicit || showsAll || isPrintingCoercions(state),
    usesNotations: detail === "usual" && abridges(state, "Notations"),
    existentialName: (id) => (names ??= existentialNames(scope.workspace)).get(id) ?? `X${id}`,
  };
}

export function expressionTreeIn(
  scope: Scope,
  expression: Expression,
  setting: Setting,
  detail: Detail = "usual",
): Tree {
  const job = startJob(scope, detail);
  const hook = job.state.plugins.hooks.printTerm;
  return buildTree(scope, { expression, setting }, (part) => {
    const answer = hook.isUsed() ? hook.call(part.expression, scope) : undefined;
    if (!answer) return partTree(job, part);
    return "kind" in answer ? answer : adopt(answer, part.setting);
  });
}

export const printTerm = (expression: Expression, scope: Scope): Tree => expressionTreeIn(scope, expression, TOP);

export function printWholeTerm(scope: Scope, term: Term, options: TermPrintingOptions = {}): Tree {
  const { atTop = false, explicit = false } = options;
  const isType = options.isType ?? (atTop || ["inductive", "product"].includes(headOf(term).kind));
  const setting = isType ? { ...TOP, ownScope: TYPE_SCOPE } : TOP;
  return expressionTreeIn(scope, expressionOfTerm(scope, term, atTop), setting, explicit ? "explicit" : "usual");
}
