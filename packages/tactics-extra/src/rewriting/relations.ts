// Relations other than equality, which tactics know through the instances of the library's classes.
import {
  apply,
  defineRoles,
  hasExistentials,
  instantiate,
  isConvertible,
  newExistential,
  type Role,
  type Scope,
  type Term,
  typeOf,
} from "@bantam/sdk";
import { inModule, resolveInstances } from "@bantam/sdk/dialect";

/** `(Reflexive A R)` and its kin, `(subrelation A R S)`, `(Proper A R x)`, and what signatures are made of. */
export const relationRoles = defineRoles("relations", {
  ...inModule("Coq.Classes.RelationClasses", {
    ...{ Reflexive: "Reflexive", Symmetric: "Symmetric", Transitive: "Transitive" },
    ...{ subrelation: "subrelation", RewriteRelation: "RewriteRelation" },
  }),
  ...inModule("Coq.Classes.Morphisms", {
    ...{ Proper: "Proper", respectful: "respectful", pointwise: "pointwise_relation" },
  }),
  ...inModule("Coq.Classes.SetoidTactics", { DefaultRelation: "DefaultRelation" }),
  ...inModule("Coq.Program.Basics", { impl: "impl", flip: "flip" }),
  all: "Coq.Init.Logic.all",
});

/** A statement `(relation left right)` about two terms of type `carrier`. */
export interface Related {
  readonly carrier: Term;
  readonly relation: Term;
  readonly left: Term;
  readonly right: Term;
}

export function readRelated(scope: Scope, statement: Term, typeOfMeta?: (meta: number) => Term): Related | undefined {
  if (statement.kind !== "application" || statement.args.length < 2) return undefined;
  const [left, right] = statement.args.slice(-2);
  const [carrier, other] = [left, right].map((side) => instantiate(scope, typeOf(scope, side, typeOfMeta)));
  const mayAgree = hasExistentials(carrier) || hasExistentials(other) || isConvertible(scope.context, carrier, other);
  return mayAgree ? { carrier, relation: apply(statement.head, statement.args.slice(0, -2)), left, right } : undefined;
}

/** An instance of a class at some arguments, if the class is loaded and has one. */
export function instanceOf(scope: Scope, role: Role, ...args: readonly Term[]): Term | undefined {
  const head = role.find(scope);
  if (!head) return undefined;
  const before = scope.workspace.state;
  const hole = newExistential(scope, apply(head, args));
  resolveInstances(scope, [hole.id]);
  const instance = instantiate(scope, hole);
  if (instance.kind !== "existential") return instance;
  scope.workspace.state = before;
  return undefined;
}
