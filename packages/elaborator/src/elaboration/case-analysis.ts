import {
  betaApply,
  type Binder,
  branchTypes,
  caseResultType,
  checkCasePredicate,
  type Context,
  exposeProducts,
  findInductiveInstance,
  hasExistentials,
  type InductiveInfo,
  type InductiveInstance,
  lambdaOver,
  lift,
  makeCase,
  occursBound,
  productOver,
  splitProducts,
  telescopeArguments,
  type Term,
} from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";
import { shortestName } from "../names/table.ts";
import { wordKernelErrors } from "../printing/kernel-errors.ts";
import { normalBeta, normalBetaIota } from "../reduction/rules.ts";
import { buildMatch, recursiveBranchTypes } from "../schemes/match.ts";
import { constructorOf, indexBinders, memberBinders } from "../terms/families.ts";
import { nameBinders } from "../terms/fresh-names.ts";
import { boundVariables, under } from "../terms/structure.ts";
import { sortOf } from "../terms/typing.ts";
import { refreshUniverses } from "./assignment.ts";
import { coerceTo } from "./coerce.ts";
import { describeJudgment, refusalIn } from "./errors.ts";
import { instantiate, newTypeExistential } from "./existentials.ts";
import type { CaseExpression, Judgment, TypeExpression } from "./expression.ts";
import { headForm } from "./head-form.ts";
import { unify, unifySubtype } from "./unify.ts";

interface Analysis {
  readonly scope: Scope;
  readonly source: CaseExpression;
  readonly instance: InductiveInstance;
  readonly typeExpression: TypeExpression;
  /** Branches that were fully typed in the search for the predicate. Typing them again would be exponential. */
  readonly typed: Map<number, Judgment>;
}

/** `Case`, `Match`, `if` and destructuring `let`. The result is not yet coerced to the expected type. */
export function typeCase(
  scope: Scope,
  source: CaseExpression,
  expected: Term | undefined,
  typeExpression: TypeExpression,
): Judgment {
  const subject = typeExpression(scope, source.subject, undefined);
  const instance = findInductiveInstance(scope.context, headForm(scope, subject.type));
  if (!instance)
    throw refusalIn(scope, source.subject.span, (at) => `${describeJudgment(at, subject)}, which is not inductive`);
  checkBranchCount(scope, source, instance.inductive);
  const analysis: Analysis = { scope, source, instance, typeExpression, typed: new Map() };
  const written = source.predicate
    ? typeExpression(scope, source.predicate, undefined)
    : inferPredicate(analysis, expected);
  return buildCase(analysis, subject.term, dependentPredicate(analysis, subject.term, written));
}

function checkBranchCount(scope: Scope, { branches, span }: CaseExpression, inductive: InductiveInfo): void {
  const count = inductive.constructors.length;
  if (branches.length === count) return;
  const name = shortestName(scope.workspace.state, inductive.term);
  const needed = `${count} ${count === 1 ? "branch" : "branches"}`;
  throw new Refusal(
    `A case analysis on ${name} needs ${needed}, one for each constructor, not ${branches.length}`,
    span,
  );
}

function buildCase(analysis: Analysis, scrutinee: Term, predicate: Judgment): Judgment {
  const { scope, source, instance } = analysis;
  const typeBranches = (types: readonly Term[]): Term[] =>
    source.branches.map((branch, index) => {
      const known = analysis.typed.get(index);
      if (known) return coerceTo(scope, known, types[index], branch.span).term;
      return analysis.typeExpression(scope, branch, types[index]).term;
    });
  if (source.recursive) {
    const { branches, result } = recursiveBranchTypes(scope, instance, predicate.term, predicate.type, scrutinee);
    const term = buildMatch(scope, instance, predicate.term, predicate.type, scrutinee, typeBranches(branches));
    return { term, type: result };
  }
  const term = makeCase({
    inductive: instance.inductive.name,
    predicate: normalBetaIota(scope, predicate.term),
    scrutinee,
    branches: typeBranches(branchTypes(instance, predicate.term, true)),
    display: undefined,
  });
  return { term, type: caseResultType(instance, predicate.term, true, scrutinee) };
}

