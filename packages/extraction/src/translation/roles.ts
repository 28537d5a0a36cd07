import {
  exposeProducts,
  familyOf,
  headNormalForm,
  Refusal,
  type Scope,
  type SortFamily,
  sortFamilyOf,
  type Term,
  under,
} from "@bantam/sdk";

/** What a term is to a program: a part of it, a type of it, or a proof or a proposition, of which nothing is left. */
export type Role = "value" | "type" | "logic";

/** The sort that an arity ends in; `undefined` for another type. */
export function finalSort(scope: Scope, type: Term): SortFamily | undefined {
  const { binders, body } = exposeProducts(scope.context, type);
  return familyOf(headNormalForm(under(scope, binders).context, body));
}

/** The role of the terms of a type. */
export function roleOf(scope: Scope, type: Term): Role {
  if (sortFamilyOf(scope, type) === "Prop") return "logic";
  const sort = finalSort(scope, type);
  if (sort === undefined) return "value";
  return sort === "Prop" ? "logic" : "type";
}

/** What a section's local definition stands for. A variable stands for no program. */
export function sectionValue({ context }: Scope, name: string): Term {
  const value = context.variable(name)?.value;
  if (value) return value;
  throw new Refusal(`This depends on the section variable ${name}. Close the section, then extract.`);
}
