// What `Class` adds to a record or a definition.
import { classOfType, declareClass, declareInstance } from "@bantam/classes";
import {
  apply,
  declareConstant,
  lambdaOver,
  lift,
  makeBound,
  productOver,
  type Reference,
  Refusal,
  telescopeArguments,
  typeOf,
  type Workspace,
} from "@bantam/sdk";
import { type ArgumentMark, finishElaboration, startElaboration } from "@bantam/sdk/dialect";
import { readStatement, readType, settingOf, typeBinders } from "./binders.ts";
import { leadingBinders } from "./inductive-block.ts";
import type { TypeSyntax } from "./inductive-syntax.ts";

/** A field that is written with `:>` is an instance. */
export function makeClass(
  workspace: Workspace,
  reference: Reference,
  fields: readonly { readonly name: string; readonly isCoercion: boolean; readonly priority?: number | undefined }[],
  projections: readonly (Reference | undefined)[],
): void {
  declareClass(workspace, reference, reference.kind === "constant" ? fields[0].name : undefined);
  fields.forEach(({ name, isCoercion, priority }, position) => {
    const projection = isCoercion ? projections[position] : undefined;
    if (!projection) return;
    const scope = workspace.scope();
    if (classOfType(scope, typeOf(scope, projection)))
      declareInstance(workspace, projection, { priority, locality: "global" });
    else workspace.warn(`Ignored instance declaration for ${name}: its type is not a class [not-a-class,typeclasses]`);
  });
}

/** `Class C params := method : T` defines `C params` as `T`, and the method as the identity. */
export function defineSingletonClass(
  workspace: Workspace,
  { name, span, parameters, arity, constructors }: TypeSyntax,
): void {
  const method = constructors.at(0);
  if (!method?.type || constructors.length > 1)
    throw new Refusal("A class has fields between braces, or a single method with its type.", span);
  const scope = workspace.scope();
  const start = startElaboration(scope);
  const inner = typeBinders(settingOf(scope), parameters);
  const sort = arity && readType(inner, arity).term;
  const statement = readStatement(inner, method.binders, method.type);
  const open = [productOver(inner.binders, statement.term), statement.term, ...(sort ? [sort] : [])];
  const [telescope, meaning, ...sorts] = finishElaboration(scope, start, open);
  const binders = leadingBinders(telescope, inner.binders.length);
  const type = sort && productOver(binders, sorts[0]);
  const defined = declareConstant(workspace, {
    name,
    span,
    body: lambdaOver(binders, meaning),
    type,
    marks: inner.marks,
  });
  const instance = [...binders, { name, type: apply(defined, telescopeArguments(binders)) }];
  const projection = declareConstant(workspace, {
    name: method.name,
    span: method.span,
    body: lambdaOver(instance, makeBound(0)),
    type: productOver(instance, lift(meaning, 1)),
    marks: [...Array<ArgumentMark>(inner.marks.length + 1).fill("maximal"), ...statement.marks],
  });
  makeClass(workspace, defined, [method], [projection]);
}
