// The old form `<P>Match c with f1 … fn end`: primitive recursion, whose branches are the premises of `I_rec`.

import {
  apply,
  branchTypes,
  caseResultType,
  type InductiveInfo,
  type InductiveInstance,
  lift,
  makeCase,
  occursBound,
  type Term,
} from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { headBeta } from "../reduction/rules.ts";
import { isDependentPredicate, isRecursive } from "../terms/families.ts";
import { type Motive, premiseType, recursor } from "./recursion.ts";

function recursOnItself(inductive: InductiveInfo): boolean {
  return isRecursive(inductive, (position) => position === inductive.position);
}

function motiveOf(scope: Scope, instance: InductiveInstance, predicate: Term, predicateType: Term): Motive {
  const { inductive, parameters } = instance;
  return { inductive, parameters, predicate, dependent: isDependentPredicate(scope, instance, predicateType) };
}

/** The types that the branches of a `Match` must have, and the type of the whole. */
export function recursiveBranchTypes(
  scope: Scope,
  instance: InductiveInstance,
  predicate: Term,
  predicateType: Term,
  subject: Term,
): { branches: Term[]; result: Term } {
  const motive = motiveOf(scope, instance, predicate, predicateType);
  if (!recursOnItself(instance.inductive)) {
    const branches = branchTypes(instance, predicate, motive.dependent);
    return { branches, result: caseResultType(instance, predicate, motive.dependent, subject) };
  }
  return {
    branches: instance.inductive.constructors.map((_, position) => premiseType(scope, [motive], motive, position)),
    result: apply(predicate, motive.dependent ? [...instance.indices, subject] : instance.indices),
  };
}

/** The term that a `Match` stands for: a fixpoint applied to the subject, or a plain case analysis. */
export function buildMatch(
  scope: Scope,
  instance: InductiveInstance,
  predicate: Term,
  predicateType: Term,
  subject: Term,
  branches: readonly Term[],
): Term {
  const { inductive, indices } = instance;
  if (!recursOnItself(inductive)) {
    return makeCase({ inductive: inductive.name, predicate, scrutinee: subject, branches, display: undefined });
  }
  const recursion = { ...motiveOf(scope, instance, predicate, predicateType), premises: branches };
  const fix = recursor(scope, scope, [recursion], 0);
  const [{ body }] = fix.functions;
  const args = [...indices, subject];
  return occursBound(body, 0) ? apply(fix, args) : headBeta(apply(lift(body, -1), args));
}
