import { type Constructor, equalTerms, type Reference, type Term } from "@bantam/kernel";
import { Refusal, type Scope, type Span } from "@bantam/kernel/host";
import { showTerm } from "../printing/show.ts";
import type { Expression } from "./expression.ts";
import { structureOfProjection } from "./structures.ts";

export interface RecordField<Value> {
  readonly projection: Term;
  readonly value: Value;
  readonly span: Span | undefined;
}

export interface OrderedFields<Value> {
  readonly constructor: Constructor;
  readonly parameterCount: number;
  /** One for each argument of the constructor after the parameters. */
  readonly fields: readonly { readonly projection: Reference | undefined; readonly value: Value | undefined }[];
}

/** The fields of `{| f := a; g := b |}`, a term or a pattern, in the order of their record. There must be one at least. */
export function orderFields<Value>(scope: Scope, given: readonly RecordField<Value>[]): OrderedFields<Value> {
  const [first] = given;
  const structure = structureOfProjection(scope.workspace.state, first.projection);
  if (structure?.inductive.kind !== "inductive")
    throw new Refusal(`${showTerm(scope, first.projection)} is not a field of a record.`, first.span);
  const { inductive, projections } = structure;
  const values = new Map<number, Value>();
  for (const { projection, value, span } of given) {
    const position = projections.findIndex((known) => known && equalTerms(known, projection));
    if (position < 0)
      throw new Refusal(`${showTerm(scope, projection)} is not a field of ${showTerm(scope, inductive)}.`, span);
    if (values.has(position)) throw new Refusal(`The field ${showTerm(scope, projection)} is given twice.`, span);
    values.set(position, value);
  }
  const { constructors, parameterCount } = scope.context.environment.inductive(inductive.name);
  const fields = projections.map((projection, position) => ({ projection, value: values.get(position) }));
  return { constructor: constructors[0].term, parameterCount, fields };
}

/** `{| f := a; g := b |}`, as the application of a constructor. The parameters and the missing fields are holes. */
export function recordLiteral(
  scope: Scope,
  given: readonly RecordField<Expression>[],
  span: Span | undefined,
): Expression {
  if (given.length === 0) throw new Refusal("A record needs at least one field, which tells its type.", span);
  const { constructor, parameterCount, fields } = orderFields(scope, given);
  const hole = (description: string): Expression => ({ kind: "hole", role: { kind: "described", description }, span });
  const parameters = Array.from({ length: parameterCount }, (_, at) => hole(`parameter ${at + 1} of this record`));
  const values = fields.map(
    ({ projection, value }) =>
      value ?? hole(projection ? `the field ${showTerm(scope, projection)}` : "a field of this record"),
  );
  return {
    kind: "application",
    head: { kind: "term", term: constructor, span },
    arguments: [...parameters, ...values],
    span,
  };
}
