import { type InductiveInfo, instantiateProducts, telescopeArguments, type Workspace } from "@bantam/sdk";
import { type ArgumentMark, type Constant, declareProjections } from "@bantam/sdk/dialect";
import { type ElaboratedBlock, leadingBinders } from "./inductive-block.ts";
import type { TypeSyntax } from "./inductive-syntax.ts";

/** Declares the projections of a record, one for each field that can have one. Those of a class find their instance. */
export function declareFields(
  workspace: Workspace,
  inductive: InductiveInfo,
  { name, record }: TypeSyntax,
  block: ElaboratedBlock,
  isClass: boolean,
): (Constant | undefined)[] {
  const { parameters } = inductive;
  const syntax = record?.fields ?? [];
  const builderType = instantiateProducts(inductive.constructors[0].type, telescopeArguments(parameters));
  const leading: ArgumentMark[] = isClass
    ? [...parameters.map(() => "maximal" as const), "maximal"]
    : [...block.parameterMarks, "explicit"];
  const fields = leadingBinders(builderType, syntax.length).map((binder, index) => ({
    ...binder,
    span: syntax[index].span,
    isCoercion: syntax[index].isCoercion && !isClass,
    marks: [...leading, ...block.marks[inductive.position].members[index]],
  }));
  const subject = record?.subject ?? (isClass ? name : undefined);
  const projections = declareProjections(workspace, { name, inductive: inductive.term, parameters, fields, subject });
  for (const [index, projection] of projections.entries())
    if (projection) workspace.notice(`${syntax[index].name} is defined`);
  return projections;
}
