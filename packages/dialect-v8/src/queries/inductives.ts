// An inductive type, written as its declaration.
import {
  type Binder,
  baseName,
  box,
  type Document,
  type InductiveInfo,
  instantiateProducts,
  lineBreak,
  nameBinders,
  newline,
  nodeTree,
  type Scope,
  separated,
  space,
  type Term,
  type Tree,
  termTree,
  treeDocument,
  under,
} from "@bantam/sdk";
import { boundVariables, findStructure } from "@bantam/sdk/dialect";
import { typeDocument, valueDocument } from "../printing/goals.ts";
import { binderName, prependBinder } from "../printing/trees/binders.ts";

function parametersDocument(scope: Scope, parameters: readonly Binder[]): Document {
  const binders = parameters.reduceRight<Tree[]>((others, { name, type }, index) => {
    const domain = termTree(under(scope, parameters.slice(0, index)), type, { isType: true });
    return prependBinder(nodeTree("BINDER", [domain, binderName(name)]), others);
  }, []);
  return binders.length === 0
    ? []
    : [" ", box("hov", 0, treeDocument(scope.workspace.state, nodeTree("BINDERS", binders)))];
}

function fieldsDocument(scope: Scope, { constructors: [builder] }: InductiveInfo): Document {
  const fields = builder.arguments.map(({ name = "_", type, value }, index) => {
    const before = under(scope, builder.arguments.slice(0, index));
    return box(
      "hov",
      2,
      name,
      value ? [" :=", space, valueDocument(before, value)] : [" :", space, typeDocument(before, type)],
    );
  });
  return [
    " ",
    baseName(builder.name),
    lineBreak(1, 2),
    box("hv", 2, "{ ", separated([";", lineBreak(2, 0)], fields), " }"),
  ];
}

function typeDeclaration(outside: Scope, keyword: string, info: InductiveInfo, isRecord: boolean): Document {
  const parameters = nameBinders(outside, info.parameters);
  const scope = under(outside, parameters);
  const opened = (type: Term): Document =>
    typeDocument(scope, instantiateProducts(type, boundVariables(parameters.length)));
  const heading = box(
    "hov",
    0,
    keyword,
    space,
    baseName(info.name),
    parametersDocument(outside, parameters),
    " : ",
    opened(info.type),
    " :=",
  );
  if (isRecord) return box("hov", 0, heading, fieldsDocument(scope, info));
  const constructors = info.constructors.map(({ name, type }) => [baseName(name), " : ", opened(type)]);
  return box("hov", 0, heading, lineBreak(0, 2), box("hv", 0, "  ", separated([space, "| "], constructors)));
}

export function blockDocument(scope: Scope, block: readonly InductiveInfo[]): Document {
  const isRecord = block.length === 1 && findStructure(scope.workspace.state, block[0].name) !== undefined;
  const keyword = block[0].coinductive ? "CoInductive" : isRecord ? "Record" : "Inductive";
  const types = block.map((info, index) => typeDeclaration(scope, index === 0 ? keyword : "with", info, isRecord));
  return [box("v", 0, separated([newline, "  "], types)), "."];
}
