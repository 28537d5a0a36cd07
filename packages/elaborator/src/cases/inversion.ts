// Where an index of a subject starts with constructors, as in `vector (S n)`, the return type analyses that index.
// In a branch where it starts otherwise, the result is a proof of `forall A : Prop, A -> A`, and needs no clause.
import { equalTerms, lift, makeBound, makeLambda, makeProduct, PROP, spine, type Term } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import type { CasePattern, CasesExpression, Equation, Expression, TypeExpression } from "../elaboration/expression.ts";
import { headForm } from "../elaboration/head-form.ts";
import { patternNames } from "../elaboration/subexpressions.ts";
import { boundVariables } from "../terms/structure.ts";
import { variablePattern } from "./patterns.ts";

const IMPOSSIBLE = makeProduct("A", PROP, makeProduct(undefined, makeBound(0), makeBound(1)));

/** What stands in a branch that cannot be reached, if the type of its result says that it is one. */
export function impossibleBranch(scope: Scope, type: Term): Term | undefined {
  return equalTerms(headForm(scope, type), IMPOSSIBLE)
    ? makeLambda("A", PROP, makeLambda("x", makeBound(0), makeBound(0)))
    : undefined;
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

/** The type that is `body` where the last binders of the scope match the patterns, one each. It lives in `sort`. */
export function invert(
  scope: Scope,
  patterns: readonly CasePattern[],
  body: Expression,
  sort: Term,
  typeExpression: TypeExpression,
): Term {
  const { span } = body;
  const ready = (term: Term): Expression => ({
    kind: "opaque",
    tree: undefined,
    build: (inner) => lift(term, inner.context.depth - scope.context.depth),
    span,
  });
  const equations: Equation[] = [{ names: patterns.flatMap(patternNames), patterns, body, span }];
  if (patterns.some((pattern) => mayFail(scope, pattern)))
    equations.push({
      names: [],
      patterns: patterns.map(() => variablePattern(undefined)),
      body: ready(IMPOSSIBLE),
      span,
    });
  const analysis: CasesExpression = {
    kind: "cases",
    predicate: undefined,
    subjects: boundVariables(patterns.length).map((term) => ({ kind: "term", term, span })),
    bindings: patterns.map(() => ({ alias: undefined })),
    returnType: ready(sort),
    equations,
    span,
  };
  return typeExpression(scope, analysis, undefined).term;
}
