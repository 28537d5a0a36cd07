import {
  type ArgumentMark,
  declareCoercion,
  declareStructure,
  elaborateJudgment,
  elaborateSort,
  elaborateType,
  findByFullName,
  nameOrInitial,
  qualify,
  sortFamilyOf,
} from "@bantam/elaborator";
import {
  apply,
  type Binder,
  type Constant,
  type Inductive,
  lambdaOver,
  lift,
  makeBound,
  makeCase,
  makeConstructor,
  makeLambda,
  occursBound,
  PROP,
  productOver,
  substituteInOrder,
  type Term,
  telescopeArguments,
} from "@bantam/kernel";
import { Refusal, type Scope, type Span, type Workspace } from "@bantam/kernel/host";
import { childAt, expectName, expectNode, expectString, type Node, type Tree } from "@bantam/syntax";
import type { CommandDefinition } from "../command.ts";
import { checkDistinct, elaborateParameters, membersOf, termOf, typingsOf } from "./binders.ts";
import { declareConstant, declareInductive } from "./declare.ts";

interface FieldSyntax {
  readonly name: string;
  readonly span: Span | undefined;
  readonly isCoercion: boolean;
  readonly hasValue: boolean;
  readonly tree: Tree;
}

/** A field lies under the parameters and the fields before it. */
interface Field extends Binder {
  readonly span: Span | undefined;
  readonly isCoercion: boolean;
  /** Those of its projection. */
  readonly marks?: readonly ArgumentMark[];
}

interface RecordType {
  readonly name: string;
  readonly inductive: Inductive;
  readonly parameters: readonly Binder[];
  readonly fields: readonly Field[];
  /** What the projections call the record; by default, its initial. */
  readonly subject?: string | undefined;
}

function fieldSyntax([coercion, kind, name, tree]: readonly Tree[]): FieldSyntax {
  return {
    name: expectName(name),
    span: name.span,
    isCoercion: expectString(coercion) === "COERCION",
    hasValue: expectString(kind) === "DEF",
    tree: termOf(tree),
  };
}

function elaborateFields(outer: Scope, fields: readonly FieldSyntax[]): Field[] {
  let scope = outer;
  return fields.map((syntax) => {
    const defined = syntax.hasValue ? elaborateJudgment(scope, syntax.tree) : undefined;
    const field = { ...syntax, type: defined?.type ?? elaborateType(scope, syntax.tree), value: defined?.term };
    scope = { ...scope, context: scope.context.push({ name: field.name, type: field.type, value: field.value }) };
    return field;
  });
}

/** `[parameters][x:record]Cases x of (Build fields) => field end`, given the projections of the fields before it; or why there is none. */
function projectionOf(scope: Scope, record: RecordType, earlier: readonly (Constant | undefined)[]): Term | string {
  const { inductive, parameters, fields } = record;
  const position = earlier.length;
  const field = fields[position];
  const missing = fields.filter(
    (_, index) => index < position && !earlier[index] && occursBound(field.value ?? field.type, position - 1 - index),
  );
  if (missing.length > 0)
    return `it depends on ${missing.map(({ name }) => name ?? "_").join(", ")}, which could not be defined`;
  const instance = apply(inductive, telescopeArguments(parameters));
  const subject = { name: nameOrInitial(scope, record.subject, inductive), type: instance };
  const projected = earlier.map((projection) =>
    projection ? apply(projection, [...telescopeArguments(parameters, 1), makeBound(0)]) : PROP,
  );
  // Under the parameters and the record, each earlier field is its projection.
  const overSubject = (term: Term): Term => substituteInOrder(lift(term, 1, position), projected);
  if (field.value) return lambdaOver([...parameters, subject], overSubject(field.value));
  const context = scope.context.pushAll([...parameters, subject]);
  const family = sortFamilyOf({ ...scope, context }, overSubject(field.type));
  const info = scope.context.environment.inductive(inductive.name);
  if (!info.eliminations.includes(family))
    return `it is ${info.family === "Prop" ? "informative" : "large"} and ${record.name} is not`;
  const selection = makeCase({
    inductive: inductive.name,
    predicate: lift(makeLambda(subject.name, instance, overSubject(field.type)), 1),
    scrutinee: makeBound(0),
    branches: [lift(lambdaOver(fields, makeBound(fields.length - 1 - position)), 1)],
    display: { style: "let", defaults: [] },
  });
  return lambdaOver([...parameters, subject], selection);
}

/** Declares the projections that can be defined, one for each field, and the record as a structure. */
export function declareProjections(workspace: Workspace, record: RecordType): (Constant | undefined)[] {
  const projections: (Constant | undefined)[] = [];
  for (const { name, span, isCoercion, marks } of record.fields) {
    if (name === undefined) {
      projections.push(undefined);
      continue;
    }
    const taken = findByFullName(workspace.state, qualify(workspace.state, name));
    const body = taken ? "that name is taken" : projectionOf(workspace.scope(), record, projections);
    if (typeof body === "string") {
      const problem = `${name} cannot be defined because ${body}.`;
      if (isCoercion) throw new Refusal(problem, span);
      workspace.warn(problem);
      projections.push(undefined);
      continue;
    }
    const projection = declareConstant(workspace, { name, body, span, marks });
    if (isCoercion) declareCoercion(workspace, projection, { source: record.inductive });
    projections.push(projection);
  }
  declareStructure(
    workspace,
    record.inductive,
    projections.filter((_, index) => !record.fields[index].value),
  );
  return projections;
}

function defineRecord(workspace: Workspace, node: Node): void {
  const { span } = childAt(node, 1);
  const name = expectName(childAt(node, 1));
  const typings = typingsOf(childAt(node, 2));
  const [given] = expectNode(childAt(node, 4)).children;
  const builder = given ? expectName(given) : `Build_${name}`;
  const syntax = membersOf(childAt(node, 5)).map(fieldSyntax);
  checkDistinct([{ name, span }, ...typings, ...syntax]);
  checkDistinct([
    { name, span },
    { name: builder, span: given?.span },
  ]);
  const outer = workspace.scope();
  const arity = elaborateSort(outer, termOf(childAt(node, 3)));
  const { parameters } = elaborateParameters(outer, typings);
  const context = outer.context.pushAll([{ name, type: productOver(parameters, arity) }, ...parameters]);
  const fields = elaborateFields({ workspace, context }, syntax);
  const recursive = fields.find((field, index) => occursBound(field.value ?? field.type, parameters.length + index));
  if (recursive)
    throw new Refusal(
      `A record cannot be recursive, but ${recursive.name} mentions ${name}. Use Inductive instead.`,
      recursive.span,
    );
  const conclusion = apply(makeBound(parameters.length + fields.length), telescopeArguments(parameters, fields.length));
  const types = [{ name, arity, constructors: [{ name: builder, type: productOver(fields, conclusion) }] }];
  const [inductive] = declareInductive(workspace, { coinductive: false, parameters, types }, node.span);
  declareProjections(workspace, { name, inductive, parameters, fields });
  if (expectString(childAt(node, 0)) === "COERCION") declareCoercion(workspace, makeConstructor(inductive.name, 0));
}

export const recordCommand: CommandDefinition = { name: "RECORD", run: defineRecord };
