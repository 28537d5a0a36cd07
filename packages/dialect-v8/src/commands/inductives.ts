// `Inductive`, `CoInductive`, `Variant`, `Record`, `Structure` and `Class`.
import {
  type CommandDefinition,
  childAt,
  claimName,
  expectString,
  isRecursive,
  makeConstructor,
  type Node,
  Refusal,
  type Workspace,
} from "@bantam/sdk";
import { announcement, checkDistinct, declareArguments, declareBlock } from "@bantam/sdk/dialect";
import { defineSingletonClass, makeClass } from "./classes.ts";
import { makeCoercion } from "./definitions.ts";
import { declareEquality } from "./equality-schemes.ts";
import { type ElaboratedBlock, elaborateBlock } from "./inductive-block.ts";
import { checkSameParameters, type TypeSyntax, typeSyntax } from "./inductive-syntax.ts";
import { declareFields } from "./records.ts";
import { declareUsualSchemes, schemeFlags } from "./schemes.ts";
import { keepNotations, withNotations } from "./where-clauses.ts";

function checkSyntax(workspace: Workspace, keyword: string, types: readonly TypeSyntax[]): void {
  checkSameParameters(types);
  const fields = types.flatMap(({ record }) => record?.fields.filter(({ name }) => name !== "_") ?? []);
  const named = [...types.flatMap((type) => [type, ...type.constructors]), ...fields];
  checkDistinct(named);
  for (const { name, span } of named) claimName(workspace.state, name, span);
  const odd = types.find(({ record }) => (record ? keyword === "Variant" : /^(Record|Structure)$/.test(keyword)));
  if (odd?.record) throw new Refusal("A Variant has constructors, not fields. Use Record instead.", odd.span);
  if (odd)
    throw new Refusal(`The fields of a ${keyword} stand between braces. For constructors, use Variant.`, odd.span);
}

function readBlock(workspace: Workspace, types: readonly TypeSyntax[], mayRecur: boolean): ElaboratedBlock {
  const before = workspace.state;
  const notations = types.flatMap((type) => type.notations);
  const names = types.map(({ name }) => name);
  const block = withNotations(workspace, notations, names, () => elaborateBlock(workspace, types, mayRecur));
  // The notations of fields end with their record.
  if (types.some(({ record }) => record?.fields.some((field) => field.notations.length > 0))) workspace.state = before;
  return block;
}

function defineTypes(workspace: Workspace, node: Node): void {
  const keyword = expectString(childAt(node, 0));
  const isClass = keyword === "Class";
  const types = node.children.slice(1).map((tree) => typeSyntax(tree, /^(Record|Structure|Class)$/.test(keyword)));
  checkSyntax(workspace, keyword, types);
  if (isClass && !types[0].record) return defineSingletonClass(workspace, types[0]);
  const mayRecur = keyword.endsWith("Inductive");
  const block = readBlock(workspace, types, mayRecur);
  const entry = { coinductive: keyword === "CoInductive", parameters: block.parameters, types: block.types };
  const inductives = declareBlock(workspace, entry, node.span).map(({ name }) => workspace.environment.inductive(name));
  if (!mayRecur && inductives.some((inductive) => isRecursive(inductive)))
    throw new Refusal(`A ${keyword} cannot be recursive. Use Inductive or CoInductive instead.`, types[0].span);
  workspace.notice(() =>
    announcement(
      types.map(({ name }) => name),
      "defined",
    ),
  );
  types.forEach(({ constructors, record }, index) => {
    const inductive = inductives[index];
    const { arity, members } = block.marks[index];
    declareArguments(workspace, inductive.term, [...block.parameterMarks, ...arity]);
    constructors.forEach((_, position) => {
      const marks = record ? [] : [...block.parameterMarks, ...members[position]];
      declareArguments(workspace, makeConstructor(inductive.name, position), marks);
    });
  });
  types.forEach((type, index) => {
    const inductive = inductives[index];
    const projections = type.record && declareFields(workspace, inductive, type, block, isClass);
    if (isClass) makeClass(workspace, inductive.term, type.record?.fields ?? [], projections ?? []);
    type.constructors.forEach(({ name, isCoercion }, position) => {
      if (isCoercion) makeCoercion(workspace, makeConstructor(inductive.name, position), name, false);
    });
  });
  inductives.forEach((inductive, index) =>
    declareUsualSchemes(workspace, inductive, { mayRecur, isLowered: block.isLowered[index] }),
  );
  const decides = workspace.get(schemeFlags.decidableEquality);
  if ((decides || workspace.get(schemeFlags.booleanEquality)) && inductives.length === 1)
    workspace.attempt(
      () => declareEquality(workspace, inductives[0], decides),
      () => {},
    );
  keepNotations(
    workspace,
    types.flatMap(({ notations }) => notations),
  );
}

export const inductiveCommand: CommandDefinition = { name: "Inductives", run: defineTypes };
