// A hole for a type is made in `Type`, though it may come to be a set or a proposition.
import {
  type Context,
  familyOf,
  hasExistentials,
  inferType,
  isSubtype,
  KernelError,
  type SortFamily,
  sortOfFamily,
  spine,
  splitProducts,
  type Term,
  withSort,
} from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { under } from "../terms/structure.ts";
import { sortOf, typeOf } from "../terms/typing.ts";
import { amendExistential, existentialDeclaration, existentialType, instantiate } from "./existentials.ts";
import { headForm } from "./head-form.ts";

/** Whether a type lives in the expected sort, once the unknown types in it are declared small enough for that. */
export function lowerSort(scope: Scope, type: Term, expected: Term): boolean {
  const family = familyOf(headForm(scope, expected));
  if (family === undefined || !hasExistentials(type)) return false;
  if (headForm(scope, typeOf(scope, type)).kind !== "sort") return false;
  const before = scope.workspace.state;
  if (lower(scope, instantiate(scope, type), family)) return true;
  scope.workspace.state = before;
  return false;
}

function lower(scope: Scope, type: Term, family: SortFamily): boolean {
  const { context } = scope;
  if (isSubtype(context, sortOf(scope, type), sortOfFamily(family))) return true;
  if (type.kind === "product") {
    const isFree = family === "Prop" || context.environment.logic.impredicativeSet;
    const inner = under(scope, { name: type.name, type: type.domain });
    return lower(inner, type.body, family) && (isFree || lower(scope, type.domain, family));
  }
  const { head, args } = spine(type);
  if (head.kind === "existential") {
    const arity = instantiate(scope, existentialDeclaration(scope, head.id).type);
    if (splitProducts(arity).body.kind !== "sort") return false;
    amendExistential(scope, head.id, { type: withSort(arity, sortOfFamily(family)) });
    return true;
  }
  const template = head.kind === "inductive" ? context.environment.inductive(head.name).template : undefined;
  if (!template || (template.floor === "Set" && family === "Prop")) return false;
  const isType = (argument: Term): boolean => headForm(scope, typeOf(scope, argument)).kind === "sort";
  return template.parameters.every((at) => !isType(args[at]) || lower(scope, args[at], family));
}

function instantiatedContext(scope: Scope): Context {
  const fill = (term: Term): Term => instantiate(scope, term);
  const binders = scope.context.binders();
  return scope.context
    .withoutBinders()
    .pushAll(binders.map(({ name, type, value }) => ({ name, type: fill(type), value: value && fill(value) })));
}

/** Whether a term that was made by abstraction is well typed. A fault that only its holes cause is let pass. */
export function isWellTyped(scope: Scope, term: Term): boolean {
  const { workspace } = scope;
  const checked = instantiate(scope, term);
  try {
    inferType(instantiatedContext(scope), checked, (hole, context) =>
      hole.kind === "existential" ? existentialType({ workspace, context }, hole) : hole,
    );
    return true;
  } catch (error) {
    if (!(error instanceof KernelError)) throw error;
    const fault = error.problem;
    return (
      "actual" in fault &&
      [fault.actual, fault.expected].some((part) => typeof part === "object" && hasExistentials(part))
    );
  }
}
