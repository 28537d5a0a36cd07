// Quick tests that spare search most of its hopeless unifications. None of them changes what succeeds.
import { type Context, hasExistentials, isSubtype, mayHaveRedex, spine, stripCasts, type Term } from "@bantam/kernel";
import type { Goal } from "../goals/goal.ts";

const SCREENED_DEPTH = 6;

/** Whether no reduction changes a head. */
function isRigid(context: Context, head: Term): boolean {
  if (head.kind === "variable") return context.variable(head.name)?.value === undefined;
  return head.kind === "inductive" || head.kind === "constructor" || head.kind === "product" || head.kind === "sort";
}

/** True only of terms that are not convertible, and neither a subtype of the other, as their rigid parts show. */
export function areApart(context: Context, a: Term, b: Term, depth = SCREENED_DEPTH): boolean {
  if (a.hash === b.hash || depth === 0) return false;
  const left = a.kind === "application" ? a.head : a;
  const right = b.kind === "application" ? b.head : b;
  if (!isRigid(context, left) || !isRigid(context, right)) return false;
  if (left.kind !== right.kind) return true;
  if (left.kind === "product" && right.kind === "product") {
    return (
      areApart(context, left.domain, right.domain, depth - 1) || areApart(context, left.body, right.body, depth - 1)
    );
  }
  if (left.kind === "sort") return false;
  if (left.hash !== right.hash) return true;
  const [lefts, rights] = [spine(a).args, spine(b).args];
  return lefts.length !== rights.length || lefts.some((part, at) => areApart(context, part, rights[at], depth - 1));
}

/** The loose indices of the pattern stand for metas. As in the unifier, a part that has one is compared as written. */
function mayMatch(context: Context, pattern: Term, target: Term, depth: number): boolean {
  if (pattern.range === 0) return !areApart(context, pattern, target) && isSubtype(context, pattern, target);
  if (pattern.kind !== "application" || depth === 0) return true;
  const bare = stripCasts(target);
  if (bare.kind !== "application") return false;
  if (bare.head.kind === "cast" || bare.args.length !== pattern.args.length) return true;
  return (
    mayMatch(context, pattern.head, bare.head, depth - 1) &&
    pattern.args.every((part, at) => mayMatch(context, part, bare.args[at], depth - 1))
  );
}

/** False only if the conclusion of a lemma's type, under all its products, does not unify with the goal. */
export function mayConclude({ context, conclusion }: Goal, type: Term): boolean {
  if (hasExistentials(conclusion) || hasExistentials(type)) return true;
  let pattern = type;
  while (pattern.kind === "product") pattern = pattern.body;
  if (mayHaveRedex(pattern) || pattern.kind === "let" || spine(pattern).head.kind === "bound") return true;
  return mayMatch(context, pattern, conclusion, SCREENED_DEPTH);
}
