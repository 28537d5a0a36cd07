import { elaborateType, inferImplicitPositions, isImplicitMode } from "@bantam/elaborator";
import { productOver } from "@bantam/kernel";
import { Refusal, type Span, type Workspace } from "@bantam/kernel/host";
import { childAt, equalTrees, expectName, expectString, type Node, type Tree } from "@bantam/syntax";
import type { CommandDefinition } from "../command.ts";
import { checkDistinct, elaborateParameters, membersOf, type Typing, termOf, typingsOf } from "./binders.ts";
import { declareInductive } from "./declare.ts";

interface TypeSyntax {
  readonly name: string;
  readonly span: Span | undefined;
  readonly parameters: readonly Typing[];
  readonly arity: Tree;
  readonly constructors: readonly Typing[];
}

function typeSyntax([name, arity, parameters, constructors]: readonly Tree[]): TypeSyntax {
  return {
    name: expectName(name),
    span: name.span,
    arity: termOf(arity),
    parameters: typingsOf(parameters),
    constructors: typingsOf(constructors),
  };
}

function checkSameParameters([first, ...others]: readonly TypeSyntax[]): void {
  const agrees = ({ name, type }: Typing, index: number): boolean =>
    name === first.parameters[index].name && equalTrees(type, first.parameters[index].type);
  const odd = others.find(
    ({ parameters }) => parameters.length !== first.parameters.length || !parameters.every(agrees),
  );
  if (odd)
    throw new Refusal(
      `The parameters of ${odd.name} must be written exactly as those of ${first.name}, since they are defined together.`,
      odd.span,
    );
}

function defineBlock(workspace: Workspace, node: Node, keyword: Tree, types: readonly TypeSyntax[]): void {
  checkSameParameters(types);
  checkDistinct(types.flatMap((type) => [type, ...type.constructors]));
  const outer = workspace.scope();
  const { scope, parameters } = elaborateParameters(outer, types[0].parameters);
  const arities = types.map(({ arity }) => elaborateType(scope, arity));
  const members = types.map(({ name }, index) => ({ name, type: productOver(parameters, arities[index]) }));
  const inner = { workspace, context: outer.context.pushAll(members).pushAll(parameters) };
  const implicit = isImplicitMode(workspace.state) ? members : [];
  const implicits = new Map(implicit.map(({ name, type }) => [name, inferImplicitPositions(outer, type)]));
  const block = {
    coinductive: expectString(keyword) === "CoInductive",
    parameters,
    types: types.map(({ name, constructors }, index) => ({
      name,
      arity: arities[index],
      constructors: constructors.map(({ name, type }) => ({ name, type: elaborateType(inner, type, { implicits }) })),
    })),
  };
  declareInductive(workspace, block, node.span);
}

export const inductiveCommands: readonly CommandDefinition[] = [
  {
    name: "ONEINDUCTIVE",
    run: (workspace, node) => defineBlock(workspace, node, childAt(node, 0), [typeSyntax(node.children.slice(1))]),
  },
  {
    name: "MUTUALINDUCTIVE",
    run: (workspace, node) =>
      defineBlock(workspace, node, childAt(node, 0), membersOf(childAt(node, 1)).map(typeSyntax)),
  },
  {
    name: "OLDMUTUALINDUCTIVE",
    run(workspace, node) {
      const types = membersOf(childAt(node, 2)).map(([name, arity, constructors]) =>
        typeSyntax([name, arity, childAt(node, 0), constructors]),
      );
      defineBlock(workspace, node, childAt(node, 1), types);
    },
  },
];
