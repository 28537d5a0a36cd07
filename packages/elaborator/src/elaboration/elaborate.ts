import { sortOfFamily, type Term } from "@bantam/kernel";
import { locating, Refusal, type Scope } from "@bantam/kernel/host";
import { childAt, isNode, type Tree } from "@bantam/syntax";
import { decodeReduction } from "../reduction/decode.ts";
import { reduce, type Reduction } from "../reduction/reduce.ts";
import { scopeOfType } from "./argument-scopes.ts";
import type { Expression, Judgment, TermExpression } from "./expression.ts";
import { finishElaboration, type HoleOptions, startElaboration } from "./holes.ts";
import { typeExpression, typeType } from "./inference.ts";
import { inScope, type ResolutionOptions, TYPE_SCOPE } from "./lookup.ts";
import { type Pattern, patternOfExpression } from "./pattern.ts";
import { resolve, sortAt, topPlace, unwrap } from "./resolve.ts";

export interface ElaborationOptions extends ResolutionOptions, HoleOptions {
  /** The type that the term must have. Coercions are inserted to reach it. */
  readonly expected?: Term | undefined;
}

/** Resolves the names of a term and marks its implicit arguments. Only a leading `Eval … in` is typed. */
export function resolveTerm(scope: Scope, tree: Tree, options: ElaborationOptions = {}): Expression {
  const bare = unwrap(tree);
  const headScope = options.notationScope ?? (options.expected && scopeOfType(scope.workspace.state, options.expected));
  if (!isNode(bare, "EVAL")) return resolve(inScope(topPlace(scope, options), headScope), bare);
  const { variables, metavariables, implicits } = options;
  const term = (part: Tree): Term => elaborateTerm(scope, part, { variables, metavariables, implicits });
  const reduction = decodeReduction(scope, childAt(bare, 1), { term });
  return { kind: "term", term: reduce(scope, reduction, term(childAt(bare, 0))), span: bare.span };
}

/** The term and the type of an expression, with its holes filled. With `isType` it must be a type. */
export function elaborateExpression(
  scope: Scope,
  expression: Expression,
  options: ElaborationOptions & { readonly isType?: boolean } = {},
): Judgment {
  return locating(expression.span, () => {
    const start = startElaboration(scope);
    const inferred = options.isType ? typeType(scope, expression) : typeExpression(scope, expression, options.expected);
    const [term, type] = finishElaboration(scope, start, [inferred.term, inferred.type], options);
    return { term, type };
  });
}

/** The kernel term that a tree stands for, with its type. Universe constraints are left to the kernel. */
export function elaborateJudgment(scope: Scope, tree: Tree, options: ElaborationOptions = {}): Judgment {
  return locating(tree.span, () => elaborateExpression(scope, resolveTerm(scope, tree, options), options));
}

/**
 * The term that a tree stands for: its names resolved, its implicit arguments and coercions inserted, its type checked.
 * It refuses a tree that is ill-typed or leaves a hole. `options.expected` is the type that the term must have.
 */
export function elaborateTerm(scope: Scope, tree: Tree, options: ElaborationOptions = {}): Term {
  return elaborateJudgment(scope, tree, options).term;
}

/** The type that a tree stands for. It is `elaborateTerm` for a tree that must be a type. */
export function elaborateType(scope: Scope, tree: Tree, options: ElaborationOptions = {}): Term {
  const resolved = (): Expression => resolveTerm(scope, tree, { notationScope: TYPE_SCOPE, ...options });
  return locating(tree.span, () => elaborateExpression(scope, resolved(), { ...options, isType: true }).term);
}

/** The pattern that a tree with `?1`, `?2`… stands for. Implicit arguments become wildcards, and casts are dropped. */
export function elaboratePattern(scope: Scope, tree: Tree, options: ResolutionOptions = {}): Pattern {
  return locating(tree.span, () => patternOfExpression(scope, resolveTerm(scope, tree, options)));
}

/** Reads a reduction expression, as in `Eval`, whose terms are elaborated in `scope`. */
export function elaborateReduction(scope: Scope, tree: Tree): Reduction {
  return decodeReduction(scope, tree, {
    term: (leaf) => elaborateTerm(scope, leaf),
    pattern: (leaf) => elaboratePattern(scope, leaf),
    reference: (leaf) => (isNode(leaf, "BY_NOTATION") ? (resolveTerm(scope, leaf) as TermExpression).term : undefined),
  });
}

/** The sort that a tree stands for. It refuses any tree but `Prop`, `Set` and `Type`. */
export function elaborateSort(_scope: Scope, tree: Tree): Term {
  const family = sortAt(unwrap(tree));
  if (!family) throw new Refusal("A sort is expected here: Set, Prop or Type", tree.span);
  return sortOfFamily(family);
}
