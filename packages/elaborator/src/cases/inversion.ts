// Where an index of a subject starts with constructors, as in `vector (S n)`, the return type analyses that index.
// In a branch where it starts otherwise, the result has any type that its clause gives it. Without a clause, it is a proof of
// `forall A : Prop, A -> A`.
import { equalTerms, makeBound, makeLambda, makeProduct, PROP, sortOfFamily, spine, type Term } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import {
  existentialDeclaration,
  instantiate,
  newTypeExistential,
  solveExistential,
} from "../elaboration/existentials.ts";
import type {
  CasePattern,
  CasesExpression,
  Equation,
  Expression,
  HoleRole,
  OpaqueExpression,
  TypeExpression,
} from "../elaboration/expression.ts";
import { headForm } from "../elaboration/head-form.ts";
import { patternNames } from "../elaboration/subexpressions.ts";
import { boundVariables } from "../terms/structure.ts";
import { sortFamilyOf } from "../terms/typing.ts";
import { variablePattern } from "./patterns.ts";

const IMPOSSIBLE = makeProduct("A", PROP, makeProduct(undefined, makeBound(0), makeBound(1)));

const IMPOSSIBLE_CASE: HoleRole = { kind: "described", description: "the type of an impossible branch" };

/** What stands in a branch that cannot be reached, if the type of its result says that it is one. */
export function impossibleBranch(scope: Scope, type: Term): Term | undefined {
  const reduced = headForm(scope, type);
  const isUndecided =
    reduced.kind === "existential" && existentialDeclaration(scope, reduced.id).role === IMPOSSIBLE_CASE;
  if (isUndecided) solveExistential(scope, reduced.id, IMPOSSIBLE);
  else if (!equalTerms(reduced, IMPOSSIBLE)) return undefined;
  return makeLambda("A", PROP, makeLambda("x", makeBound(0), makeBound(0)));
}

/** The constructors that a term starts with, as a pattern. `leaf` gives the patterns of the other parts. */
export function revealPattern(scope: Scope, term: Term, leaf: (term: Term) => CasePattern): CasePattern {
  const { head, args } = spine(headForm(scope, term));
  if (head.kind !== "constructor") return leaf(term);
  const { parameterCount, indices, eliminations, constructors } = scope.context.environment.inductive(head.inductive);
  const isWhole = args.length === parameterCount + constructors[head.index].argumentCount;
  if (!isWhole || indices.length > 0 || !eliminations.includes("Type")) return leaf(term);
  const parts = args.slice(parameterCount).map((argument) => revealPattern(scope, argument, leaf));
  return { kind: "constructor", constructor: head, arguments: parts, alias: undefined, span: undefined };
}

function mayFail(scope: Scope, pattern: CasePattern): boolean {
  if (pattern.kind === "variable") return false;
  const { constructors } = scope.context.environment.inductive(pattern.constructor.inductive);
  return constructors.length > 1 || pattern.arguments.some((part) => mayFail(scope, part));
}

export interface Inversion {
  readonly type: Term;
  /** Once the branches are typed: decides the types of the impossible ones, and the sort that holds them all. */
  readonly conclude: () => void;
}

/** The type that `build` gives, where the last binders of the scope match the patterns, one each. */
export function invert(
  scope: Scope,
  patterns: readonly CasePattern[],
  { build, span }: Pick<OpaqueExpression, "span"> & { readonly build: (scope: Scope) => Term },
  typeExpression: TypeExpression,
): Inversion {
  const sort = newTypeExistential({ workspace: scope.workspace, context: scope.context.withoutBinders() });
  const results: { scope: Scope; type: Term }[] = [];
  const resultBy = (make: (scope: Scope) => Term): Expression => ({
    kind: "opaque",
    tree: undefined,
    span,
    build(inner) {
      const type = make(inner);
      results.push({ scope: inner, type });
      return type;
    },
  });
  const equations: Equation[] = [{ names: patterns.flatMap(patternNames), patterns, body: resultBy(build), span }];
  if (patterns.some((pattern) => mayFail(scope, pattern))) {
    const body = resultBy((inner) => newTypeExistential(inner, span, IMPOSSIBLE_CASE));
    equations.push({ names: [], patterns: patterns.map(() => variablePattern(undefined)), body, span });
  }
  const analysis: CasesExpression = {
    kind: "cases",
    predicate: undefined,
    subjects: boundVariables(patterns.length).map((term) => ({ kind: "term", term, span })),
    bindings: patterns.map(() => ({ alias: undefined })),
    returnType: { kind: "term", term: sort, span },
    equations,
    span,
  };
  const conclude = (): void => {
    for (const result of results) impossibleBranch(result.scope, result.type);
    const families = results.map((result) => sortFamilyOf(result.scope, instantiate(scope, result.type)));
    const highest = families.includes("Type") ? "Type" : families.includes("Set") ? "Set" : "Prop";
    solveExistential(scope, sort.id, sortOfFamily(highest));
  };
  return { type: typeExpression(scope, analysis, undefined).term, conclude };
}
