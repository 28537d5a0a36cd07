import { claimName, elaborateTerm, elaborateType, inferImplicitPositions, isImplicitMode } from "@bantam/elaborator";
import {
  abstractVariables,
  type Hypothesis,
  makeCoFix,
  makeFix,
  occursVariable,
  replaceVariables,
  type Term,
} from "@bantam/kernel";
import type { Span, Workspace } from "@bantam/kernel/host";
import { binderTree, childAt, expectName, nodeTree, type Tree } from "@bantam/syntax";
import type { CommandDefinition } from "../command.ts";
import { checkDistinct, membersOf, type Typing, termOf, typingsOf } from "./binders.ts";
import { announcement, declareConstant } from "./declare.ts";

interface FunctionSyntax {
  readonly name: string;
  readonly span: Span | undefined;
  /** The last one decreases. A co-recursive definition has none. */
  readonly parameters: readonly Typing[];
  readonly result: Tree;
  readonly body: Tree;
}

interface Defined extends FunctionSyntax {
  readonly type: Term;
  /** The body, in which the functions that are being defined are named variables. */
  readonly value: Term;
}

function bindAll(node: "PROD" | "LAMBDA", parameters: readonly Typing[], body: Tree): Tree {
  return parameters.reduceRight(
    (inner, { name, type }) => nodeTree(node, [type, binderTree(name, inner)], body.span),
    body,
  );
}

function elaborateBlock(workspace: Workspace, functions: readonly FunctionSyntax[]): Defined[] {
  const outer = workspace.scope();
  const signatures: Hypothesis[] = functions.map(({ name, parameters, result }) => ({
    name,
    type: elaborateType(outer, bindAll("PROD", parameters, result)),
  }));
  const inner = {
    workspace,
    context: signatures.reduce((context, signature) => context.assume(signature), outer.context),
  };
  const implicit = isImplicitMode(workspace.state) ? signatures : [];
  const implicits = new Map(implicit.map(({ name, type }) => [name, inferImplicitPositions(outer, type)]));
  return functions.map((syntax, index) => {
    const { type } = signatures[index];
    return {
      ...syntax,
      type,
      value: elaborateTerm(inner, bindAll("LAMBDA", syntax.parameters, syntax.body), { expected: type, implicits }),
    };
  });
}

/** Takes out of a block the functions that it does not call. Each of those may call the ones before it. */
function separateUncalled(block: readonly Defined[]): { recursive: readonly Defined[]; plain: readonly Defined[] } {
  const uncalled = block.find(({ name }) => !block.some(({ value }) => occursVariable(value, name)));
  if (!uncalled) return { recursive: block, plain: [] };
  const { recursive, plain } = separateUncalled(block.filter((other) => other !== uncalled));
  return { recursive, plain: [...plain, uncalled] };
}

function defineBlock(
  workspace: Workspace,
  functions: readonly FunctionSyntax[],
  style: "recursively" | "corecursively",
): void {
  checkDistinct(functions);
  for (const { name, span } of functions) claimName(workspace.state, name, span);
  const { recursive, plain } = separateUncalled(elaborateBlock(workspace, functions));
  const names = recursive.map(({ name }) => name);
  const block = recursive.map(({ name, type, value }) => ({ name, type, body: abstractVariables(value, names) }));
  const decreasing = recursive.map(({ parameters }) => parameters.length - 1);
  const constants = new Map<string, Term>();
  recursive.forEach(({ name, body: { span } }, index) => {
    const body = style === "recursively" ? makeFix(block, decreasing, index) : makeCoFix(block, index);
    constants.set(name, declareConstant(workspace, { name, body, span }));
  });
  if (names.length > 0) workspace.notice(announcement(names, `${style} defined`));
  for (const { name, type, value, span } of plain) {
    constants.set(name, declareConstant(workspace, { name, type, body: replaceVariables(value, constants), span }));
    workspace.warn(`${name} is non-recursively defined`);
  }
}

const functionSyntax = (name: Tree, parameters: readonly Typing[], result: Tree, body: Tree): FunctionSyntax => ({
  name: expectName(name),
  span: name.span,
  parameters,
  result: termOf(result),
  body: termOf(body),
});

export const fixpointCommands: readonly CommandDefinition[] = [
  {
    name: "MUTUALRECURSIVE",
    run(workspace, node) {
      const functions = membersOf(childAt(node, 0)).map(([name, parameters, result, body]) =>
        functionSyntax(name, typingsOf(parameters), result, body),
      );
      defineBlock(workspace, functions, "recursively");
    },
  },
  {
    name: "MUTUALCORECURSIVE",
    run(workspace, node) {
      const functions = membersOf(childAt(node, 0)).map(([name, result, body]) =>
        functionSyntax(name, [], result, body),
      );
      defineBlock(workspace, functions, "corecursively");
    },
  },
];