/** Checks a predicate, and makes it take the analysed term after the indices if it does not yet. */
function dependentPredicate({ scope, source, instance }: Analysis, subject: Term, written: Judgment): Judgment {
  const [term, type] = [instantiate(scope, written.term), instantiate(scope, written.type)];
  const areEqual = (context: Context, a: Term, b: Term): boolean => unify({ ...scope, context }, a, b);
  const { dependent } = wordKernelErrors(
    scope,
    () => checkCasePredicate(scope.context, instance, subject, term, type, areEqual),
    source.predicate?.span ?? source.span,
  );
  if (dependent) return { term, type };
  const count = instance.indices.length;
  const { binders: indices, body: sort } = exposeProducts(scope.context, type);
  const members = nameBinders(scope, memberBinders(instance));
  const names = indices.filter(({ value }) => !value).map(({ name }) => name);
  const binders = members.map((binder, at) => ({
    ...binder,
    name: at < count ? (names[at] ?? binder.name) : undefined,
  }));
  const body = betaApply(lift(term, count + 1), boundVariables(count, 1));
  return { term: lambdaOver(binders, body), type: productOver(binders, sort) };
}

/** The predicate of an analysis whose result has this type whatever is analysed. */
function constantPredicate(scope: Scope, instance: InductiveInstance, result: Term): Judgment {
  const binders = indexBinders(instance);
  return {
    term: lambdaOver(binders, lift(result, binders.length)),
    type: productOver(binders, sortOf(scope, result)),
  };
}

/** The type of the result is that of the first branch that shows one, or else the expected type. */
function inferPredicate(analysis: Analysis, expected: Term | undefined): Judgment {
  const { scope, source, instance } = analysis;
  for (const position of source.branches.keys()) {
    const result = resultOfBranch(analysis, position);
    if (!result) continue;
    // The other branches may need what this says about the holes of the expected type.
    if (expected) unifySubtype(scope, result, expected);
    return constantPredicate(scope, instance, result);
  }
  if (expected) return constantPredicate(scope, instance, instantiate(scope, expected));
  throw new Refusal("Cannot infer the type of this case analysis: write it in front, as in <T>Case …", source.span);
}

/** What a branch returns, if that type has no hole and none of the branch's variables. If not, the trial is undone. */
function resultOfBranch(analysis: Analysis, position: number): Term | undefined {
  const { scope, source, instance, typeExpression, typed } = analysis;
  const before = scope.workspace.state;
  const ofCalls = source.recursive ? newTypeExistential(scope) : undefined;
  const binders = ofCalls ? bindersWithCalls(analysis, position, ofCalls) : constructorOf(instance, position).binders;
  const shape = productOver(binders, newTypeExistential(under(scope, binders)));
  const branch = typeExpression(scope, source.branches[position], shape);
  // The branch's own type has the names that were written, but it may hide its products in a definition.
  const arity = telescopeArguments(binders).length;
  const result = codomainOf(instantiate(scope, branch.type), arity) ?? codomainOf(instantiate(scope, shape), arity);
  if (!result || hasExistentials(result)) {
    scope.workspace.state = before;
    return undefined;
  }
  if (ofCalls) unify(scope, ofCalls, result);
  typed.set(position, branch);
  return refreshUniverses(result);
}

/** What follows the first `arity` products of a type, if it does not depend on them. */
function codomainOf(type: Term, arity: number): Term | undefined {
  const { binders, body } = splitProducts(type, arity);
  const isIndependent = telescopeArguments(binders).length === arity && !occursBound(body, 0, binders.length);
  return isIndependent ? lift(body, -binders.length) : undefined;
}

/** What a branch of a `Match` takes: the arguments of its constructor, and recursive calls that return `result`. */
function bindersWithCalls({ scope, instance }: Analysis, position: number, result: Term): readonly Binder[] {
  const { term, type } = constantPredicate(scope, instance, result);
  // No subject is needed, since the predicate does not take it.
  const { branches } = recursiveBranchTypes(scope, instance, term, type, result);
  return splitProducts(normalBeta(scope, branches[position])).binders;
}
