import {
  apply,
  type Binder,
  branchTypes,
  caseResultType,
  checkCasePredicate,
  exposeProducts,
  findInductiveInstance,
  hasExistentials,
  type InductiveInfo,
  type InductiveInstance,
  lambdaOver,
  lift,
  makeBound,
  makeCase,
  occursBound,
  productOver,
  type Term,
} from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";
import { shortestName } from "../names/table.ts";
import { wordKernelErrors } from "../printing/kernel-errors.ts";
import { normalBetaIota } from "../reduction/rules.ts";
import { buildMatch, recursiveBranchTypes } from "../schemes/match.ts";
import { constructorOf, indexBinders, instanceType, liftFamily } from "../terms/families.ts";
import { nameBinders } from "../terms/fresh-names.ts";
import { boundVariables, under } from "../terms/structure.ts";
import { typeOf } from "../terms/typing.ts";
import { refreshUniverses } from "./assignment.ts";
import { coerceTo } from "./coerce.ts";
import { describeJudgment, refusalIn } from "./errors.ts";
import { hasOpenExistentials, instantiate, newTypeExistential } from "./existentials.ts";
import type { CaseExpression, Judgment, TypeExpression } from "./expression.ts";
import { headForm } from "./head-form.ts";
import { unifySubtype } from "./unify.ts";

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

/** Checks a predicate, and makes it take the analysed term if it does not. */
function dependentPredicate({ scope, source, instance }: Analysis, scrutinee: Term, written: Judgment): Judgment {
  const term = instantiate(scope, written.term);
  const type = instantiate(scope, written.type);
  const parameters = instance.parameters.map((parameter) => instantiate(scope, parameter));
  const check = (): boolean =>
    checkCasePredicate(scope.context, { ...instance, parameters }, scrutinee, term, type).dependent;
  if (wordKernelErrors(scope, check, source.predicate?.span ?? source.span)) return { term, type };

  const count = instance.indices.length;
  const { binders, body: sort } = exposeProducts(scope.context, type, count);
  let body = term;
  for (let index = 0; index < count; index++)
    body = body.kind === "lambda" ? body.body : apply(lift(body, 1), [makeBound(0)]);
  const analysed = instanceType({ ...liftFamily(instance, count), indices: boundVariables(count) });
  const all = [...binders, { name: undefined, type: analysed }];
  return { term: lambdaOver(all, lift(body, 1)), type: productOver(all, sort) };
}

/** The result type is that of the first branch that shows it, or else the expected type. It is never dependent. */
function inferPredicate(analysis: Analysis, expected: Term | undefined): Judgment {
  const { scope, source, instance } = analysis;
  let result: Term | undefined;
  for (let index = 0; !result && index < source.branches.length; index++) result = resultOfBranch(analysis, index);
  if (result && expected) unifySubtype(scope, result, expected);
  result ??= expected;
  if (!result)
    throw new Refusal("Cannot infer the type of this case analysis: write it in front, as in <T>Case …", source.span);
  const binders = nameBinders(scope, indexBinders(instance));
  const term = lambdaOver(binders, lift(instantiate(scope, result), binders.length));
  return { term, type: typeOf(scope, term) };
}

function resultOfBranch(analysis: Analysis, index: number): Term | undefined {
  const { scope, source } = analysis;
  const binders = branchBinders(analysis, index);
  const outline = productOver(binders, newTypeExistential(under(scope, binders), source.span));
  const branch = analysis.typeExpression(scope, source.branches[index], outline);
  let inner = scope;
  let result = branch.type;
  let count = 0;
  for (const { value } of binders) {
    if (value) continue;
    const product = headForm(inner, result);
    if (product.kind !== "product") return undefined;
    inner = under(inner, { name: product.name, type: product.domain });
    result = product.body;
    count += 1;
  }
  result = instantiate(scope, result);
  if (hasExistentials(result) || occursBound(result, 0, count)) return undefined;
  if (!hasOpenExistentials(scope, branch.term)) analysis.typed.set(index, branch);
  return refreshUniverses(lift(result, -count));
}

/** The arguments of a constructor. For `Match`, each recursive one is followed by a result of unknown type. */
function branchBinders({ scope, source, instance }: Analysis, index: number): readonly Binder[] {
  const written = constructorOf(instance, index).binders;
  if (!source.recursive) return written;
  const { position, constructors } = instance.inductive;
  const shapes = constructors[index].shapes.values();
  const binders: Binder[] = [];
  let rest = productOver(written, instance.inductive.sort);
  while (rest.kind === "product" || rest.kind === "let") {
    const { name } = rest;
    binders.push(rest.kind === "let" ? { name, type: rest.type, value: rest.value } : { name, type: rest.domain });
    const shape = rest.kind === "product" ? shapes.next().value : undefined;
    rest = rest.body;
    if (shape?.kind === "member" && shape.index === position) {
      binders.push({ name: undefined, type: newTypeExistential(under(scope, binders), source.span) });
      rest = lift(rest, 1);
    }
  }
  return binders;
}
